// An operation on two collections should loop over the smaller and ask the larger. But they may
// disagree on which keys are equal: a Long set takes 1 for 1n, and a `Set` does not. Our own rule
// decides: a key is in both if our `has` says yes to some key of the other.
import { byKey } from '../classes/keys.js';
import { isSame } from '../platform/values.js';

/** Keys compare as in `Map`. */
export const EXACT = 'exact';
/** Keys are bigints, and a safe integer stands for one. */
const LONG = 'long';
/** Keys are rounded to 32 bits. */
const FLOAT = 'float';

export type Lookup = (key: unknown) => unknown;

/**
 * Whether this is a collection or a view of keys from any copy of this library. It asks the
 * prototype, because a set-like can see which of its properties are read.
 */
export function isOurs(value: unknown): boolean {
  return '_keyRule' in Object(Object.getPrototypeOf(Object(value)));
}

/** How something compares keys: a rule above, or a strategy. It is `undefined` if we cannot know. */
export function keyRuleOf(value: unknown): unknown {
  if (isOurs(value)) return (value as { _keyRule: unknown })._keyRule;
  return value instanceof Set || value instanceof Map ? EXACT : undefined;
}

/**
 * A test of whether `other`, whose lookup is `has`, holds a key of `collection`. There is none if
 * only a loop over `other` can tell.
 */
export function lookupIn(collection: object, other: object, has: Lookup): Lookup | undefined {
  const [ours, theirs] = [keyRuleOf(collection), keyRuleOf(other)];
  if (ours === (theirs ?? EXACT)) return has;
  if (theirs !== EXACT && theirs !== LONG && theirs !== FLOAT) return undefined;

  const holdsAsIs: Lookup = (key) => {
    if (theirs === LONG && typeof key !== 'bigint') return false;
    if (theirs === FLOAT && typeof key === 'number' && !isSame(Math.fround(key), key)) return false;
    return has(key);
  };
  if (ours !== LONG) return ours === EXACT ? holdsAsIs : undefined;
  return (key) => holdsAsIs(key) || (Number.isSafeInteger(Number(key)) && holdsAsIs(Number(key)));
}

/** The lookup of a collection, a view or a set-like, for a key in one piece. */
export function hasOf(collection: object): Lookup {
  return byKey(collection, 'has');
}

interface Compared {
  readonly size?: number;
  readonly get?: unknown;
  hashCode?(): number;
}

/**
 * What `equals` asks before it compares entries. A set is never a map, and neither is a multimap.
 * A strategy has a hash of its own, so two of ours with the same entries may have different hash codes,
 * in which case they differ.
 */
export function mayBeEqual(ours: Compared, other: Compared | null | undefined): boolean {
  if (!other || !ours.get !== !other.get || '_lists' in Object(other)) return false;
  const hasStrategy = [ours, other].some((each) => typeof keyRuleOf(each) === 'object');
  return !(hasStrategy && isOurs(other) && other.hashCode) || ours.hashCode!() === other.hashCode();
}
