import { HASH, ORDERED, SPARSE, STATIC, type Store } from './stores.js';

/** The kinds of collection, as users name them. */
export const KINDS = [
  'hash-map',
  'hash-set',
  'sparse-array',
  'ordered-map',
  'ordered-set',
  'multimap',
  'static-map',
  'static-set',
] as const;
export type Kind = (typeof KINDS)[number];

/** What a kind of collection is. */
export interface KindRow {
  readonly store: Store;
  /** What documentation calls it. */
  readonly noun: string;
  /** The kind for keys alone that is nearest to it, which for a set is its own. */
  readonly setKind: Kind;
  /** The kind that is generated in its place for keys in an arena. It has none if it cannot take those. */
  readonly arenaKind?: Kind;
  /** If each key has a list of values, the kind of the map that finds it. `store` is that map's. */
  readonly indexKind?: Kind;
  /** The name that our packages give a class, from those of its types. */
  readonly className: (key: string, value: string | undefined) => string;
}

export const KIND_TABLE: Readonly<Record<Kind, KindRow>> = {
  'hash-map': {
    store: HASH,
    noun: 'map',
    setKind: 'hash-set',
    arenaKind: 'ordered-map',
    className: (key, value) => `${key}${value}HashMap`,
  },
  'hash-set': {
    store: HASH,
    noun: 'set',
    setKind: 'hash-set',
    arenaKind: 'ordered-set',
    className: (key) => `${key}HashSet`,
  },
  'sparse-array': {
    store: SPARSE,
    noun: 'array',
    setKind: 'hash-set',
    // As in Android, Int keys and Object values go without saying.
    className: (key, value) =>
      `${key === 'Int' ? '' : key}Sparse${value === 'Object' ? '' : value}Array`,
  },
  'ordered-map': {
    store: ORDERED,
    noun: 'map',
    setKind: 'ordered-set',
    arenaKind: 'ordered-map',
    className: (key, value) => `${key}${value}OrderedMap`,
  },
  'ordered-set': {
    store: ORDERED,
    noun: 'set',
    setKind: 'ordered-set',
    arenaKind: 'ordered-set',
    className: (key) => `${key}OrderedSet`,
  },
  multimap: {
    store: HASH,
    noun: 'multimap',
    setKind: 'hash-set',
    arenaKind: 'multimap',
    indexKind: 'hash-map',
    className: (key, value) => `${key}${value}Multimap`,
  },
  'static-map': {
    store: STATIC,
    noun: 'map',
    setKind: 'static-set',
    arenaKind: 'static-map',
    className: (key, value) => `${key}${value}StaticMap`,
  },
  'static-set': {
    store: STATIC,
    noun: 'set',
    setKind: 'static-set',
    arenaKind: 'static-set',
    className: (key) => `${key}StaticSet`,
  },
};
