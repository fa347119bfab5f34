// The type of a column, whatever its form.
import type { ColumnType } from '../column.js';

interface Named {
  /** What the caller knows the type as, such as `Int32Array` or `Utf8`. */
  readonly name: string;
  /** Two columns can be compared only if this is the same, or if one has the form `null`. */
  readonly family: string;
}

export interface NumberType extends Named {
  readonly form: 'number';
  readonly element: ColumnType;
  /** If distinct keys come back as an array, which can hold a null, what it has for a number. */
  readonly present: ((number: never) => unknown) | undefined;
  /** If it is a decimal, its digits after the point. */
  readonly scale?: number;
  /** Whether it is of plain bigints that are Longs and Ulongs alike, so that a later chunk may settle which. */
  readonly isUnsettled?: boolean;
}

/** A decimal of 128 or 256 bits. Its batches are `Int32Array`s with so many words for each row. */
export interface WideType extends Named {
  readonly form: 'wide';
  readonly words: number;
  readonly scale: number;
}

/** So many numbers for each key. */
export interface RowsType extends Named {
  readonly form: 'rows';
  readonly element: ColumnType;
  readonly width: number;
}

export interface BytesType extends Named {
  readonly form: 'text' | 'binary';
}

/** That of a column with no value. */
export interface NullType extends Named {
  readonly form: 'null';
}

export type KeyType = NumberType | WideType | RowsType | BytesType | NullType;

export const itself = (number: unknown): unknown => number;

/** The same type, as one whose keys come back in an array, and so may be null. */
export const nullable = (type: KeyType): KeyType =>
  type.form === 'number' && !type.present ? { ...type, present: itself } : type;

/** It is `undefined` unless the type is a decimal. */
export const scaleOf = (type: KeyType): number | undefined => (type as WideType).scale;
