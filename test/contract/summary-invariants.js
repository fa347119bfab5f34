import { same } from './assert.js';

/** Checks a summary against its bitmap, in which a word that has no entry is `empty`. */
export function checkSummary(summary, bitmap, empty) {
  const levels = [];
  let covered = Array.from(bitmap, (word) => word === empty);
  do {
    const level = Array((covered.length >> 5) + 1).fill(0);
    covered.forEach((isCovered, at) => (level[at >> 5] |= isCovered << at));
    levels.push(level);
    covered = level.map((word) => word === -1);
  } while (covered.length > 1);
  same([...summary], levels.flat(), 'the summary');
}
