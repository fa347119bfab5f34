// A multimap beside a `Map` of arrays. It needs no test runner, so other runtimes run it too.
import fc from 'fast-check';
import { keyTableOf } from '../support/internals.js';
import { same } from './assert.js';
import { seeded } from './beside-builtin.js';
import { checkHashTable } from './hash-invariants.js';
import { checkOrderedTable } from './ordered-invariants.js';
import { pick } from './subject.js';

/** Checks the key table, and that the pool's blocks lie apart, with every other cell counted as waste. */
export function checkMultimap(multimap) {
  const [keyTable, pool] = [keyTableOf(multimap), multimap._pool];
  (keyTable._arena ? checkOrderedTable : checkHashTable)(keyTable);
  const lists = [];
  for (let slot = keyTable._first(); slot >= 0; slot = keyTable._after(slot))
    lists.push(keyTable._value(slot));
  const valueBytes = multimap._schema.struct?.size ?? pool.values.BYTES_PER_ELEMENT;
  let [end, used, pairs] = [0, 0, lists.filter((list) => list >= 0).length];
  for (const address of lists
    .filter((list) => list < 0)
    .map((list) => ~list)
    .sort((a, b) => a - b)) {
    const head = pool.words[pool.span * address] >>> 0;
    const length = head % 2 ** 30;
    const tight = 1 + Math.ceil((length * valueBytes) / (4 * pool.span));
    const cells = [1, 2].includes(head >>> 30)
      ? (head >>> 30) * 2 ** Math.ceil(Math.log2(tight))
      : tight;
    same(
      [length > 0, address >= end],
      [true, true],
      'a block has values, and is clear of the last',
    );
    while (end < address && pool.words[pool.span * end] < 0) end -= pool.words[pool.span * end];
    same(end, address, 'the end of the waste before a block');
    [end, used, pairs] = [address + cells, used + cells, pairs + length];
  }
  same(
    [end <= pool.end, pool.span * pool.end <= pool.words.length],
    [true, true],
    'the end of the pool',
  );
  same([used + pool.waste, pairs], [pool.end, multimap.size], 'the cells and the pairs');
  pool.free.forEach((first, power) => {
    for (let block = first; block !== 0; block = pool.words[pool.span * (~block + 1)])
      same(
        [pool.words[pool.span * ~block], ~block < pool.end],
        [-(2 ** power), true],
        'a free block',
      );
  });
  same(pool.values.buffer, pool.words.buffer, 'the one buffer');
}

/** Throws unless each way of reading the whole multimap gives the model's lists. */
export function compareWhole(subject, multimap, model) {
  const { id, pack, unpack } = subject;
  const keys = Array.from(multimap.keys(), unpack);
  same(keys.map(id).sort(), [...model.keys()].sort(), 'the keys');
  const lists = keys.map((key) => model.get(id(key)));
  const pairs = keys.flatMap((key, i) => lists[i].map((value) => [pack(key), value]));
  const visited = [];
  multimap.forEach((value, key, self) => visited.push(self === multimap && [key, value]));
  same([[...multimap], [...multimap.entries()], visited], [pairs, pairs, pairs], 'the pairs');
  same([multimap.size, multimap.keyCount], [pairs.length, keys.length], 'the sizes');

  const arrays = multimap.toArrays();
  let end = 0;
  same(
    unpack(arrays.keys).map((column) => [...column]),
    subject.columns(keys),
    'the arrays of keys',
  );
  same([...arrays.offsets], [0, ...lists.map(({ length }) => (end += length))], 'the offsets');
  same(subject.value.listed(arrays.values), lists.flat(), 'the array of values');
  if (multimap.add) checkMultimap(multimap);
}

/** Throws unless each way of reading one key gives this list. `value` is looked for in it, and `room` values fit in an `out`. */
export function compareList({ value: oracle }, multimap, key, list, value, room) {
  const [got, visited] = [multimap.get(...key), []];
  multimap.forEachOf(...key, (each) => visited.push(each));
  same([oracle.listed(got), visited, multimap.count(...key)], [list, list, list.length], 'one key');
  same(
    [multimap.has(...key), multimap.hasEntry(...key, value)],
    [list.length > 0, list.some((each) => oracle.isSame(each, oracle.stored(value)))],
    'has',
  );
  const out = oracle.blank(got, room, oracle.nth(9));
  same(multimap.getInto(...key, out), list.length, 'getInto');
  same(
    oracle.listed(out),
    oracle.listed(out).map((_, i) => list[i] ?? oracle.nth(9)),
    'what getInto writes',
  );
  const bytes = multimap.getBytes && rangeOf(key[0]);
  if (bytes)
    same(
      [oracle.listed(multimap.getBytes(...bytes)), multimap.hasBytes(...bytes)],
      [list, list.length > 0],
      'a range of bytes',
    );
}

