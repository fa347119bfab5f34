// A view is what a template sees: rows of the type table, with the differences between one key
// and a tuple, and between our types and a user's, already settled.
import {
  type Collection,
  type Import,
  isStruct,
  keyTableOf,
  storeOf,
  structNameOf,
  type Type,
} from '../../model/collection.js';
import { type Kind, KIND_TABLE, type Store } from '../../model/kinds.js';
import type { ArenaRow, Expression } from '../../model/primitive.js';
import { keyView, type KeyView } from './key.js';
import { type Layout, layoutOf } from './layout.js';
import { orderView, type OrderView } from './order.js';
import { PLAIN_LIST, plainValueView } from './plain-value.js';
import { type Sample, sampleOf } from './sample.js';
import { structValueView } from './struct-value.js';
import { allOf, type TypeView } from './type.js';
import type { ValueView } from './value.js';
import { listOf, type WordList, wordsView, type WordsView } from './words.js';

/** What a class is called, and what its documentation says. The examples are for `IntObjectHashMap`. */
interface Naming {
  /** The name that users know the class by: `IntObjectHashMap`. */
  readonly title: string;
  /** Its name inside its file, which differs only if the file has another use for the title. */
  readonly name: string;
  /** `export `, unless it has such another name. */
  readonly exported: string;
  /** Its type parameters: `<V>`. */
  readonly generics: string;
  /** Type arguments for those: `<x>`. */
  readonly typeArguments: Expression;
  /** The type of an instance: `IntObjectHashMap<V>`. */
  readonly self: string;
  /** The class that it extends: `core.ObjectMapBase<number, V>`. */
  readonly base: string;
  /** `map from Int keys to Object values` */
  readonly description: string;
  /** `in no particular order` */
  readonly inOrder: string;
  /** What examples call it: `map`. */
  readonly noun: string;
  /** What it holds: `entry` and `entries`, or for a set `key` and `keys`, or for a multimap `pair` and `pairs`. */
  readonly item: string;
  readonly items: string;
  readonly sample: Sample;
}

/** The conditions that templates ask about. */
interface Traits {
  /** Whether its entries can be changed. */
  readonly writes: boolean;
  /** Whether each key has a list of values. */
  readonly hasLists: boolean;
  /** Whether it has `addTo` and its like. */
  readonly canAdd: boolean;
  /** Whether its values are any JavaScript values. */
  readonly holdsObjects: boolean;
  /** Whether it has a hash table that can be changed. */
  readonly hasTable: boolean;
  /** Whether it can have the direct layout. */
  readonly hasWindow: boolean;
  /** Whether it puts many keys in by way of a partitioner. */
  readonly partitions: boolean;
  /** Whether it has `_findBatch`. */
  readonly findsBatches: boolean;
  /** Whether it has `_readAhead`. */
  readonly readsAhead: boolean;
  /** Whether a loop that ends early must `_leave`. */
  readonly listsLoops: boolean;
  /** Whether its file imports nothing of core's. */
  readonly isMinimal: boolean;
}

/** A key with its value, if it has one. The examples are for a map from Int to Int. */
interface EntryView {
  /** What a constructor takes for one: `readonly [number, number]`. */
  readonly input: string;
  /** The parameters of a test of one: `value: number, key: number`. */
  readonly params: string;
  /** The arguments for the one in `slot`: `this._value(slot), this._key(slot)`. */
  readonly args: string;
}

/** The arrays that hold many entries. The examples are for a map from Int to Int. */
interface RowsView {
  /** The parameters that take them: `keys: ArrayLike<number>, values: ArrayLike<number>`. */
  readonly params: string;
  /** Their names: `keys, values`. */
  readonly args: string;
  /** The length that they must all have: `guard.length({ keys, values })`. */
  readonly length: string;
  /** Whether they are all sure to fit, if that is their `length`. Absent if they never are. */
  readonly allFit: string | undefined;
  /** The bytes of one key in arrays of its own types: 4. */
  readonly keyBytes: number;
}

/** The variables of a collection's templates. */
export interface View extends Naming, Traits {
  readonly kind: Kind;
  /** The folder of its templates: `hash`. */
  readonly store: string;
  /** The order of its keys, as its schema declares it: `none`. */
  readonly order: Store['order'];
  /** What comes before a name of the runtime's: `core.`, or nothing in a minimal file, which declares the few that it needs. */
  readonly core: string;
  /** What comes before a member that only its own file may use: `private `, or in a multimap's key table nothing. */
  readonly access: string;
  /** The seed for a collection that is made on the way, so that one which a user gave still settles the order. */
  readonly givenSeed: string;
  readonly key: KeyView;
  readonly words: WordsView;
  readonly layout: Layout;
  /** Absent unless its keys ascend. Its loops then take a range. */
  readonly sorted: OrderView | undefined;
  /** The words of a key if it has a window, which is fitted to the next key, and otherwise none. */
  readonly ids: WordList;
  /** What holds the bytes of its keys, if they are String or Binary. */
  readonly arena: ArenaRow | undefined;
  /** Absent from sets. */
  readonly value: ValueView | undefined;
  readonly entry: EntryView;
  readonly rows: RowsView;
  /** How an array of results that are not values is written to. */
  readonly plainList: typeof PLAIN_LIST;
  /** The arrays that the stored format has for its key and its value: `Int32Array, Uint32Array`. */
  readonly columns: string;
  /** The table that finds a multimap's lists, or a minimal ordered class's entries. */
  readonly keyTable: View | undefined;
  /** The user's own hash function, if there is one. */
  readonly hash: Import | undefined;
  /** Each row that the key or the value uses, once. */
  readonly types: readonly TypeView[];
  /** Each of the user's types that it uses, once. */
  readonly typeImports: readonly { readonly imported: string; readonly from: string }[];
}

