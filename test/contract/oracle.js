// What each type holds, worked out from how its typed array behaves and not from the type table's
// expressions, so that a mistake in a row cannot hide here too.
import fc from 'fast-check';

const NOT_NUMBERS = ['1', '', null, undefined, true, {}, [1], Symbol('one'), new Number(1)];

function integerOracle(array) {
  const isBig = typeof new array(1)[0] === 'bigint';
  const own = isBig ? BigInt : Number;
  const bits = BigInt(8 * array.BYTES_PER_ELEMENT);
  const min = array.of(own(-1))[0] < 0 ? -(2n ** (bits - 1n)) : 0n;
  const max = min + 2n ** bits - 1n;
  const inRange = (x) => x >= min && x <= max;
  const edges = [0n, 1n, -1n, min, max, min + 1n, max - 1n, 2n ** 31n, 2n ** 32n, -(2n ** 32n)];
  const asNumbers = [-0, 1, -1, 2 ** 32, -(2 ** 32) - 1, 2 ** 53 - 1, 1 - 2 ** 53];
  const outside = [min - 1n, max + 1n, 2n ** bits + 1n].map(own);
  return {
    extremes: [...edges.filter(inRange).map(own), ...asNumbers.filter(inRange)],
    any: fc.bigInt({ min, max }).map(own),
    outOfRange: [...outside, 1.5, NaN, Infinity, 2 ** 53, ...(min === 0n ? [-1] : [])],
    wrongType: isBig ? NOT_NUMBERS : [...NOT_NUMBERS, 1n],
    stored: (x) => own(BigInt(x)),
    nth: (n) => own(BigInt(n) % (max + 1n)),
    min: own(min),
    max: own(max),
    sum: (a, b) => (inRange(BigInt(a) + BigInt(b)) ? own(BigInt(a) + BigInt(b)) : undefined),
  };
}

function floatOracle(array) {
  const stored = (x) => array.of(x)[0];
  const fits = (x) => !Number.isFinite(x) || Number.isFinite(stored(x));
  const [, oddNaN] = new Float64Array(new BigUint64Array([0n, 0xfff8000000000123n]).buffer);
  const large = [3.4028234663852886e38, 3.4028236e38, -1e39, Number.MAX_VALUE];
  const small = [5e-324, -5e-324, 1e-45, 0.1, Math.fround(0.1)];
  return {
    extremes: [0, -0, 1, -1, NaN, oddNaN, Infinity, -Infinity, 2 ** 53, ...small, ...large].filter(
      fits,
    ),
    any: fc.oneof(fc.double(), fc.float()).filter(fits),
    outOfRange: large.filter((x) => !fits(x)),
    wrongType: [...NOT_NUMBERS, 1n],
    stored,
    nth: (n) => n,
    sum: (a, b) => (fits(a + b) ? stored(a + b) : undefined),
  };
}

const BOOLEAN = {
  extremes: [false, true],
  any: fc.boolean(),
  outOfRange: [],
  wrongType: [0, 1, 'true', null, undefined, 1n],
  stored: (x) => x,
  nth: (n) => n % 2 === 1,
};

/** A code point from any plane, or a surrogate, which may meet one of the other kind. */
const anyCodePoint = fc.oneof(
  ...[0x7f, 0x7ff, 0xffff, 0x10ffff].map((max) => fc.nat(max)),
  fc.integer({ min: 0xd800, max: 0xdfff }),
);

const ENDINGS = ['', '', 'é', '\u4e2d', '\udc00\ud800', '-'.repeat(13), '\0'];

export const STRING = {
  extremes: [
    ...['', '\0', '\0\0\0\0', 'a', 'a\0', '1', 'NaN', '__proto__', '\ufeff', '\ufeffa'],
    ...['\u00e9', 'e\u0301', '\ud800', '\udfff', '\ufffd', '\ud800\udfff', '\udfff\ud800'],
    // On each side of the length that takes one byte to record.
    ...[254, 255, 256].map((length) => 'x'.repeat(length)),
  ],
  any: fc.array(anyCodePoint, { maxLength: 9 }).map((codes) => String.fromCodePoint(...codes)),
  outOfRange: [],
  wrongType: [1, 1n, null, undefined, true, {}, ['a'], Symbol('a'), new String('a')],
  stored: (x) => x,
  nth: (n) =>
    `${n}:${n % 8 < 7 ? ENDINGS[n % 8] : String.fromCodePoint(((n % 17) << 16) + 0xe000)}`,
};

const bytesOf = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

export const BINARY = {
  extremes: [
    ...['', '\0', '\0\0', '\0\0\0\0', 'a', 'a\0', '\xff', '\xff\xfe', '\xed\xa0\x80', '\xc3\xa9'],
    // On each side of the length that takes one byte to record.
    ...[254, 255, 256].map((length) => '\x80'.repeat(length)),
  ].map(bytesOf),
  any: fc.uint8Array({ maxLength: 9 }),
  outOfRange: [],
  wrongType: [
    1,
    'a',
    null,
    undefined,
    {},
    [97],
    Int8Array.of(97),
    Uint8ClampedArray.of(97),
    new ArrayBuffer(1),
  ],
  stored: (x) => x,
  nth: (n) => bytesOf(`${n}:${'\xff\0\x80\xc3-------'.slice(0, n % 11)}`),
};

/** Any JavaScript value at all. */
export const ANYTHING = {
  extremes: [
    undefined,
    null,
    0,
    -0,
    NaN,
    '',
    '0',
    '__proto__',
    false,
    0n,
    1.5,
    {},
    {},
    Symbol('s'),
    Symbol('s'),
    Symbol.for('s'),
    () => {},
  ],
  any: fc.oneof(fc.integer(), fc.string(), fc.double(), fc.bigInt()),
  outOfRange: [],
  wrongType: [],
  stored: (x) => x,
  nth: (n) => n,
};

/** The oracle for a type, given its name and an array of the kind that holds it. */
export function oracleFor(name, { constructor: array }) {
  if (array === Array)
    return { Binary: BINARY, Boolean: BOOLEAN, String: STRING }[name] ?? ANYTHING;
  return array.name.startsWith('Float') ? floatOracle(array) : integerOracle(array);
}
