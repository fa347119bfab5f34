import type { Column } from './column.js';

/** One column, or, for tuple keys, two to four columns of one length. */
export type Keys = Column | readonly [Column, Column, ...Column[]] | readonly Column[];

/** The built-in class of a column, whatever its subclass or its buffer. */
type ClassOf<C, Each = Column> = Each extends Column ? (C extends Each ? Each : never) : never;

/** A column with a buffer of its own, in words that TypeScript before 5.7 has too. */
export type Own<C> = ReturnType<ClassOf<C>['slice']>;

/** Columns of the same shape and classes as `K`. */
export type Members<K> = K extends Column ? ClassOf<K> : { readonly [I in keyof K]: ClassOf<K[I]> };

/** New columns of the same shape and classes as `K`. */
export type Distinct<K> = K extends Column ? Own<K> : { -readonly [I in keyof K]: Own<K[I]> };

/** The sums of a column of values. */
export type Sums<V> = Own<V extends BigInt64Array | BigUint64Array ? V : Float64Array>;
