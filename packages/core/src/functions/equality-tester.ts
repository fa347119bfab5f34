import { isOurs } from '../collection/key-rules.js';
import { withKey } from '../collection/schema.js';
import { isSame } from '../collection/values.js';

interface Collection extends Iterable<unknown> {
  readonly size: number;
  get?(key: never): unknown;
  equals?(other: unknown): boolean;
}

/** What Jest and Vitest call a tester on. */
interface TesterContext {
  equals(a: unknown, b: unknown, testers?: never): boolean;
}

type Equals = (a: unknown, b: unknown) => boolean;

// The pairs of maps that are being compared, outermost first. A map may hold itself.
const open: (readonly [Collection, Collection])[] = [];

function isCollection(value: unknown): value is Collection {
  return isOurs(value) && typeof (value as Collection).equals === 'function';
}

function hasKeysOf(map: Collection, other: Collection): boolean {
  for (const [key] of other as Iterable<[unknown]>) if (!withKey(map, 'has', key)) return false;
  return true;
}

function areEqualMaps(a: Collection, b: Collection, equals: Equals): boolean {
  if (open.some((pair) => pair[0] === a && pair[1] === b)) return true;
  // Both ways, because one side may take two keys for the same where the other does not.
  if (a.size !== b.size || !hasKeysOf(a, b) || !hasKeysOf(b, a)) return false;
  open.push([a, b]);
  try {
    for (const [key, value] of a as Iterable<[unknown, unknown]>) {
      const other = withKey(b, 'get', key);
      if (!isSame(value, other) && !equals(value, other)) return false;
    }
    return true;
  } finally {
    open.pop();
  }
}

/**
 * Has `toEqual` compare two collections by their entries, in any order. Keys compare as the
 * collections compare them, and values deeply. It leaves anything else to the test runner.
 *
 * @example
 * expect.addEqualityTesters([equalityTester]);
 * expect(new IntHashSet([1, 2])).toEqual(new IntHashSet([2, 1]));
 */
export function equalityTester(
  this: unknown,
  a: unknown,
  b: unknown,
  testers?: unknown,
): boolean | undefined {
  if (!isCollection(a) || !isCollection(b)) return undefined;
  if (!a.get || !b.get) return !a.get && !b.get && a.equals!(b);
  const context = this as Partial<TesterContext> | undefined;
  return areEqualMaps(
    a,
    b,
    (x, y) => context?.equals?.(x, y, testers as never) ?? equalityTester(x, y) ?? false,
  );
}
