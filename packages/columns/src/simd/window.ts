import type { Parts } from '../arguments.js';
import { AREA, BATCH, RECORDS, WORDS } from './layout.js';
import type { Workspace } from './workspace.js';

/** A short range for each word of a key. Keys within it are found by arithmetic, with no hash. */
export interface Window {
  /** For each word, its lowest value and then its span. */
  readonly ranges: readonly number[];
  /** The product of the spans. */
  readonly cells: number;
}

/** For each word, four lanes of its lowest values and four of its highest. No record is there yet. */
const BOUNDS = RECORDS;
const LANES = 8;

function windowSoFar({ words }: Workspace, origins: readonly number[]): Window {
  const ranges: number[] = [];
  let cells = 1;
  origins.forEach((origin, word) => {
    const at = BOUNDS / 4 + word * LANES;
    const low = Math.min(words[at]!, words[at + 1]!, words[at + 2]!, words[at + 3]!);
    const high = Math.max(words[at + 4]!, words[at + 5]!, words[at + 6]!, words[at + 7]!);
    ranges.push(origin + low, high - low + 1);
    cells *= high - low + 1;
  });
  return { ranges, cells };
}

/**
 * The window that holds every key, if it has at most `maxCells`. Scattered keys are given up on
 * after one batch. There is at least one row.
 */
export function findWindow(
  workspace: Workspace,
  parts: Parts,
  width: number,
  maxCells: number,
): Window | undefined {
  const { words, kernels } = workspace;
  const { length } = parts[0]!;
  const origins: number[] = [];
  kernels.clear(BOUNDS, 4 * width * LANES);
  for (let start = 0; ; start += BATCH) {
    const rows = Math.min(BATCH, length - start);
    workspace.load(parts, start, rows);
    for (let word = 0; word < width; word++) {
      const area = WORDS + word * AREA;
      origins[word] ??= words[area / 4]!;
      kernels.widen(4 * rows, area, origins[word]!, BOUNDS + 4 * word * LANES);
    }
    const window = windowSoFar(workspace, origins);
    if (window.cells > maxCells) return undefined;
    if (start + rows === length) return window;
  }
}
