// Every form of column, made from a list of key numbers, and read back without the package.
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { random } from '../support/cost.js';

const TEXTS = ['', 'a', 'a\0', 'é', '日本語', '😀', 'null', 'x'.repeat(16), 'x'.repeat(17)];

/** Strings of every length around a few vectors, some of which differ only at one end. */
const textOf = (n) =>
  TEXTS[n] ?? (n % 2 ? `${n}${'-'.repeat(n % 53)}` : `${(n % 10 ? '-' : 'ü').repeat(n % 53)}${n}`);
const bytesOf = (n) => Buffer.from(textOf(n)).map((byte) => ~byte);
const doubleOf = (n) => [NaN, 0, -0, Infinity, -Infinity, 0.5][n] ?? n / 4 - 9;

function rowsForm(Class, width, element) {
  return {
    name: `rows of ${width} in ${Class.name}`,
    make: (numbers) => ({
      // Each element is set by a few keys only, so that rows differ in one place.
      data: Class.from(
        numbers.flatMap((n) =>
          Array.from({ length: width }, (_, i) =>
            element(i === n % width ? Math.floor(n / width) + 1 : 1),
          ),
        ),
      ),
      width,
    }),
  };
}

/** A vector in the chunks that some cuts give, each of which is a slice of a longer one. */
function chunked(type, values, below) {
  const chunks = [];
  for (let start = 0; start < values.length || chunks.length === 0;) {
    const end = start + (below(4) ? below(values.length + 2) : below(10));
    const [before, after] = [below(20), below(3)].map((count) => values.slice(-1 - count, -1));
    const own = values.slice(start, end);
    const whole = arrow.vectorFromArray([...before, ...own, ...after], type());
    chunks.push(whole.data[0].slice(before.length, own.length));
    start = end;
  }
  return new arrow.Vector(chunks);
}

/** Two batches. The writer takes one dictionary for both, and slices a slice of views a second time. */
function toIPC(type, values, below) {
  const tableOf = (own) => new arrow.Table({ v: arrow.vectorFromArray(own, type()) });
  const [whole, cut] = [tableOf(values), below(values.length + 1)];
  const [first, second] = /View/.test(type())
    ? [tableOf(values.slice(0, cut)), tableOf(values.slice(cut))]
    : [whole.slice(0, cut), whole.slice(cut)];
  return arrow.tableToIPC(first.concat(second));
}

/** Buffers are padded there. */
function throughIPC(type, values, below) {
  return arrow
    .tableFromIPC(toIPC(type, values, below))
    .getChild('v')
    .slice(0, values.length);
}

/** By a column of Flechette's, a vector with the same values, and a function that makes a column of some of them. */
const twins = new WeakMap();

export const vectorOf = (column) =>
  twins.get(column)?.vector ?? (column instanceof arrow.Vector ? column : undefined);

const EXACT = { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true };

/** It has any of Flechette's options. Flechette cannot read a dictionary that has no values, but can build one. */
function inFlechette(type, values, below) {
  const options = [{}, { useDate: true }, EXACT][below(3)];
  const column =
    type().dictionary && values.every((value) => value === null)
      ? flechette.columnFromArray(values, flechette.dictionary(flechette.utf8()))
      : flechette.tableFromIPC(toIPC(type, values, below), options).getChild('v');
  twins.set(column, {
    vector: arrow.vectorFromArray(values, type()),
    slice: (start, end) => inFlechette(type, values.slice(start, end), below),
  });
  return column;
}

const flechetteForm = ({ name, type, valueOf }) => ({
  name: `Flechette's ${name}`,
  hasNulls: true,
  make: (numbers, below) =>
    inFlechette(
      type,
      numbers.map((n) => (n === null ? null : valueOf(n))),
      below,
    ),
});

const plainForm = (name, valueOf) => ({
  name,
  hasNulls: true,
  make: (numbers, below) =>
    numbers.map((n) => (n === null ? [null, undefined][below(2)] : valueOf(n))),
});

/** A decimal's words, as apache-arrow takes them. */
export const wordsOf = (units, bits) =>
  Uint32Array.from({ length: bits / 32 }, (_, i) =>
    Number(BigInt.asUintN(32, units >> BigInt(32 * i))),
  );

/** Decimals of both signs that reach into every word, and to each end of the range. */
function decimalForm(scale, bits) {
  const top = 1n << BigInt(bits - 1);
  const unitsOf = (n) =>
    [0n, -1n, top - 1n, -top][n] ?? BigInt(n % 2 ? n : -n) << BigInt((n * 13) % (bits - 17));
  return vectorForm(of('Decimal', scale, Math.floor(0.3 * bits), bits), (n) =>
    wordsOf(unitsOf(n), bits),
  );
}

