// From the bounds that a caller gives, which may be any numbers, to keys that a class can search for.
import { badArgument } from '../../checks/errors.js';
import type { KeyRange } from '../../loops/range.js';

type Part = number | bigint;

/** A place in the order: just before a key that fits, or just after it. */
export interface Cut {
  readonly key: readonly Part[];
  readonly isAfter: boolean;
}

/** A range, as a loop goes through it. */
export interface Span {
  readonly from: Cut | undefined;
  readonly to: Cut | undefined;
  /** 1, or -1 in reverse. */
  readonly step: number;
}

/** The least and the greatest value of one part of a key, and whether it is a Float. */
export type PartOrder = readonly [least: Part, greatest: Part, isRounded: boolean];

const isNumeric = (value: unknown): value is Part =>
  typeof value === 'number' || typeof value === 'bigint';

/** A value of a part, such that no other lies between it and the bound. */
function nearest(bound: Part, { 0: least, 1: greatest, 2: isRounded }: PartOrder): Part {
  if (bound <= least) return least;
  // Only a Float or a Double has NaN for its greatest value.
  if (greatest !== greatest) return (isRounded ? Math.fround(Number(bound)) : Number(bound)) + 0;
  if (!(bound < greatest)) return greatest;
  if (typeof greatest === 'number') return Math.floor(Number(bound)) + 0;
  return typeof bound === 'bigint' ? bound : BigInt(Math.floor(bound));
}

/** The ranges of one class. */
export class Ranges {
  static readonly ALL: Span = { from: undefined, to: undefined, step: 1 };
  private readonly owner: string;
  private readonly parts: readonly PartOrder[];

  constructor(owner: string, parts: readonly PartOrder[]) {
    this.owner = owner;
    this.parts = parts;
  }

  /** It reads each property once, and throws unless they make a range. */
  spanOf(range: KeyRange<unknown> | undefined): Span {
    if (range === undefined) return Ranges.ALL;
    if (typeof range !== 'object' || range === null || Symbol.iterator in range)
      throw badArgument(this.owner, 'range', 'an object such as { gte, lt }', range);
    for (const name in range) {
      if (name !== 'gte' && name !== 'lt' && name !== 'gt' && name !== 'lte' && name !== 'reverse')
        throw this.badRange(`has no property "${name}"; it takes gt, gte, lt, lte, reverse`);
    }
    const { gt, gte, lt, lte, reverse = false } = range;
    if (typeof reverse !== 'boolean')
      throw badArgument(this.owner, 'reverse', 'true or false', reverse);
    if (gt !== undefined && gte !== undefined) throw this.badRange('cannot have both gt and gte');
    if (lt !== undefined && lte !== undefined) throw this.badRange('cannot have both lt and lte');
    const low = gt === undefined ? this.bound('gte', gte, false) : this.bound('gt', gt, true);
    const high = lt === undefined ? this.bound('lte', lte, true) : this.bound('lt', lt, false);
    return reverse ? { from: high, to: low, step: -1 } : { from: low, to: high, step: 1 };
  }

  private badRange(fault: string): Error {
    return new TypeError(`${this.owner}: a range ${fault}`);
  }

  private bound(role: string, bound: unknown, isAfter: boolean): Cut | undefined {
    if (bound === undefined) return undefined;
    const { length } = this.parts;
    if (length === 1) return this.cutOf(role, [bound], isAfter);
    if (Array.isArray(bound) && bound.length <= length)
      return this.cutOf(`each part of ${role}`, [...bound], isAfter);
    throw badArgument(this.owner, role, `an array of up to ${length} parts`, bound);
  }

  /** The place before or after all the keys that begin with some parts. It takes over their array. */
  cutOf(role: string, key: unknown[], isAfter: boolean): Cut {
    const { parts } = this;
    let exact = key.length;
    for (let i = 0; i < key.length; i++) {
      const bound = key[i];
      if (!isNumeric(bound)) throw badArgument(this.owner, role, 'a number or a bigint', bound);
      if (i >= exact) continue;
      const near = (key[i] = nearest(bound, parts[i]!));
      // A Float's bound is rounded, unless it is too large to be.
      if (parts[i]![2] && Number.isFinite(near)) continue;
      if (bound < near || bound > near || (bound !== bound && near === near)) {
        // No key has this part, so the later parts do not matter.
        isAfter = !(bound < near);
        exact = i + 1;
      }
    }
    for (let i = exact; i < parts.length; i++) key[i] = parts[i]![isAfter ? 1 : 0];
    return { key: key as Part[], isAfter };
  }

  /** The same for a key that does not fit, if that has a place among the keys. */
  placeOf(key: unknown[], isAfter: boolean): Cut | undefined {
    const hasPlace = (part: unknown, i: number): boolean =>
      isNumeric(part) && (part === part || Number.isNaN(this.parts[i]![1]));
    return key.every(hasPlace) ? this.cutOf('key', key, isAfter) : undefined;
  }
}
