// A view is what a template sees: rows of the type table, with the differences between one key
// and a tuple, and between our types and a user's, already settled.
import type { Collection, Import, Kind, Type } from '../../model/collection.js';
import type { Expression } from '../../model/primitive.js';
import { keyView, type KeyView } from './key.js';
import { type Sample, sampleOf } from './sample.js';
import { type TypeView, valueView, type ValueView } from './type.js';
import { wordsView, type WordsView } from './words.js';

/** The variables of a collection's templates. The examples are for `IntObjectHashMap`. */
export interface View {
  /** The name that users know the class by: `IntObjectHashMap`. */
  readonly title: string;
  /** Its name inside its file, which differs only if the file has another use for the title. */
  readonly name: string;
  readonly kind: Kind;
  /** The folder of the partials that store its entries: `hash`. */
  readonly store: 'hash' | 'ordered' | 'sparse';
  /** Whether it keeps the order of insertion, and lets a loop make any change. */
  readonly isOrdered: boolean;
  /** What documentation says of the order of its keys: `in no particular order`. */
  readonly order: string;
  /** What documentation calls it: `map`. */
  readonly noun: string;
  /** What documentation calls the thing that it holds: `entry`, or `key` for a set. */
  readonly item: string;
  /** Whether its values are any JavaScript values, which a deletion must let go of. */
  readonly holdsObjects: boolean;
  /** Whether its table may find a key by arithmetic alone, which needs keys that count up. */
  readonly findsPatterns: boolean;
  /** Whether its array methods read ahead, which needs a hash map that can outgrow the caches. */
  readonly readsAhead: boolean;
  /** Whether its keys are strings, whose bytes lie in an arena. */
  readonly hasArena: boolean;
  /** The arguments of `_claim` for a key that `_find` has just missed, with the result `slot`: `key`. */
  readonly missedKey: Expression;
  /** Its type parameters: `<V>`. */
  readonly generics: string;
  /** The type of an instance: `IntObjectHashMap<V>`. */
  readonly self: string;
  readonly key: KeyView;
  readonly words: WordsView;
  /** Absent from sets. */
  readonly value: ValueView | undefined;
  readonly sample: Sample;
  /** The user's own hash function, if there is one. */
  readonly hash: Import | undefined;
  /** Each row that the key or the value uses, once. */
  readonly types: readonly TypeView[];
  /** Each of the user's types that it uses, once. */
  readonly typeImports: readonly NonNullable<Type['own']>[];
}

const KINDS = {
  'hash-map': { store: 'hash', noun: 'map', item: 'entry' },
  'hash-set': { store: 'hash', noun: 'set', item: 'key' },
  'ordered-map': { store: 'ordered', noun: 'map', item: 'entry' },
  'ordered-set': { store: 'ordered', noun: 'set', item: 'key' },
  'sparse-array': { store: 'sparse', noun: 'array', item: 'entry' },
} as const;

const ORDERS = {
  hash: 'in no particular order',
  ordered: 'in order of insertion',
  sparse: 'in ascending order',
} as const;

function unique<T>(items: readonly T[], identify: (item: T) => unknown): T[] {
  return [...new Map(items.map((item) => [identify(item), item])).values()];
}

export function viewOf(collection: Collection): View {
  const { kind, hash } = collection;
  const name = collection.alias ?? collection.name;
  const key = keyView(collection.key);
  const value = collection.value && valueView(collection.value);
  const types = value ? [...key.parts, value] : key.parts;
  const holdsObjects = value !== undefined && !value.array;
  const generics = holdsObjects ? '<V>' : '';
  const hasArena = key.parts[0]!.key.words.inArena ?? false;
  return {
    title: collection.name,
    name,
    kind,
    ...KINDS[kind],
    isOrdered: KINDS[kind].store === 'ordered',
    order: ORDERS[KINDS[kind].store],
    holdsObjects,
    findsPatterns: !hash && !key.isTuple && key.parts[0]!.key.words.countUp,
    readsAhead: kind === 'hash-map' && (key.count ?? Infinity) > 2 ** 16,
    hasArena,
    missedKey: (args) => (hasArena ? 'STAGED' : args + (kind === 'sparse-array' ? ', slot' : '')),
    generics,
    self: name + generics,
    key,
    words: wordsView(key),
    value,
    sample: sampleOf(collection.name, KINDS[kind].noun, key, value),
    hash,
    types: unique<TypeView>(types, (type) => type.constant),
    typeImports: unique(
      types.flatMap((type) => type.own ?? []),
      (own) => own.name,
    ),
  };
}
