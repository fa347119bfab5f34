/** Builds the text of an expression from the text of a variable. */
export type Expression = (x: string) => string;

/**
 * One row of the type table. Templates ask a row for expressions, and never which type it is.
 */
export interface Primitive {
  readonly name: string;
  /** Other names that people give the type, in lower case. */
  readonly aliases: readonly string[];
  /** The TypeScript type of a stored value. */
  readonly type: 'number' | 'bigint' | 'boolean' | 'string' | 'Uint8Array' | 'V';
  /** The TypeScript type that methods accept. */
  readonly input: string;
  /** The typed array that stores it. Object values, and keys in an arena, have none. */
  readonly array?: string;
  /** Whether it is only ever the whole key of an ordered collection: no value, and no part of a tuple. */
  readonly standsAlone?: boolean;
  /** The bytes of one cell of that array. */
  readonly bytes: number;
  /** The legal values, in words. */
  readonly range: string;
  /** The types that an error suggests for a number outside that range. */
  readonly others?: string;
  /** The value of a cell that holds nothing. */
  readonly zero: string;
  /** Whether the type holds `x`, which may be anything at all. Absent if it holds everything. */
  readonly fits?: Expression;
  /** An `x` that fits, as it will be read back. */
  readonly normal: Expression;
  /** The value in a cell of the array, and the cell for a value. */
  readonly load: Expression;
  readonly store: Expression;
  /** Whether two normal values are the same, as `Map` sees it. */
  readonly same: (a: string, b: string) => string;
  /** Absent from types that cannot be added to. */
  readonly arithmetic?: {
    /** Whether `x`, which may be anything at all, can be added to a value. */
    readonly isDelta: Expression;
    /** The exact sum, which may not fit. */
    readonly sum: (value: string, delta: string) => string;
  };
  /** Absent from types that cannot be keys. */
  readonly key?: KeyTraits;
}

/** What a type needs in order to be a key. */
export interface KeyTraits {
  /** An `x` that fits, as the one key that stands for all that equal it. */
  readonly normal: Expression;
  /** Whether one normal key sorts before another. */
  readonly before: (a: string, b: string) => string;
  /** The least key and the greatest. Absent from keys in an arena, which no sorted collection has. */
  readonly extremes?: readonly [string, string];
  /** Which keys are taken for equal: one of the rules in core's key-rules.ts. */
  readonly rule: 'exact' | 'long' | 'float' | 'bytes';
  /** Whether a caller can change a key that it has passed. `normal` then makes a copy. */
  readonly isMutable?: boolean;
  /** How many distinct keys there are, at most. */
  readonly count: number;
  readonly words: Words;
  /** The words that the stored format of a static map has, if they are others. */
  readonly storedWords?: Words;
}

/**
 * A key as a hash table holds it: one or two integers of at most 32 bits. Two keys are equal
 * exactly if their words are, unless they are in an `arena`.
 */
export interface Words {
  readonly array: string;
  /** Whether ids that count up have words that count up, read as one integer, low word first. */
  readonly countUp: boolean;
  /**
   * The arena that a key's bytes lie in, if they do. Its words are then only a hash, and a table stores
   * one more: the address of the bytes. `join` is given that one too.
   */
  readonly arena?: ArenaRow;
  /** Declarations at the top of the file that `prepare`, `split` and `join` use. */
  readonly helpers?: string;
  /** A statement that must run before `split`. */
  readonly prepare?: Expression;
  /** If a key has two words: the typed array that reads them as one, and whether what that gives is the key. */
  readonly whole?: { readonly array: string; readonly isKey: Expression };
  readonly split: (x: string) => readonly string[];
  readonly join: (words: readonly string[]) => string;
}

/** One kind of key that is held as bytes. */
export interface ArenaRow {
  /** What core knows of such keys, wherever they are. */
  readonly Keys: string;
  /** The class of core's that holds them in a collection that can be changed. */
  readonly Class: string;
  /** The class that finds such keys in a static map. */
  readonly StaticClass: string;
  /** What a schema calls it. */
  readonly form: 'text' | 'binary';
}