const ORDERS = {
  none: 'in no particular order',
  insertion: 'in order of insertion',
  ascending: 'in ascending order',
} as const;

/** With no more keys than this, a table fits in the processor's caches. */
const NARROW_KEYS = 2 ** 16;

function unique<T>(items: readonly T[], identify: (item: T) => unknown): T[] {
  return [...new Map(items.map((item) => [identify(item), item])).values()];
}

/** A part of a key, with the words that a static map's stored format has. No table is sized by its count there. */
function asStored(part: Type): Type {
  const key = part.key!;
  return { ...part, key: { ...key, words: key.storedWords ?? key.words, count: Infinity } };
}

function traitsOf(collection: Collection, key: KeyView, value: ValueView | undefined): Traits {
  const store = storeOf(collection);
  const { writes, hasLists, findsBatches, listsLoops, isMinimal } = store;
  const mayOutgrowCaches = (key.count ?? Infinity) > NARROW_KEYS;
  const readsAhead =
    store.readsAhead === 'all' || (store.readsAhead === 'maps' && value !== undefined);
  return {
    writes,
    hasLists,
    canAdd: writes && !hasLists && value?.sums !== undefined,
    holdsObjects: value !== undefined && !value.cells[0]!.array,
    hasTable: store.hasTable,
    hasWindow:
      store.hasWindows && key.parts[0]!.key.words.countUp && !key.isTuple && !collection.hash,
    partitions: store.partitions && mayOutgrowCaches,
    findsBatches,
    readsAhead: readsAhead && mayOutgrowCaches,
    listsLoops,
    isMinimal,
  };
}

function namingOf(
  collection: Collection,
  key: KeyView,
  value: ValueView | undefined,
  { writes, hasLists, holdsObjects }: Traits,
): Naming {
  const { store, noun, base } = KIND_TABLE[collection.kind];
  const { name: title, alias: name = title } = collection;
  const typeArguments: Expression = (type) => (holdsObjects ? `<${type}>` : '');
  return {
    title,
    name,
    exported: name === title ? 'export ' : '',
    generics: typeArguments('V'),
    typeArguments,
    self: name + typeArguments('V'),
    base: `core.${holdsObjects ? 'Object' : value?.struct ? 'Struct' : ''}${base}<${key.type}, ${value?.type ?? key.input}>`,
    description: value
      ? `map from ${key.label} keys to ${value.label} values`
      : `set of ${key.label} keys`,
    inOrder: ORDERS[store.order],
    noun,
    item: hasLists ? 'pair' : value ? 'entry' : 'key',
    items: hasLists ? 'pairs' : value ? 'entries' : 'keys',
    sample: sampleOf(writes ? `new ${title}` : `${title}.from`, noun, key, value),
  };
}

function entryView(key: KeyView, value: ValueView | undefined): EntryView {
  if (!value) return { input: key.input, params: `key: ${key.type}`, args: 'this._key(slot)' };
  return {
    input: `readonly [${key.input}, ${value.input}]`,
    params: `value: ${value.type}, key: ${key.type}`,
    args: 'this._value(slot), this._key(slot)',
  };
}

function rowsView(key: KeyView, value: ValueView | undefined): RowsView {
  return {
    keyBytes: key.parts.reduce((sum, part) => sum + part.bytes, 0),
    params: key.columnParams + (value ? `, values: ${value.listInput}` : ''),
    args: key.columns + (value ? ', values' : ''),
    length: `guard.length({ ${key.columns}${value ? `, ${value.inList.named('values')}` : ''} })`,
    allFit: value ? allOf([key.allFit, value.inList.allFit('values', 'length')]) : key.allFit,
  };
}

function valueViewOf({ name, value }: Collection): ValueView | undefined {
  return isStruct(value)
    ? structValueView(value, structNameOf(name))
    : value && plainValueView(value);
}

export function viewOf(collection: Collection): View {
  const { kind, hash } = collection;
  const store = storeOf(collection);
  const core = store.isMinimal ? '' : 'core.';
  const key = keyView(store.hasStoredWords ? collection.key.map(asStored) : collection.key, core);
  const value = valueViewOf(collection);
  const types = [...key.parts, ...(value?.cells ?? [])];
  const ownTypes = unique(
    types.flatMap((type) => type.own ?? []),
    (own) => own.name,
  );
  const traits = traitsOf(collection, key, value);
  const { arena } = key.parts[0]!.key.words;
  const layout = layoutOf(store, key, value, traits.hasWindow);
  const words = wordsView(
    key,
    hash !== undefined,
    layout.isPaired ? layout.valueBytes : 0,
    store.isMinimal,
  );
  const keyTable = keyTableOf(collection);
  return {
    ...namingOf(collection, key, value, traits),
    ...traits,
    kind,
    store: store.folder,
    order: store.order,
    core,
    access: 'private ',
    givenSeed: arena ? 'this._arena.givenSeed' : 'this._seed || undefined',
    key,
    words,
    layout,
    sorted: store.order === 'ascending' ? orderView(key) : undefined,
    ids: traits.hasWindow ? words : listOf([]),
    arena,
    value,
    entry: entryView(key, value),
    rows: rowsView(key, value),
    plainList: PLAIN_LIST,
    columns: types.map((type) => type.storedAs).join(', '),
    keyTable: keyTable && { ...viewOf(keyTable), access: '' },
    hash,
    types: unique<TypeView>(types, (type) => type.constant),
    typeImports: ownTypes.map(({ name, alias, from }) => ({
      imported: alias ? `${name} as ${alias}` : name,
      from,
    })),
  };
}
