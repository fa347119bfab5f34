import { countBy, factorize, indexIn, isIn, sumBy, unique } from '@unboxed/columns';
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
])('%s refuses as %s', (name, role, call) => {
  const wanted = 'must be a typed array of a key type, such as Int32Array';

  test.each([
    ['a plain array of length 3', [1, 2, 3]],
    ['a plain array of length 0', []],
    ['a plain array of length 1', [ints]],
    ['a plain array of length 5', Array(5).fill(ints)],
    ['undefined', undefined],
    ['"12"', '12'],
    ['[object Uint8ClampedArray]', new Uint8ClampedArray(2)],
    ['[object DataView]', new DataView(ints.buffer)],
    ['[object Set]', new Set()],
  ])('%s', (found, keys) => {
    expect(errorOf(() => call(keys))).toBe(
      `TypeError: ${name}: ${role} ${wanted}, or an array of two to four of them, not ${found}`,
    );
  });

  test('a tuple with a part that is no column', () => {
    expect(errorOf(() => call([ints, [1, 2]]))).toBe(
      `TypeError: ${name}: ${role}[1] ${wanted}, not a plain array of length 2`,
    );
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

test.each([isIn, indexIn])('members of another shape or class are refused, naming both', (call) => {
  const uints = new Uint32Array(2);
  for (const [keys, members, message] of [
    [ints, uints, 'Int32Array, as keys is, not Uint32Array'],
    [ints, [ints, ints], 'Int32Array, as keys is, not [Int32Array, Int32Array]'],
    [[ints, uints], ints, '[Int32Array, Uint32Array], as keys is, not Int32Array'],
    [
      [ints, uints],
      [uints, ints],
      '[Int32Array, Uint32Array], as keys is, not [Uint32Array, Int32Array]',
    ],
  ]) {
    expect(errorOf(() => call(keys, members))).toBe(
      `TypeError: ${call.name}: members must be ${message}`,
    );
  }
});

// Neither array is ever touched, so neither takes memory.
test('a column is refused if a count or a position might not fit', () => {
  expect(errorOf(() => countBy(new Uint8Array(2 ** 32)))).toMatch('to 4294967295, not 4294967296');
  expect(errorOf(() => indexIn(new Uint8Array(1), new Uint8Array(2 ** 31 + 1)))).toMatch(
    'the length of members must be an integer from 0 to 2147483648',
  );
});
