import { haveSameEntries } from '../equality/by-content.js';
import { isOurs } from '../equality/key-rules.js';
import { byKey } from '../classes/keys.js';
import { schemaOf } from '../classes/schema.js';
import { asOwnClass } from '../classes/subclass.js';
import { isSame } from '../platform/values.js';
import type { Struct } from '../struct/struct.js';
import { refuseMinimal } from './signature.js';

interface Collection extends Iterable<unknown> {
  readonly size: number;
  get?(key: never): unknown;
  keys(): Iterable<unknown>;
  equals?(other: unknown): boolean;
  /** A kind has this if it does not compare as a map or a set does. */
  _equalsBy?(other: unknown, areSame: Equals): boolean;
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

/** It goes by the tag, since Jest runs tests in a realm of their own. */
function isBuiltIn(value: unknown): value is Collection {
  return /^\[object (Map|Set)]$/.test(Object.prototype.toString.call(value));
}

function hasKeysOf(collection: Collection, other: Collection): boolean {
  const has = byKey(collection, 'has');
  for (const key of other.keys()) if (!has(key)) return false;
  return true;
}

/** As in `toEqual`, a property that only one side has is a difference. */
function areSameStruct(struct: Struct | undefined, a: unknown, b: unknown): boolean {
  const hasNoMore = (value: unknown): boolean =>
    Object.keys(value as object).length <= struct!.fields.length;
  return struct !== undefined && struct.areSame(a, b) && hasNoMore(a) && hasNoMore(b);
}

function areEqual(ours: Collection, other: Collection, equals: Equals): boolean {
  if (open.some((pair) => pair[0] === ours && pair[1] === other)) return true;
  const [own, theirs] = [asOwnClass(ours), asOwnClass(other)];
  const struct = schemaOf(ours)?.struct ?? schemaOf(other)?.struct;
  const areSame: Equals = (a, b) => isSame(a, b) || areSameStruct(struct, a, b) || equals(a, b);
  if (ours._equalsBy) return ours._equalsBy(other, areSame);
  if (other._equalsBy) return other._equalsBy(ours, (a, b) => areSame(b, a));
  if (!own.get !== !theirs.get || own.size !== theirs.size) return false;
  open.push([ours, other]);
  try {
    const schema = schemaOf(ours);
    const hasArrays = schema && (schema.key.length > 1 || schema.keyText);
    if (hasArrays) return haveSameEntries(ours, other, areSame);
    // Both ways, because one side may take two keys for the same where the other does not.
    if (!hasKeysOf(own, theirs) || !hasKeysOf(theirs, own)) return false;
    const [get, getTheirs] = [byKey(own, 'get'), byKey(theirs, 'get')];
    return !own.get || [...own.keys()].every((key) => areSame(get(key), getTheirs(key)));
  } finally {
    open.pop();
  }
}

/**
 * Has `toEqual` compare one of our collections with another, or with a `Map` or `Set`, by their
 * entries in any order. Keys compare as the collections compare them, and values deeply.
 * A multimap compares with another, or with a map of arrays. It leaves anything else to the test runner.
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
  for (const side of [a, b]) if (typeof side === 'object') refuseMinimal('equalityTester', side);
  const context = this as Partial<TesterContext> | undefined;
  const equals: Equals = (x, y) =>
    context?.equals?.(x, y, testers as never) ?? equalityTester(x, y) ?? false;
  if (isCollection(a) && (isCollection(b) || isBuiltIn(b))) return areEqual(a, b, equals);
  // The order of the sides is kept, since the second may be a matcher such as `expect.any`.
  if (isBuiltIn(a) && isCollection(b)) return areEqual(b, a, (x, y) => equals(y, x));
  return undefined;
}
