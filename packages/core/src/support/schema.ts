/** An instance of any typed array that a collection stores its keys or values in. */
export type TypedArray =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array;

/** The constructor of a {@link TypedArray}. */
export interface TypedArrayClass {
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): TypedArray;
}

/** What is left of a row of the type table at run time. */
export interface TypeInfo {
  readonly name: string;
  /** What `typeof` may give for a value that is written, such as `bigint | number`. */
  readonly accepts: string;
  /** The legal values, worded for an error message. */
  readonly range: string;
}

/** What a generated class tells the free functions about itself. */
export interface Schema {
  readonly kind: 'hash-map' | 'hash-set' | 'sparse-array' | 'ordered-map' | 'ordered-set';
  /** Rises whenever the template changes its private fields or its hashing. */
  readonly layout: number;
  /** The private fields that hold a collection's state. Files of the first release declare none. */
  readonly fields?: readonly string[];
  /** What such fields hold in place of storage. It belongs to the class, so no handle carries it. */
  readonly placeholders?: readonly unknown[];
  /** For each field that may hold an instance of a class: one to copy a posted one's fields to. */
  readonly blanks?: Readonly<Record<string, () => object>>;
  /** One type for each part of the key. */
  readonly key: readonly TypeInfo[];
  /** Whether the class was generated with a hash function of the user's. */
  readonly hasOwnHash?: boolean;
  /** Absent from sets. */
  readonly value?: TypeInfo;
  /** Gives a value in the form in which it is stored, or throws. Absent if any value will do. */
  readonly checkValue?: (value: never) => unknown;
}

/** The schema of a generated collection, or `undefined` for anything else. */
export function schemaOf(collection: unknown): Schema | undefined {
  return (collection as { _schema?: Schema } | null | undefined)?._schema;
}

/** Whether a collection keeps the order of insertion, and lets a loop make any change. */
export function isOrdered(schema: Schema | undefined): boolean {
  return schema?.kind === 'ordered-map' || schema?.kind === 'ordered-set';
}

/** Calls `has`, `get`, `add` or `delete` with a key, spread out if its collection takes tuples. */
export function withKey(collection: object, method: string, key: unknown): unknown {
  const target = collection as Record<string, (...parts: unknown[]) => unknown>;
  const parts = schemaOf(collection)?.key.length ?? 1;
  if (parts === 1) return target[method]!(key);
  return isTuple(key, parts) ? target[method]!(...key) : target[method]!();
}

/** Whether `key` is an array of exactly so many parts. */
export function isTuple(key: unknown, parts: number): key is unknown[] {
  return Array.isArray(key) && key.length === parts;
}
