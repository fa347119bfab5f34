import { countBy, indexIn, isIn, KeyIndex, sumBy, unique } from '@unboxed/columns';
import { columnFromArray } from '@uwdata/flechette';
import { Binary, FixedSizeBinary, vectorFromArray } from 'apache-arrow';
import { table } from 'arquero';
import { expect, test } from 'vitest';

const [ab, cd] = [Uint8Array.of(97, 98), Uint8Array.of(99, 100)];
const blobs = [Buffer.from('ab'), Buffer.from('cd'), Buffer.from('ab')];

test('{ bytes } is a column of keys, which come back in a plain array of copies', () => {
  const { keys, counts } = countBy({ bytes: [...blobs, null, undefined, new Uint8Array(0)] });
  expect([keys, [...counts]]).toEqual([
    [ab, cd, null, new Uint8Array(0)],
    [2, 1, 2, 1],
  ]);
  expect(keys[0].buffer).not.toBe(blobs[0].buffer);
  expect(unique([{ bytes: blobs }, [1, 1, 2]])).toEqual([
    [ab, cd, ab],
    [1, 1, 2],
  ]);
  expect(unique({ bytes: [] })).toEqual([]);
});

test.each([new Binary(), new FixedSizeBinary(2)])("it compares with Arrow's %s", (type) => {
  const vector = vectorFromArray([cd, null], type);
  expect([...isIn({ bytes: [...blobs, null] }, vector)]).toEqual([0, 1, 0, 0]);
  expect([...indexIn(vector, { bytes: blobs })]).toEqual([1, -1]);
});

test('it does not compare with strings', () => {
  expect(() => isIn({ bytes: blobs }, ['ab'])).toThrow(TypeError);
});

test.each([1, 2, 3, 16, 17, 1000])('a bare list of %i Uint8Arrays names both forms', (length) => {
  const list = Array.from({ length }, () => blobs[0]);
  for (const each of [list, [...list, null], [null, ...list]])
    for (const use of [countBy, (keys) => new KeyIndex(keys), (keys) => isIn([1], keys)]) {
      expect(() => use(each)).toThrow(TypeError);
      expect(() => use(each)).toThrow(/\{ bytes \}.*\{ data, width: 1 \}/);
    }
});

test('one part in another form makes a list a tuple', () => {
  expect(countBy([{ data: ab, width: 1 }, cd]).counts).toEqual(Uint32Array.of(1, 1));
  expect(unique([ab, Int8Array.of(1, 1)])).toEqual([ab, Int8Array.of(1, 1)]);
});

test.each([
  [{ bytes: ab }, /keys\.bytes must be an array/],
  [{ bytes: [ab, 'cd'] }, /keys\.bytes\[1\] must be a Uint8Array or null/],
  [{ bytes: [ab, Int8Array.of(1)] }, /keys\.bytes\[1\]/],
])('%o is refused', (column, message) => expect(() => unique(column)).toThrow(message));

test('a detached element is refused, and not taken for an empty one', () => {
  const gone = new Uint8Array(2);
  structuredClone(gone, { transfer: [gone.buffer] });
  expect(() => unique({ bytes: [ab, gone] })).toThrow(/bytes\[1\].*detached/);
});

test("arquero's column of bytes is read as the plain array that it is", () => {
  expect(() => unique(table({ blobs }).column('blobs'))).toThrow(/\{ bytes \}/);
});

test.each([Buffer, Uint8ClampedArray])('a Flechette column from a %o has its numbers', (Class) => {
  const column = columnFromArray(Class.from([1, 2, 3]));
  expect([...sumBy(['a', 'b', 'a'], column).sums]).toEqual([4, 2]);
  expect(unique(column)).toEqual([1, 2, 3]);
});
