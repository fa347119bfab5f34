// The functions that look the rows of one table up in another. A row with a null in its key matches nothing.
import { badArgument, checkOptions } from '@unboxed/core/internal';
import { type Visit, withCodebook } from './codecs/codebook.js';
import { codesOf, rowsByCode } from './grouping.js';
import {
  checkComparable,
  type KeyArgument,
  MAX_POSITIONS,
  MAX_ROWS,
  readKeys,
} from './read/arguments.js';
import { Call } from './read/call.js';
import { anyWorkspace } from './simd/block.js';
import { BATCH, SHORT } from './simd/layout.js';
import type { KeyColumns, Members, Own } from './types.js';

function readMembers(
  call: Call,
  keys: KeyArgument,
  role: string,
  value: unknown,
  maxRows: number,
): KeyArgument {
  const members = readKeys(call, role, value, maxRows);
  checkComparable(keys, role, members);
  return members;
}

/**
 * For each row, 1 if its key is among `members`, and 0 if not.
 *
 * @example
 * console.log([...isIn(Int32Array.of(7, 3, 7), Uint8Array.of(5, 7))]); // [ 1, 0, 1 ]
 */
export function isIn<K extends KeyColumns>(keys: K, members: Members<K>): Own<Uint8Array> {
  const call = new Call('isIn');
  const probe = readKeys(call, 'keys', keys);
  const known = readMembers(call, probe, 'members', members, MAX_ROWS);
  const flags = new Uint8Array(probe.rows);
  withCodebook(known, (codebook) => {
    codebook.search(known, 'add', () => {}, [], probe.rows);
    codebook.search(probe, 'match', (codes, start) => writeFlags(codes, flags, start));
  });
  return flags;
}

function writeFlags(codes: Int32Array, flags: Uint8Array, start: number): void {
  const workspace = codes.length > SHORT ? anyWorkspace() : undefined;
  if (workspace) flags.set(workspace.flagsOf(codes), start);
  else for (let i = 0; i < codes.length; i++) flags[start + i] = ~codes[i]! >>> 31;
}

/**
 * For each row, the first position of its key in `members`, or -1.
 *
 * @example
 * console.log([...indexIn(['b', 'c', 'a'], ['a', 'b', 'b'])]); // [ 1, -1, 0 ]
 */
export function indexIn<K extends KeyColumns>(keys: K, members: Members<K>): Own<Int32Array> {
  const call = new Call('indexIn');
  const probe = readKeys(call, 'keys', keys);
  const known = readMembers(call, probe, 'members', members, MAX_POSITIONS);
  const positions = new Int32Array(probe.rows);
  withCodebook(known, (codebook) => {
    // Until a member repeats, each key's code is its position. From then on positions are noted.
    let firsts: Positions | undefined;
    let size = 0;
    const notePositions: Visit = (codes, start) => {
      if (codebook.size < start + codes.length) {
        firsts ??= identity(size, known.rows);
        for (let i = 0; size < codebook.size; i++)
          if (codes[i] === size) firsts[++size] = start + i;
      }
      size = codebook.size;
    };
    codebook.search(known, 'add', notePositions, [], probe.rows);
    codebook.search(probe, 'match', (codes, start) => {
      if (firsts) lookUp(codes, firsts);
      positions.set(codes, start);
    });
  });
  return positions;
}

type Positions = Int32Array | number[];

/** Positions by ordinal, with room for `most` keys, of which the first so many are at their codes. */
function identity(size: number, most: number): Positions {
  // A typed array takes as long to make as a short call does. Its pages that no key reaches take no memory.
  const positions = most < SHORT ? new Array<number>(most + 1) : new Int32Array(most + 1);
  for (let ordinal = 0; ordinal <= size; ordinal++) positions[ordinal] = ordinal - 1;
  return positions;
}

function lookUp(codes: Int32Array, byOrdinal: Positions): void {
  for (let i = 0; i < codes.length; i++) codes[i] = byOrdinal[codes[i]! + 1]!;
}

/** The rows of the right table, by code. */
type Groups = ReturnType<typeof rowsByCode>;

/** How many pairs some codes make. A row with no match makes `unmatched` of them. */
function countPairs(codes: Int32Array, { offsets }: Groups, unmatched: number): number {
  let pairs = 0;
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row]!;
    pairs += code < 0 ? unmatched : offsets[code + 1]! - offsets[code]!;
  }
  return pairs;
}

/**
 * A row's first match is two cache misses away. So each batch gathers those in loops with no branch
 * to mispredict, where the waits overlap. Its other matches lie just after the first.
 */
function writePairs(
  codes: Int32Array,
  { offsets, rows }: Groups,
  unmatched: number,
  left: Int32Array,
  right: Int32Array,
): void {
  const length = Math.min(codes.length, BATCH);
  const [starts, ends, firsts] = [
    new Uint32Array(length),
    new Uint32Array(length),
    new Int32Array(length),
  ];
  for (let first = 0, at = 0; first < codes.length; first += BATCH) {
    const count = Math.min(BATCH, codes.length - first);
    for (let i = 0; i < count; i++) {
      // The code -1 gets the empty range from the first offset to itself.
      const code = codes[first + i]!;
      starts[i] = offsets[code & ~(code >> 31)]!;
      ends[i] = offsets[code + 1]!;
    }
    for (let i = 0; i < count; i++) firsts[i] = rows[starts[i]!] ?? 0;
    for (let i = 0; i < count; i++) {
      const start = starts[i]!;
      const end = ends[i]!;
      if (start === end && unmatched === 0) continue;
      left[at] = first + i;
      right[at++] = start < end ? firsts[i]! : -1;
      for (let next = start + 1; next < end; next++) {
        left[at] = first + i;
        right[at++] = rows[next]!;
      }
    }
  }
}

/**
 * The row numbers of every pair of rows whose keys match, ordered by left row and then by right. With
 * `how: 'left'`, a left row that has no match is given once, with -1.
 *
 * @example
 * const { left, right } = join(['a', 'b', 'c'], ['c', 'a', 'a'], { how: 'left' });
 * console.log([...left], [...right]); // [ 0, 0, 1, 2 ] [ 1, 2, -1, 0 ]
 */
export function join<K extends KeyColumns>(
  left: K,
  right: Members<K>,
  options: { readonly how?: 'inner' | 'left' | undefined } = {},
): { left: Own<Int32Array>; right: Own<Int32Array> } {
  const call = new Call('join');
  checkOptions('join', options, ['how']);
  const { how = 'inner' } = options;
  if (how !== 'inner' && how !== 'left') throw badArgument('join', 'how', '"inner" or "left"', how);
  const probe = readKeys(call, 'left', left, MAX_POSITIONS);
  const known = readMembers(call, probe, 'right', right, MAX_POSITIONS);

  const codes = new Int32Array(probe.rows);
  const groups = withCodebook(known, (codebook) => {
    const rightCodes = codesOf(codebook, known, probe.rows);
    codebook.search(probe, 'match', (batch, start) => codes.set(batch, start));
    return rowsByCode(rightCodes, codebook.size);
  });

  const unmatched = how === 'left' ? 1 : 0;
  const pairs = countPairs(codes, groups, unmatched);
  if (pairs >= MAX_POSITIONS)
    throw new RangeError(
      `join: the result would have ${pairs} pairs, and must have fewer than 2^31`,
    );
  const result = { left: new Int32Array(pairs), right: new Int32Array(pairs) };
  writePairs(codes, groups, unmatched, result.left, result.right);
  return result;
}
