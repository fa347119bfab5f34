// Compiled, never run. Each `@ts-expect-error` fails the compilation if its line is accepted.
import {
  entrySet,
  equalityTester,
  fromJSON,
  IntBooleanHashMap,
  IntHashSet,
  IntIntHashMap,
  IntObjectHashMap,
  keySet,
  valueCollection,
} from '@unboxed/int';
import { LongHashSet, LongLongHashMap } from '@unboxed/long';
import { IntObjectOrderedMap, LongLongOrderedMap, LongOrderedSet } from '@unboxed/ordered';
import { StringHashSet, StringIntHashMap } from '@unboxed/string';
import {
  aggregateBy,
  Aggregator,
  countBy,
  factorize,
  groupRows,
  indexIn,
  isIn,
  join,
  KeyIndex,
  type Keys,
  sumBy,
  unique,
} from '@unboxed/columns';
import { IntIntMultimap } from '@unboxed/multimap';
import {
  IntIntStaticMap,
  IntIntStaticMultimap,
  LongStaticSet,
  StringStaticOrderedSet,
  StringStaticSet,
} from '@unboxed/static';
import { ArrayMap, ArraySet, PropertyMap } from '@unboxed/compact';
import {
  attach,
  deserialize,
  deserializeStream,
  serialize,
  serializeStream,
  share,
  SparseArray,
  SparseIntArray,
} from '@unboxed/sparse';
import { DoubleIntSortedMap, type KeyRange, LongSortedSet, topEntries } from '@unboxed/sorted';

export const map: Map<number, number> = new IntIntHashMap();
export const readonlyMap: ReadonlyMap<number, boolean> = new IntBooleanHashMap();
export const objects: Map<number, string> = new IntObjectHashMap<string>();
export const longs: Map<bigint, bigint> = new LongLongHashMap([[1, 2n]]);
export const set: Set<number> = new IntHashSet();
export const readonlySet: ReadonlySet<bigint> = new LongHashSet();

export const union: IntHashSet = new IntHashSet().union(new Set([1]));
export const keys: BigInt64Array = new LongLongHashMap().keysArray();
export const flags: boolean[] = new IntBooleanHashMap().valuesArray();
export const inferred: string | undefined = IntObjectHashMap.fromArrays([1], ['a']).get(1);
export const orNull: number | null = new IntIntHashMap().getOrDefault(1, null);
export const viewed: bigint[] = [...keySet(new LongLongHashMap())];
export const hasOne: boolean = valueCollection(new LongLongHashMap()).has(1);
export const isEqual: boolean = new IntIntHashMap().equals(readonlyMap);

const at = new LongLongHashMap().cursor();
at.value = 1;
export const entry: [bigint, bigint] = [at.key, at.value];
// @ts-expect-error A cursor cannot change a key.
at.key = 1n;
// @ts-expect-error Nor has a set's a value to change.
new IntHashSet().cursor().value = 1;

// @ts-expect-error A string is no Int.
new IntIntHashMap().set('1', 1);
// @ts-expect-error Nor is a bigint.
new IntIntHashMap().get(1n);
// @ts-expect-error Booleans have no arithmetic.
new IntBooleanHashMap().addTo(1, 1);
// @ts-expect-error Nor have objects.
new IntObjectHashMap<number>().addTo(1, 1);
// @ts-expect-error A miss is undefined.
export const sure: number = new IntIntHashMap().get(1);
// @ts-expect-error The table is private.
export const table = new IntIntHashMap()._table;

export const sparse: Map<number, string> = new SparseArray<string>();
export const arrayMap: Map<object, number> = new ArrayMap<object, number>();
export const arraySet: Set<string> = new ArraySet<string>();
export const record: Map<string, number> = new PropertyMap<string, number>();
export const none: ArrayMap<string, number> = ArrayMap.EMPTY;
// @ts-expect-error A PropertyMap's keys are strings and symbols.
new PropertyMap().set(1, 1);

