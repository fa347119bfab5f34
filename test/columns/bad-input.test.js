import {
  aggregateBy,
  Aggregator,
  countBy,
  factorize,
  groupRows,
  indexIn,
  isIn,
  join,
  KeyIndex,
  sumBy,
  unique,
} from '@unboxed/columns';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { describe, expect, test } from 'vitest';

const ints = Int32Array.of(1, 2);

function detached() {
  const column = new Int32Array(2);
  structuredClone(column.buffer, { transfer: [column.buffer] });
  return column;
}

function outOfBounds() {
  const column = new Int32Array(new ArrayBuffer(8, { maxByteLength: 8 }), 0, 2);
  column.buffer.resize(4);
  return column;
}

function errorOf(action) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

describe.each([
  ['unique', 'keys', unique],
  ['factorize', 'keys', factorize],
  ['countBy', 'keys', countBy],
  ['sumBy', 'keys', (keys) => sumBy(keys, ints)],
  ['isIn', 'keys', (keys) => isIn(keys, ints)],
  ['isIn', 'members', (members) => isIn(ints, members)],
  ['indexIn', 'keys', (keys) => indexIn(keys, ints)],
  ['indexIn', 'members', (members) => indexIn(ints, members)],
  ['groupRows', 'keys', groupRows],
  ['aggregateBy', 'keys', (keys) => aggregateBy(keys, {})],
  ['join', 'left', (left) => join(left, ints)],
  ['join', 'right', (right) => join(ints, right)],
  ['KeyIndex', 'keys', (keys) => new KeyIndex(keys)],
  ['KeyIndex.add', 'keys', (keys) => new KeyIndex().add(keys)],
  ['KeyIndex.find', 'keys', (keys) => new KeyIndex().find(keys)],
  ['Aggregator.add', 'keys', (keys) => new Aggregator({}).add(keys)],
])('%s refuses as %s', (name, role, call) => {
  const wanted =
    'must be a typed array, an array of numbers, bigints, booleans or strings, { bytes }, { data, width } or an Arrow column';

  test.each([
    ['a plain array of length 1', [Symbol()]],
    ['a plain array of length 2', [null, {}]],
    ['null', null],
    ['"12"', '12'],
    ['[object Object]', { data: ints }],
    ['[object DataView]', new DataView(ints.buffer)],
    ['[object Set]', new Set()],
  ])('%s', (found, keys) => {
    expect(errorOf(() => call(keys))).toBe(
      `TypeError: ${name}: ${role} ${wanted}, or a list of them, not ${found}`,
    );
  });

  test('a tuple with a part that is no column', () => {
    expect(errorOf(() => call([ints, [{}, {}]]))).toBe(
      `TypeError: ${name}: ${role}[1] ${wanted}, not a plain array of length 2`,
    );
  });

  test.each([
    [
      Array(17).fill(ints),
      'RangeError: *: the number of columns in # must be an integer from 1 to 16, not 17',
    ],
    [
      { data: [1, 2], width: 2 },
      'TypeError: *: #.data must be a typed array, not a plain array of length 2',
    ],
    [{ data: ints, width: 65 }, 'RangeError: *: #.width must be an integer from 1 to 64, not 65'],
    [{ data: ints, width: 0 }, 'RangeError: *: #.width must be an integer from 1 to 64, not 0'],
    [
      { data: ints, width: 3 },
      'RangeError: *: the length of #.data must be a multiple of the width, 3, not 2',
    ],
  ])('a form beyond its limits: %#', (keys, message) => {
    expect(errorOf(() => call(keys))).toBe(message.replace('*', name).replace('#', role));
  });

  test('an Arrow type that is no key, by its name', () => {
    const list = new arrow.List(new arrow.Field('item', new arrow.Int32()));
    const others = ['Float16', 'IntervalDayTime'].map((each) => new arrow[each]());
    for (const type of [list, new arrow.Dictionary(list, new arrow.Int8()), ...others]) {
      expect(errorOf(() => call(new arrow.Vector([arrow.makeData({ type })])))).toBe(
        `TypeError: ${name}: ${role} is a vector of ${type}, a type that is not supported`,
      );
    }
  });

  test.each([
    ['List', [[1], []]],
    ['Struct', [{ a: 1 }]],
    ['Float16', [1], flechette.float16()],
    ['Dictionary<Int32, List>', [[1]], flechette.dictionary(flechette.list(flechette.int8()))],
  ])("Flechette's %s, by its name", (type, ...column) => {
    expect(errorOf(() => call(flechette.columnFromArray(...column)))).toBe(
      `TypeError: ${name}: ${role} is a vector of ${type}, a type that is not supported`,
    );
  });

  test.each([
    [[1, 'a'], 'TypeError: *: #[1] must be a number or null, not "a"'],
    [[1, 1n], 'TypeError: *: #[1] must be a number or null, not 1n'],
    [[1n, 1], 'TypeError: *: #[1] must be a bigint or null, not 1'],
    [
      [null, -(2n ** 63n) - 1n],
      `RangeError: *: #[1] must be from -2^63 to 2^63 - 1, not ${-(2n ** 63n) - 1n}n`,
    ],
    [[-1n, 2n ** 63n], `RangeError: *: #[1] must be from -2^63 to 2^63 - 1, not ${2n ** 63n}n`],
    [[0n, 2n ** 64n], `RangeError: *: #[1] must be from 0 to 2^64 - 1, not ${2n ** 64n}n`],
    [
      [null, new Date()],
      'TypeError: *: # is an array of Dates; pass its map((date) => date?.getTime())',
    ],
  ])('a plain array that is no column: %#', (keys, message) => {
    expect(errorOf(() => call(keys))).toBe(message.replace('*', name).replace('#', role));
  });

  test('parts of unequal length', () => {
    expect(errorOf(() => call([ints, ints, new Int8Array(3)]))).toBe(
      `RangeError: ${name}: the length of ${role}[2] must be 2, not 3`,
    );
  });

  test('a column that has lost its memory', () => {
    for (const keys of [detached(), outOfBounds(), [detached(), detached()]])
      expect(errorOf(() => call(keys))).toMatch(`TypeError: ${name}: the buffer of ${role}`);
  });
});

