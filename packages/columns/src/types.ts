import type { Column, Numbers } from './column.js';
import type { Aggregate } from './totals/total.js';

/** One typed array, or, for tuple keys, several of one length. */
export type Keys = Column | readonly [Column, Column, ...Column[]] | readonly Column[];

/** Rows of `width` elements of one typed array, such as digests or interleaved vertices. */
export interface Rows<Data = Numbers> {
  readonly data: Data;
  readonly width: number;
}

/** An Apache Arrow `Vector`, as far as its shape tells. */
export interface ArrowVector<Value = unknown> {
  readonly type: { readonly typeId: number };
  readonly data: readonly object[];
  get(index: number): Value;
}

/** A column of keys, in any form. */
export type KeyColumn = Numbers | readonly string[] | Rows | ArrowVector;

/** One column of keys, or, for tuples, a list of one to sixteen of one length. */
export type KeyColumns = KeyColumn | readonly [KeyColumn, ...KeyColumn[]] | readonly KeyColumn[];

/** A column of numbers to aggregate. */
export type ValueColumn = Numbers | ArrowVector<number | bigint | null>;

/** The built-in class of a typed array, whatever its subclass or its buffer. */
type ClassOf<C, Each = Numbers> = Each extends Numbers ? (C extends Each ? Each : never) : never;

/** A typed array with a buffer of its own, in words that TypeScript before 5.7 has too. */
export type Own<C> = ReturnType<ClassOf<C>['slice']>;

/** What a column can be compared with. */
type Comparable<C> = C extends Numbers
  ? Numbers | ArrowVector
  : C extends readonly string[]
    ? readonly string[] | ArrowVector
    : C extends ArrowVector
      ? KeyColumn
      : Rows;

/** Columns that can be compared with `K`. */
export type Members<K> = K extends KeyColumn
  ? Comparable<K>
  : { readonly [I in keyof K]: Comparable<K[I]> };

type DistinctOf<C> = C extends Numbers
  ? Own<C>
  : C extends ArrowVector<infer Value>
    ? Value[]
    : C extends Rows<infer Data>
      ? { data: Own<Data>; width: number }
      : string[];

/** The distinct keys of `K`. */
export type Distinct<K> = K extends KeyColumn
  ? DistinctOf<K>
  : { -readonly [I in keyof K]: DistinctOf<K[I]> };

/** The sums of a column of values, and their lowest and highest. A vector of any type may have numbers or bigints. */
export type Sums<V> = Own<
  V extends BigInt64Array | BigUint64Array
    ? V
    : V extends ArrowVector<infer Value>
      ? unknown extends Value
        ? Float64Array | BigInt64Array | BigUint64Array
        : Value extends bigint
          ? BigInt64Array | BigUint64Array
          : Value extends number
            ? Float64Array
            : never
      : Float64Array
>;

/** What an aggregate of a column of values gives. */
export type Aggregated<A extends Aggregate, V> = A extends 'count'
  ? Own<Uint32Array>
  : A extends 'mean'
    ? Own<Float64Array>
    : Sums<V>;
