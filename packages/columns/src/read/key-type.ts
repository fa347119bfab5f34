// The type of a column, whatever its form.
import type { ColumnType } from '../column.js';

interface Named {
  /** What the caller knows the type as, such as `Int32Array` or `Utf8`. */
  readonly name: string;
  /** Two columns can be compared only if this is the same. */
  readonly family: string;
}

export interface NumberType extends Named {
  readonly form: 'number';
  readonly element: ColumnType;
  /** If distinct keys come back as an array, which can hold a null, what it has for a number. */
  readonly present: ((number: never) => unknown) | undefined;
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

export type KeyType = NumberType | RowsType | BytesType;
