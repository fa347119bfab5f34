import { DoubleIntSortedMap, DoubleSortedSet, IntSortedSet, LongSortedSet } from '@unboxed/sorted';
import { expect, test } from 'vitest';
import { same } from '../contract/assert.js';
import { seeded } from '../contract/beside-builtin.js';
import { compareKeys, keysIn, packRange } from '../contract/order.js';
import { put } from '../contract/subject.js';
import { eachClass, GENERATED } from '../support/subjects.js';
import { byKeyType } from '../support/traits.js';

const EDGES = [7, 8, 15, 16, 31, 32, 53, 63, 64].flatMap((bits) => [
  2n ** BigInt(bits),
  -(2n ** BigInt(bits)),
]);
const BOUNDS = [
  ...[
    0,
    -0,
    0.1,
    -0.5,
    1,
    2.5,
    1e39,
    -1e39,
    1e308,
    Infinity,
    -Infinity,
    NaN,
    10n ** 400n,
    -(10n ** 400n),
  ],
  ...EDGES.flatMap((edge) => [edge - 1n, edge, edge + 1n, Number(edge), Number(edge) - 0.5]),
];

eachClass(
  test,
  ({ isSorted }) => isSorted,
  byKeyType,
)('%s compares any bound by its exact value', (_, subject) => {
  const random = seeded(1);
  const isFloat = subject.Class.prototype._schema.key.map(({ name }) => name === 'Float');
  const rounded = (x, i) =>
    isFloat[i] && Number.isFinite(Math.fround(Number(x))) ? Math.fround(Number(x)) : x;
  for (const room of [0, 2000]) {
    const c = subject.create(room);
    for (const key of [...subject.extremeKeys, subject.nth(2), subject.nth(3)])
      put(subject, c, key);
    const keys = [...c.keys()].map(subject.unpack);
    for (const bound of BOUNDS) {
      for (let length = 1; length <= subject.parts.length; length++) {
        // The bound is one part, and the others are those of some key.
        const given = keys[random(keys.length)].slice(0, length).with(random(length), bound);
        for (const [name, nearest] of Object.entries({
          gt: 'higher',
          gte: 'ceiling',
          lt: 'lower',
          lte: 'floor',
        })) {
          const reverse = name.startsWith('l');
          const expected = keysIn(keys, { [name]: given.map(rounded), reverse }).map(subject.pack);
          const range = packRange(subject, { [name]: given, reverse });
          same(
            [[...c.keys(range)], c.countIn(range)],
            [expected, expected.length],
            `${name} ${given}`,
          );
          if (length === subject.parts.length)
            same(c[`${nearest}Key`](...given), expected[0], `${nearest} ${given}`);
        }
      }
    }
  }
});

test('a prefix is every key that begins with it', () => {
  const edges = new GENERATED.SortedEdges(
    [6, 7, 8].flatMap((a) => [0, 2 ** 32 - 1].map((b) => [[a, b], a])),
  );
  expect([...edges.values({ gte: [7], lte: [7] })]).toEqual([7, 7]);
  expect([...edges.values({ gt: [7] }), ...edges.values({ lt: [7] })]).toEqual([8, 8, 6, 6]);
  expect([edges.countIn({ gte: [], lte: [] }), edges.countIn({ gt: [] })]).toEqual([6, 0]);
});

test.each([
  [{ gt: 1, gte: 1 }, 'cannot have both gt and gte'],
  [{ lt: 1, lte: 1 }, 'cannot have both lt and lte'],
  [{ from: 1 }, 'has no property "from"; it takes gt, gte, lt, lte, reverse'],
  [{ gte: '1' }, 'gte must be a number or a bigint, not "1"'],
  [{ lt: null }, 'lt must be a number or a bigint, not null'],
  [{ lte: [1] }, 'lte must be a number or a bigint, not [Array]'],
  [{ reverse: 1 }, 'reverse must be true or false, not 1'],
  ...[5, null, [1, 2]].map((range) => [range, 'range must be an object such as { gte, lt }']),
])('the range %j is refused by every member, even of an empty map', (range, message) => {
  for (const name of 'keys values entries cursor forEachIn countIn deleteIn toArrays'.split(' ')) {
    const call = () => new DoubleIntSortedMap()[name](range, () => {});
    expect(call).toThrow(TypeError);
    expect(call).toThrow(message);
  }
});

test('so is a bound that is no number, or no prefix of a tuple', () => {
  const queue = new GENERATED.SortedQueue();
  expect(() => new IntSortedSet().floorKey()).toThrow(
    'key must be a number or a bigint, not undefined',
  );
  expect(() => queue.ceilingKey(1)).toThrow('each part of the key must be a number or a bigint');
  for (const gte of [1, [1, 2, 3]])
    expect(() => queue.countIn({ gte })).toThrow('an array of up to 2 parts');
  expect(() => queue.countIn({ lt: [2.5, 'x'] })).toThrow('each part of lt must be a number');
});

test('a bound that is undefined is none, and a loop keeps the bounds that it began with', () => {
  const set = new LongSortedSet([1, 2, 3]);
  const range = { gt: undefined, gte: 2, lt: undefined, reverse: undefined };
  const keys = set.keys(range);
  range.gte = 3;
  expect([...keys]).toEqual([2n, 3n]);
});

test('-0 is 0, however it is put in', () => {
  const keys = Float64Array.from({ length: 100 }, (_, i) => (i === 50 ? -0 : i - 50));
  for (const set of [
    new DoubleSortedSet().addMany(keys),
    new DoubleSortedSet(keys),
    new DoubleSortedSet([-0]),
  ])
    expect([set.ceilingKey(-0), set.floorKey(0)]).toEqual([0, 0]);
});

const LOOPS = {
  keys(c, range, visit) {
    for (const key of c.keys(range)) visit(key);
  },
  cursor(c, range, visit) {
    for (const at = c.cursor(range); at.advance();) visit(at.key);
  },
  forEachIn: (c, range, visit) => c.forEachIn(range, (_, key) => visit(key)),
};

eachClass(
  test,
  ({ isSorted, parts }) => isSorted && !(parts[0].max < 4000),
  byKeyType,
)('a loop over %s goes on past the last key that it gave, after any change', (_, subject) => {
  const random = seeded(2);
  for (const [loop, reverse, size] of Object.values(LOOPS).flatMap((each) => [
    [each, false, 1500],
    [each, true, 1500],
    [each, random(2) > 0, 12],
  ])) {
    const c = subject.create();
    const present = new Uint8Array(2 * size);
    const add = (n) => ((present[n] = 1), put(subject, c, subject.nth(n)));
    const remove = (n) => ((present[n] = 0), c.delete(...subject.nth(n)));
    for (let n = 0; n < size; n++) add(2 * n);
    const [low, high] = [2, 2 * size - 3];
    let last = reverse ? high + 1 : low - 1;
    const next = () => (reverse ? present.lastIndexOf(1, last - 1) : present.indexOf(1, last + 1));
    const near = () => Math.min(Math.max(last + random(9) - 4, 0), 2 * size - 1);
    const changes = [
      () => {},
      () => add(near()),
      () => remove(near()),
      () => remove(last),
      () => add(random(size)),
    ];
    loop(
      c,
      packRange(subject, { gte: subject.nth(low), lte: subject.nth(high), reverse }),
      (key) => {
        last = next();
        same(
          [last >= low && last <= high, compareKeys(subject.unpack(key), subject.nth(last))],
          [true, 0],
          'the next key',
        );
        changes[random(changes.length)]();
        if (random(100) === 0) c.trim();
      },
    );
    expect(next() < low || next() > high).toBe(true);
  }
});
