import type { Primitive } from './primitive.js';

const identity = (x: string): string => x;
const equal = (a: string, b: string): string => `${a} === ${b}`;
const sameOrBothNaN = (a: string, b: string): string => `isSame(${a}, ${b})`;
const plus = (a: string, b: string): string => `${a} + ${b}`;
const less = (a: string, b: string): string => `${a} < ${b}`;

/** `Int32Array` is also known as `int32array`, `int32` and `i32`. */
function aliasesOf(array: string): string[] {
  const long = array.toLowerCase();
  const short = long.replace(/^big|array$/g, '');
  return [long, short, short.replace(/(?<=.)\D+/, '')];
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
    range: `${min} to ${max}`,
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
      exact: true,
      words: {
        // Signed words stay small integers, where a Uint above 2^31 would be boxed.
        array: bits === 32 ? 'Int32Array' : array,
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
  const low = `${name.toUpperCase()}_LOW`;
  const normal = (x: string): string => `typeof ${x} === 'bigint' ? ${x} : BigInt(${x})`;
  const [bits, words] = [`${name.toLowerCase()}Bits`, `${name.toLowerCase()}Words`];
  return {
    name,
    aliases: aliasesOf(array),
    type: 'bigint',
    input: 'bigint | number',
    array,
    range: `${signed ? '-2^63 to 2^63' : '0 to 2^64'} - 1, as a bigint or safe integer`,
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
      exact: false,
      words: {
        array: 'Int32Array',
        helpers: `
          const ${bits} = new ${array}(1);
          const ${words} = new Int32Array(${bits}.buffer);

          // Which word is the low half depends on the machine.
          ${bits}[0] = 1n;
          const ${low} = ${words}[1]!;

          /** Leaves the two halves of a key in \`${words}\`, without making a bigint of a number. */
          const split${name} = (key: bigint | number): void => {
            if (typeof key === 'bigint') {
              ${bits}[0] = key;
            } else {
              ${words}[${low}] = key;
              ${words}[1 - ${low}] = Math.floor(key / 2 ** 32);
            }
          };

          ${joiner(name, 'bigint', bits, words, 2)}`,
        prepare: (x) => `split${name}(${x});`,
        split: () => [`${words}[0]!`, `${words}[1]!`],
        join: (parts) => `join${name}(${parts.join(', ')})`,
      },
    },
  };
}

function float(name: string, size: 32 | 64): Primitive {
  const array = `Float${size}Array`;
  const round = (x: string): string => (size === 32 ? `Math.fround(${x})` : x);
  const inRange = (x: string): string =>
    size === 32 ? ` && (Number.isFinite(${round(x)}) || !Number.isFinite(${x}))` : '';
  const [bits, words] = [`${name.toLowerCase()}Bits`, `${name.toLowerCase()}Words`];
  const count = size / 32;
  return {
    name,
    aliases: aliasesOf(array),
    type: 'number',
    input: 'number',
    array,
    range: size === 32 ? '-3.4e38 to 3.4e38, if finite' : 'any number',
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
      exact: size === 64,
      words: {
        array: 'Int32Array',
        helpers: `
          const ${bits} = new ${array}(1);
          const ${words} = new Int32Array(${bits}.buffer);

          /** Leaves the bits of a key in \`${words}\`. Adding 0 turns -0 into 0; every NaN is all ones. */
          const split${name} = (key: number): void => {
            if (key === key) ${bits}[0] = ${round('key')} + 0;
            else ${times(count, (i) => `${words}[${i}] = `).join('')}-1;
          };

          ${joiner(name, 'number', bits, words, count)}`,
        prepare: (x) => `split${name}(${x});`,
        split: () => times(count, (i) => `${words}[${i}]!`),
        join: (parts) => `join${name}(${parts.join(', ')})`,
      },
    },
  };
}

/** A function that reads a key back from its words, through the scratch arrays. */
function joiner(name: string, type: string, bits: string, words: string, count: number): string {
  return `
    const join${name} = (${times(count, (i) => `word${i}: number`).join(', ')}): ${type} => {
      ${times(count, (i) => `${words}[${i}] = word${i};`).join('\n')}
      return ${bits}[0]!;
    };`;
}

function times(count: number, make: (index: number) => string): string[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Every type. A row with `key` gets a package, and every row gets a map in each package. */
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
    range: 'any value',
    zero: 'undefined',
    normal: identity,
    load: (cell) => `${cell} as V`,
    store: identity,
    same: sameOrBothNaN,
  },
];
