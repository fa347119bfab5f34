import { expect, test } from 'vitest';
import { Bitmap, previous } from '../../packages/core/dist/table/bitmap.js';
import { seeded } from '../contract/beside-builtin.js';
import { checkBitmap } from '../contract/bitmap-invariants.js';

const START = 3;

test.each([1, 31, 32, 33, 1023, 1024, 1025, 40_000])(
  'a bitmap of %i bits finds what a scan does, in both directions',
  (count) => {
    const draw = seeded(count);
    const words = new Int32Array(START + Bitmap.lengthFor(count));
    const isSet = new Uint8Array(count);
    Bitmap.summarise(words, count, START);
    for (let round = 0; round < 60; round++) {
      // Long stretches are cleared and short ones set, so that the upper levels empty.
      const sets = draw(3) === 0;
      const start = draw(2) * draw(count);
      const end = Math.min(count, start + 1 + draw(sets ? 3 : 2 * count));
      for (let bit = start; bit < end; bit++)
        Bitmap[sets ? 'set' : 'clear'](words, count, bit, START);
      isSet.fill(+sets, start, end);
      checkBitmap(words.subarray(START), count);
      for (const bit of [0, count - 1, draw(count), draw(count)]) {
        const [above, below] = [isSet.indexOf(1, bit), isSet.lastIndexOf(1, bit)];
        expect(Bitmap.next(words, count, bit, START)).toBe(above < 0 ? count : above);
        if (below >= 0) expect(previous(words, count, bit, START)).toBe(below);
      }
      expect(Bitmap.next(words, count, count, START)).toBe(count);
    }
    const lowest = words.slice().fill(0, START + (count >> 5) + 1);
    Bitmap.summarise(lowest, count, START);
    expect(lowest).toEqual(words);
  },
);
