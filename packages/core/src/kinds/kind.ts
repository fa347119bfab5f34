// What the shared functions ask of a kind. Each kind's folder answers in its own kind.ts.
import type { Schema } from '../collection/schema.js';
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

/** How it is handed to another thread. */
export interface Handing {
  /** The private fields that hold its state now. One that holds only what its class has for "none" is left out. */
  fieldsOf(collection: never): readonly string[];
  /**
   * Posting an instance of a class leaves only its fields. For the name of each field that holds one, at
   * any depth, this makes a new one to copy them to. It is given what that field has in a new collection.
   */
  readonly blanks: Readonly<Record<string, (fresh: never) => object>>;
  /** Its members that may change it, beyond those of collection/read-only.ts. */
  readonly writers: readonly string[];
  /** Whether it has any memory to give away. */
  hasMemory(collection: never): boolean;
  /** The member that lets go of that without writing to it, and ends any loop that is under way. */
  readonly release: string;
}

/** How long its searches are, if it has a table to describe. */
export interface Probes {
  /** The number of places where a search may end. */
  readonly length: number;
  /** How many of those are looked at to find the entry of this one, or 0 if it has none. */
  at(place: number): number;
}