const names = new IntObjectHashMap<string>();
const stored = serialize(names, { encode: (name) => Uint8Array.of(name.length) });
export const loaded: string | undefined = deserialize(IntObjectHashMap<string>, stored, {
  decode: String,
}).get(1);
export const streamed: Promise<IntHashSet> = deserializeStream(
  IntHashSet,
  serializeStream(new IntHashSet()),
);
export const attached: SparseIntArray = attach(SparseIntArray, share(new SparseIntArray()));
// @ts-expect-error A decoder must give the value type.
deserialize(IntObjectHashMap<string>, stored, { decode: Number });

export const parsed: IntIntHashMap = fromJSON(IntIntHashMap, [], { seed: 1 });
export const parsedNames: string | undefined = fromJSON(IntObjectHashMap<string>, []).get(1);
export const parsedDates: ArraySet<Date> = fromJSON(ArraySet<Date>, [], {
  strategy: { hash: (date) => +date, equals: (a, b) => +a === +b },
});
// @ts-expect-error A hash map has no strategy.
fromJSON(IntIntHashMap, [], { strategy: {} });
export const pairs: [bigint, bigint][] = [...entrySet(new LongLongHashMap())];
export const hasPair: boolean = entrySet(new LongLongHashMap()).has([1, 2]);
export const testers: ((
  this: object,
  a: unknown,
  b: unknown,
  more: unknown[],
) => boolean | undefined)[] = [equalityTester];
export const previous: bigint | undefined = new LongLongHashMap().put(1, 2);

class Labelled extends IntIntHashMap {
  label = '';
}
export const label: string = new Labelled().clone().label;
/** A subclass may still narrow `clone` for itself. */
export class Narrowed extends IntHashSet {
  override clone(): Narrowed {
    return new Narrowed(this);
  }
}

export const inOrder: Map<number, string> = new IntObjectOrderedMap<string>();
export const orderedSet: Set<bigint> = new LongOrderedSet([1, 2n]);
export const used: bigint | undefined = new LongLongOrderedMap().getAndMoveToEnd(1);
export const interned: number = new LongOrderedSet().intern(1);
// @ts-expect-error An empty map has no first key.
export const oldest: bigint = new LongLongOrderedMap().deleteFirst();

export const words: Map<string, number> = new StringIntHashMap();
export const wordList: string[] = new StringIntHashMap().keysArray();
export const wordId: number = new StringHashSet().internBytes(new Uint8Array(1), 0, 1);
// @ts-expect-error A number is no String.
new StringIntHashMap().get(1);

declare const ints: Int32Array;
declare const wide: BigInt64Array;
export const distinct: Int32Array = unique(ints);
export const ownMemory: ArrayBuffer = unique(ints).buffer;
export const distinctPairs: [Int32Array, BigInt64Array] = factorize([ints, wide]).keys;
export const constantPairs: [Int32Array, Int32Array] = countBy([ints, ints] as const).keys;
export const anyParts: Int32Array[] = unique([ints].concat([ints]));
export const sumsOfInts: Float64Array = sumBy(wide, ints).sums;
export const sumsOfLongs: BigInt64Array = sumBy(ints, wide).sums;
export const found: Uint8Array = isIn([ints, wide], [ints, wide]);
export const positions: Int32Array = indexIn(Int32Array.of(1), ints);
export const ofAnyKeys = (keys: Keys): Int32Array => indexIn(keys, unique(keys));
export const plain: [number[], (string | null)[], boolean[]] = unique([
  [1, 2],
  ['a', undefined],
  [true, false],
]);
export const ofPlain: { low: (bigint | null)[]; sum: Float64Array; n: Uint32Array } = aggregateBy(
  [1],
  {
    low: ['min', [1n]],
    sum: ['sum', [true]],
    n: ['countDistinct', ['a']],
  },
).results;
// @ts-expect-error A column has one type.
unique([1, 'a']);
export const ofOtherClasses: Uint8Array = isIn(ints, wide);
// @ts-expect-error Numbers cannot be compared with strings.
isIn(ints, ['a']);
// @ts-expect-error The members' parts are in another order.
indexIn([ints, ['a']], [['a'], ints]);

