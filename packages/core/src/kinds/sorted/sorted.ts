import { checkNumber } from '../../checks/arguments.js';
import { checkIndex, denseCapacity, MAX_DENSE_CAPACITY, moveWithin } from '../../capacity/dense.js';
import { capacityToReserve } from '../../capacity/reserving.js';
import {
  bufferOf,
  byteOffsetOf,
  bytesOf,
  lengthOf,
  type TypedArray,
} from '../../platform/typed-arrays.js';
import { PAGE_MASK, PAGE_SHIFT, SHIFT, WIDTH } from './nodes.js';

/** A typed array costs about 200 bytes when empty, so up to this many entries do without one. */
const SMALL = 16;
/** Up to this many lie in one wide leaf, since a tree's branches and half-full leaves would take more memory. */
const FLAT = 1024;

/** What every sorted collection does alike, whatever its types. `owner` is the class that errors name. */
export const Sorted = {
  SMALL: SMALL as number,
  FLAT: FLAT as number,
  MAX_SIZE: MAX_DENSE_CAPACITY as number,
  SHIFT: SHIFT as number,
  /** A class's search of a node is spelled out for this width. */
  WIDTH: WIDTH as 64,
  PAGE_SHIFT: PAGE_SHIFT as number,
  PAGE_MASK: PAGE_MASK as number,

  moveWithin: moveWithin as typeof moveWithin,

  /** A caller's typed array in the built-in class. A subclass's constructor would decide what `subarray` gives. */
  plainView: <T>(
    Class: new (buffer: ArrayBufferLike, offset: number, length: number) => T,
    array: unknown,
  ): T => new Class(bufferOf(array), byteOffsetOf(array), lengthOf(array)),

  /** Copies the elements from `start` up to `end`. The two arrays may be one. */
  copy<T extends TypedArray>(target: T, to: number, source: T, start: number, end: number): void {
    if (target === source) target.copyWithin(to, start, end);
    else (target as Uint8Array).set((source as Uint8Array).subarray(start, end), to);
  },

  /** The same, for the bytes of structs. */
  copyRows(target: DataView, to: number, source: DataView, start: number, end: number): void {
    Sorted.copy(bytesOf(target), to, bytesOf(source), start, end);
  },

  /** The same, for Object values. */
  copyObjects(target: unknown[], to: number, source: unknown[], start: number, end: number): void {
    if (target === source) moveWithin(target, to, start, end);
    else for (let i = start; i < end; i++) target[to + i - start] = source[i];
  },

  /** Returns `index` if it is that of one of `size` entries, and throws if not. */
  checkIndex: checkIndex as typeof checkIndex,

  /** Throws unless there are `count` entries from `index` on. */
  checkRange(owner: string, index: number, count: number, size: number): void {
    checkNumber(owner, 'index', index, 0, size);
    checkNumber(owner, 'count', count, 0, size - index);
  },

  /** Throws unless a collection can have so many entries. */
  checkSize(owner: string, size: number): void {
    checkNumber(owner, 'size', size, 0, MAX_DENSE_CAPACITY);
  },

  /** The capacity for a collection of `size` that is asked for room for `count`. It throws if that is no count. */
  toReserve(owner: string, count: number, size: number): number {
    checkNumber(owner, 'expected size', count, 0, MAX_DENSE_CAPACITY);
    return capacityToReserve(count, size, FLAT);
  },

  /** The least capacity in the steps of growth that holds so many entries. */
  toHold: (count: number): number => (count > FLAT ? count : denseCapacity(count) | 0),
};
