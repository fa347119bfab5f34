// An immutable map. The keys and the lookups are those of `table`, so the
// references in Java and C++ answer the same questions.
import * as statics from '@unboxed/static';
import type { Pass, Workload } from '../../results.js';
import { choose, type KeyKind, KINDS } from '../keys.js';
import { loadMap } from '../library.js';
import { fastest, retained, timed } from '../measure.js';
import { idOf } from '../string/texts.js';

const MIN_ENTRIES = 200_000;
const LOOKUPS = 400_000;

/** Keys of any type pass for these. */
type Keys = ArrayLike<number>;
type Readable = Pick<ReadonlyMap<number, number>, 'get' | 'size'>;

function lookUp(map: Readable, keys: Keys): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum = (sum + (map.get(keys[i]!) ?? 0)) | 0;
  return sum;
}

async function builderOf(
  name: string,
  type: string,
): Promise<(keys: Keys, values: Int32Array) => Readable> {
  if (name === 'Unboxed') {
    const Class = statics[`${type}IntStaticMap` as 'IntIntStaticMap'];
    return (keys, values) => Class.fromArrays(keys, values);
  }
  const Class: new () => Map<number, number> = name === 'Map' ? Map : await loadMap(type);
  return (keys, values) => {
    const map = new Class();
    for (let i = 0; i < keys.length; i++) map.set(keys[i]!, values[i]!);
    return map;
  };
}

/** Each string is flat, and is made anew, so that a lookup must compare its characters. */
const strings = (length: number, indexAt: (i: number) => number): unknown =>
  Array.from({ length }, (_, i) => Buffer.from(idOf(indexAt(i))).toString());

export async function setUp(name: string, kind: string): Promise<Workload> {
  const { type, list } =
    kind === 'string' ? { type: 'String', list: strings } : KINDS[kind as KeyKind];
  const build = await builderOf(name, type);
  return (size) => {
    const total = size * Math.ceil(MIN_ENTRIES / size);
    const keys = list(size, (i) => i) as Keys;
    const values = new Int32Array(size).map((_, i) => i + 1);
    const pass: Pass = {};
    const [map, heap, buffers] = retained(() => {
      let built: Readable;
      // A small map is built several times, since once is too short to time.
      pass['build'] = timed(total, () => {
        for (let done = 0; done < total; done += size) built = build(keys, values);
        return built.size;
      });
      return built!;
    });
    for (const [metric, indexAt] of Object.entries({
      hit: (i: number) => choose(i, size),
      miss: (i: number) => total + i,
    })) {
      const wanted = list(LOOKUPS, indexAt) as Keys;
      pass[metric] = fastest(LOOKUPS, () => lookUp(map, wanted));
    }
    // The heap's own noise would hide the hundredths of a byte that a static map is known to.
    const bytes = name === 'Unboxed' ? (map as statics.IntIntStaticMap).byteLength : heap + buffers;
    return { ...pass, 'bytes an entry': { value: bytes / size } };
  };
}
