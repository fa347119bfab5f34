import type { Column, Numbers } from './column.js';
import type { Aggregate } from './totals/aggregates.js';

/** One typed array, or, for tuple keys, several of one length. */
export type Keys = Column | readonly [Column, Column, ...Column[]] | readonly Column[];

/** Rows of `width` elements of one typed array, such as digests or interleaved vertices. */
export interface Rows<Data = Numbers> {
  readonly data: Data;
  readonly width: number;
}

/** A column of byte strings, such as a database's BLOBs. `null` and `undefined` are both null. */
export interface Bytes<Element = Uint8Array | null | undefined> {
  readonly bytes: readonly Element[];
}

/** An Apache Arrow `Vector` or a Flechette `Column`, as far as its shape tells. */
export interface ArrowVector<Value = unknown> {
  readonly type: { readonly typeId: number };
  readonly data: readonly object[];
  get(index: number): Value;
}

/** A plain array of one type, in which `null` and `undefined` are both null. */
type Plain<Value> = Value extends unknown ? readonly (Value | null | undefined)[] : never;

type Booleans = readonly (boolean | null | undefined)[];

/** A column of keys, in any form. */
export type KeyColumn =
  Numbers | Plain<number | bigint | string> | Booleans | Bytes | Rows | ArrowVector;

/** One column of keys, or, for tuples, a list of one to sixteen of one length. */
export type KeyColumns = KeyColumn | readonly [KeyColumn, ...KeyColumn[]] | readonly KeyColumn[];

/** A column to add up, or to find the least or the greatest of. */
export type ValueColumn =
  | Numbers
  | Plain<number | bigint>
  | Booleans
  | ArrowVector<number | bigint | boolean | Date | Uint32Array | null>;

/** The built-in class of a typed array, whatever its subclass or its buffer. */
type ClassOf<C, Each = Numbers> = Each extends Numbers ? (C extends Each ? Each : never) : never;

/** A typed array with a buffer of its own, in words that TypeScript before 5.7 has too. */
export type Own<C> = ReturnType<ClassOf<C>['slice']>;

/** What a column can be compared with. */
type Comparable<C> = C extends ArrowVector | readonly (null | undefined)[]
  ? KeyColumn
  : C extends Numbers | Plain<number | bigint>
    ? Numbers | Plain<number | bigint> | ArrowVector
    : C extends Plain<string>
      ? Plain<string> | ArrowVector
      : C extends Booleans
        ? Booleans | ArrowVector
        : C extends Bytes
          ? Bytes | ArrowVector
          : Rows;

/** Columns that can be compared with `K`. */
export type Members<K> = K extends KeyColumn
  ? Comparable<K>
  : { readonly [I in keyof K]: Comparable<K[I]> };

/** An Arrow type, or that of its values if it is a dictionary. */
type Decoded<Type> = Type extends { dictionary: infer Values } ? Values : Type;

/**
 * What the keys of an Arrow type come back as, where the library's own `get` gives `Value`. In apache-arrow,
 * -18 is a timestamp in nanoseconds, and 10 one in any unit. A Flechette column may be of any type.
 */
type KeyOf<Type, Value> = unknown extends Value
  ? Value
  : [Value] extends [string | boolean | Uint8Array | null]
    ? Value
    : Type extends { scale: number }
      ? string | null
      : Type extends { typeId: -18 }
        ? bigint | null
        : Type extends { typeId: 10 }
          ? number | bigint | null
          : Exclude<Value, Date>;

type ElementOf<C> =
  C extends ArrowVector<infer Value>
    ? KeyOf<Decoded<C['type']>, Value>
    : C extends readonly (infer Value)[]
      ? Value extends undefined
        ? null
        : Value extends string
          ? string
          : Value extends number
            ? number
            : Value extends bigint
              ? bigint
              : Value
      : never;

type DistinctOf<C> = C extends Numbers
  ? Own<C>
  : C extends Rows<infer Data>
    ? { data: Own<Data>; width: number }
    : C extends Bytes<infer Element>
      ? (Own<Uint8Array> | (Element extends Uint8Array ? never : null))[]
      : ElementOf<C>[];

/** The distinct keys of `K`. */
export type Distinct<K> = K extends KeyColumn
  ? DistinctOf<K>
  : { -readonly [I in keyof K]: DistinctOf<K[I]> };

type SumsOf<Element> = Element extends bigint
  ? Own<BigInt64Array | BigUint64Array>
  : Element extends string
    ? string[]
    : Element extends number | boolean
      ? Own<Float64Array>
      : never;

/** The elements of a column of values. A vector of any type may have numbers, bigints or decimals. */
type ValueOf<V> = unknown extends ElementOf<V> ? number | bigint | string : ElementOf<V>;

/** The sums of a column of values. */
export type Sums<V> = V extends BigInt64Array | BigUint64Array
  ? Own<V>
  : V extends Numbers
    ? Own<Float64Array>
    : SumsOf<ValueOf<V>>;

type ExtremesOf<Element> = Element extends bigint | string
  ? (Element | null)[]
  : Element extends number
    ? Own<Float64Array>
    : never;

/** Their least or greatest. A type that has a unit is one of time. */
type Extremes<V> = V extends Numbers
  ? Sums<V>
  : V extends ArrowVector
    ? unknown extends ElementOf<V>
      ? Own<Float64Array> | (number | bigint | string | null)[]
      : Decoded<V['type']> extends { unit: unknown }
        ? ElementOf<V>[]
        : ExtremesOf<ElementOf<V>>
    : ExtremesOf<ElementOf<V>>;

/** What an aggregate of a column of values gives. */
export type Aggregated<A extends Aggregate, V> = A extends 'count' | 'countDistinct'
  ? Own<Uint32Array>
  : A extends 'mean'
    ? Own<Float64Array>
    : A extends 'sum'
      ? Sums<V>
      : Extremes<V>;
