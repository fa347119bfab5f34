// Loads every path in both ways, and prints how many copies of a class that gives. It also mixes two
// copies of the library, as a program has that installs both the root package and the separate ones.
const assert = require('node:assert');

const PATHS = [/* paths */];

async function main() {
  for (const path of PATHS) {
    assert.deepStrictEqual(
      Object.keys(require(path)).sort(),
      Object.keys(await import(path)).sort(),
    );
  }
  const separate = ['int', 'long', 'sparse', 'compact'].map((name) => require(`@unboxed/${name}`));
  const copies = [Object.assign({}, ...separate), await import('unboxed')];
  const entries = Array.from({ length: 500 }, (_, n) => [7 * n * n, n]);
  for (const [ours, theirs] of [copies, [...copies].reverse()]) {
    for (const name of ['IntIntHashMap', 'SparseIntArray']) {
      const [Class, map] = [theirs[name], new theirs[name](entries)];
      map.delete(7);
      const shared = ours.attach(Class, theirs.share(map));
      for (const copy of [
        ours.deserialize(Class, ours.serialize(map)),
        ours.fromJSON(Class, map.toJSON()),
        ours.attach(ours[name], ours.transfer(map.clone()).handle),
        shared,
      ]) {
        assert(copy.equals(map) && map.equals(copy) && ours.equalityTester(copy, map));
        assert.strictEqual(copy.hashCode(), map.hashCode());
      }
      assert.throws(() => theirs.transfer(shared), /use share/);
      assert(ours.entrySet(map).has([28, 2]) && ours.valueCollection(map).has(2));
      assert.strictEqual(new ours.LongHashSet([28, 29]).intersection(ours.keySet(map)).size, 1);
    }
    assert.strictEqual(ours.describeTable(new theirs.IntHashSet([1])).size, 1);
    assert(new ours.ArraySet(['a']).equals(new theirs.ArraySet(['a'])));
    // Only strict code throws here.
    assert.throws(() => Object.freeze(new theirs.ArrayMap([[1, 1]])).delete(1), TypeError);
  }

  const collections = [{ name: 'Edges', key: 'Int,Int', value: 'Int' }];
  const { generate } = require('@unboxed/codegen');
  for (const out of ['a', 'b']) await generate({ out, js: true, standalone: true, collections });
  const [a, b] = await Promise.all(
    ['a', 'b'].map((out) => {
      require('node:fs').writeFileSync(`${out}/package.json`, '{ "type": "module" }');
      return import(`./${out}/Edges.js`);
    }),
  );
  assert(new a.Edges().set(1, 2, 3).equals(new b.Edges().set(1, 2, 3)));

  console.log(new Set([require('unboxed').IntIntHashMap, copies[1].IntIntHashMap]).size);
}

main();
