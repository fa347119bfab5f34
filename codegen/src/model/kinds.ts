/** One way to hold entries. Shared templates and tests ask what it can do, and never which it is. */
export interface Store {
  /** Its folder under `kinds`, in the templates and in core. One that builds on another lies within that one's. */
  readonly folder: string;
  /** The order of its keys, as a schema declares it. */
  readonly order: 'none' | 'insertion' | 'ascending';
  /** Whether it hashes its keys. */
  readonly hashes: boolean;
  /** Whether its entries can be changed. */
  readonly writes: boolean;
  /** Whether its keys may be tuples. */
  readonly takesTuples: boolean;
  /** Whether its values may be any JavaScript values. */
  readonly takesObjects: boolean;
  /** Whether they may be structs. */
  readonly takesStructs: boolean;
  /** Why it takes no hash of a user's, if it does not. */
  readonly refusesHash: string | undefined;
  /** Whether each key has a list of values. */
  readonly hasLists: boolean;
  /** Whether its file also has a table of another kind, which finds those lists, or its entries. */
  readonly hasKeyTable: boolean;
  /** Whether it has a hash table that can be changed, and the small layout. */
  readonly hasTable: boolean;
  /** Whether it finds ids that follow a pattern by arithmetic, in a window. */
  readonly hasWindows: boolean;
  /** Whether it puts a key beside its value, where their widths allow it. */
  readonly pairs: boolean;
  /** Whether it fills a large table by way of a partitioner. */
  readonly partitions: boolean;
  /** Which of its classes read ahead in a loop over many keys. */
  readonly readsAhead: 'none' | 'maps' | 'all';
  /** Whether it looks many keys up a batch at a time, by `_findBatch`. */
  readonly findsBatches: boolean;
  /** Whether it keeps a list of its loops, which one that ends early must `_leave`. */
  readonly listsLoops: boolean;
  /** Whether its keys have the words of the stored format. */
  readonly hasStoredWords: boolean;
  /** Whether its file imports nothing of core's, and so it has no folder there. */
  readonly isMinimal: boolean;
}

const HASH: Store = {
  folder: 'hash',
  order: 'none',
  hashes: true,
  writes: true,
  takesTuples: true,
  takesObjects: true,
  takesStructs: true,
  refusesHash: undefined,
  hasLists: false,
  hasKeyTable: false,
  hasTable: true,
  hasWindows: true,
  pairs: true,
  partitions: true,
  readsAhead: 'maps',
  findsBatches: false,
  listsLoops: false,
  hasStoredWords: false,
  isMinimal: false,
};

const ORDERED: Store = {
  ...HASH,
  folder: 'ordered',
  order: 'insertion',
  pairs: false,
  partitions: false,
  readsAhead: 'all',
  listsLoops: true,
};

/** The traits of a kind that has no hash table of its own. */
const NO_TABLE = {
  hasTable: false,
  hasWindows: false,
  pairs: false,
  partitions: false,
  readsAhead: 'none',
} as const;

/** The raw table alone. With no window, a key's words can be its plain bits. */
const MINIMAL: Store = {
  ...HASH,
  ...NO_TABLE,
  folder: 'hash/minimal',
  pairs: true,
  hasStoredWords: true,
  isMinimal: true,
};

const MINIMAL_ORDERED: Store = {
  ...MINIMAL,
  folder: 'hash/minimal/ordered',
  order: 'insertion',
  pairs: false,
  hasKeyTable: true,
};

const SORTED: Store = {
  ...HASH,
  ...NO_TABLE,
  folder: 'sorted',
  order: 'ascending',
  hashes: false,
  refusesHash: 'is sorted, and has no hash',
};

/** The same class. Its kind in the stored format has no tuples and no structs. */
const SPARSE: Store = { ...SORTED, takesTuples: false, takesStructs: false };

const MULTIMAP: Store = {
  ...HASH,
  ...NO_TABLE,
  folder: 'multimap',
  takesObjects: false,
  hasLists: true,
  hasKeyTable: true,
};

const STATIC: Store = {
  ...HASH,
  ...NO_TABLE,
  folder: 'static',
  writes: false,
  takesObjects: false,
  refusesHash: 'has the hash that its stored format specifies, and takes no custom one',
  findsBatches: true,
  hasStoredWords: true,
};

const STATIC_MULTIMAP: Store = {
  ...STATIC,
  folder: 'static/multimap',
  hasLists: true,
  findsBatches: false,
};

