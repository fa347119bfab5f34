// A static map or set beside a `Map`. It needs no test runner, so other runtimes run it too.
import fc from 'fast-check';
import { same } from './assert.js';
import { seeded } from './beside-builtin.js';

/** What `from` takes for some `[parts of a key, value]` pairs. */
export const itemsOf = ({ pack, value }, pairs) =>
  pairs.map(([key, each]) => (value ? [pack(key), each] : pack(key)));

/** So many random pairs, with odd keys and repeats among them, and some more keys that may be absent. */
export function drawPairs(subject, seed, count) {
  const below = seeded(seed);
  const odd = [...subject.extremeKeys, ...fc.sample(subject.anyKey, { seed, numRuns: 20 })];
  const anyKey = () =>
    below(4) === 0 ? odd[below(odd.length)] : subject.nth(below(2 * count + 1));
  const { extremes, nth } = subject.value ?? { extremes: [true], nth: () => true };
  const pairs = Array.from({ length: count }, (_, n) => [
    anyKey(),
    below(2) ? nth(n) : extremes[below(extremes.length)],
  ]);
  return { pairs, others: [...odd, ...Array.from({ length: 20 + count / 4 }, anyKey)] };
}

/** By the id of each distinct key, that key and its last value, as they are stored. */
export const modelOf = ({ id, stored, value }, pairs) =>
  new Map(pairs.map(([key, each]) => [id(key), [stored(key), value ? value.stored(each) : true]]));

/** Throws unless every member that reads gives what the model has. */
export function compareStatic(subject, collection, model, wanted) {
  const { id, pack, unpack, columns, value } = subject;
  const keys = Array.from(collection.keys(), unpack);
  same([collection.size, keys.map(id).sort()], [model.size, [...model.keys()].sort()], 'the keys');
  same(
    keys,
    keys.map((key) => model.get(id(key))[0]),
    'the form of the keys',
  );
  const values = keys.map((key) => (value ? model.get(id(key))[1] : pack(key)));
  const entries = keys.map((key, i) => [pack(key), values[i]]);
  const visited = [];
  collection.forEach((each, key, self) => visited.push(self === collection && [key, each]));
  same(
    [[...collection.values()], [...collection.entries()], visited],
    [values, entries, entries],
    'the loops',
  );
  same([...collection], value ? entries : values, 'the iterator');
  const arrays = unpack(value ? collection.keysArray() : collection.toArray());
  same(
    arrays.map((column) => [...column]),
    columns(keys),
    'the arrays of keys',
  );

  const found = wanted.map((key) => model.get(id(key))?.[1]);
  const flags = found.map((each) => each !== undefined);
  same(
    wanted.map((key) => collection.has(...key)),
    flags,
    'has',
  );
  same([...collection.hasMany(...columns(wanted))], flags.map(Number), 'hasMany');
  if (!value) return;
  const fallback = value.nth(3);
  const orFallback = found.map((each) => each ?? fallback);
  same(value.listed(collection.valuesArray()), values, 'the array of values');
  same(
    wanted.map((key) => collection.get(...key)),
    found,
    'get',
  );
  same(
    wanted.map((key) => collection.getOrDefault(...key, fallback)),
    orFallback,
    'getOrDefault',
  );
  same(value.listed(collection.getMany(...columns(wanted), fallback)), orFallback, 'getMany');
}

/** Builds from so many random pairs, and compares. Gives the bytes. */
export function runStatic(subject, seed, count) {
  const { Class, columns, value } = subject;
  const { pairs, others } = drawPairs(subject, seed, count);
  const model = modelOf(subject, pairs);
  const built = Class.from(itemsOf(subject, pairs));
  for (const collection of [built, Class.open(built.bytes.slice())])
    compareStatic(subject, collection, model, [...pairs.map(([key]) => key), ...others]);

  const distinct = [...model.values()].reverse();
  const again = [Class.from(itemsOf(subject, distinct).values()), Class.from(built)];
  if (value)
    again.push(
      Class.fromArrays(
        ...columns(pairs.map(([key]) => key)),
        value.column(pairs.map(([, each]) => each)),
      ),
    );
  for (const each of again)
    same([each.bytes, each.equals(built)], [built.bytes, true], 'the same entries');
  return built.bytes;
}
