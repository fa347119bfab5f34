/* global expect, test */
const { generate } = require('@unboxed/codegen');
const {
  deserialize,
  equalityTester,
  IntHashSet,
  IntIntHashMap,
  IntObjectHashMap,
  serialize,
} = require('@unboxed/int');

const PATHS = [/* paths */];
expect.addEqualityTesters([equalityTester]);

test.each(PATHS)('%s loads', (path) => {
  expect(Object.keys(require(path)).length).toBeGreaterThan(0);
});

test('toEqual goes by the entries', () => {
  const holding = (...keys) => new IntObjectHashMap([[1, { set: new IntHashSet(keys) }]]);
  expect(holding(1, 2)).toEqual(holding(2, 1));
  expect(holding(1, 2)).toStrictEqual(holding(2, 1));
  expect(holding(1, 2)).not.toEqual(holding(1, 3));
});

test('a snapshot shows the entries', () => {
  expect(new IntHashSet([2, 1])).toMatchInlineSnapshot(`
    [
      1,
      2,
    ]
  `);
});

test("arrays from outside Jest's realm are taken", () => {
  const map = new IntIntHashMap([[1, 2]]);
  expect([...map.valuesArray(structuredClone(new Int32Array(1)))]).toEqual([2]);
  expect(deserialize(IntIntHashMap, Buffer.from(serialize(map)))).toEqual(map);
});

test('the generator runs', async () => {
  const config = { out: 'maps', js: true, collections: [{ key: 'Int', value: 'Int' }] };
  expect((await generate(config, { check: true })).missing).toHaveLength(2);
});
