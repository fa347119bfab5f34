// How the keys that are not small integers become words, and back. A number goes through a pair of
// scratch arrays over one buffer, so that no lookup allocates.
import type { ArenaRow, Words } from './primitive.js';

/** Declares the scratch arrays of a 64-bit type. `lowOnly` has no bit set in its high half. */
function scratch(name: string, array: string, lowOnly: string) {
  const [bits, words] = [`${name.toLowerCase()}Bits`, `${name.toLowerCase()}Words`];
  const [lowAt, highAt] = [`${name.toUpperCase()}_LOW`, `${name.toUpperCase()}_HIGH`];
  const [low, high] = [`${words}[${lowAt}]`, `${words}[${highAt}]`];
  const declarations = `
    const ${bits} = ${array}.of(${lowOnly});
    const ${words} = new Int32Array(${bits}.buffer);
    /** Which word is the low half depends on the machine. */
    const ${lowAt} = ${words}[1]!;
    const ${highAt} = 1 - ${lowAt};`;
  const calls = {
    array: 'Int32Array',
    countUp: true,
    // A table has the low word first, as a little-endian machine does.
    whole: { array, isKey: () => `${lowAt} === 0` },
    prepare: (x: string) => `split${name}(${x});`,
    split: () => [`${low}!`, `${high}!`],
    join: (parts: readonly string[]) => `join${name}(${parts.join(', ')})`,
  };
  return { bits, words, low, high, declarations, calls };
}

/** The two halves of a 64-bit integer. */
export function longWords(name: string, array: string): Words {
  const { bits, words, low, high, declarations, calls } = scratch(name, array, '1n');
  return {
    ...calls,
    helpers: `${declarations}

      /** Leaves the two halves of a key in \`${words}\`, without making a bigint of a number. */
      const split${name} = (key: bigint | number): void => {
        if (typeof key === 'bigint') {
          ${bits}[0] = key;
        } else {
          ${low} = key;
          ${high} = Math.floor(key / 2 ** 32);
        }
      };

      const join${name} = (low: number, high: number): bigint => {
        ${low} = low;
        ${high} = high;
        return ${bits}[0]!;
      };`,
  };
}

const double = scratch('Double', 'Float64Array', 'Number.MIN_VALUE');

export const DOUBLE_WORDS: Words = {
  ...double.calls,
  // The words of a whole number are those of a NaN.
  whole: { array: 'Float64Array', isKey: (x) => `${double.calls.whole.isKey()} && ${x} === ${x}` },
  helpers: `${double.declarations}

    // A window needs ids whose words count up in even steps, and the bits of whole numbers do not.
    // So a whole number below 2^44 is held as an integer, added to a high word that only NaNs have.
    const WHOLE_LIMIT = 2 ** 44;
    const WHOLE_TAG = 0xfff80000 | 0;

    /** Leaves the words of a key in \`doubleWords\`. -0 has those of 0, and every NaN is all ones. */
    const splitDouble = (key: number): void => {
      if (Math.abs(key) < WHOLE_LIMIT && Math.floor(key) === key) {
        ${double.low} = key;
        ${double.high} = WHOLE_TAG + Math.floor(key / 2 ** 32);
      } else if (key === key) {
        doubleBits[0] = key;
      } else {
        doubleWords.fill(-1);
      }
    };

    const joinDouble = (low: number, high: number): number => {
      const whole = (high - WHOLE_TAG) * 2 ** 32 + (low >>> 0);
      if (Math.abs(whole) < WHOLE_LIMIT) return whole;
      ${double.low} = low;
      ${double.high} = high;
      return doubleBits[0]!;
    };`,
};

/** The bits of a Double, as IEEE 754 has them. */
export const STORED_DOUBLE_WORDS: Words = {
  ...double.calls,
  helpers: `${double.declarations}

    /** Leaves the bits of a key in \`doubleWords\`. Adding 0 turns -0 into 0, and every NaN has one pattern. */
    const splitDouble = (key: number): void => {
      if (key === key) {
        doubleBits[0] = key + 0;
      } else {
        ${double.low} = 0;
        ${double.high} = 0x7ff80000;
      }
    };

    const joinDouble = (low: number, high: number): number => {
      ${double.low} = low;
      ${double.high} = high;
      return doubleBits[0]!;
    };`,
};

/** The bits of a Float, with the given ones for every NaN. */
export const floatWords = (nan: string): Words => ({
  array: 'Int32Array',
  countUp: false,
  helpers: `
    const floatBits = new Float32Array(1);
    const floatWords = new Int32Array(floatBits.buffer);

    /** Leaves the bits of a key in \`floatWords\`. Adding 0 turns -0 into 0; every NaN has one pattern. */
    const splitFloat = (key: number): void => {
      if (key === key) floatBits[0] = Math.fround(key) + 0;
      else floatWords[0] = ${nan};
    };

    const joinFloat = (word: number): number => {
      floatWords[0] = word;
      return floatBits[0]!;
    };`,
  prepare: (x) => `splitFloat(${x});`,
  split: () => ['floatWords[0]!'],
  join: ([word]) => `joinFloat(${word})`,
});

/** The hash of a key whose bytes are in an arena. */
export function arenaWords(arena: ArenaRow): Words {
  return {
    array: 'Int32Array',
    countUp: false,
    arena,
    split: (x) => [`this._arena.hash(${x})`],
    join: ([, address]) => `this._arena.keyAt(${address})`,
  };
}
