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
  /** What `typeof` may give for a value that is written, such as `bigint | number`, or `any`. */
  readonly accepts: string;
  /** The legal values, worded for an error message. */
  readonly range: string;
  /** What to pass in place of a value of another type, for the end of an error message. */
  readonly advise?: (value: unknown) => string;
}

/** What a handle carries to another thread. */
export interface HandleSchema {
  /** Rises whenever the fields or the hashing change, in the template or in core's part of them. */
  readonly layout: number;
  /** The private fields that hold the collection's state. */
  readonly fields: readonly string[];
  /** What such fields hold in place of storage. It belongs to the class, so no handle carries it. */
  readonly placeholders?: readonly unknown[];
  /**
   * Posting an instance of a class leaves only its fields. For the name of each field that holds
   * one, at any depth, this makes a new one to copy them to. Its own parts are filled in place,
   * as its own schema says if it is a collection too.
   */
  readonly blanks?: Readonly<Record<string, () => object>>;
}

/** What a generated class declares about itself. Core learns nothing of one in any other way. */
export interface Schema {
  /** What the generator calls it, such as `hash-map`. */
  readonly kind: string;
  /** One type for each part of the key. */
  readonly key: readonly TypeInfo[];
  /** Absent from sets. */
  readonly value?: TypeInfo;
  /** Gives a value in the form in which it is stored, or throws. Absent if any value will do. */
  readonly checkValue?: (value: never) => unknown;
  /** Whether the class was generated with a hash function of the user's. */
  readonly hasOwnHash?: boolean;
  /** The text that stands for a key in JSON, in `toString` and in `hashCode`, if a key is bytes. */
  readonly keyText?: (key: never) => string;
  /** The order of its keys. */
  readonly order: 'none' | 'insertion' | 'ascending';
  /** Which keys it takes for equal: for each part, one of the rules of key-rules.ts, joined by commas. */
  readonly keyRule: string;
  /** If a key is bytes in an arena, whether those are UTF-8 or anything. */
  readonly arena?: 'text' | 'binary' | undefined;
  /**
   * The array that each part of the key is stored as, and then the value. That of an object, or of
   * a key in an arena, holds its length in bytes.
   */
  readonly columns: readonly TypedArrayClass[];
  /** In a multimap, the array that the values are stored as. Its last column holds how many a key has. */
  readonly listed?: TypedArrayClass;
  /** In a static map or set, the 32-bit words of a key that is not bytes, and the array of the values. */
  readonly static?: { readonly width: number; readonly Values?: TypedArrayClass };
  readonly handle: HandleSchema;
}

/** The schema of a generated collection, or of its prototype, or else `undefined`. */
export function schemaOf(collection: unknown): Schema | undefined {
  return (collection as { _schema?: Schema } | null | undefined)?._schema;
}

export const isMultimap = (collection: unknown): boolean =>
  schemaOf(collection)?.kind === 'multimap';

/** A function that gives the text of a key that is bytes, and any other key as it is. */
export function plainKeyOf(collection: object): (key: unknown) => unknown {
  return (
    (schemaOf(collection)?.keyText as ((key: unknown) => string) | undefined) ?? ((key) => key)
  );
}

/** Whether the values of a collection may be anything at all. */
export const holdsObjects = ({ value }: Schema): boolean => value?.accepts === 'any';

/** A collection's `has`, `get`, `add` or `delete`, for a key in one piece, which a tuple's parts come from. */
export function byKey(collection: object, name: string): (key: unknown) => unknown {
  const method = (collection as Record<string, (...parts: unknown[]) => unknown>)[name]!;
  const parts = schemaOf(collection)?.key.length ?? 1;
  if (parts === 1) return (key) => method.call(collection, key);
  return (key) => method.apply(collection, isTuple(key, parts) ? key : []);
}

/** Whether `key` is an array of exactly so many parts. */
export function isTuple(key: unknown, parts: number): key is unknown[] {
  return Array.isArray(key) && key.length === parts;
}

/** The types of a collection as the generator takes them, such as `Uint,Uint:Float`. */
export function typesOf({ key, value }: Schema): string {
  return key.map(({ name }) => name).join() + (value ? `:${value.name}` : '');
}
