// After thousands of ranges of one array, it is read through a view. That must change no answer.
import { BinaryIntHashMap } from '@unboxed/binary';
import { StringIntHashMap } from '@unboxed/string';
import { describe, expect, test } from 'vitest';
import { inRepo, node } from '../support/scratch.js';

const LENGTH = 2000;

/** An array with other bytes on both sides of it, and a map that has looked up many of its ranges. */
function used(Class, buffer = new ArrayBuffer(LENGTH + 20)) {
  const bytes = new Uint8Array(buffer, 7, LENGTH);
  new Uint8Array(buffer).forEach((_, i, all) => (all[i] = 97 + ((i * i + (i >> 4)) % 26)));
  const map = new Class();
  for (let i = 0; i < 10_000; i++) map.hasBytes(bytes, 0, 5);
  return [map, bytes];
}

describe.each([
  ['String', StringIntHashMap, (bytes) => new TextDecoder().decode(bytes)],
  ['Binary', BinaryIntHashMap, (bytes) => bytes],
])('with %s keys', (_, Class, keyOf) => {
  test('each range is the key that a copy of it is, up to the end of the array', () => {
    const [map, bytes] = used(Class);
    for (const from of [0, LENGTH - 12]) {
      for (let start = from; start <= from + 12; start++) {
        for (let end = start; end <= from + 12; end++) {
          map.setBytes(bytes, start, end, start * LENGTH + end);
          expect(map.get(keyOf(bytes.slice(start, end)))).toBe(start * LENGTH + end);
        }
      }
    }
  });

  test.each([
    [0, LENGTH + 1],
    [-1, 4],
    [0.5, 4],
    [0, 4.5],
    [5, 4],
    [0, NaN],
  ])('the range from %d to %d is still refused', (start, end) => {
    const [map, bytes] = used(Class);
    expect(() => map.hasBytes(bytes, start, end)).toThrow(/HashMap: (start|end) /);
  });

  test('an array is refused once its buffer has shrunk or gone, and read again when it is back', () => {
    const buffer = new ArrayBuffer(LENGTH + 20, { maxByteLength: 2 * LENGTH });
    const [map, bytes] = used(Class, buffer);
    map.setBytes(bytes, 0, 5, 1);
    buffer.resize(100);
    expect(() => map.getBytes(bytes, 0, 5)).toThrow(/HashMap: /);
    buffer.resize(2 * LENGTH);
    expect(map.getBytes(bytes, 0, 5)).toBe(1);

    const [other, gone] = used(Class);
    structuredClone(gone.buffer, { transfer: [gone.buffer] });
    expect(() => other.getBytes(gone, 0, 5)).toThrow(/HashMap: /);
  });
});

test('the array is let go when the running code returns', () => {
  const program = `
    import { BinaryHashSet } from '@unboxed/binary';
    function use() {
      const [set, bytes] = [new BinaryHashSet(), new Uint8Array(5000)];
      for (let i = 0; i < 5000; i++) set.hasBytes(bytes, 0, 5);
      return new WeakRef(bytes.buffer);
    }
    const buffer = use();
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    console.log(buffer.deref());`;
  const { stdout } = node(['--expose-gc', '--input-type=module', '-e', program], inRepo('test'));
  expect(stdout).toBe('undefined\n');
});
