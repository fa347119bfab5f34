// What sorted collections, ArrayMap and ArraySet share: their indexes run from 0 to size - 1.
import { noEntryAt } from '../loops/errors.js';

/** The most entries that such a collection holds. */
export const MAX_DENSE_CAPACITY: number = 2 ** 30;

/**
 * The least of 1, 2, 4, 6, 8, 12, 16, 24… that holds `count`. `Map` takes powers of two, so with
 * these steps we never have more spare room than it has.
 */
export function denseCapacity(count: number): number {
  const power = count < 2 ? 1 : 2 ** (32 - Math.clz32(count - 1));
  return power > 4 && count <= 0.75 * power ? 0.75 * power : power;
}

/** Returns `index` if it holds an entry. */
export function checkIndex(owner: string, index: number, size: number): number {
  if (typeof index === 'number' && index >>> 0 === index && index < size) return index;
  throw noEntryAt(owner, index, size);
}

/** `copyWithin`, which V8 runs many times slower than this on a plain array. */
export function moveWithin(cells: unknown[], to: number, start: number, end: number): void {
  const shift = to - start;
  if (shift < 0) for (let i = start; i < end; i++) cells[i + shift] = cells[i];
  else for (let i = end - 1; i >= start; i--) cells[i + shift] = cells[i];
}
