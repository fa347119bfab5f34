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
  const wanted = 'must be a typed array, an array of strings, { data, width } or an Arrow vector';

  test.each([
    ['a plain array of length 3', [1, 2, 3]],
    ['a plain array of length 2', [null, 'a']],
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
    expect(errorOf(() => call([ints, [1, 2]]))).toBe(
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
    const decimal = new arrow.Decimal(2, 9);
    const others = ['Float16', 'Null', 'Utf8View', 'DurationSecond', 'IntervalDayTime'].map(
      (each) => new arrow[each](),
    );
    for (const type of [
      list,
      decimal,
      new arrow.Dictionary(decimal, new arrow.Int8()),
      ...others,
    ]) {
      expect(errorOf(() => call(new arrow.Vector([arrow.makeData({ type })])))).toBe(
        `TypeError: ${name}: ${role} is a vector of ${type}, a type that is not supported`,
      );
    }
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
  expect(errorOf(() => sumBy(ints, [1, 2]))).toMatch(/^TypeError: sumBy: values must be a typed/);
  expect(errorOf(() => sumBy(new Int8Array(0), detached()))).toMatch('values is detached');
  expect(errorOf(() => sumBy(ints, new Int8Array(1)))).toBe(
    'RangeError: sumBy: the length of values must be 2, not 1',
  );
});

test('two sides that cannot be compared are refused, naming both', () => {
  const of = (name) => arrow.vectorFromArray([null], new arrow[name]());
  for (const [keys, members, ours, theirs] of [
    [ints, ['a'], 'Int32Array', 'an array of strings'],
    [of('Utf8'), of('Int64'), 'Utf8', 'Int64'],
    [of('Utf8'), of('Binary'), 'Utf8', 'Binary'],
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
  ['its values end too soon', { type: new arrow.Int32(), data: ints, length: 3 }],
  [
    'its values end too soon',
    { type: new arrow.Bool(), data: Uint8Array.of(1), offset: 7, length: 2 },
  ],
  ['its offsets end too soon', text([0, 1], { length: 2 })],
  ['its validity bits end too soon', text([0, 1], { nullCount: 1 })],
  ['its offsets are out of order, or lie outside its values', text([0, 2, 1])],
  ['its offsets are out of order, or lie outside its values', text([-1, 2])],
  ['its offsets are out of order, or lie outside its values', text([0, 4])],
  ['an index lies outside its dictionary', encoded(0, 2)],
  ['an index lies outside its dictionary', encoded(-1)],
])('a vector is refused if %s', (cause, data) => {
  expect(errorOf(() => unique(arrow.makeVector(data)))).toBe(
    `RangeError: unique: keys is a damaged vector: ${cause}`,
  );
});

test.each([
  [() => unique(['a', , 'b']), 'TypeError: unique: keys[1] must be a string, not undefined'], // eslint-disable-line no-sparse-arrays
  [
    () => sumBy(ints, arrow.vectorFromArray([true, false])),
    'TypeError: sumBy: values must be a typed array or a numeric Arrow vector, not Bool',
  ],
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
    'aggregates.a[0] must be one of sum, count, min, max, mean, not "avg"',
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
    'TypeError: Aggregator.add: values.a must be a typed array or',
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
