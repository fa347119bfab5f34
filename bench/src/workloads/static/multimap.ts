// Immutable lists that are built, stored, opened and read. A `Map` of arrays is stored as JSON.
import { IntIntStaticMultimap, StringIntStaticMultimap } from '@unboxed/static';
import type { Pass, Workload } from '../../results.js';
import { fastest, retained, timed } from '../measure.js';
import {
  addToArray,
  drawPairs,
  type Key,
  type Pairs,
  sumByGetInto,
  sumOfArray,
} from '../multimap/pairs.js';

function unboxed(Class: typeof IntIntStaticMultimap, { keys, values, reading }: Pairs): Pass {
  let lists!: IntIntStaticMultimap;
  const build = timed(keys.length, () => (lists = Class.fromArrays(keys, values)).keyCount);
  const opening = (verify: boolean) =>
    fastest(1e6, () => sumByGetInto(Class.open(lists.bytes, { verify }), keys[0]!));
  return {
    build,
    'open ms': opening(true),
    'open ms, unchecked': opening(false),
    'reading a key': reading(lists, sumByGetInto),
    'bytes a pair': { value: lists.byteLength / lists.size },
    'bytes a key beyond 4 a pair': { value: (lists.byteLength - 4 * lists.size) / lists.keyCount },
  };
}

function builtIn({ keys, values, reading }: Pairs): Pass {
  const pass: Pass = {};
  const [lists, heap] = retained(() => {
    const lists = new Map<Key, number[]>();
    pass['build'] = timed(keys.length, () => {
      for (let i = 0; i < keys.length; i++) addToArray(lists, keys[i]!, values[i]!);
      return lists.size;
    });
    return lists;
  });
  // Parsing gives arrays with no room to spare, side by side, which are the fastest to read.
  const text = JSON.stringify([...lists]);
  let parsed = lists;
  pass['open ms'] = fastest(1e6, () => sumOfArray((parsed = new Map(JSON.parse(text))), keys[0]!));
  gc!();
  const [grown, exact] = [lists, parsed].map((each) => reading(each, sumOfArray));
  return {
    ...pass,
    'reading a key': grown!,
    'reading a key, after parsing': exact!,
    'bytes a pair': { value: heap / keys.length },
  };
}

export function setUp(name: string, kind: string, valuesForEachKey: string): Workload {
  const Class = kind === 'int' ? IntIntStaticMultimap : StringIntStaticMultimap;
  return (size) => {
    const pairs = drawPairs(kind, size, Number(valuesForEachKey));
    return name === 'Map' ? builtIn(pairs) : unboxed(Class as typeof IntIntStaticMultimap, pairs);
  };
}