const STATIC_ORDERED: Store = { ...STATIC, folder: 'static/ordered', order: 'insertion' };

/** A kind of collection, as users name it. */
export type Kind =
  | 'hash-map'
  | 'hash-set'
  | 'sparse-array'
  | 'ordered-map'
  | 'ordered-set'
  | 'sorted-map'
  | 'sorted-set'
  | 'multimap'
  | 'static-map'
  | 'static-set'
  | 'static-multimap'
  | 'static-ordered-set';

/** What a kind of collection is. */
export interface KindRow {
  readonly store: Store;
  /** The store of its minimal classes, if it has any. */
  readonly minimal?: Store;
  /** What its examples call it. */
  readonly noun: string;
  /** The class of core's that it extends. One of Object values or of structs has `Object` or `Struct` before that. */
  readonly base: string;
  /** The kind for keys alone that is nearest to it, which for a set is its own. */
  readonly setKind: Kind;
  /** The kind that is generated in its place for keys in an arena. It has none if it cannot take those. */
  readonly arenaKind?: Kind;
  /** The name that our packages give a class, from those of its types. */
  readonly className: (key: string, value: string | undefined) => string;
}

export const KIND_TABLE: Readonly<Record<Kind, KindRow>> = {
  'hash-map': {
    store: HASH,
    minimal: MINIMAL,
    noun: 'map',
    base: 'MapBase',
    setKind: 'hash-set',
    arenaKind: 'ordered-map',
    className: (key, value) => `${key}${value}HashMap`,
  },
  'hash-set': {
    store: HASH,
    minimal: MINIMAL,
    noun: 'set',
    base: 'SetBase',
    setKind: 'hash-set',
    arenaKind: 'ordered-set',
    className: (key) => `${key}HashSet`,
  },
  'sparse-array': {
    store: SPARSE,
    noun: 'array',
    base: 'MapBase',
    setKind: 'sorted-set',
    // As in Android, Int keys and Object values go without saying.
    className: (key, value) =>
      `${key === 'Int' ? '' : key}Sparse${value === 'Object' ? '' : value}Array`,
  },
  'ordered-map': {
    store: ORDERED,
    minimal: MINIMAL_ORDERED,
    noun: 'map',
    base: 'MapBase',
    setKind: 'ordered-set',
    arenaKind: 'ordered-map',
    className: (key, value) => `${key}${value}OrderedMap`,
  },
  'ordered-set': {
    store: ORDERED,
    minimal: MINIMAL_ORDERED,
    noun: 'set',
    base: 'SetBase',
    setKind: 'ordered-set',
    arenaKind: 'ordered-set',
    className: (key) => `${key}OrderedSet`,
  },
  'sorted-map': {
    store: SORTED,
    noun: 'map',
    base: 'MapBase',
    setKind: 'sorted-set',
    className: (key, value) => `${key}${value}SortedMap`,
  },
  'sorted-set': {
    store: SORTED,
    noun: 'set',
    base: 'SetBase',
    setKind: 'sorted-set',
    className: (key) => `${key}SortedSet`,
  },
  multimap: {
    store: MULTIMAP,
    noun: 'multimap',
    base: 'MultimapBase',
    setKind: 'hash-set',
    arenaKind: 'multimap',
    className: (key, value) => `${key}${value}Multimap`,
  },
  'static-map': {
    store: STATIC,
    noun: 'map',
    base: 'MapBase',
    setKind: 'static-set',
    arenaKind: 'static-map',
    className: (key, value) => `${key}${value}StaticMap`,
  },
  'static-set': {
    store: STATIC,
    noun: 'set',
    base: 'StaticSetBase',
    setKind: 'static-set',
    arenaKind: 'static-set',
    className: (key) => `${key}StaticSet`,
  },
  'static-multimap': {
    store: STATIC_MULTIMAP,
    noun: 'multimap',
    base: 'MultimapBase',
    setKind: 'static-set',
    arenaKind: 'static-multimap',
    className: (key, value) => `${key}${value}StaticMultimap`,
  },
  'static-ordered-set': {
    store: STATIC_ORDERED,
    noun: 'set',
    base: 'StaticSetBase',
    setKind: 'static-ordered-set',
    arenaKind: 'static-ordered-set',
    className: (key) => `${key}StaticOrderedSet`,
  },
};

export const KINDS = Object.keys(KIND_TABLE) as [Kind, ...Kind[]];
