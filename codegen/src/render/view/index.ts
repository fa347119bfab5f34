// A view is what a template sees: rows of the type table, with the differences between one key
// and a tuple, and between our types and a user's, already settled.
import type { Collection, Import, Type } from '../../model/collection.js';
import { type Kind, KIND_TABLE } from '../../model/kinds.js';
import type { Expression } from '../../model/primitive.js';
import type { Chapter, Store } from '../../model/stores.js';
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
  /** Whether it is the index of a multimap, whose file has its checks and does not export it. */
  readonly isIndex: boolean;
  /** The order of its keys, as its schema declares it: `none`. */
  readonly order: Store['order'];
  /** What documentation says of that: `in no particular order`. */
  readonly inOrder: string;
  /**
   * The chapters of its store. A template has a function of each name, which writes a section of
   * that chapter. If the class goes without the chapter, it writes its argument `otherwise`, or nothing.
   */
  readonly chapters: Readonly<Record<keyof Store['chapters'] | 'bytes', Chapter | undefined>>;
  /** What documentation calls it: `map`. */
  readonly noun: string;
  /** What documentation calls the thing that it holds: `entry`, or `key` for a set. */
  readonly item: string;
  /** Whether its entries can be changed. */
  readonly writes: boolean;
  /** Whether its values are any JavaScript values, which a deletion must let go of. */
  readonly holdsObjects: boolean;
  /** The statement that lets go of a value that was deleted, if it is an object: `values[slot] = undefined;`. */
  readonly letGo: Expression;
  /** The class that holds the bytes of its keys, if they are in an arena: for String, `TextArena`. */
  readonly ArenaClass: string | undefined;
  /** The method that finds a key which is probably there: `_findPresent`. */
  readonly findPresent: string;
  /** The arguments of `_claim` for a key that `_find` has just missed, with the result `slot`: `key`. */
  readonly missedKey: Expression;
  /** The class that it extends: `ObjectMapBase<number, V>`. */
  readonly base: string;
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

const ORDERS = {
  none: 'in no particular order',
  insertion: 'in order of insertion',
  ascending: 'in ascending order',
} as const;

/** With no more keys than this, a table fits in the processor's caches. */
const CACHED_KEYS = 2 ** 16;

/** The one condition of each chapter that only some classes have. */
function chaptersOf(
  { chapters }: Store,
  { hash, value }: Collection,
  key: KeyView,
): View['chapters'] {
  const { countUp, arena } = key.parts[0]!.key.words;
  const hasIds = countUp && !key.isTuple && !hash;
  const mayOutgrowCaches = (key.count ?? Infinity) > CACHED_KEYS;
  return {
    store: chapters.store,
    loop: chapters.loop,
    small: chapters.small,
    large: chapters.large,
    direct: hasIds ? chapters.direct : undefined,
    bytes: arena && { file: 'members/byte-keys', form: arena.form },
    keys: chapters.keys && { ...chapters.keys, form: arena ? 'bytes' : 'words' },
    arena: arena && chapters.arena && { ...chapters.arena, form: arena.form },
    readAhead: value && mayOutgrowCaches ? chapters.readAhead : undefined,
  };
}

function unique<T>(items: readonly T[], identify: (item: T) => unknown): T[] {
  return [...new Map(items.map((item) => [identify(item), item])).values()];
}

/** A part of a key, with the words that a static map's stored format has. No table is sized by its count there. */
function asStored(part: Type): Type {
  const key = part.key!;
  return { ...part, key: { ...key, words: key.storedWords ?? key.words, count: Infinity } };
}

export function viewOf(collection: Collection): View {
  const { kind, hash } = collection;
  const { store, noun } = KIND_TABLE[kind];
  const name = collection.alias ?? collection.name;
  const { writes } = store;
  const key = keyView(writes ? collection.key : collection.key.map(asStored));
  const value = collection.value && valueView(collection.value);
  const types = value ? [...key.parts, value] : key.parts;
  const holdsObjects = value !== undefined && !value.array;
  const generics = holdsObjects ? '<V>' : '';
  const ArenaClass = key.parts[0]!.key.words.arena?.Class;
  return {
    title: collection.name,
    name,
    kind,
    isIndex: collection.isIndex ?? false,
    order: store.order,
    inOrder: ORDERS[store.order],
    chapters: chaptersOf(store, collection, key),
    noun,
    item: value ? 'entry' : 'key',
    writes,
    holdsObjects,
    letGo: (cell) => (holdsObjects ? `${cell} = undefined;\n` : ''),
    ArenaClass,
    findPresent: store.findPresent,
    missedKey: ArenaClass ? () => 'STAGED' : store.missedKey,
    base: value
      ? `${holdsObjects ? 'ObjectMapBase' : 'MapBase'}<${key.type}, ${value.type}>`
      : `${writes ? 'SetBase' : 'StaticSetBase'}<${key.type}, ${key.input}>`,
    generics,
    self: name + generics,
    key,
    words: wordsView(key, hash !== undefined),
    value,
    sample: sampleOf(
      writes ? `new ${collection.name}` : `${collection.name}.from`,
      noun,
      key,
      value,
    ),
    hash,
    types: unique<TypeView>(types, (type) => type.constant),
    typeImports: unique(
      types.flatMap((type) => type.own ?? []),
      (own) => own.name,
    ),
  };
}