test('sumBy refuses values that are no column, or of another length', () => {
  expect(errorOf(() => sumBy(ints, [ints, ints]))).toMatch(
    /^TypeError: sumBy: values must be a typed/,
  );
  expect(errorOf(() => sumBy(new Int8Array(0), detached()))).toMatch('values is detached');
  expect(errorOf(() => sumBy(ints, new Int8Array(1)))).toBe(
    'RangeError: sumBy: the length of values must be 2, not 1',
  );
});

test('two sides that cannot be compared are refused, naming both', () => {
  const of = (name) => arrow.vectorFromArray([null], new arrow[name]());
  const decimal = (scale) => arrow.vectorFromArray([null], new arrow.Decimal(scale, 9));
  for (const [keys, members, ours, theirs] of [
    [ints, ['a'], 'Int32Array', 'an array of strings'],
    [of('Utf8'), of('Int64'), 'Utf8', 'Int64'],
    [of('Utf8'), of('Binary'), 'Utf8', 'Binary'],
    [[true], [1], 'an array of booleans', 'an array of numbers'],
    [of('DurationSecond'), of('Int64'), 'Duration<SECOND>', 'Int64'],
    [decimal(2), decimal(3), 'Decimal[9e+2]', 'Decimal[9e+3]'],
    [decimal(2), ints, 'Decimal[9e+2]', 'Int32Array'],
    [of('Bool'), ints, 'Bool', 'Int32Array'],
    [
      of('TimestampSecond'),
      of('TimestampNanosecond'),
      'Timestamp<SECOND>',
      'Timestamp<NANOSECOND>',
    ],
    [of('TimeSecond'), of('TimeMillisecond'), 'Time32<SECOND>', 'Time32<MILLISECOND>'],
    [of('DateDay'), of('DateMillisecond'), 'Date32<DAY>', 'Date64<MILLISECOND>'],
    [ints, [ints, ints], 'Int32Array', '[Int32Array, Int32Array]'],
    [
      [ints, ['a', 'b']],
      [['a', 'b'], ints],
      '[Int32Array, an array of strings]',
      '[an array of strings, Int32Array]',
    ],
    [
      { data: ints, width: 2 },
      { data: ints, width: 1 },
      'rows of 2 in Int32Array',
      'rows of 1 in Int32Array',
    ],
  ]) {
    for (const [name, left, right, call] of [
      ['isIn', 'keys', 'members', isIn],
      ['indexIn', 'keys', 'members', indexIn],
      ['join', 'left', 'right', join],
      ['KeyIndex.find', 'keys', 'the first column', (a, b) => new KeyIndex(b).find(a)],
      ['Aggregator.add', 'keys', 'the first column', (a, b) => new Aggregator({}).add(b).add(a)],
    ]) {
      expect(errorOf(() => call(keys, members))).toBe(
        `TypeError: ${name}: ${left} is ${ours} and ${right} is ${theirs}, which cannot be compared`,
      );
    }
  }
});

const utf8 = new arrow.Utf8();
const text = (valueOffsets, more) => ({
  type: utf8,
  data: Buffer.from('abc'),
  valueOffsets,
  ...more,
});
const encoded = (...indices) => ({
  type: new arrow.Dictionary(utf8, new arrow.Int8()),
  dictionary: arrow.vectorFromArray(['a', 'b'], utf8),
  data: Int8Array.from(indices),
});

