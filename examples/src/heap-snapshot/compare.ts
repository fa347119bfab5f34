import { SnapshotError } from './snapshot.js';
import { type Step, TITLES } from './steps.js';
import type { Measurement } from './worker.js';

type Steps = Record<Step, Measurement | null>;
type Cost = Pick<Measurement, 'milliseconds' | 'bytes'>;

const line = (title: string, cells: string[]): string =>
  title.padEnd(26) + cells.map((cell) => cell.padStart(11)).join('');

function row(title: string, ours: Cost, theirs: Cost | null): string {
  const time = (cost: Cost): string => `${cost.milliseconds.toFixed(0)} ms`;
  const memory = (cost: Cost): string => `${Math.max(cost.bytes / 1e6, 0).toFixed(1)} MB`;
  if (!theirs) return line(title, [time(ours), 'over 2^24', '', memory(ours)]);
  const speed = `${(theirs.milliseconds / ours.milliseconds).toFixed(1)}×`;
  // Below a megabyte, the heap's own noise would be most of the ratio.
  const saving = theirs.bytes < 1e6 ? '' : `${(theirs.bytes / ours.bytes).toFixed(1)}×`;
  return line(title, [time(ours), time(theirs), speed, memory(ours), memory(theirs), saving]);
}

/** A table of the two sides' costs. It throws if their answers differ. */
export function compareSides(ours: Steps, theirs: Steps): string[] {
  const steps = Object.keys(TITLES) as Step[];
  const compared = steps.filter((step) => theirs[step]);
  const differing = compared.find((step) => ours[step]!.digest !== theirs[step]!.digest);
  if (differing) throw new SnapshotError(`Unboxed and Map disagree on ${TITLES[differing]}`);

  const total = (side: Steps): Cost => ({
    milliseconds: compared.reduce((sum, step) => sum + side[step]!.milliseconds, 0),
    bytes: compared.reduce((sum, step) => sum + side[step]!.bytes, 0),
  });
  return [
    line('', ['Unboxed', 'Map', 'faster', 'Unboxed', 'Map', 'smaller']),
    ...steps.map((step) => row(TITLES[step], ours[step]!, theirs[step])),
    row('total', total(ours), total(theirs)),
    '',
    `The answers are the same in all ${compared.length} steps that Map can hold.`,
  ];
}
