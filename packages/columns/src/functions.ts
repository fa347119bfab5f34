import { checkNumber } from '@unboxed/core/internal';
import { checkColumn, listed, MAX_MEMBERS, membersLike, type Parts, partsOf } from './arguments.js';
import type { Column } from './column.js';
import type { Engine } from './engine.js';
import { FALLBACK } from './fallback.js';
import { SIMD } from './simd/engine.js';
import { Unavailable } from './simd/kernels.js';
import { workspaceOf } from './simd/workspace.js';
import type { Distinct, Keys, Members, Own, Sums } from './types.js';

let accelerated: boolean | undefined;

/** Whether WebAssembly SIMD can be used here. Without it the answers are the same, and slower. */
export function isAccelerated(): boolean {
  // It is tried only once, since a content policy may report each refusal.
  try {
    accelerated ??= !!workspaceOf(0);
  } catch {
    accelerated = false;
  }
  return accelerated;
}

function run<T>(work: (engine: Engine) => T): T {
  try {
    if (isAccelerated()) return work(SIMD);
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
  }
  return work(FALLBACK);
}

function shaped<K>(parts: Parts): Distinct<K> {
  return (parts.length === 1 ? parts[0] : parts) as Distinct<K>;
}

/**
 * The distinct keys, in order of first appearance. All NaNs are one key, and -0 is 0.
 *
 * @example
 * console.log([...unique(Int32Array.of(7, 3, 7))]); // [ 7, 3 ]
 * const [x, y] = unique([Int32Array.of(7, 3, 7), Uint8Array.of(1, 1, 2)]);
 * console.log([...x], [...y]); // [ 7, 3, 7 ] [ 1, 1, 2 ]
 */
export function unique<K extends Keys>(keys: K): Distinct<K> {
  const parts = partsOf('unique', 'keys', keys);
  return shaped(run((engine) => engine.unique(parts)));
}

/**
 * The distinct keys, in order of first appearance, and each row's index into them.
 *
 * @example
 * const { keys, codes } = factorize(Int32Array.of(7, 3, 7));
 * console.log([...keys], [...codes]); // [ 7, 3 ] [ 0, 1, 0 ]
 */
export function factorize<K extends Keys>(keys: K): { keys: Distinct<K>; codes: Own<Uint32Array> } {
  const parts = partsOf('factorize', 'keys', keys);
  const [distinct, codes] = run((engine) => engine.factorize(parts));
  return { keys: shaped(distinct), codes: codes as Own<Uint32Array> };
}

/**
 * The distinct keys, in order of first appearance, and how many rows have each.
 *
 * @example
 * const { keys, counts } = countBy(Int32Array.of(7, 3, 7));
 * console.log([...keys], [...counts]); // [ 7, 3 ] [ 2, 1 ]
 */
export function countBy<K extends Keys>(keys: K): { keys: Distinct<K>; counts: Own<Uint32Array> } {
  const parts = partsOf('countBy', 'keys', keys);
  const [distinct, counts] = run((engine) => engine.countBy(parts));
  return { keys: shaped(distinct), counts: counts as Own<Uint32Array> };
}

/**
 * The distinct keys, in order of first appearance, and the sum of the values of each, added in row
 * order. Sums are doubles, but those of 64-bit integers have the class of the values, and a
 * `RangeError` is thrown at the first row that takes one outside it.
 *
 * @example
 * const { keys, sums } = sumBy(Int32Array.of(7, 3, 7), Float32Array.of(1, 2, 0.5));
 * console.log([...keys], [...sums]); // [ 7, 3 ] [ 1.5, 2 ]
 */
export function sumBy<K extends Keys, V extends Column>(
  keys: K,
  values: V,
): { keys: Distinct<K>; sums: Sums<V> } {
  const parts = partsOf('sumBy', 'keys', keys);
  const column = checkColumn('sumBy', 'values', values, parts[0]!.length);
  const [distinct, sums] = run((engine) => engine.sumBy(parts, column));
  return { keys: shaped(distinct), sums: sums as Sums<V> };
}

/**
 * For each row, 1 if its key is among `members`, and 0 if not. Both have one shape and classes.
 *
 * @example
 * console.log([...isIn(Int32Array.of(7, 3, 7), Int32Array.of(5, 7))]); // [ 1, 0, 1 ]
 */
export function isIn<K extends Keys>(keys: K, members: Members<K>): Own<Uint8Array> {
  const memberList = listed(members);
  const parts = partsOf('isIn', 'keys', keys);
  const memberParts = membersLike('isIn', parts, memberList);
  return run((engine) => engine.isIn(parts, memberParts)) as Own<Uint8Array>;
}

/**
 * For each row, the first position of its key in `members`, or -1: the probe of a join. Both have
 * one shape and classes.
 *
 * @example
 * console.log([...indexIn(Int32Array.of(7, 3, 5), Int32Array.of(5, 7, 7))]); // [ 1, -1, 0 ]
 */
export function indexIn<K extends Keys>(keys: K, members: Members<K>): Own<Int32Array> {
  const memberList = listed(members);
  const parts = partsOf('indexIn', 'keys', keys);
  const memberParts = membersLike('indexIn', parts, memberList);
  checkNumber('indexIn', 'the length of members', memberParts[0]!.length, 0, MAX_MEMBERS);
  return run((engine) => engine.indexIn(parts, memberParts)) as Own<Int32Array>;
}
