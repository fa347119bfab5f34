// The calls that are given all their keys at once, beside loops over `Map`. The keys and the lookups are
// those of `table`, so the references in Java and C++ answer the same questions.
import type * as Int from '@unboxed/int';
import type * as Statics from '@unboxed/static';
import type { Pass, Reading, Workload } from '../../results.js';
import { choose, type KeyKind, KINDS, scramble } from '../keys.js';
import { loadPackage } from '../library.js';
import { fastest, timed } from '../measure.js';

const MIN_ROWS = 200_000;
const LOOKUPS = 400_000;
const DRAWS_FOR_EACH_KEY = 3;

/** Keys of any type pass for these. */
type Keys = Int32Array;
type Sized = { readonly size: number };

interface Contender {
  build(keys: Keys, values: Int32Array): Sized;
  count(keys: Keys): Sized;
  /** What loads the same entries from bytes. */
  loader?(keys: Keys, values: Int32Array): () => Sized;
  /** What looks keys up among those entries, with 0 for an absent one. */
  reader(keys: Keys, values: Int32Array): (wanted: Keys, out: Int32Array) => unknown;
}

async function unboxed(type: string, isOrdered: boolean): Promise<Contender> {
  const family = await loadPackage<typeof Int>(isOrdered ? 'ordered' : type.toLowerCase());
  const Class = family[`${type}Int${isOrdered ? 'Ordered' : 'Hash'}Map` as 'IntIntHashMap'];
  const statics = await loadPackage<typeof Statics>('static');
  const Reader = isOrdered ? Class : statics[`${type}IntStaticMap` as 'IntIntStaticMap'];
  return {
    build: (keys, values) => Class.fromArrays(keys, values),
    count: (keys) => new Class().addToMany(keys, 1),
    loader(keys, values) {
      const bytes = family.serialize(Class.fromArrays(keys, values));
      return () => family.deserialize(Class, bytes);
    },
    reader(keys, values) {
      const map = Reader.fromArrays(keys, values);
      return (wanted, out) => map.getMany(wanted, 0, out);
    },
  };
}

function fill(keys: Keys, values: Int32Array): Map<number, number> {
  const map = new Map<number, number>();
  for (let i = 0; i < keys.length; i++) map.set(keys[i]!, values[i]!);
  return map;
}

const builtIn: Contender = {
  build: fill,
  count(keys) {
    const map = new Map<number, number>();
    for (let i = 0; i < keys.length; i++) map.set(keys[i]!, (map.get(keys[i]!) ?? 0) + 1);
    return map;
  },
  reader(keys, values) {
    const map = fill(keys, values);
    return (wanted, out) => {
      for (let i = 0; i < wanted.length; i++) out[i] = map.get(wanted[i]!) ?? 0;
    };
  },
};

/** Short arrays are given many times, since once is too short to time. */
function repeated(rows: number, make: () => Sized): Reading {
  const times = Math.ceil(MIN_ROWS / rows);
  gc!();
  return (times > 1 ? fastest : timed)(times * rows, () => {
    for (let i = 1; i < times; i++) make();
    return make().size;
  });
}

export async function setUp(name: string, kind: string, order?: string): Promise<Workload> {
  const { type, list } = KINDS[kind as KeyKind];
  const contender = name === 'Map' ? builtIn : await unboxed(type, order === 'ordered');
  return (size) => {
    const keys = list(size, (i) => i) as Keys;
    const values = new Int32Array(size).map((_, i) => i + 1);
    const drawn = list(DRAWS_FOR_EACH_KEY * size, (i) => choose(i, size)) as Keys;
    const pass: Pass = {
      fromArrays: repeated(size, () => contender.build(keys, values)),
      addToMany: repeated(drawn.length, () => contender.count(drawn)),
    };
    const load = contender.loader?.(keys, values);
    if (load) pass['deserialize'] = repeated(size, load);

    const read = contender.reader(keys, values);
    const absent = size * Math.ceil(MIN_ROWS / size);
    const wanted = list(LOOKUPS, (i) => (scramble(i) < 0 ? choose(i, size) : absent + i)) as Keys;
    const out = new Int32Array(LOOKUPS);
    const length = Math.min(size, LOOKUPS);
    const pieces = Array.from({ length: Math.ceil(LOOKUPS / length) }, (_, i) =>
      [wanted, out].map((array) => array.subarray(i * length, (i + 1) * length)),
    );
    const { value } = fastest(LOOKUPS, () => {
      for (const piece of pieces) read(piece[0]!, piece[1]!);
      return 0;
    });
    return { ...pass, 'half hits': { value, check: out.reduce((sum, x) => (sum + x) | 0, 0) } };
  };
}
