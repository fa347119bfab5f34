// What only structs have. The contract, and the suites that every collection goes through, have the rest.
import { inspect } from 'node:util';
import { attach, entrySet, equalityTester, fromJSON, share, valueCollection } from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import { describe, expect, test } from 'vitest';
import { same } from '../contract/assert.js';
import { checkInvariants } from '../contract/invariants.js';
import { filled } from '../contract/subject.js';
import { withFailingAllocation } from '../support/memory.js';
import { eachClass, GENERATED } from '../support/subjects.js';

const { DigestStats, EdgeStats, OrderedStats, Postings, StaticNodes, StatsMap, WideLists } =
  GENERATED;
expect.addEqualityTesters([equalityTester]);

const stats = (n) => ({ sum: n / 2, count: n, last: 2 * n });

eachClass(describe, ({ value }) => value?.fields)('%s', (_, subject) => {
  const { value, nth, pack } = subject;
  const most = subject.parts[0].max === 255 ? 250 : 3000;

  test('agrees with a Map of objects through every change of layout', () => {
    const [c, model] = [subject.create(), new Map()];
    const compare = () => {
      const expected = new Map([...model].map(([n, each]) => [pack(subject.stored(nth(n))), each]));
      same(
        [...model.keys()].map((n) => c.get(...nth(n))),
        [...model.values()],
        'the values',
      );
      expect(c).toEqual(expected);
      if (subject.parts.length === 1) expect(c.equals(expected)).toBe(true);
      checkInvariants(subject, c);
    };
    const set = (n) => model.set(n, value.nth(n)) && c.set(...nth(n), value.nth(n));
    // Ids that count up get a window. Those that are far apart do not.
    for (let n = 0; n < most; n++) if (set(n) && [3, 8, 127, 128, most - 1].includes(n)) compare();
    if (most > 250) for (let n = 1; n < most; n++) set(((n * n) % 32_749) + most);
    compare();
    for (const left of [200, 100, 3, 0]) {
      for (const n of [...model.keys()].slice(left))
        expect(c.delete(...nth(n))).toBe(model.delete(n));
      compare();
      c.trim();
      compare();
    }
  });

  test('is as it was if a growth fails, or if the value that would cause one is bad', () => {
    for (const size of [4, 128, 200]) {
      const before = filled(subject, size);
      before.trim();
      const c = before.clone();
      expect(() => c.set(...nth(size), value.wrongType.at(-1))).toThrow(TypeError);
      expect(c.capacity).toBe(size);
      let failing = 0;
      for (; c.size === size; failing++) {
        expect(c.equals(before)).toBe(true);
        try {
          withFailingAllocation(failing, () => c.set(...nth(size), value.nth(1)));
        } catch (error) {
          expect(error.message).toBe('Array buffer allocation failed');
        }
      }
      expect([failing > 1, c.get(...nth(size))]).toEqual([true, value.nth(1)]);
    }
  });

  test('has views that go field by field', () => {
    const c = filled(subject, 1).set(...nth(1), value.nth(1));
    const [values, entries] = [valueCollection(c), entrySet(c)];
    expect([
      entries.has([pack(nth(1)), value.nth(1)]),
      entries.has([pack(nth(1)), value.nth(0)]),
    ]).toEqual([true, false]);
    expect([
      values.retainAll([value.nth(0), value.nth(1), null]),
      values.deleteAll([value.nth(1)]),
    ]).toEqual([0, 1]);
    expect([values.delete(value.nth(1)), values.delete(value.nth(0)), c.size]).toEqual([
      false,
      true,
      0,
    ]);
  });
});

test.each([1, 1000])('among %i entries, a struct is a value, and no live reference', (size) => {
  const map = new StatsMap(Array.from({ length: size }, (_, n) => [n, stats(n)]));
  const given = { ...stats(7), more: 'ignored' };
  const results = [map.getOrInsert(-1, given), map.update(-1, () => given), map.get(-1)];
  given.count = 8;
  for (const result of results) expect(result).toStrictEqual(stats(7));
  expect(new Set([given, ...results, map.get(-1)]).size).toBe(5);
  results[2].count = 9;
  map.addTo(-1, 'last', 1);
  expect([map.get(-1), results[0]]).toStrictEqual([{ ...stats(7), last: 15 }, stats(7)]);
});

