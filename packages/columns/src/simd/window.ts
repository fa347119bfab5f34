import { AREA, BOUNDS, WORDS } from './layout.js';
import type { Workspace } from './workspace.js';

/** A short range for each word of a key. Keys within it are found by arithmetic, with no hash. */
export interface Window {
  /** For each word, its lowest value and then its span. Words wrap round. */
  readonly ranges: readonly number[];
  /** The product of the spans. */
  readonly cells: number;
}

/** The share of its span that a first window has to spare at each end, for the keys of later batches. */
const MARGIN = 1 / 32;

/** A window that is outgrown is multiplied by at least this, so that it is seldom made anew. */
const MIN_GROWTH = 1.25;

/** The lowest and highest value of each word, among the keys that it is shown. */
export class Extent {
  /** Words are measured from an origin, so that a short range is found wherever it lies. */
  private readonly origins: number[] = [];
  private readonly lows: number[] = [];
  private readonly highs: number[] = [];

  /** It starts as an `old` window, if there is one. */
  constructor(
    private readonly width: number,
    private readonly old: Window | undefined,
  ) {
    for (let word = 0; word < width; word++) {
      if (old) this.origins.push(old.ranges[2 * word]!);
      this.lows.push(0);
      this.highs.push(old ? old.ranges[2 * word + 1]! - 1 : 0);
    }
  }

  /** The cells of the smallest window that holds the keys. */
  get cells(): number {
    return this.lows.reduce((cells, low, word) => cells * (this.highs[word]! - low + 1), 1);
  }

  /** Takes in the batch of a workspace. */
  widen({ words, kernels }: Workspace, rows: number): void {
    const { origins, lows, highs } = this;
    for (let word = 0; word < this.width; word++) {
      const area = WORDS + word * AREA;
      kernels.clear(BOUNDS, 32);
      kernels.widen(4 * rows, area, (origins[word] ??= words[area / 4]!), BOUNDS);
      for (let lane = BOUNDS / 4; lane < BOUNDS / 4 + 4; lane++) {
        lows[word] = Math.min(lows[word]!, words[lane]!);
        highs[word] = Math.max(highs[word]!, words[lane + 4]!);
      }
    }
  }

  /**
   * A window that holds the keys with room to spare, if there is one of at most `maxCells`. Each range
   * that is outgrown is multiplied by about `growth`, towards the side on which it was.
   */
  window(growth: number, maxCells: number): Window | undefined {
    const { old } = this;
    const tries = old
      ? [Math.min(growth, maxCells / old.cells), MIN_GROWTH].map((factor) =>
          this.grown(old, Math.max(factor, MIN_GROWTH)),
        )
      : [MARGIN, 0].map((share) => this.padded((_, span) => [share * span, share * span]));
    return tries.find(({ cells }) => cells <= maxCells);
  }

  private grown(old: Window, factor: number): Window {
    return this.padded((word, span) => {
      const oldSpan = old.ranges[2 * word + 1]!;
      const [below, above] = [Number(this.lows[word]! < 0), Number(this.highs[word]! >= oldSpan)];
      const spare = Math.max(factor * oldSpan - span, 0) / Math.max(below + above, 1);
      return [below * spare, above * spare];
    });
  }

  private padded(spareOf: (word: number, span: number) => [below: number, above: number]): Window {
    const ranges: number[] = [];
    let cells = 1;
    this.lows.forEach((low, word) => {
      const tight = this.highs[word]! - low + 1;
      const [below, above] = spareOf(word, tight).map(Math.floor) as [number, number];
      ranges.push((this.origins[word]! + low - below) | 0, below + tight + above);
      cells *= below + tight + above;
    });
    return { ranges, cells };
  }
}
