import type { Primitive } from './primitive.js';
import { arenaWords, DOUBLE_WORDS, floatWords, longWords, STORED_DOUBLE_WORDS } from './words.js';

const identity = (x: string): string => x;
const equal = (a: string, b: string): string => `${a} === ${b}`;
const sameOrBothNaN = (a: string, b: string): string => `core.isSame(${a}, ${b})`;
const plus = (a: string, b: string): string => `${a} + ${b}`;
const less = (a: string, b: string): string => `${a} < ${b}`;

/** `Int32Array` is also known as `int32array`, `int32` and `i32`. */
function aliasesOf(array: string): string[] {
  const long = array.toLowerCase();
  const short = long.replace(/^big|array$/g, '');
  const aliases = [long, short, short.replace(/(?<=.)\D+/, '')];
  // That class is also what a Binary key is.
  return aliases.filter((alias) => alias !== 'uint8array');
}

function integer(name: string, bits: 8 | 16 | 32, sign: 'signed' | 'unsigned'): Primitive {
  const signed = sign === 'signed';
  const array = `${signed ? 'Int' : 'Uint'}${bits}Array`;
  const [min, max] = signed ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
  const wrap = (x: string): string => {
    if (bits === 32) return signed ? `${x} | 0` : `${x} >>> 0`;
    return signed ? `(${x} << ${32 - bits}) >> ${32 - bits}` : `${x} & ${max}`;
  };
  return {
    name,
    aliases: aliasesOf(array),
    type: 'number',
    input: 'number',
    array,
    bytes: bits / 8,
    range: `${min} to ${max}`,
    ...(bits === 32 && { others: `${signed ? 'Uint' : 'Int'} or Double` }),
    zero: '0',
    fits: (x) => `typeof ${x} === 'number' && (${wrap(x)}) === ${x}`,
    normal: wrap,
    load: identity,
    store: identity,
    same: equal,
    arithmetic: { isDelta: (x) => `Number.isInteger(${x})`, sum: plus },
    key: {
      normal: wrap,
      before: less,
      extremes: [`${min}`, `${max}`],
      rule: 'exact',
      count: 2 ** bits,
      words: {
        // Signed words stay small integers, where a Uint above 2^31 would be boxed.
        array: bits === 32 ? 'Int32Array' : array,
        countUp: true,
        split: (x) => [`${x} | 0`],
        join: ([word]) => (max < 2 ** 31 ? word! : wrap(word!)),
      },
    },
  };
}

function long(name: string, sign: 'signed' | 'unsigned'): Primitive {
  const signed = sign === 'signed';
  const kind = signed ? 'Int' : 'Uint';
  const array = `Big${kind}64Array`;
  const normal = (x: string): string => `typeof ${x} === 'bigint' ? ${x} : BigInt(${x})`;
  return {
    name,
    aliases: aliasesOf(array),
    type: 'bigint',
    input: 'bigint | number',
    array,
    bytes: 8,
    range: `${signed ? '-2^63 to 2^63' : '0 to 2^64'} - 1, as a bigint or safe integer`,
    others: signed ? 'Ulong' : 'Long',
    zero: '0n',
    fits: (x) =>
      `typeof ${x} === 'bigint' ? BigInt.as${kind}N(64, ${x}) === ${x} : ` +
      `Number.isSafeInteger(${x})${signed ? '' : ` && ${x} >= 0`}`,
    normal,
    load: identity,
    store: identity,
    same: equal,
    arithmetic: {
      isDelta: (x) => `typeof ${x} === 'bigint' || Number.isSafeInteger(${x})`,
      sum: (value, delta) => `${value} + (${normal(delta)})`,
    },
    key: {
      normal,
      before: less,
      extremes: signed
        ? ['-0x8000000000000000n', '0x7fffffffffffffffn']
        : ['0n', '0xffffffffffffffffn'],
      rule: 'long',
      count: 2 ** 64,
      words: longWords(name, array),
    },
  };
}

