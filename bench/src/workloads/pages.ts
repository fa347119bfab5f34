// The price of a page fault. It differs widely between machines, and every map pays it to grow.
import type { Workload } from '../results.js';
import { pageFaults, timed } from './measure.js';

const SMALLEST_PAGE = 4096;

export function setUp(): Workload {
  return (size) => {
    const bytes = new Uint8Array(size);
    const before = pageFaults();
    const { value } = timed(1, () => {
      for (let i = 0; i < size; i += SMALLEST_PAGE) bytes[i] = 1;
      return 0;
    });
    return { 'a page fault': { value: value / (pageFaults() - before) } };
  };
}
