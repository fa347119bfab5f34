// The loose helpers that older files call, in terms of the things that today's runtime has instead.
import { Guard } from '../collection/guard.js';
import type { TypedArray, TypedArrayClass, TypeInfo } from '../collection/schema.js';
import { Tuples } from '../collection/tuples.js';
import * as walks from './walks.js';
import type { Place, Places } from './places.js';
import { Sorted } from '../sorted/sorted.js';
import type { HashOptions } from '../table/options.js';
import * as today from '../table/sizing.js';
import { DEFAULT_LOAD_FACTOR } from '../table/tuning.js';

// ## Checks and errors

export function checkCallback(owner: string, callback: unknown): void {
  new Guard(owner).callback(callback);
}

export function checkIterable<T>(owner: string, items: Iterable<T>): Iterable<T> {
  return new Guard(owner).iterable('the argument', items);
}

/** This one is in loops, so it makes a guard only for the error. */
export function checkIndex(owner: string, index: number, size: number): number {
  if (typeof index === 'number' && index >>> 0 === index && index < size) return index;
  throw noEntryAt(owner, index);
}

export function noEntryAt(owner: string, index: unknown): Error {
  return new Guard(owner).noEntryAt(index);
}

export function noCurrentEntry(owner: string): Error {
  return new Guard(owner).noCurrentEntry();
}

export function changedInLoop(owner: string): Error {
  return new Guard(owner).changedInLoop();
}

export function misfit(
  owner: string,
  role: string,
  type: TypeInfo,
  value: unknown,
  position?: number,
): Error {
  return new Guard(owner).misfit(role, type, value, position);
}

export function staleIndex(owner: string, index: unknown): Error {
  return new Guard(owner).staleIndex(index);
}

export function commonLength(owner: string, ...arrays: ArrayLike<unknown>[]): number {
  const named = arrays.map((array, i) => [`array ${i + 1}`, array] as const);
  return new Guard(owner).length(Object.fromEntries(named));
}

export function resultArray<T extends ArrayLike<unknown>>(
  owner: string,
  ArrayClass: TypedArrayClass | ArrayConstructor,
  length: number,
  out: T | undefined,
): T {
  return new Guard(owner).out(ArrayClass, length, out);
}

export function apartFrom<T extends ArrayLike<unknown>>(keys: T, out: unknown): T {
  return new Guard('').keys(keys, out);
}

export function checkApart(owner: string, length: number, ...arrays: TypedArray[]): void {
  Tuples.checkApart(owner, length, ...arrays);
}

// ## Sizing and order

export function insertionPoint(
  array: { readonly size: number; keyAt(index: number): number | bigint },
  key: unknown,
): number {
  return Sorted.insertionPoint(array, key);
}

/** Their sizing is plain data, and is still that after it has been posted to another thread. */
export interface Sizing {
  readonly loadFactor: number;
  readonly reserved: number;
}

const DEFAULT_SIZING: Sizing = { loadFactor: DEFAULT_LOAD_FACTOR, reserved: 0 };

export function loadFactorOf(owner: string, options: HashOptions): number {
  return today.Sizing.of(owner, options).loadFactor;
}

export function maxCapacity(loadFactor: number): number {
  return new today.Sizing(loadFactor).max;
}

export function smallCapacity(size: number): number {
  return today.Sizing.small(size);
}

export function nextCapacity(owner: string, size: number, loadFactor: number): number {
  return new today.Sizing(loadFactor).toGrow(owner, size);
}

export function sizingOf(owner: string, options: HashOptions | undefined): Sizing {
  if (options === undefined) return DEFAULT_SIZING;
  return withReserved({ loadFactor: loadFactorOf(owner, options), reserved: 0 }, 0);
}

export function withReserved({ loadFactor }: Sizing, reserved: number): Sizing {
  const isDefault = loadFactor === DEFAULT_LOAD_FACTOR && reserved === 0;
  return isDefault ? DEFAULT_SIZING : { loadFactor, reserved };
}

// ## Loops

export function takeOtherStep(owner: string, collection: object, index: number): number {
  return walks.takeOtherStep(new Guard(owner), collection, index);
}

export function locatePlace(place: Place): void {
  place.locate();
}

export function withPlace(places: Places, place: Place, first: number): Place {
  return place.join(places, first);
}

export function placeAtIndex(places: Places, index: number): Place | undefined {
  return places?.withIndex(index);
}

export function placesAfterCompaction(
  places: Places,
  first: number,
  entriesIn: (start: number, end: number) => number,
): Places {
  return places?.compacted(first, entriesIn);
}
