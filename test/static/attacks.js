// Prints what building costs for keys that were chosen against the hash, as multiplications over those
// for random keys. It runs in a process of its own, since it must count from before the library loads.
const { imul } = Math;
let multiplications = 0;
Math.imul = (a, b) => (multiplications++, imul(a, b));
const { BinaryStaticSet, IntStaticSet, LongStaticSet } = await import('@unboxed/static');

const COUNT = 30_000;
const SEEDS = [0x243f6a88, 0x13198a2e];

const inverseOf = (odd) => [0, 1, 2, 3, 4].reduce((x) => imul(x, 2 - imul(odd, x)), odd);

function mix(x) {
  x = imul(x ^ (x >>> 16), 0x7feb352d);
  return imul(x ^ (x >>> 15), 0x846ca68b);
}

function unmix(x) {
  x = imul(x, inverseOf(0x846ca68b));
  x = imul(x ^ (x >>> 15) ^ (x >>> 30), inverseOf(0x7feb352d));
  return x ^ (x >>> 16);
}

/** The Int that has a hash under a seed, and likewise the Long, and twelve bytes that begin with some word. */
const intWith = (seed, high) => unmix(high) ^ seed;

function longWith(seed, high, low) {
  const first = unmix(low);
  return new BigInt64Array(Int32Array.of(unmix(first) ^ seed, unmix(high) ^ first).buffer)[0];
}

function bytesWith(seed, high, low, word) {
  const start = mix(seed ^ 12);
  const [high1, low1] = [mix(start ^ word), mix(start)];
  const high2 = (unmix(low) - mix((low1 + high1) | 0)) | 0;
  return new Uint8Array(Int32Array.of(word, unmix(high2) ^ high1, unmix(high) ^ high2).buffer);
}

const all = (keyAt) => Array.from({ length: COUNT }, (_, i) => keyAt(SEEDS[i % 2], i >> 1));
const RANDOM = new Map([
  [IntStaticSet, all((seed, i) => mix(seed + i))],
  [LongStaticSet, all((seed, i) => longWith(1, mix(seed + i), i))],
  [BinaryStaticSet, all((seed, i) => bytesWith(1, mix(seed + i), i, i))],
]);
/** Random keys, but for two that defeat each seed. */
const withPairs = (Class, keyAt) => [
  ...RANDOM.get(Class).slice(4),
  ...SEEDS.flatMap((seed) => [keyAt(seed, 0), keyAt(seed, 1)]),
];

const ATTACKS = {
  'one bucket': [IntStaticSet, all(intWith)],
  'crowded buckets': [IntStaticSet, all((seed, i) => intWith(seed, 35_791 * i))],
  'buckets that are a little too full': [
    IntStaticSet,
    all((seed, i) => intWith(seed, 143_165 * i)),
  ],
  'one high word': [LongStaticSet, all((seed, i) => longWith(seed, 5, i))],
  'one hash': [BinaryStaticSet, all((seed, i) => bytesWith(seed, 5, 6, i))],
  'two keys with one hash': [
    BinaryStaticSet,
    withPairs(BinaryStaticSet, (seed, i) => bytesWith(seed, 5, 6, i)),
  ],
  'two keys that hardly any pilot parts': [
    LongStaticSet,
    withPairs(LongStaticSet, (seed, i) => longWith(seed, 5, imul(i, inverseOf(0x85ebca6b)))),
  ],
  // These low words change only the top 17 bits of `high`, and some high word undoes that.
  'keys that share buckets in fours under every seed': [
    LongStaticSet,
    Array.from(
      { length: 2 ** 19 },
      (_, i) => (BigInt(i >> 2) << 47n) | BigInt((i & 3) * 0x40004000),
    ).map((key) => BigInt.asIntN(64, key)),
  ],
};

/** The multiplications for each key, and what came of them. */
function build(Class, keys) {
  multiplications = 0;
  try {
    const set = Class.from(keys);
    const cost = multiplications / keys.length;
    const isWhole = set.size === keys.length && keys.every((key) => set.has(key));
    return { cost, outcome: isWhole ? 'all kept' : 'some lost' };
  } catch (error) {
    return { cost: multiplications / keys.length, outcome: `${error}` };
  }
}

const results = Object.entries(ATTACKS).map(([name, [Class, keys]]) => {
  const { cost, outcome } = build(Class, keys);
  return { name, ratio: cost / build(Class, RANDOM.get(Class)).cost, outcome };
});
console.log(JSON.stringify(results));
