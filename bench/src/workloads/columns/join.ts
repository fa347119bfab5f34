// A join of Int keys, many to many. Each contender gives the row numbers of every pair.
import { join } from '@unboxed/columns';
import type { Reading, Workload } from '../../results.js';
import { timedCall } from './typed.js';
import { rowNumbers } from './contenders.js';
import { columnsOf, loadPolars } from './polars.js';
import { rowsOf } from './rows.js';
import { choose, scramble } from '../keys.js';
import { peakMegabytes } from '../measure.js';

type Pairs = readonly ArrayLike<unknown>[];

/** Given the keys of both sides, it gives the work that is timed. That gives a way to read its result. */
type Joiner = (left: Int32Array, right: Int32Array) => () => () => Pairs;

const unboxed: Joiner = (left, right) => () => {
  const pairs = join(left, right);
  return () => [pairs.left, pairs.right];
};

/** It counts the pairs first, so that its result takes no more memory than ours. */
const builtIn: Joiner = (left, right) => () => {
  const rowsByKey = new Map<number, number[]>();
  for (let row = 0; row < right.length; row++) {
    const rows = rowsByKey.get(right[row]!);
    if (rows) rows.push(row);
    else rowsByKey.set(right[row]!, [row]);
  }
  const matches = new Array<number[] | undefined>(left.length);
  let count = 0;
  for (let row = 0; row < left.length; row++)
    count += (matches[row] = rowsByKey.get(left[row]!))?.length ?? 0;
  const [lefts, rights] = [new Int32Array(count), new Int32Array(count)];
  for (let row = 0, at = 0; row < left.length; row++) {
    const rows = matches[row];
    for (let i = 0; rows && i < rows.length; i++) {
      lefts[at] = row;
      rights[at++] = rows[i]!;
    }
  }
  return () => [lefts, rights];
};

async function joinerNamed(name: string): Promise<Joiner> {
  if (name === 'Unboxed') return unboxed;
  if (name === 'Map') return builtIn;
  if (name === 'arquero') {
    const { table } = await import('arquero');
    return (left, right) => {
      const lefts = table({ key: left, left: rowNumbers(left) });
      const rights = table({ key: right, right: rowNumbers(right) });
      return () => {
        const pairs = lefts.join(rights, 'key', [['left'], ['right']]);
        return () => [pairs.array('left'), pairs.array('right')];
      };
    };
  }
  const { DataFrame } = loadPolars(name);
  return (left, right) => {
    const lefts = DataFrame({ key: left, left: rowNumbers(left) });
    const rights = DataFrame({ key: right, right: rowNumbers(right) });
    return () => {
      const pairs = lefts.join(rights, { on: 'key', how: 'inner' });
      return () => columnsOf(pairs).slice(1);
    };
  };
}

/** It does not depend on the order of the pairs, which is the contender's own. */
function checkOf([left, right]: Pairs): number {
  let check = 0;
  for (let i = 0; i < left!.length; i++)
    check = (check + scramble(scramble(left![i] as number) + (right![i] as number))) | 0;
  return check;
}

/** The right side has half the rows, and each key is on about two of them. */
export async function setUp(name: string): Promise<Workload> {
  const joiner = await joinerNamed(name);
  let peak: Reading | undefined;
  return (rows) => {
    const side = (length: number, first: number) =>
      rowsOf('int', length, (i) => choose(first + i, rows / 4)) as Int32Array;
    const work = joiner(side(rows, 0), side(rows / 2, rows));
    gc!();
    const before = process.memoryUsage.rss() / 1e6;
    const reading = timedCall(1e6, () => {
      const read = work();
      // A process's peak never falls, so only its first large join can tell.
      if (rows >= 1e6) peak ??= { value: peakMegabytes() - before };
      return () => checkOf(read());
    });
    return { 'join ms': reading, ...(peak && { 'peak MB': peak }) };
  };
}
