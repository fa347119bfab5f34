// The keys that programs really have. A row gives the key for each number from 0, and no key twice:
// a number or a bigint, a string, bytes, or an array of a tuple's parts. A row with few keys says how many.
// Every kind that hashes is given each row that its key can hold.
import { random } from '../support/cost.js';

const { floor, fround } = Math;
const unsigned = (i) => random(i) >>> 0;
const wide = (high, low) => (BigInt(high) << 32n) | BigInt(low >>> 0);
const hex = (word) => (word >>> 0).toString(16).padStart(8, '0');
function words(...all) {
  const bytes = new Uint8Array(4 * all.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = all[i >> 2] >> (8 * i);
  return bytes;
}
const bigEndian = (...all) => words(...all.reverse()).reverse();

/** 1 January 2024, in seconds. */
const EPOCH = 1_704_067_200;

/** The bits of a number, with a 0 after each. */
function spread(i) {
  let bits = 0;
  for (let bit = 0; bit < 16; bit++) bits |= ((i >> bit) & 1) << (2 * bit);
  return bits;
}

export const PATTERNS = [
  // Whole numbers. In a wide type, the first few leave a word at 0, or at all ones.
  ['ids from 0', (i) => i],
  ['negative ids', (i) => -1 - i],
  ['ids round 0', (i) => (i % 2 ? ~(i >> 1) : i >> 1)],
  ['ids with gaps', (i) => 7 * i + (unsigned(i) % 7)],
  ['random ids of 32 bits', unsigned],
  ['ids that cross 2^32', (i) => 2 ** 32 - 50_000 + i],
  ['ids down from the highest Ulong', (i) => 2n ** 64n - 1n - BigInt(i)],
  ['ids up from the lowest Long', (i) => BigInt(i) - 2n ** 63n],
  ['addresses in steps of 48', (i) => 0x7f00_0000_0000 + 48 * i],
  ['multiples of 1,024', (i) => 1024 * i],
  ['multiples of 65,536', (i) => 65_536 * i],
  ['multiples of 2^32', (i) => 2 ** 32 * i],
  ['only the top bits of 64', (i) => BigInt(i) << 42n],
  ['seconds, a minute apart', (i) => EPOCH + 60 * i],
  ['milliseconds, with jitter', (i) => 1000 * EPOCH + 250 * i + (unsigned(i) % 250)],
  ['nanoseconds that are whole seconds', (i) => BigInt(EPOCH + i) * 10n ** 9n],
  [
    'a time, a machine and a counter',
    (i) => (BigInt(1e11 + (i >> 4)) << 22n) | BigInt(((i & 3) << 12) | ((i >> 2) & 3)),
  ],
  ['two halves of 16 bits', (i) => ((i / 1000) << 16) | (i % 1000)],
  ['two halves of 32 bits', (i) => wide(floor(i / 1000), i % 1000)],
  ['a tag under an id', (i) => wide(i >> 1, i & 1)],
  ['equal halves', (i) => wide(i, i)],
  ['interleaved coordinates', (i) => wide(spread(i >> 10), spread(i & 1023) << 11)],

  // Fractions.
  ['tenths', (i) => i / 10],
  ['halves', (i) => i / 2 - 1000],
  ['prices', (i) => (199 + i) / 100],
  ['latitudes', (i) => 48 + i / 1e7],
  ['thirds, as Floats', (i) => fround(i / 3)],

  // Tuples.
  ['an id and 0', (i) => [i, 0]],
  ['0 and an id', (i) => [0, i]],
  ['an id and a flag', (i) => [i >> 1, i & 1]],
  ['one of three kinds and an id', (i) => [i % 3, floor(i / 3)]],
  ['a grid round the origin', (i) => [(i % 1000) - 500, floor(i / 1000) - 50]],
  ['the edges of a mesh', (i) => [i >> 1, (i >> 1) + (i & 1 ? 1 : 1000)]],
  ['an id twice', (i) => [i, i]],
  ['voxels', (i) => [(i & 127) - 64, ((i >> 7) & 127) - 64, i >> 14]],
  ['the vertices of a flat mesh', (i) => [(i % 1000) / 4, 0, floor(i / 1000) / 4]],
  ['an id and two constants', (i) => [i, 0, 0]],
  ['constants round an id', (i) => [1, 0, i, 0]],
  ['four tiny parts', (i) => [i & 31, (i >> 5) & 31, (i >> 10) & 31, i >> 15]],

  // Strings, which are Binary keys too.
  ['numbers', String],
  ['names padded with zeros', (i) => `user_${`${i}`.padStart(12, '0')}`],
  ['names padded with spaces', (i) => i.toString(36).padEnd(32)],
  ['a common prefix', (i) => `https://example.com/catalogue/products/by-id/${i}`],
  ['a common suffix', (i) => `${i.toString(36)}@mail.example.com`],
  ['dates and times', (i) => new Date(1000 * (EPOCH + i)).toISOString()],
  [
    'names that are not ASCII',
    (i) => `東京-${String.fromCharCode(0x4e00 + (i & 1023), 0x430 + (i >> 10))}`,
  ],
  [
    "strings with one of Java's hashes",
    (i) =>
      i
        .toString(2)
        .padStart(21, '0')
        .replace(/./g, (bit) => ['Aa', 'BB'][bit]),
  ],

  // Bytes.
  ['ids as 4 bytes', (i) => words(i)],
  ['ids as 8 bytes', (i) => words(i, 0)],
  ['ids as 8 bytes, big-endian', (i) => bigEndian(0, i)],
  ['ids as 16 bytes, big-endian', (i) => bigEndian(0, 0, 0, i)],
  ['IPv6 addresses', (i) => bigEndian(0x2001_0db8, i >> 8, 0, i & 255)],
  [
    'top bits that cancel in pairs',
    (i) => words(...Array.from({ length: 34 }, (_, word) => (i >> (word >> 1)) << 31)),
    2 ** 17,
  ],
].map(([name, nth, limit = Infinity]) => ({ name, nth, limit }));

/** The cases that once made a collection hang, or cost far more than random keys. They need a large size to show it. */
export const ONCE_FAILED = [
  // A static map's pilots ran out, since a word of 0 makes both words of its hash equal.
  'Long keys that are ids from 0',
  'Int,Int keys that are an id and 0',
  'Binary keys that are ids as 4 bytes',
  // A word of the key cancelled a difference in the one before.
  'Ulong keys that are only the top bits of 64',
  'Binary keys that are top bits that cancel in pairs',
];

const floatBits = new DataView(new ArrayBuffer(4));
const floatOf = (bits) => (floatBits.setInt32(0, bits), floatBits.getFloat32(0));

/** A key of each type for each number, which has no pattern. Those of 16 bits repeat after 2^16. */
const RANDOM = {
  Short: (i) => (Math.imul(i, 0x2545f491) << 16) >> 16,
  Char: (i) => Math.imul(i, 0x2545f491) & 0xffff,
  Int: random,
  Uint: unsigned,
  Long: (i) => wide(random(~i), random(i)),
  Ulong: (i) => wide(unsigned(~i), random(i)),
  Float: (i) => floatOf(2 ** 29 + (Math.imul(i, 0x2545f491) & 0x3fffffff)),
  Double: (i) => 2 ** 21 * random(i) + (unsigned(~i) >>> 11),
  String: (i) => hex(random(i)) + hex(random(~i)),
  Binary: (i) => words(random(i), random(~i)),
};

/** The keys of some types that the others are compared with. */
export function randomPattern(types) {
  const limit = types.reduce((count, { key }) => count * key.count, 1);
  if (types.length === 1) return { nth: RANDOM[types[0].name], limit };
  const partOf = ({ name }, i) => RANDOM[name](random(random(i)) >> (name === 'Short' ? 16 : 0));
  return { nth: (i) => types.map((type, part) => partOf(type, 4 * i + part)), limit };
}