test('each field is read once, from any object that has it', () => {
  let reads = 0;
  class Changing {
    sum = 1;
    last = 2;
    get count() {
      return reads++ === 0 ? 3 : -1;
    }
  }
  expect(new StatsMap().set(1, new Changing()).get(1)).toStrictEqual({ sum: 1, count: 3, last: 2 });
});

const map = () => new StatsMap([[1, stats(1)]]);
const arrays = (length) => map().getMany(new Int32Array(length), stats(0));
test.each([
  [() => map().set(1, { sum: 1, last: 1 }), 'StatsMap: value has no field count'],
  [() => map().set(1, 5), 'value must be an object with { sum, count, last }, not 5'],
  [() => map().set(1, { ...stats(1), last: -1 }), "field last's value -1 is outside Uint"],
  [
    () => map().setMany([1], { sum: [1], count: ['1'], last: [1] }),
    `field count's value "1" at position 0 is not of type Uint`,
  ],
  [
    () => map().setMany([1], [stats(1)]),
    'values must be an object with an array for each of { sum, count, last }, not [Array]',
  ],
  [
    () => map().setMany([1], { sum: [1], count: [1] }),
    'values.last must be an array, not undefined',
  ],
  [
    () => map().setMany([1], { sum: [1], count: [], last: [1] }),
    'the length of values.count must be 1, not 0',
  ],
  [() => map().getMany([1]), 'fallback must be an object with { sum, count, last }, not undefined'],
  [
    () => map().addTo(1, 'total', 1),
    'field must be one of the numeric fields ("sum", "count", "last"), not "total"',
  ],
  [() => map().addTo(1, 'toString', 1), 'not "toString"'],
  [() => map().adjust(2, 'total', 1), 'not "total"'],
  [() => map().addToMany([], 'total', []), 'not "total"'],
  [() => new OrderedStats().addTo(1, 'flag', 1), 'not "flag"'],
  [() => map().addTo(1, 'count'), "field count's delta undefined is not of type Uint"],
  [() => map().addTo(1, 'count', -2), "field count's sum -1 is outside Uint"],
  [
    () => map().valuesArray({ ...arrays(1), sum: new Float32Array(1) }),
    'out.sum must be of type Float64Array',
  ],
  [
    () => map().valuesArray({ ...arrays(1), last: undefined }),
    'out.last must be of type Uint32Array',
  ],
  [() => map().valuesArray(arrays(0)), 'out.sum.length must be an integer from 1'],
  [
    () => new Postings().getInto('a', { doc: new Uint32Array(1) }),
    'out.count must be of type Uint16Array',
  ],
  [
    () => new Postings().getInto('a'),
    'out must be an object with an array for each of { doc, count }',
  ],
  [() => new WideLists().ensureCapacity(1, 1e8), 'WideLists: cannot hold more than'],
  [
    () =>
      fromJSON(StatsMap, [
        [1, stats(1)],
        [2, { sum: 1 }],
      ]),
    'has no field count, at position 1 of the JSON',
  ],
  [
    () => attach(StatsMap, { ...share(map()), types: 'hash-map of Int:Struct x=Int' }),
    'the handle is for another class',
  ],
])('an error names its cause: %#', (call, message) => {
  expect(call).toThrow(message);
});

test('the arrays of out may hold the keys, but not each other', () => {
  const two = map().set(2, stats(2));
  const out = arrays(3);
  out.count.set([2, 1]);
  const shifted = { ...out, count: out.count.subarray(1) };
  expect([...two.getMany(out.count.subarray(0, 2), stats(0), shifted).last]).toEqual([4, 2, 0]);
  for (const last of [out.count, out.count.subarray(1)])
    expect(() => two.valuesArray({ ...out, last })).toThrow(
      'out.last overlaps the array of another field',
    );
  const lists = new WideLists().get(1);
  const [first, second] = Object.keys(lists).filter((name) => lists[name] instanceof Int8Array);
  const room = Object.fromEntries(
    Object.entries(lists).map(([name, list]) => [name, new list.constructor(1)]),
  );
  expect(() => new WideLists().getInto(1, { ...room, [second]: room[first] })).toThrow('overlaps');
});

