import type { Struct } from '../struct/struct.js';
import type { TypedArrayClass } from '../platform/typed-arrays.js';
import type { TypeInfo } from '../checks/type-info.js';

/** The folders under `kinds`. A class of any other does not compile, and nor does core without answers for each. */
export type StoreName = 'hash' | 'ordered' | 'sorted' | 'multimap' | 'static';

/** What a generated class declares about itself. Core learns nothing of one in any other way. */
export interface Schema {
  /** The number of the runtime that it was generated for. */
  readonly runtime: number;
  /** What the generator calls it, such as `hash-map`. */
  readonly kind: string;
  /** Its folder under `kinds`, such as `hash`. */
  readonly store: StoreName;
  /** One type for each part of the key. */
  readonly key: readonly TypeInfo[];
  /** Absent from sets. */
  readonly value?: TypeInfo;
  /** The same, if it has fields. */
  readonly struct?: Struct;
  /** Gives a value in the form in which it is stored, or throws. Absent if any value will do. */
  readonly checkValue?: (value: never) => unknown;
  /** Whether the class was generated with a hash function of the user's. */
  readonly hasOwnHash?: boolean;
  /** The text that stands for a key in JSON, in `toString` and in `hashCode`, if a key is bytes. */
  readonly keyText?: (key: never) => string;
  /** If it has the small layout, the most room with which a search looks at every entry. */
  readonly scanned?: number;
  /** The order of its keys. */
  readonly order: 'none' | 'insertion' | 'ascending';
  /** Which keys it takes for equal: for each part, one of the rules of key-rules.ts, joined by commas. */
  readonly keyRule: string;
  /** If a key is bytes in an arena, whether those are UTF-8 or anything. */
  readonly arena?: 'text' | 'binary' | undefined;
  /**
   * The array that each part of the key is stored as, and then the value or each of its fields. That of an object, or of
   * a key in an arena, holds its length in bytes.
   */
  readonly columns: readonly TypedArrayClass[];
}

/** The schema of a generated collection, or of its prototype, or else `undefined`. */
export function schemaOf(collection: unknown): Schema | undefined {
  return (collection as { _schema?: Schema } | null | undefined)?._schema;
}

/** Whether the values of a collection may be anything at all. */
export const holdsObjects = ({ value }: Schema): boolean => value?.accepts === 'any';

/** The types of a collection as the generator takes them, such as `Uint,Uint:Float`. Any struct is `Struct`. */
export function typesOf({ key, value }: Schema): string {
  return key.map(({ name }) => name).join() + (value ? `:${value.name}` : '');
}

/** The arrays that a value is stored as. A set has none. */
export const valueColumnsOf = ({ key, columns }: Schema): TypedArrayClass[] =>
  columns.slice(key.length);
