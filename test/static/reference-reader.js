// Looks keys up in the bytes of a static collection. It was written from docs/format.md alone, in exact
// arithmetic, and shares no code with the library.
import { crc32 } from 'node:zlib';

const WORD = 2n ** 32n;
const word = (x) => BigInt.asUintN(32, x);

function mix(x) {
  x = word((x ^ (x >> 16n)) * 0x7feb352dn);
  return word((x ^ (x >> 15n)) * 0x846ca68bn);
}

const scale = (x, n) => Math.floor(Number(x) * (n / 2 ** 32));

/** For each type: the bytes of a value, and the name of the `Buffer` methods that read and write one. */
const TYPES = {
  ...{ Byte: [1, 'Int8'], Ubyte: [1, 'UInt8'], Boolean: [1, 'UInt8'] },
  ...{ Short: [2, 'Int16LE'], Char: [2, 'UInt16LE'], Int: [4, 'Int32LE'], Uint: [4, 'UInt32LE'] },
  ...{
    Long: [8, 'BigInt64LE'],
    Ulong: [8, 'BigUInt64LE'],
    Float: [4, 'FloatLE'],
    Double: [8, 'DoubleLE'],
  },
};

function wordsOfPart(type, part) {
  if (type === 'Long' || type === 'Ulong') return [word(BigInt(part)), word(BigInt(part) >> 32n)];
  if (type !== 'Float' && type !== 'Double') return [word(BigInt(part))];
  if (Number.isNaN(part)) return type === 'Float' ? [0x7fc00000n] : [0n, 0x7ff80000n];
  const bytes = Buffer.alloc(TYPES[type][0]);
  if (part !== 0) bytes[`write${TYPES[type][1]}`](part);
  return wordsIn(bytes);
}

function wordsIn(bytes) {
  const padded = Buffer.concat([bytes, Buffer.alloc(3)]);
  return Array.from({ length: Math.ceil(bytes.length / 4) }, (_, i) =>
    BigInt(padded.readUInt32LE(4 * i)),
  );
}

/** UTF-8, and three bytes for a lone surrogate. */
const bytesOfString = (text) =>
  Buffer.concat(
    Array.from(text, (letter) => {
      const code = letter.codePointAt(0);
      const isLone = code >= 0xd800 && code <= 0xdfff;
      return Buffer.from(isLone ? [0xed, 0x80 | ((code >> 6) & 63), 0x80 | (code & 63)] : letter);
    }),
  );

export function hashOf(seed, [first, ...rest]) {
  let [high, low] = [mix(BigInt(seed) ^ first), 0n];
  for (const next of rest) [high, low] = [mix(high ^ next), mix((low + high) % WORD)];
  return [high, low];
}

