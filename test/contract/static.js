// A static collection beside a `Map`. It needs no test runner, so other runtimes run it too.
import fc from 'fast-check';
import { same } from './assert.js';
import { seeded } from './beside-builtin.js';
import { compareList, compareWhole, rangeOf } from './multimaps.js';

const hasLists = ({ kind }) => kind === 'static-multimap';
const isNumbered = ({ kind }) => kind === 'static-ordered-set';

/** What `from` takes for some `[parts of a key, value]` pairs. An ordered set takes each key once. */
export function itemsOf(subject, pairs) {
  const { id, pack, value } = subject;
  const taken = isNumbered(subject)
    ? new Map(pairs.map((pair) => [id(pair[0]), pair])).values()
    : pairs;
  return Array.from(taken, ([key, each]) => (value ? [pack(key), each] : pack(key)));
}

/** So many random pairs, with odd keys and repeats among them, and some more keys that may be absent. */
export function drawPairs(subject, seed, count) {
  const below = seeded(seed);
  const odd = [...subject.extremeKeys, ...fc.sample(subject.anyKey, { seed, numRuns: 20 })];
  const anyKey = () =>
    below(4) === 0 ? odd[below(odd.length)] : subject.nth(below(2 * count + 1));
  const { extremes, nth } = subject.value ?? { extremes: [true], nth: () => true };
  let key = anyKey();
  // A key often comes several times in a row.
  const pairs = Array.from({ length: count }, (_, n) => [
    below(4) === 0 ? key : (key = anyKey()),
    below(2) ? nth(n) : extremes[below(extremes.length)],
  ]);
  return { pairs, others: [...odd, ...Array.from({ length: 20 + count / 4 }, anyKey)] };
}

/** By the id of each distinct key, that key as it is stored, and what it leads to: its last value, its list, its number, or true. */
export function modelOf(subject, pairs) {
  const { id, stored, value } = subject;
  const model = new Map();
  for (const [key, each] of pairs) {
    if (!model.has(id(key)))
      model.set(id(key), [
        stored(key),
        hasLists(subject) ? [] : isNumbered(subject) ? model.size : true,
      ]);
    if (hasLists(subject)) model.get(id(key))[1].push(value.stored(each));
    else if (value) model.get(id(key))[1] = value.stored(each);
  }
  return model;
}

function compareLists(subject, multimap, model, wanted) {
  const lists = new Map(Array.from(model, ([id, [, list]]) => [id, list]));
  compareWhole(subject, multimap, lists);
  for (const [n, key] of wanted.entries()) {
    const list = lists.get(subject.id(key)) ?? [];
    compareList(subject, multimap, key, list, list[n % 3] ?? subject.value.nth(n), n % 6);
  }
}

function compareNumbers({ id, pack, unpack, columns }, set, model, wanted) {
  const keys = Array.from(model.values(), ([key]) => key);
  same(
    [Array.from(set, unpack), keys.map((_, n) => unpack(set.keyAt(n)))],
    [keys, keys],
    'the order',
  );
  const numbers = wanted.map((key) => model.get(id(key))?.[1] ?? -1);
  same(
    [
      wanted.map((key) => set.indexOf(...key)),
      wanted.map((key) => set.indexOf(pack(key))),
      [...set.indexOfMany(...columns(wanted))],
    ],
    [numbers, numbers, numbers],
    'the numbers',
  );
  for (const [n, key] of wanted.entries()) {
    const range = set.keyInto && rangeOf(key[0]);
    if (!range) continue;
    same(set.indexOfBytes(...range), numbers[n], 'indexOfBytes');
    const out = new Uint8Array(range[0].length).fill(0xff);
    if (numbers[n] >= 0)
      same([set.keyInto(numbers[n], out, 1), out], [out.length - 2, range[0]], 'keyInto');
  }
}

/** Throws unless every member that reads gives what the model has. */
export function compareStatic(subject, collection, model, wanted) {
  if (hasLists(subject)) return compareLists(subject, collection, model, wanted);
  if (isNumbered(subject)) compareNumbers(subject, collection, model, wanted);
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

  const entries = [...model.values()];
  const distinct = (isNumbered(subject) ? entries : entries.reverse()).flatMap(([key, each]) =>
    (hasLists(subject) ? each : [each]).map((one) => [key, one]),
  );
  const again = [
    Class.from(itemsOf(subject, distinct).values()),
    Class.from(built, { shared: true }),
  ];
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