function vectorForm(type, valueOf) {
  return {
    name: String(type()),
    hasNulls: true,
    type,
    valueOf,
    make(numbers, below) {
      const values = numbers.map((n) => (n === null ? null : valueOf(n)));
      return (values.length > 0 && below(2) ? throughIPC : chunked)(type, values, below);
    },
  };
}

/** Each chunk has a dictionary of its own, in another order, with repeats, a null and values that no row has. */
function dictionaryForm(type, Indices, valueOf) {
  return {
    name: `Dictionary<${new Indices()}, ${type()}>`,
    hasNulls: true,
    make(numbers, below) {
      const cut = below(numbers.length + 1);
      const encoded = new arrow.Dictionary(type(), new Indices());
      const chunks = [numbers.slice(0, cut), numbers.slice(cut)].map((own) => {
        const distinct = [...new Set([...own, null, 7, 1])].sort(() => below(3) - 1);
        const entries = [...distinct, ...distinct.slice(0, 5)];
        const [firsts, isReusable] = [entries.toReversed(), entries].map(
          (list, i) => new Map(list.map((n, at) => [n, i ? at : list.length - 1 - at])),
        );
        const indices = own.map((n) =>
          n === null && below(2) ? null : (below(2) ? firsts : isReusable).get(n),
        );
        const dictionary = chunked(
          type,
          entries.map((n) => (n === null ? null : valueOf(n))),
          below,
        );
        const [data] = arrow.vectorFromArray([0, ...indices], new Indices()).data;
        return arrow
          .makeData({ ...data, data: data.values, nullCount: -1, type: encoded, dictionary })
          .slice(1, own.length);
      });
      return new arrow.Vector(chunks);
    },
  };
}

const of =
  (name, ...args) =>
  () =>
    new arrow[name](...args);

const OTHER_FORMS = [
  { name: 'Uint8ClampedArray', make: (numbers) => Uint8ClampedArray.from(numbers, (n) => n % 256) },
  { name: 'Int32Array', make: (numbers) => Int32Array.from(numbers, random) },
  { name: 'Float64Array', make: (numbers) => Float64Array.from(numbers, doubleOf) },
  {
    name: 'strings',
    make: (numbers) =>
      numbers.map((n) => ['\ud800', '\udc00', '\ufffd', '\ufeffa'][n - 9] ?? textOf(n)),
  },
  plainForm('strings and nulls', textOf),
  plainForm('numbers', doubleOf),
  plainForm('bigints', (n) => BigInt(n - 20) * (2n ** 40n + 1n)),
  plainForm('unsigned bigints', (n) => 2n ** 64n - 1n - BigInt(n)),
  plainForm('booleans', (n) => n % 2 === 1),
  plainForm('nulls', () => null),
  rowsForm(Uint8Array, 32, (n) => n),
  rowsForm(Uint8Array, 256, (n) => n),
  rowsForm(Int16Array, 3, (n) => -n),
  rowsForm(Float32Array, 5, doubleOf),
  rowsForm(Float64Array, 1, doubleOf),
  rowsForm(BigUint64Array, 2, (n) => BigInt(n) << 40n),
  ...['Int8', 'Uint8', 'Int16', 'Uint16'].map((name) => vectorForm(of(name), (n) => n - 5)),
  ...['Int32', 'Uint32'].map((name) => vectorForm(of(name), (n) => n && random(n))),
  vectorForm(of('Int32'), (n) => n - 5),
  ...['Int64', 'Uint64'].map((name) => vectorForm(of(name), (n) => BigInt(n) * 0x1234567890abcdn)),
  ...['Float32', 'Float64'].map((name) => vectorForm(of(name), doubleOf)),
  vectorForm(of('Bool'), (n) => n % 2 === 1),
  ...['DateDay', 'DateMillisecond'].map((name) =>
    vectorForm(of(name), (n) => new Date((n - 5) * 864e5)),
  ),
  ...['TimeSecond', 'TimeMillisecond'].map((name) => vectorForm(of(name), (n) => n)),
  ...['TimeMicrosecond', 'TimeNanosecond'].map((name) => vectorForm(of(name), BigInt)),
  ...['Second', 'Millisecond', 'Microsecond', 'Nanosecond'].map((unit) =>
    vectorForm(of(`Timestamp${unit}`), (n) => (n - 5) * 1e9),
  ),
  ...['Utf8', 'LargeUtf8', 'Utf8View'].map((name) => vectorForm(of(name), textOf)),
  ...['Second', 'Nanosecond'].map((unit) =>
    vectorForm(of(`Duration${unit}`), (n) => BigInt(n - 5) << 40n),
  ),
  vectorForm(of('Null'), () => null),
  ...[
    [2, 32],
    [0, 32],
    [2, 64],
    [0, 64],
    [2, 128],
    [0, 128],
    [30, 128],
    [-3, 128],
    [2, 256],
    [0, 256],
  ].map((each) => decimalForm(...each)),
  ...['Binary', 'LargeBinary', 'BinaryView'].map((name) => vectorForm(of(name), bytesOf)),
  vectorForm(of('FixedSizeBinary', 3), (n) => Uint8Array.of(n, 0, n >> 8)),
  vectorForm(() => new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32()), textOf),
  dictionaryForm(of('Utf8'), arrow.Uint16, textOf),
  dictionaryForm(of('LargeBinary'), arrow.Int32, bytesOf),
  dictionaryForm(of('Int64'), arrow.Int16, (n) => BigInt(n) << 35n),
  dictionaryForm(of('Float64'), arrow.Uint32, doubleOf),
  dictionaryForm(of('Bool'), arrow.Int32, (n) => n % 2 === 1),
  dictionaryForm(of('Utf8View'), arrow.Uint32, textOf),
  dictionaryForm(of('Decimal', 2, 38), arrow.Int16, (n) => wordsOf(BigInt(n - 9) << 70n, 128)),
  dictionaryForm(of('DurationSecond'), arrow.Int32, BigInt),
  dictionaryForm(of('Null'), arrow.Int32, () => null),
];