/** Checks some bytes. Gives their count of entries, and a function from the parts of a key to its value, its list, its number, or true. */
export function read(input) {
  const bytes = Buffer.from(input);
  const uint = (at) => bytes.readUInt32LE(at);
  const [keyTypes, valueType] = bytes.toString('latin1', 16, 60).replace(/\0+$/, '').split(':');
  const isStruct = valueType === 'Struct';
  const second = isStruct ? 72 + 8 * Math.ceil((uint(64) + 4) / 8) : 64;
  const valuesAt = second + 24;
  let checksum = 0;
  let start = 0;
  for (const end of [64, ...(isStruct ? [72, second] : []), valuesAt, bytes.length]) {
    if (uint(end - 4) !== (checksum = crc32(bytes.subarray(start, end - 4), checksum)))
      throw new Error('a wrong checksum');
    start = end;
  }
  const [version, kind] = [bytes.readUInt16LE(4), bytes.readUInt16LE(6)];
  const [isMultimap, isOrdered] = [kind === 7, kind === 8];
  const isKnown =
    bytes.toString('latin1', 0, 4) === 'UNBX' &&
    (valueType ? [5, 7] : [6, 8]).includes(kind) &&
    version === (isStruct || kind > 6 ? 4 : 3);
  if (!isKnown) throw new Error('not a static collection');
  const entries = Number(bytes.readBigUInt64LE(8));
  const fields = isStruct
    ? bytes
        .toString('utf8', 72, 72 + uint(64))
        .split(',')
        .map((field) => field.split('='))
    : [['value', valueType]];

  const [seed, buckets, slots, keyBytes, keyCount] = [0, 4, 8, 12, 16].map((at) =>
    uint(second + at),
  );
  const parts = keyTypes.split(',');
  const isBytes = /String|Binary/.test(keyTypes);
  const width = isBytes ? 0 : parts.reduce((sum, type) => sum + (TYPES[type][0] === 8 ? 2 : 1), 0);
  const valueSize = fields.reduce((sum, [, type]) => sum + (TYPES[type]?.[0] ?? 0), 0);
  const linksAt = valuesAt + 4 * Math.ceil(((isMultimap ? entries : slots) * valueSize) / 4);
  const link = (slot) => uint(linksAt + 4 * slot);
  const keysAt = linksAt + 4 * (isMultimap ? slots + 1 : isOrdered ? slots : 0);
  const places = isOrdered ? entries : slots;
  const fullAt = keysAt + 4 * (isBytes ? places + 1 : places * width);
  const pilotsAt = fullAt + (isOrdered ? 0 : 4 * Math.ceil(slots / 32));
  const textAt = pilotsAt + 2 * buckets;
  if (bytes.length !== textAt + keyBytes + 4) throw new Error('a wrong length');

  const slotOf = (words) => {
    const [high, low] = hashOf(seed, words);
    const pilot = BigInt(bytes.readUInt16LE(pilotsAt + 2 * scale(high, buckets)));
    return scale(word(((high ^ word(pilot * 0x9e3779b1n)) + low) * 0x85ebca6bn), slots);
  };
  const textIn = (slot) =>
    bytes.subarray(textAt + uint(keysAt + 4 * slot), textAt + uint(keysAt + 4 * slot + 4));
  const wordsOfBytes = (key) => [BigInt(key.length), ...wordsIn(key)];
  const wordsAt = (slot) =>
    isBytes
      ? wordsOfBytes(textIn(slot))
      : wordsIn(bytes.subarray(keysAt + 4 * width * slot, keysAt + 4 * width * (slot + 1)));

  let keys = 0;
  for (let slot = 0; slot < slots; slot++) {
    const isFull = isOrdered
      ? link(slot) !== 0xffffffff
      : (uint(fullAt + 4 * (slot >> 5)) >>> (slot % 32)) % 2 === 1;
    const place = isOrdered ? link(slot) : slot;
    if (isFull !== (place < places && slotOf(wordsAt(place)) === slot))
      throw new Error(`slot ${slot} is not as it says`);
    if (isMultimap && Math.sign(link(slot + 1) - link(slot)) !== Number(isFull))
      throw new Error(`slot ${slot} has a wrong list`);
    keys += Number(isFull);
  }
  const counts = isMultimap
    ? [keyCount - keys, link(0), link(slots) - entries]
    : [keyCount, entries - keys];
  if (counts.some(Boolean)) throw new Error('a wrong count');

  function valueAt(position) {
    let at = valuesAt + valueSize * position;
    const cells = fields.map(([name, type]) => {
      const [size, method] = TYPES[type];
      const cell = bytes[`read${method}`](at);
      at += size;
      return [name, type === 'Boolean' ? cell === 1 : cell];
    });
    return isStruct ? Object.fromEntries(cells) : cells[0][1];
  }

  function get(...key) {
    const words = isBytes
      ? wordsOfBytes(keyTypes === 'String' ? bytesOfString(key[0]) : Buffer.from(key[0]))
      : parts.flatMap((type, i) => wordsOfPart(type, key[i]));
    const slot = slotOf(words);
    const place = isOrdered ? link(slot) : slot;
    if (place >= places || wordsAt(place).join() !== words.join()) return undefined;
    if (!valueType) return isOrdered ? place : true;
    if (!isMultimap) return valueAt(slot);
    return Array.from({ length: link(slot + 1) - link(slot) }, (_, i) => valueAt(link(slot) + i));
  }
  return { entries, get };
}
