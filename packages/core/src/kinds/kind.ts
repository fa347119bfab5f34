// What the shared functions ask of a kind. Each kind's folder answers in its own kind.ts.
import type { Schema } from '../classes/schema.js';
import type { Fillable } from '../json/decoding.js';
import type { Storable } from '../storage/format.js';
import type { Decode, Parser } from '../storage/parser.js';
import type { Encode, Writer } from '../storage/writer.js';
import type { HashOptions } from '../table/options.js';

/** How it is stored. */
export type Save = (collection: Storable, schema: Schema, encode: Encode | undefined) => Writer;

/** How it is loaded: into a new collection of some class. */
export type Load = (
  Class: new (source: null, options?: HashOptions) => Storable,
  schema: Schema,
  settings: HashOptions,
  decode: Decode | undefined,
) => Parser;

/** How an empty one is filled from what its `toJSON` gave. */
export type Fill = (collection: Fillable, parsed: unknown[]) => void;

/** How long its searches are, if it has a table to describe. */
export interface Probes {
  /** The number of places where a search may end. */
  readonly length: number;
  /** How many of those are looked at to find the entry of this one, or 0 if it has none. */
  at(place: number): number;
}
