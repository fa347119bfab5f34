import { checkNumber } from '../../checks/arguments.js';
import { checkIndex, denseCapacity, MAX_DENSE_CAPACITY, moveWithin } from '../../capacity/dense.js';
import { capacityToReserve } from '../../capacity/reserving.js';
import { asOwnClass } from '../../classes/subclass.js';
import { UNCLONEABLE } from '../../platform/uncloneable.js';

/** What every sorted array does alike, whatever its types. `owner` is the class that errors name. */
export const Sorted = {
  UNCLONEABLE: UNCLONEABLE as symbol,
  moveWithin: moveWithin as typeof moveWithin,

  /** Returns `index` if it is that of one of `size` entries, and throws if not. */
  checkIndex: checkIndex as typeof checkIndex,

  /** Throws unless there are `count` entries from `index` on. */
  checkRange(owner: string, index: number, count: number, size: number): void {
    checkNumber(owner, 'index', index, 0, size);
    checkNumber(owner, 'count', count, 0, size - index);
  },

  /** Where a key that the array cannot hold would go, or -1 if it has no place among numbers. */
  insertionPoint(
    array: { readonly size: number; keyAt(index: number): number | bigint },
    key: unknown,
  ): number {
    if (typeof key !== 'bigint' && (typeof key !== 'number' || key !== key)) return -1;
    const own = asOwnClass(array);
    let low = 0;
    for (let high = own.size; low < high;) {
      const middle = (low + high) >>> 1;
      if (own.keyAt(middle) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  },

  /** The capacity for an array of `size` that is asked for room for `count`. It throws if that is no count. */
  toReserve(owner: string, count: number, size: number): number {
    checkNumber(owner, 'expected size', count, 0, MAX_DENSE_CAPACITY);
    return capacityToReserve(count, size, MAX_DENSE_CAPACITY);
  },

  /** The capacity for `needed` entries, which is the one that it has if that will do. It throws if none will. */
  toGrow(owner: string, needed: number, capacity: number, isAppending: boolean): number {
    checkNumber(owner, 'size', needed, 0, MAX_DENSE_CAPACITY);
    // An append grows an array that is over seven eighths full. Otherwise it would squeeze out a
    // few tombstones for every few appends, which is not amortised constant time.
    const most = isAppending ? capacity - (capacity >> 3) : capacity;
    return needed > most ? Math.max(needed, denseCapacity(capacity + 1)) | 0 : capacity;
  },

  /** The least capacity in the steps of growth that holds so many entries. */
  toHold: denseCapacity as typeof denseCapacity,
};
