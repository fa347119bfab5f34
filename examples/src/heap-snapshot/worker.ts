// Runs every step for one side. Each side has a process of its own, so that neither inherits the
// other's heap or compiled code.
import { createHash } from 'node:crypto';
import type { ObjectMapValue } from '../generated/ObjectMap.js';
import { describeFindings } from './findings.js';
import { readSnapshot } from './read.js';
import { type Snapshot, SnapshotError } from './snapshot.js';
import { type Indexes, type Side, SIDES, type Step, STEPS, TITLES } from './steps.js';

/** What one step cost, and a digest of every entry that it made. */
export interface Measurement {
  readonly milliseconds: number;
  readonly bytes: number;
  readonly digest: string;
}

/** A step that the built-in collection has no room for is `null`. */
export type Report =
  | { readonly error: string }
  | { readonly steps: Record<Step, Measurement | null>; readonly findings: string[] };

function bytesInUse(): number {
  // The second collection waits for the first to finish freeing buffers.
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The fields of an object in one number, to which a change in any of them makes a difference. */
const folded = ({ size, type, referrers }: ObjectMapValue): number =>
  (Math.imul(size, 0x9e3779b1) ^ Math.imul(referrers, 0x85ebca6b) ^ type) >>> 0;

function digestOf(index: Indexes[Step]): string {
  const entries = new BigInt64Array(index.size);
  let at = 0;
  index.forEach((value: number | bigint | ObjectMapValue, key: number | bigint) => {
    const low = typeof value === 'object' ? folded(value) : value;
    entries[at++] = typeof key === 'bigint' ? key : (BigInt(key) << 32n) + BigInt(low);
  });
  return createHash('sha256').update(entries.sort()).digest('hex');
}

function measure<S extends Step>(
  step: S,
  snapshot: Snapshot,
  indexes: Indexes,
): Measurement | null {
  const before = bytesInUse();
  const start = performance.now();
  try {
    STEPS[step](snapshot, indexes[step]);
  } catch (error) {
    if (error instanceof RangeError && /maximum size/.test(error.message)) return null;
    throw error;
  }
  const milliseconds = performance.now() - start;
  return { milliseconds, bytes: bytesInUse() - before, digest: digestOf(indexes[step]) };
}

function run(side: Side, path: string): Report {
  const snapshot = readSnapshot(path);
  const indexes = SIDES[side]();
  const steps = (Object.keys(STEPS) as Step[]).map((step) => {
    console.error(`  ${side}: ${TITLES[step]}`);
    return [step, measure(step, snapshot, indexes)];
  });
  return {
    steps: Object.fromEntries(steps) as Record<Step, Measurement | null>,
    findings: describeFindings(snapshot, indexes),
  };
}

const [side, path] = process.argv.slice(2) as [Side, string];
try {
  console.log(JSON.stringify(run(side, path)));
} catch (error) {
  const { message, syscall } = error as NodeJS.ErrnoException;
  if (!(error instanceof SnapshotError) && !syscall) throw error;
  console.log(JSON.stringify({ error: `${path} ${syscall ? 'cannot be read: ' : ''}${message}` }));
}
