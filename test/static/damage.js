// Reads static collections whose arrays have seeded damage, in every way. It runs in a process with a small heap.
import assert from 'node:assert';
import {
  BinaryStaticOrderedSet,
  BinaryStaticSet,
  IntIntStaticMultimap,
  LongStaticOrderedSet,
  StringDoubleStaticMultimap,
  StringStaticOrderedSet,
  DoubleLongStaticMap,
  IntIntStaticMap,
  StringIntStaticMap,
} from '@unboxed/static';
import { seeded } from '../contract/beside-builtin.js';

const below = seeded(1);
const HEADERS = 88;
const textOf = (n) => `é${n}`.padEnd(n === 7 ? 20_000 : 0, '語');
const KINDS = [
  [IntIntStaticMap, (n) => n],
  [DoubleLongStaticMap, (n) => n / 3],
  [StringIntStaticMap, textOf],
  [BinaryStaticSet, (n) => Buffer.from(textOf(n))],
  [IntIntStaticMultimap, (n) => n],
  [StringDoubleStaticMultimap, textOf],
  [LongStaticOrderedSet, BigInt],
  [StringStaticOrderedSet, textOf],
  [BinaryStaticOrderedSet, (n) => Buffer.from(textOf(n))],
];

/** Each changes the words after the headers. The third gives every other slot all the keys' bytes, and the fourth all the values. */
const DAMAGE = [
  (words) => words.forEach((_, i) => below(50) || (words[i] ^= 1 << below(32))),
  (words) =>
    words.fill(
      [0, -1, 2 ** 31 - 1, 2 ** 31][below(4)],
      below(words.length / 8),
      below(words.length),
    ),
  (words, keyBytes) => words.forEach((_, i) => i < 1000 && (words[i] = (i % 2) * keyBytes)),
  (words, _, size) => words.forEach((_, i) => i < 2.2 * size && (words[i] = (i % 2) * size)),
  (words) => words.forEach((_, i) => (words[i] = below(2) ? below(2 ** 16) << 16 : below(60_000))),
];

function readLists(multimap, keys) {
  assert([...multimap].length <= multimap.size);
  assert(multimap.toArrays().offsets.every((offset) => offset <= multimap.size));
  for (const key of keys) assert(multimap.count(key) >= 0 && multimap.count(key) <= multimap.size);
  let calls = 0;
  multimap.forEachOf(keys[below(keys.length)], (value) =>
    assert(value !== undefined && calls++ < multimap.size),
  );
}

function readNumbers(set, keys) {
  const out = new Uint8Array(64);
  assert(set.indexOfMany(keys).every((number) => number >= -1 && number < set.size));
  for (let number = below(10); number < set.size; number += 10) {
    assert((set.keyAt(number).length ?? 0) <= set.byteLength);
    assert((set.keyInto?.(number, out) ?? 0) <= set.byteLength);
  }
}

const before = process.memoryUsage.rss();
let [trials, wrong] = [0, 0];
for (const [Class, keyOf] of KINDS) {
  const keys = Array.from({ length: 300 }, (_, n) => keyOf(n));
  const pairs = keys.flatMap((key, n) =>
    Array.from({ length: 1 + (n % 12) }, (_, i) => [key, n + i]),
  );
  const sound = Class.from('get' in Class.prototype ? pairs : keys);
  for (let trial = 0; trial < 200; trial++, trials++) {
    const bytes = sound.bytes.slice();
    const words = new Int32Array(bytes.buffer, HEADERS, (bytes.length - HEADERS) >> 2);
    DAMAGE[trial % DAMAGE.length](words, new Uint32Array(bytes.buffer, 76, 1)[0], sound.size);
    const damaged = Class.open(bytes, { verify: false });
    const listed = [...damaged.keys()];
    assert(listed.length <= damaged.size);
    assert(listed.reduce((sum, key) => sum + (key.length ?? 0), 0) <= bytes.length);
    const answers = [
      damaged.hasMany?.(keys),
      damaged.keysArray?.(),
      keys.map((key) => damaged.get?.(key)),
    ];
    if (damaged.toArrays) readLists(damaged, keys);
    if (damaged.keyAt) readNumbers(damaged, keys);
    if (trial % 10 === 0) answers.push(damaged.toJSON(), `${damaged}`, damaged.equals(damaged));
    if (!damaged.equals(sound)) wrong++;
  }
}
console.log(
  JSON.stringify({
    trials,
    wrong,
    megabytes: (1024 * process.resourceUsage().maxRSS - before) / 1e6,
  }),
);
