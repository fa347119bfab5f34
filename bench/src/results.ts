/** One measurement. Every contender that gives a `check` for it must give the same one. */
export interface Reading {
  readonly value: number;
  readonly check?: number;
}

/** What a contender measures in one pass at one size, by metric. */
export type Pass = Record<string, Reading>;

/** A workload, set up for one contender. */
export type Workload = (size: number) => Pass | Promise<Pass>;

/** The rounds of one metric at one size. */
export interface Summary {
  readonly median: number;
  /** Half the range of the rounds, as a share of the median. */
  readonly spread: number;
}

export interface SuiteResult {
  readonly title: string;
  readonly sizes: readonly number[];
  /** By contender, then metric, then in the order of `sizes`. */
  readonly readings: Record<string, Record<string, Summary[]>>;
}

export type Results = Record<string, SuiteResult>;

/** What one of our contenders is called when it runs the code of an earlier commit. */
export const nameAt = (contender: string, commit: string): string =>
  contender === 'Unboxed' ? commit : `${contender} at ${commit}`;

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export function summarise(rounds: readonly number[]): Summary {
  const sorted = [...rounds].sort((a, b) => a - b);
  const median = (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
  const least = sorted[0]!;
  return { median, spread: median && (sorted.at(-1)! - least) / 2 / Math.abs(median) };
}

/** The median at each size, or NaN if the metric was not measured. */
function medians(suite: SuiteResult | undefined, contender: string, metric: string): number[] {
  return suite?.readings[contender]?.[metric]?.map(({ median }) => median) ?? [NaN];
}

/** The mean over the sizes. */
export function figure(suite: SuiteResult | undefined, contender: string, metric: string): number {
  return mean(medians(suite, contender, metric));
}
