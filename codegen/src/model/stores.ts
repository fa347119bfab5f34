import type { Expression } from './primitive.js';

/** A template whose sections others write, and which of its forms to use, if it has several. */
export interface Chapter {
  readonly file: string;
  readonly form?: string;
}

/** One way to hold entries. The members' templates ask its row and its chapters, and never which it is. */
export interface Store {
  /** The order of its keys, as a schema declares it. */
  readonly order: 'none' | 'insertion' | 'ascending';
  /** Whether it hashes its keys, and so takes tuples. */
  readonly hashes: boolean;
  /** Why it takes no hash of a user's, if it does not. */
  readonly refusesHash?: string;
  /** Whether its entries can be changed. */
  readonly writes: boolean;
  /** The method that finds a key which is probably there. */
  readonly findPresent: string;
  /** The arguments of `_claim` for a key that `_find` has just missed, with the result `slot`. */
  readonly missedKey: Expression;
  /** Its templates, by the name that others call them by. A class that cannot use one goes without. */
  readonly chapters: {
    readonly store: Chapter;
    readonly loop: Chapter;
    readonly small?: Chapter;
    readonly large?: Chapter;
    readonly direct?: Chapter;
    readonly arena?: Chapter;
    readonly readAhead?: Chapter;
    readonly keys?: Chapter;
  };
}

export const HASH: Store = {
  order: 'none',
  hashes: true,
  writes: true,
  findPresent: '_findPresent',
  missedKey: (key) => key,
  chapters: {
    store: { file: 'stores/hash/store' },
    loop: { file: 'loops/strict' },
    small: { file: 'layouts/small', form: 'packed' },
    large: { file: 'layouts/hashed' },
    direct: { file: 'layouts/direct', form: 'entries' },
    readAhead: { file: 'stores/hash/read-ahead' },
  },
};

export const ORDERED: Store = {
  order: 'insertion',
  hashes: true,
  writes: true,
  findPresent: '_find',
  missedKey: (key) => key,
  chapters: {
    store: { file: 'stores/ordered/store' },
    loop: { file: 'loops/free' },
    small: { file: 'layouts/small', form: 'holed' },
    large: { file: 'layouts/indexed' },
    direct: { file: 'layouts/direct', form: 'pointers' },
    arena: { file: 'stores/ordered/arena' },
  },
};

export const SPARSE: Store = {
  order: 'ascending',
  hashes: false,
  refusesHash: 'is sorted, and has no hash',
  writes: true,
  findPresent: '_find',
  missedKey: (key) => `${key}, slot`,
  chapters: {
    store: { file: 'stores/sparse/store' },
    loop: { file: 'loops/strict' },
  },
};

export const STATIC: Store = {
  order: 'none',
  hashes: true,
  refusesHash: 'has the hash that its stored format specifies, and takes none of yours',
  writes: false,
  findPresent: '_find',
  missedKey: (key) => key,
  chapters: {
    store: { file: 'stores/static/store' },
    loop: { file: 'loops/fixed' },
    keys: { file: 'stores/static/keys' },
  },
};