test('structs compare field by field, as Map compares numbers', () => {
  const odd = { sum: NaN, count: 0, last: 0 };
  const [a, b] = [
    new StatsMap([
      [1, odd],
      [2, stats(-0)],
    ]),
    new StatsMap([
      [2, stats(0)],
      [1, odd],
    ]),
  ];
  expect([a.equals(b), a.hashCode(), a.hasValue({ ...odd, more: 1 })]).toEqual([
    true,
    b.hashCode(),
    true,
  ]);
  expect(a).toEqual(new Map(b));
  b.addTo(2, 'last', 1);
  expect([a.equals(b), a.equals(new Map(b)), a.hashCode() === b.hashCode()]).toEqual([
    false,
    false,
    false,
  ]);
  expect(a).not.toEqual(new Map(b));
  expect(map()).not.toEqual(new Map([[1, { ...stats(1), more: 1 }]]));
  for (const other of [new Map([[1, null]]), new IntIntHashMap([[1, 1]]), new Set([1]), null])
    expect(map().equals(other)).toBe(false);

  const node = { lat: 1, lon: 2 };
  const nodes = StaticNodes.from([[1n, node]]);
  expect([new Map([[1n, node]]), new Map([[1, node]])].map((each) => nodes.equals(each))).toEqual([
    true,
    false,
  ]);
  const digests = new DigestStats([[Uint8Array.of(1), { length: 1, value: 2 }]]);
  expect([digests.equals(new Map(digests)), digests.hashCode()]).toEqual([
    true,
    digests.clone().hashCode(),
  ]);

  const [x, y] = [
    { doc: 1, count: 2 },
    { doc: 3, count: 4 },
  ];
  const postings = new Postings().add('a', x).add('a', y);
  expect([[x, y], [y, x], [x]].map((list) => postings.equals(new Map([['a', list]])))).toEqual([
    true,
    false,
    false,
  ]);
  expect(postings).toEqual(new Map([['a', [x, y]]]));
});

test('a struct is printed, and written to JSON, as an object', () => {
  const value = { flag: true, id: 5n, level: 1, weight: -0, tag: 2 };
  const edges = new EdgeStats().set(1, 2, value);
  expect(`${edges}`).toBe(
    'EdgeStats(1) { 1,2 => { flag: true, id: 5n, level: 1, weight: 0, tag: 2 } }',
  );
  expect(JSON.stringify(edges)).toBe(
    '[[[1,2],{"flag":true,"id":"5","level":1,"weight":"-0","tag":2}]]',
  );
  expect(inspect(map())).toBe('StatsMap(1) { 1 => { sum: 0.5, count: 1, last: 2 } }');
  const postings = new Postings().add('a', { doc: 1, count: 2 });
  expect([`${postings}`, JSON.stringify(postings)]).toEqual([
    'Postings(1) { "a" => [ { doc: 1, count: 2 } ] }',
    '[["a",[{"doc":1,"count":2}]]]',
  ]);
});

test('an entry takes the bytes of its fields, and no padding', () => {
  const keys = Int32Array.from({ length: 10_000 }, (_, n) => Math.imul(n * n + n, 0x9e3779b1) ^ n);
  const [structs, ints] = [
    StatsMap.fromArrays(keys, arrays(keys.length)),
    IntIntHashMap.fromArrays(keys, keys),
  ];
  expect(structs.byteLength - ints.byteLength).toBe((16 - 4) * Math.ceil(keys.length / 0.75));
  const words = Array.from(keys, () => 'a');
  const postings = Postings.fromArrays(words, {
    doc: new Uint32Array(10_000),
    count: new Uint16Array(10_000),
  });
  expect(postings._pool.words.byteLength).toBe(4 + 6 * 10_000);
});

test.each(['Postings', 'StaticPostings'])("%s's getInto refuses arrays that overlap", (name) => {
  const pairs = [1, 2].map((n) => ['a', { doc: n, count: n }]);
  const Class = GENERATED[name];
  const lists = Class.open ? Class.from(pairs) : new Class(pairs);
  const { buffer } = new Uint32Array(3);
  const outAt = (offset) => ({
    doc: new Uint32Array(buffer, 0, 2),
    count: new Uint16Array(buffer, offset, 2),
  });
  expect(() => lists.getInto('a', outAt(4))).toThrow(/overlap/);
  expect(new Uint32Array(buffer)).toEqual(new Uint32Array(3));
  const out = outAt(8);
  expect([lists.getInto('a', out), ...out.doc, ...out.count]).toEqual([2, 1, 2, 1, 2]);
});
