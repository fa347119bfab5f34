/** A codec for the Object values that `nth` gives. */
export const CODEC = {
  encode: (value) => new TextEncoder().encode(JSON.stringify(value)),
  decode: (bytes) => JSON.parse(new TextDecoder().decode(bytes)),
};

/** Only the types' limits and plain numbers, so that these lists never need to change. */
const SAMPLES = {
  Byte: [-128, 0, 1, 127],
  Ubyte: [0, 1, 128, 255],
  Short: [-32768, 0, 258, 32767],
  Char: [0, 258, 32768, 65535],
  Int: [-2147483648, 0, 16909060, 2147483647],
  Uint: [0, 16909060, 2147483648, 4294967295],
  Long: [-(2n ** 63n), 0n, 0x0102030405060708n, 2n ** 63n - 1n],
  Ulong: [0n, 0x0102030405060708n, 2n ** 63n, 2n ** 64n - 1n],
  Float: [-Infinity, 0, 1.5, NaN],
  Double: [-Infinity, 0, 0.1, NaN],
  String: ['', '\ufeffé\0', '\udc00\ud800', '\u4e2d\u{1f600}'],
  Binary: [[], [0], [0xff, 0xfe, 0], [0xed, 0xa0, 0xbd, 0xed, 0xb8, 0x80]].map((bytes) =>
    Uint8Array.from(bytes),
  ),
  Boolean: [true, false, false, true],
  Object: ['é', null, { a: [1] }, ''],
};

/** The entries, or keys, of the stored sample for a class. */
export function sampleFor(Class) {
  const { key, value, struct } = Class.prototype._schema;
  const valueOf = (n) =>
    struct?.map(({ type }, field) => SAMPLES[type.name][(3 - n + field) % 4]) ??
    SAMPLES[value.name][3 - n];
  return [0, 1, 2, 3].map((n) => {
    const parts = key.map(({ name }, part) => SAMPLES[name][(n + part) % 4]);
    const whole = parts.length > 1 ? parts : parts[0];
    return value ? [whole, valueOf(n)] : whole;
  });
}

/** The pairs of the stored sample for a multimap. Key `n` has the first `n + 1` values, and the last 65,536 more if they are bytes. */
export function listsFor(Class) {
  const entries = sampleFor(Class);
  const pairs = entries.flatMap(([key], n) =>
    entries.slice(0, n + 1).map(([, value]) => [key, value]),
  );
  const more = Class.prototype._schema.value.name === 'Byte' ? 65_536 : 0;
  return [...pairs, ...Array.from({ length: more }, (_, i) => [entries[3][0], i % 100])];
}

/** The items of the stored sample for a static collection. There are enough for many pilots to matter, and in a multimap the last keys have lists. */
export function tableFor(Class) {
  const { key, value } = Class.prototype._schema;
  const partOf = ({ name }, n) =>
    ({ String: `key ${n}`.repeat(n % 4), Binary: new Uint8Array(n % 9).fill(n) })[name] ?? n;
  const sample = sampleFor(Class);
  const more = Array.from({ length: 100 }, (_, n) => {
    const whole = key.length > 1 ? key.map((part) => partOf(part, n + 2)) : partOf(key[0], n + 2);
    return value ? [whole, sample[n % 4][1]] : whole;
  });
  return [...more, ...(Class.prototype.toArrays ? listsFor(Class) : sample)];
}