/** The arguments for a String or Binary key as a range of a longer array. A string with a lone surrogate has none. */
export function rangeOf(key) {
  if (typeof key === 'string' && /\p{Surrogate}/u.test(key)) return undefined;
  const bytes = typeof key === 'string' ? new TextEncoder().encode(key) : key;
  const line = new Uint8Array(bytes.length + 2).fill(0xff);
  line.set(bytes, 1);
  return [line, 1, bytes.length + 1];
}

/** Runs so many random operations, on about so many keys. */
export function runMultimap(subject, seed, keyCount, steps) {
  const below = seeded(seed);
  const { Class, id, value: oracle } = subject;
  const odd = [...subject.extremeKeys, ...fc.sample(subject.anyKey, { seed, numRuns: 10 })];
  const values = [...oracle.extremes, ...fc.sample(pick(oracle), { seed, numRuns: 20 })];
  // A few keys have long lists. The others are ids that count up, with odd ones among them.
  const anyKey = () =>
    below(16) === 0 ? odd[below(odd.length)] : subject.nth(below(below(5) ? keyCount : 3));
  const anyValue = () => (below(2) ? values[below(values.length)] : oracle.nth(below(5)));

  let multimap = new Class(null, { seed });
  const model = new Map();
  const listOf = (key) => model.get(id(key)) ?? [];
  const note = (key, value) =>
    model.get(id(key))?.push(oracle.stored(value)) ?? model.set(id(key), [oracle.stored(value)]);
  const positionOf = (key, value) =>
    listOf(key).findIndex((each) => oracle.isSame(each, oracle.stored(value)));

  const OFTEN = [
    ...Array(5).fill((key, value) => {
      const bytes = multimap.addBytes && below(2) && rangeOf(key[0]);
      same(
        bytes ? multimap.addBytes(...bytes, value) : multimap.add(...key, value),
        multimap,
        'add',
      );
      note(key, value);
    }),
    (key) =>
      below(3)
        ? 0
        : (same(multimap.delete(...key), listOf(key).length, 'delete'), model.delete(id(key))),
    (key, value) => {
      const position = positionOf(key, value);
      same(multimap.deleteEntry(...key, value), position >= 0, 'deleteEntry');
      if (position >= 0) listOf(key).splice(position, 1);
      if (listOf(key).length === 0) model.delete(id(key));
    },
    (key, value) => compareList(subject, multimap, key, listOf(key), value, below(6)),
  ];
  const addMany = () => {
    const keys = Array.from({ length: below(2) ? below(9) : 250 + below(keyCount) }, anyKey);
    const added = keys.map(anyValue);
    multimap.addMany(...subject.columns(keys), oracle.column(added));
    keys.forEach((key, i) => note(key, added[i]));
  };
  const SELDOM = [
    addMany,
    () => multimap.trim(),
    () => multimap.ensureCapacity(below(2 * keyCount), below(8 * keyCount)),
    () => {
      const unseen = new Set(model.keys());
      for (const key of multimap.keys()) {
        const parts = subject.unpack(key);
        same(unseen.delete(id(parts)), true, 'a key of a loop that deletes');
        if (below(3) === 0 && model.delete(id(parts))) multimap.delete(...parts);
      }
      same(unseen.size, 0, 'the keys that it missed');
    },
    () => (multimap.clear(), model.clear(), addMany()),
    () => {
      const original = multimap;
      multimap = original.clone();
      same(multimap.equals(original), true, 'a clone');
      original.clear();
      original.add(...anyKey(), anyValue()).add(...anyKey(), anyValue());
    },
  ];
  for (let step = 1; step <= steps; step++) {
    OFTEN[below(OFTEN.length)](anyKey(), anyValue());
    if (step % Math.ceil(steps / 12) > 0) continue;
    compareWhole(subject, multimap, model);
    SELDOM[below(SELDOM.length)]();
    compareWhole(subject, multimap, model);
  }
}
