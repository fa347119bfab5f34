import { inspect } from 'node:util';
import { groupRows } from '@unboxed/columns';
import { describeTable, equalityTester, fromJSON, keySet } from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import {
  DoubleDoubleMultimap,
  IntIntMultimap,
  LongLongMultimap,
  StringIntMultimap,
} from '@unboxed/multimap';
import { expect, test } from 'vitest';
import { inRepo, node } from '../support/scratch.js';
import { GENERATED } from '../support/subjects.js';

const { BinaryBooleanMultimap, EdgeLists } = GENERATED;
const small = () => IntIntMultimap.fromArrays([5, 1, 5, 5], [7, -2, 3, 7]);

expect.addEqualityTesters([equalityTester]);

test('it prints each key with its values, under the number of pairs', () => {
  const multimap = new StringIntMultimap([
    ['a', 1],
    ['b', 2],
    ['a', 3],
  ]);
  expect(`${multimap}`).toBe('StringIntMultimap(3) { "a" => [ 1, 3 ], "b" => [ 2 ] }');
  expect(inspect(multimap)).toBe("StringIntMultimap(3) { 'a' => [ 1, 3 ], 'b' => [ 2 ] }");
  expect(inspect(multimap, { maxArrayLength: 1 })).toMatch(
    /\(3\) {\s+'a' => \[ 1, \.\.\. 1 more item \],\s+\.\.\. 1 more item\s+}/,
  );
  expect(`${new IntIntMultimap()}`).toBe('IntIntMultimap(0) {}');
});

test('its JSON is each key with its values, sorted by key', () => {
  expect(JSON.stringify(small())).toBe('[[1,[-2]],[5,[7,3,7]]]');
  expect(
    JSON.stringify(
      new LongLongMultimap([
        [10n, 1],
        [9, 2n],
      ]),
    ),
  ).toBe('[["9",["2"]],["10",["1"]]]');
  expect(
    JSON.stringify(
      new DoubleDoubleMultimap([
        [NaN, -0],
        [-0, NaN],
      ]),
    ),
  ).toBe('[[0,["NaN"]],["NaN",["-0"]]]');
  expect(
    JSON.stringify(
      new StringIntMultimap([
        ['b', 1],
        ['a', 2],
      ]),
    ),
  ).toBe('[["a",[2]],["b",[1]]]');
  expect(JSON.stringify(new BinaryBooleanMultimap([[Uint8Array.of(255), true]]))).toBe(
    '[["ff",[true]]]',
  );
});

test.each([
  [
    [
      [1, [2]],
      [1, [3]],
    ],
    'key 1 is repeated, at position 1 of the JSON',
  ],
  [
    [[1, 2]],
    'an item must be a key and an array of one or more values, not [Array], at position 0 of the JSON',
  ],
  [
    [
      [1, [2]],
      [2, []],
    ],
    'one or more values, not [Array], at position 1 of the JSON',
  ],
  [
    [[1, [2, 0.5]]],
    'value 0.5 is not an integer, so it does not fit Int (-2147483648 to 2147483647), at position 0 of the JSON',
  ],
])('fromJSON refuses %j', (parsed, message) => {
  expect(() => fromJSON(IntIntMultimap, parsed)).toThrow(message);
});

test('it equals a multimap or a Map with the same lists, in the same order', () => {
  const map = (...five) =>
    new Map([
      [1, [-2]],
      [5, five],
    ]);
  expect([small(), map(7, 3, 7)].map((other) => small().equals(other))).toEqual([true, true]);
  const others = [
    map(7, 7, 3),
    map(7, 3),
    map(7, 3, 7).set(6, []),
    new IntIntHashMap([
      [1, -2],
      [5, 7],
    ]),
    new Set([1, 5]),
    null,
  ];
  for (const other of others)
    expect([small().equals(other), equalityTester(small(), other) ?? false]).toEqual([
      false,
      false,
    ]);
  expect({ lists: small() }).toEqual({ lists: map(7, expect.any(Number), 7) });
  expect(map(7, 3, 7)).toEqual(small());
  expect(new LongLongMultimap([[1, 1]]).equals(new Map([[1, [1n]]]))).toBe(false);
  expect(new EdgeLists([[[1, 2n], 3]]).equals(new Map([[[1, 2n], [3]]]))).toBe(true);
});

