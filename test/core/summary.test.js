import { expect, test } from 'vitest';
import {
  cover,
  newSummary,
  uncover,
  uncoveredDownFrom,
  uncoveredFrom,
} from '../../packages/core/dist/table/summary.js';
import { seeded } from '../contract/beside-builtin.js';
import { checkSummary } from '../contract/summary-invariants.js';

test.each([1, 31, 32, 33, 1023, 1024, 1025, 40_000])(
  'a summary of %i words finds what a scan does, in both directions',
  (count) => {
    const draw = seeded(count);
    const summary = newSummary(count);
    const isCovered = new Uint8Array(count);
    for (let round = 0; round < 60; round++) {
      // Long stretches are covered and short ones uncovered, so that the upper levels fill.
      const covers = draw(3) > 0;
      const start = draw(2) * draw(count);
      const end = Math.min(count, start + 1 + draw(covers ? 2 * count : 3));
      for (let word = start; word < end; word++) (covers ? cover : uncover)(summary, count, word);
      isCovered.fill(+covers, start, end);
      checkSummary(summary, isCovered, 1);
      for (const word of [0, count - 1, draw(count), draw(count)]) {
        const [above, below] = [isCovered.indexOf(0, word), isCovered.lastIndexOf(0, word)];
        expect(uncoveredFrom(summary, count, word)).toBe(above < 0 ? count : above);
        if (below >= 0) expect(uncoveredDownFrom(summary, count, word)).toBe(below);
      }
      expect(uncoveredFrom(summary, count, count)).toBe(count);
    }
  },
);