test.each([
  ['its values are too short', { type: new arrow.Int32(), data: ints, length: 3 }],
  [
    'its values are too short',
    { type: new arrow.Bool(), data: Uint8Array.of(1), offset: 7, length: 2 },
  ],
  ['its offsets are too short', text([0, 1], { length: 2 })],
  ['its validity bits are too short', text([0, 1], { nullCount: 1 })],
  ['its offsets are out of order, or lie outside its values', text([0, 2, 1])],
  ['its offsets are out of order, or lie outside its values', text([-1, 2])],
  ['its offsets are out of order, or lie outside its values', text([0, 4])],
  [
    'its values are too short',
    { type: new arrow.Int32(), data: ints, length: 4, nullBitmap: Uint8Array.of(0b0111) },
  ],
  ...[
    [-1, 0, 0, 0],
    [13, 0, 1, 0],
    [13, 0, 0, 1],
    [13, 0, 0, -1],
  ].map((view) => [
    'a view lies outside its values',
    {
      type: new arrow.Utf8View(),
      views: new Uint8Array(Int32Array.from(view).buffer),
      variadicBuffers: [new Uint8Array(13)],
    },
  ]),
  ['an index lies outside its dictionary', encoded(0, 2)],
  ['an index lies outside its dictionary', encoded(-1)],
])('a vector is refused if %s', (cause, data) => {
  expect(errorOf(() => unique(arrow.makeVector(data)))).toBe(
    `RangeError: unique: keys is a damaged vector: ${cause}`,
  );
});

test.each([
  [() => unique(['a', 1]), 'TypeError: unique: keys[1] must be a string or null, not 1'],
  [() => unique([true, 1]), 'TypeError: unique: keys[1] must be a boolean or null, not 1'],
  [() => unique(Array(99).fill({})), 'TypeError: unique: keys[0] must be a typed array'],
  [
    () => sumBy(ints, arrow.vectorFromArray([1n, 2n], new arrow.DurationSecond())),
    'TypeError: sumBy: for sum, values must be numbers, decimals, or booleans, not Duration<SECOND>',
  ],
  ...[['a', 'b'], [true, false], { data: ints, width: 1 }].map((values) => [
    () => aggregateBy(ints, { a: ['min', values] }),
    'TypeError: aggregateBy: for min, aggregates.a[1] must be numbers, decimals, dates, times, timestamps or durations, not ',
  ]),
  [
    () => join(ints, ints, { how: 'outer' }),
    'TypeError: join: how must be "inner" or "left", not "outer"',
  ],
  [
    () => join(ints, ints, { type: 'left' }),
    'TypeError: join: there is no option "type"; it takes how',
  ],
  [() => join(ints, ints, 'left'), `TypeError: join: options must be an object, not "left"`],
  [
    () => aggregateBy(ints, [['sum', ints]]),
    'TypeError: aggregateBy: aggregates must be an object such as',
  ],
  [
    () => aggregateBy(ints, { a: 'sum' }),
    `TypeError: aggregateBy: aggregates.a must be a pair such as ['sum', prices], not "sum"`,
  ],
  [
    () => aggregateBy(ints, { a: ['avg', ints] }),
    'aggregates.a[0] must be one of sum, count, countDistinct, min, max, mean, not "avg"',
  ],
  [
    () => aggregateBy(ints, { a: ['sum', Int8Array.of(1)] }),
    'RangeError: aggregateBy: the length of aggregates.a[1] must be 2, not 1',
  ],
  [() => new Aggregator({ a: 'toString' }), 'TypeError: Aggregator: aggregates.a must be one of'],
  [
    () => new Aggregator({ a: 'sum' }).add(ints),
    'TypeError: Aggregator.add: values must be an object with a column for each aggregate',
  ],
  [
    () => new Aggregator({ a: 'sum' }).add(ints, { b: ints }),
    'TypeError: Aggregator.add: values.a must be a typed array,',
  ],
  [
    () => new Aggregator({}).add(ints).add(new Uint8Array(2 ** 32 - 2)),
    'RangeError: Aggregator.add: there would be 4294967296 rows in all',
  ],
  [
    () => new KeyIndex().add(ints, ints),
    'TypeError: KeyIndex.add: out must be of class Uint32Array, not [object Int32Array]',
  ],
  [
    () => new KeyIndex().find(ints, new Int32Array(1)),
    'RangeError: KeyIndex.find: the length of out must be at least 2, not 1',
  ],
  [
    () => new KeyIndex().find(ints, detached()),
    'TypeError: KeyIndex.find: the buffer of out is detached',
  ],
  [
    () =>
      new KeyIndex({ data: new Int8Array(2), width: 2 }).add({
        data: Int32Array.of(1, 300),
        width: 2,
      }),
    'RangeError: KeyIndex.add: keys has 300, which rows of 2 in Int8Array cannot hold',
  ],
])('an error names its cause: %#', (call, message) => {
  expect(errorOf(call)).toContain(message);
});

test('a column that a getter of a string detaches is refused', () => {
  const numbers = Int32Array.of(1, 2);
  const get = () => (structuredClone(numbers.buffer, { transfer: [numbers.buffer] }), 'b');
  const strings = Object.defineProperty(['a'], 1, { get });
  expect(() => unique([numbers, strings])).toThrow('the buffer of keys[0] is detached');
});

// Neither array is ever touched, so neither takes memory.
test('a column is refused if a count or a position might not fit', () => {
  expect(errorOf(() => countBy(new Uint8Array(2 ** 32)))).toMatch('to 4294967295, not 4294967296');
  expect(errorOf(() => indexIn(new Uint8Array(1), new Uint8Array(2 ** 31 + 1)))).toMatch(
    'the length of members must be an integer from 0 to 2147483648',
  );
});