test('toArrays is laid out as groupRows is', () => {
  const keys = ['b', 'a', 'b', 'c', 'a'];
  const { offsets, rows } = groupRows(keys);
  expect(StringIntMultimap.fromArrays(keys, [0, 1, 2, 3, 4]).toArrays()).toEqual({
    keys: ['b', 'a', 'c'],
    offsets,
    values: Int32Array.from(rows),
  });
});

test('what it gives is a copy, and loops nest', () => {
  const multimap = small();
  multimap.get(5).fill(0);
  multimap.toArrays().values.fill(0);
  const pairs = [];
  multimap.forEachOf(5, (a) => multimap.forEachOf(5, (b) => pairs.push(`${a}${b}`)));
  expect(pairs.join()).toBe('77,73,77,37,33,37,77,73,77');
  const edges = new EdgeLists([
    [[1, 2], 3],
    [[1, 2], 4],
  ]);
  expect(Array.from(edges, ([key]) => key[0]++)).toEqual([1, 1]);
});

test('a tuple may be looked up as the array that a loop gave', () => {
  const edges = new EdgeLists([
    [[1, 2], 3],
    [[1, 2], 4],
  ]);
  const [key] = edges.keys();
  const seen = [];
  edges.forEachOf(key, (value) => seen.push(value));
  expect([
    seen,
    edges.has(key),
    edges.count(key),
    [...edges.get(key)],
    edges.getInto(key, new Float32Array(1)),
  ]).toEqual([[3, 4], true, 2, [3, 4], 2]);
  expect([edges.hasEntry(key, 4), edges.deleteEntry(key, 4), edges.delete(key)]).toEqual([
    true,
    true,
    1,
  ]);
});

test('a loop that has ended stays ended, and a call that changes nothing disturbs none', () => {
  const multimap = small();
  const [ended, going] = [multimap.entries(), multimap.entries()];
  expect([...ended]).toHaveLength(4);
  multimap.addMany([], []);
  expect([multimap.delete(9), multimap.deleteEntry(5, 9), [...going].length]).toEqual([
    0,
    false,
    4,
  ]);
  multimap.add(1, 1);
  expect(ended.next()).toEqual({ value: undefined, done: true });
});

test('addMany reads each element once, before it changes anything', () => {
  const multimap = small();
  let reads = 0;
  const keys = Object.defineProperty([8, 8], 1, {
    get: () => (multimap.clear(), reads++ === 0 ? 9 : undefined),
  });
  expect(multimap.addMany(keys, [1, 2]).toJSON()).toEqual([
    [8, [1]],
    [9, [2]],
  ]);
});

test('a subclass is not read through, and is what clone gives', () => {
  class Odd extends IntIntMultimap {
    label = 'odd';
    get() {
      return Int32Array.of(0);
    }
    get keyCount() {
      return 0;
    }
  }
  const odd = Odd.fromArrays([5, 1, 5, 5], [7, -2, 3, 7]);
  expect([odd.equals(small()), small().equals(odd), odd.toJSON()]).toEqual([
    true,
    true,
    small().toJSON(),
  ]);
  expect([odd.clone() instanceof Odd, odd.clone().label, odd.clone().count(5)]).toEqual([
    true,
    'odd',
    3,
  ]);
});

const detached = (array) => (structuredClone(array.buffer, { transfer: [array.buffer] }), array);