// Flechette takes no negative scale.
export const FORMS = [
  ...OTHER_FORMS,
  ...OTHER_FORMS.filter(({ type }) => type && !(type().scale < 0)).map(flechetteForm),
];

export const formNamed = (name) => FORMS.find((form) => form.name === name);

/** A column of so many rows, drawn from about so many keys, or a list of them for a list of forms. */
export function draw(forms, rows, distinct, below, from = 0) {
  if (Array.isArray(forms)) {
    // Rows share most of their parts, so that they differ in any one alone.
    const keys = Array.from({ length: rows }, () => from + below(distinct));
    return forms.map((form, part) => {
      const numberOf = (key) => (key % forms.length === part ? Math.floor(key / forms.length) : 0);
      return form.make(
        keys.map((key) => (form.hasNulls && numberOf(key) % 7 === 3 ? null : numberOf(key))),
        below,
      );
    });
  }
  // Nulls may first come when the table is well under way.
  const firstNull = below(2) * below(rows + 1);
  const numberAt = (_, row) =>
    forms.hasNulls && row >= firstNull && below(8) === 0 ? null : from + below(distinct);
  return forms.make(Array.from({ length: rows }, numberAt), below);
}

const isList = (keys) => Array.isArray(keys) && typeof keys[0] === 'object' && keys[0] !== null;

/** The digits of so many of a decimal's least unit. */
export function digitsOf(units, scale) {
  if (scale <= 0) return String(units * 10n ** BigInt(-scale));
  const [size, one] = [units < 0n ? -units : units, 10n ** BigInt(scale)];
  return `${units < 0n ? '-' : ''}${size / one}.${String(one + (size % one)).slice(1)}`;
}

/** What `get` gives, but for decimals and for timestamps in nanoseconds. */
function keysIn(vector) {
  const type = vector.type.dictionary ?? vector.type;
  const all = Array.from({ length: vector.length }, (_, i) => vector.get(i));
  if (arrow.DataType.isTimestamp(type) && type.unit === arrow.TimeUnit.NANOSECOND)
    return vector.data.flatMap((data) =>
      Array.from({ length: data.length }, (_, i) => (data.getValid(i) ? data.values[i] : null)),
    );
  if (!arrow.DataType.isDecimal(type)) return all;
  const unitsOf = (words) => [...words].reduceRight((sum, word) => (sum << 32n) + BigInt(word), 0n);
  return all.map(
    (words) => words && digitsOf(BigInt.asIntN(type.bitWidth, unitsOf(words)), type.scale),
  );
}

/** What each row of one column comes back as. That of a row of numbers is an array. */
export function elementsOf(column) {
  if (vectorOf(column)) return keysIn(vectorOf(column));
  if (!column.width) return Array.from(column, (each) => each ?? null);
  const { data, width } = column;
  return Array.from({ length: data.length / width }, (_, i) => [
    ...data.subarray(i * width, (i + 1) * width),
  ]);
}

/** Some rows of a column, or of each in a list. */
export function sliceOf(keys, start, end) {
  if (isList(keys)) return keys.map((column) => sliceOf(column, start, end));
  if (twins.has(keys)) return twins.get(keys).slice(start, end);
  // A vector must have a chunk, even if it has no rows.
  if (keys instanceof arrow.Vector && start === end)
    return new arrow.Vector([keys.data[0].slice(0, 0)]);
  return keys.width
    ? { ...keys, data: keys.data.slice(start * keys.width, end * keys.width) }
    : keys.slice(start, end);
}
