/**
 * The capacity to give a collection that is asked for room for `count` entries. It is at least a
 * quarter more than the size, or asking for one more each time would be quadratic.
 */
export function capacityToReserve(count: number, size: number, max: number): number {
  return Math.max(count, Math.min(size + (size >> 2), max));
}