test.each([
  [() => new IntIntMultimap(100), 'IntIntMultimap: pairs must be iterable, not 100'],
  [
    () => new IntIntMultimap(null, { loadFactor: 2 }),
    'IntIntMultimap: loadFactor must be a number from',
  ],
  [() => new EdgeLists([[1, 2]]), 'EdgeLists: a key must be an array of 2 parts, not 1'],
  [() => small().addMany([1, 2], [1]), 'IntIntMultimap: the length of values must be 2, not 1'],
  [
    () => small().addMany(detached(new Int32Array(1)), []),
    'IntIntMultimap: the buffer of keys is detached',
  ],
  [() => small().getInto(9), 'IntIntMultimap: out must be of type Int32Array'],
  [
    () => small().getInto(9, new Uint32Array(1)),
    'IntIntMultimap: out must be of type Int32Array, not [Uint32Array]',
  ],
  [
    () => small().getInto(5, detached(new Int32Array(1))),
    'IntIntMultimap: the buffer of out is detached',
  ],
  [() => small().forEachOf(9), 'IntIntMultimap: callback must be a function, not undefined'],
  [() => describeTable(small()), 'describeTable: the argument must be a hash map'],
  [() => keySet(small()), 'keySet: map must be a hash map'],
])('an error names its cause: %#', (call, message) => {
  expect(call).toThrow(message);
});

test('past a billion pairs a write throws, and changes nothing', () => {
  const message = new RangeError('IntIntMultimap: cannot hold more than 1000000000 pairs');
  const multimap = small();
  // The array is never touched, so it takes no memory.
  const many = new Int8Array(1e9 - 3);
  expect(() => multimap.addMany(many, many)).toThrow(message);
  multimap._size = 1e9 - 1;
  multimap.add(1, 1);
  expect(() => multimap.add(1, 2)).toThrow(message);
  expect([multimap.size, [...multimap.get(1)]]).toEqual([1e9, [-2, 1]]);
});

test('getInto and forEachOf allocate nothing', () => {
  const script = `
    import { GCProfiler } from 'node:v8';
    import { IntIntMultimap } from '@unboxed/multimap';
    const keys = new Int32Array(3000).map((_, i) => Math.imul(i % 2000, 0x9e3779b1) >> 2);
    const [multimap, out] = [IntIntMultimap.fromArrays(keys, keys), new Int32Array(4)];
    let seen = 0;
    const see = () => seen++;
    const collections = (read) => {
      const run = () => { for (let i = 0; i < 2e6; i++) read(keys[i % 3000]); };
      run();
      const profiler = new GCProfiler();
      profiler.start();
      run();
      return profiler.stop().statistics.length;
    };
    const reads = [(key) => multimap.getInto(key, out), (key) => multimap.forEachOf(key, see), (key) => multimap.get(key)];
    console.log(JSON.stringify(reads.map(collections)));`;
  const [getInto, forEachOf, get] = JSON.parse(
    node(['--max-semi-space-size=1', '--input-type=module', '-e', script], inRepo('test')).stdout,
  );
  expect(Math.max(getInto, forEachOf)).toBeLessThan(3);
  expect(get).toBeGreaterThan(50);
});

test('addBytes refuses a bad range, text or value, and a loop goes on', () => {
  const multimap = new StringIntMultimap([['\ud800', 1]]);
  const loop = multimap.keys();
  const bytes = Uint8Array.of(97, 0xed, 0xa0, 0x80);
  expect(() => multimap.addBytes(bytes, 0, 5, 1)).toThrow('end must be an integer from 0 to 4');
  expect(() => multimap.addBytes(bytes, 1, 4, 1)).toThrow('the bytes at offset 1 are not UTF-8');
  expect(() => multimap.addBytes(bytes, 0, 1, 0.5)).toThrow(RangeError);
  expect([
    [...loop],
    multimap.size,
    multimap.hasBytes(bytes, 1),
    multimap.getBytes(bytes, 1).length,
  ]).toEqual([['\ud800'], 1, false, 0]);
  expect(() => Object.freeze(multimap).addBytes(bytes, 0, 1, 1)).toThrow(TypeError);
});