declare const prices: Float64Array;
export const towns: string[] = unique(['a', 'b']);
export const vertices: Float32Array = unique({ data: new Float32Array(6), width: 3 }).data;
export const mixed: [Int32Array, string[]] = groupRows([ints, towns]).keys;
export const rightRows: Int32Array = join([towns, ints], [towns, wide], { how: 'left' }).right;
export const results: { n: Uint32Array; low: Float64Array; top: BigInt64Array } = aggregateBy(
  towns,
  { n: ['count', ints], low: ['min', prices], top: ['max', wide] },
).results;
export const means: Float64Array = new Aggregator({ mean: 'mean' })
  .add(towns, { mean: prices })
  .result().results.mean;
const summed = new Aggregator({ s: 'sum', top: 'max' }).add(ints, { s: ints, top: wide }).result();
export const summedKeys: Int32Array = summed.keys;
export const summedUp: [number, bigint] = [summed.results.s[0]! + 1, summed.results.top[0]!];
const running = new Aggregator<{ s: 'sum' }, string[], { s: Int32Array }>({ s: 'sum' });
export const streamedSums: [string[], Float64Array] = [
  running.result().keys,
  running.result().results.s,
];
export const blobs: Uint8Array[] = unique({ bytes: [new Uint8Array(1)] });
// @ts-expect-error Bytes do not compare with strings.
isIn({ bytes: blobs }, towns);
export const indexed: string[] = new KeyIndex(towns).keys();
export const codes: Uint32Array = new KeyIndex().add([towns, ints]);
export const foundCodes: Int32Array = new KeyIndex(ints).find(wide, ints);
// @ts-expect-error Strings cannot be added up.
sumBy(ints, towns);
// @ts-expect-error There is no such aggregate.
aggregateBy(ints, { middle: ['median', ints] });
// @ts-expect-error Each aggregate needs its values.
new Aggregator({ total: 'sum', low: 'min' }).add(ints, { total: ints });

export const neighbours: Int32Array = new IntIntMultimap([[1, 2]]).add(1, 3).get(1);
export const storedLists: IntIntMultimap = deserialize(
  IntIntMultimap,
  serialize(new IntIntMultimap()),
);
// @ts-expect-error The handle is of another class.
attach(IntIntHashMap, share(storedLists));
export const sharedLists: IntIntMultimap = attach(IntIntMultimap, share(storedLists));
export const fixedMap: ReadonlyMap<number, number> = IntIntStaticMap.from(
  new Map<number, number>(),
);
export const fixedSets: [ReadonlySet<bigint>, ReadonlySet<string>] = [
  LongStaticSet.from([1]),
  StringStaticSet.open(new ArrayBuffer(0), { verify: false }),
];
export const fixedLists: Int32Array = IntIntStaticMultimap.from(storedLists, { shared: true }).get(
  1,
);
export const vocabulary: ReadonlySet<string> = StringStaticOrderedSet.from(['a']);
// @ts-expect-error A static map cannot be changed.
IntIntStaticMap.from([]).set(1, 1);
// @ts-expect-error It is its bytes already.
serialize(IntIntStaticMap.from([]));

// The members that ArrayMap shares with ArraySet can be overridden as its own can.
export class CountingMap extends ArrayMap<string, number> {
  deletions = 0;
  override delete(key: string): boolean {
    this.deletions++;
    return super.delete(key);
  }
  override get capacity(): number {
    return super.capacity;
  }
}
export class CountingSet extends ArraySet<string> {
  override get size(): number {
    return super.size;
  }
  override has(key: string): boolean {
    return super.has(key);
  }
}

export const sorted: Map<number, number> = new DoubleIntSortedMap();
export const above: KeyRange = { gt: 2.5, lte: undefined, reverse: true };
export const nearest: bigint | undefined = new LongSortedSet().floorKey(2.5);
export const levels: Float64Array = new DoubleIntSortedMap().toArrays(above).keys;
// @ts-expect-error A range has no such property.
new LongSortedSet().countIn({ from: 1 });
export const most: [number, number][] = topEntries(new DoubleIntSortedMap(), 3);
export const longest: [number, string][] = topEntries(
  new SparseArray<string>(),
  3,
  (text) => text.length,
);
// @ts-expect-error A string is no score.
topEntries(new Map<number, string>(), 3);
