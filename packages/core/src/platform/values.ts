/** Whether two keys or values are the same, as `Map` sees it: NaN is NaN, and -0 is 0. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** The items that pass `test`, which runs only as they are asked for. */
export function* filter<T>(items: Iterable<T>, test: (item: T) => unknown): Generator<T, void> {
  for (const item of items) if (test(item)) yield item;
}
