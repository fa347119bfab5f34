/** Whether two keys or values are the same, as `Map` sees it: NaN is NaN, and -0 is 0. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