function float(name: string, size: 32 | 64): Primitive {
  const array = `Float${size}Array`;
  const round = (x: string): string => (size === 32 ? `Math.fround(${x})` : x);
  const inRange = (x: string): string =>
    size === 32 ? ` && (Number.isFinite(${round(x)}) || !Number.isFinite(${x}))` : '';
  return {
    name,
    aliases: aliasesOf(array),
    type: 'number',
    input: 'number',
    array,
    bytes: size / 8,
    range: size === 32 ? '-3.4e38 to 3.4e38, if finite' : 'any number',
    ...(size === 32 && { others: 'Double' }),
    zero: '0',
    fits: (x) => `typeof ${x} === 'number'${inRange(x)}`,
    normal: round,
    load: identity,
    store: identity,
    same: sameOrBothNaN,
    arithmetic: { isDelta: (x) => `typeof ${x} === 'number'`, sum: plus },
    key: {
      normal: (x) => `${round(x)} + 0`,
      // NaN sorts last.
      before: (a, b) => `${a} < ${b} || (${b} !== ${b} && ${a} === ${a})`,
      extremes: ['-Infinity', 'NaN'],
      rule: size === 32 ? 'float' : 'exact',
      count: 2 ** size,
      words: size === 32 ? floatWords('-1') : DOUBLE_WORDS,
      storedWords: size === 32 ? floatWords('0x7fc00000') : STORED_DOUBLE_WORDS,
    },
  };
}

/** Every type. A row with `key` gets a package, which has a map for each row that can be a value. */
export const TYPE_TABLE: readonly Primitive[] = [
  integer('Byte', 8, 'signed'),
  integer('Ubyte', 8, 'unsigned'),
  integer('Short', 16, 'signed'),
  integer('Char', 16, 'unsigned'),
  integer('Int', 32, 'signed'),
  integer('Uint', 32, 'unsigned'),
  long('Long', 'signed'),
  long('Ulong', 'unsigned'),
  float('Float', 32),
  float('Double', 64),
  {
    name: 'Boolean',
    aliases: ['bool'],
    type: 'boolean',
    input: 'boolean',
    array: 'Uint8Array',
    bytes: 1,
    range: 'true or false',
    zero: 'false',
    fits: (x) => `typeof ${x} === 'boolean'`,
    normal: identity,
    load: (cell) => `${cell} === 1`,
    store: (x) => `${x} ? 1 : 0`,
    same: equal,
  },
  {
    name: 'Object',
    aliases: [],
    type: 'V',
    input: 'V',
    bytes: 8,
    range: 'any value',
    zero: 'undefined',
    normal: identity,
    load: (cell) => `${cell} as V`,
    store: identity,
    same: sameOrBothNaN,
  },
  {
    name: 'String',
    aliases: [],
    type: 'string',
    input: 'string',
    standsAlone: true,
    bytes: 8,
    range: 'any string',
    zero: "''",
    fits: (x) => `typeof ${x} === 'string'`,
    normal: identity,
    load: identity,
    store: identity,
    same: equal,
    key: {
      normal: identity,
      before: less,
      rule: 'exact',
      count: Infinity,
      words: arenaWords({
        Keys: 'core.TextKeys',
        Class: 'core.TextArena',
        StaticClass: 'core.StaticStrings',
        form: 'text',
      }),
    },
  },
  {
    name: 'Binary',
    aliases: ['bytes', 'buffer'],
    type: 'Uint8Array',
    input: 'Uint8Array',
    standsAlone: true,
    bytes: 8,
    range: 'any Uint8Array or Buffer under 2 GiB',
    zero: 'new Uint8Array(0)',
    fits: (x) => `core.BinaryKeys.holds(${x})`,
    normal: identity,
    load: identity,
    store: identity,
    same: equal,
    key: {
      normal: (x) => `new Uint8Array(${x})`,
      isMutable: true,
      before: less,
      rule: 'bytes',
      count: Infinity,
      words: arenaWords({
        Keys: 'core.BinaryKeys',
        Class: 'core.BinaryArena',
        StaticClass: 'core.StaticBinaries',
        form: 'binary',
      }),
    },
  },
];
