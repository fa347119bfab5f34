// What other tools hand over, and the edges of each such form, which both engines must pass.
import {
  aggregateBy,
  Aggregator,
  countBy,
  indexIn,
  isIn,
  join,
  KeyIndex,
  sumBy,
  unique,
} from '@unboxed/columns';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { fromArrow, table } from 'arquero';
import { describe, expect, test } from 'vitest';
import { seeded } from '../contract/beside-builtin.js';
import { random } from '../support/cost.js';
import { CLASSES } from './differential.js';
import { elementsOf, wordsOf } from './forms.js';

const { makeVector, vectorFromArray: vector } = arrow;
const ints = (length, nth) => new Int32Array(length).map((_, i) => nth(i));
const decimals = (units, scale, bits = 128) =>
  vector(
    units.map((each) => (each === null ? null : wordsOf(each, bits))),
    new arrow.Decimal(scale, 38, bits),
  );
const times = (type, ...stored) => makeVector({ type, data: BigInt64Array.from(stored) });

function testLibraries() {
  test("Flechette's own builders give columns", () => {
    for (const values of [
      [1, 2, 1],
      [0.5, null, 0.5],
      ['a', null, 'b', 'a'],
      [true, null],
      [5n, null],
      [null],
      [],
    ])
      expect(unique(flechette.columnFromArray(values))).toEqual([...new Set(values)]);
    expect(unique(flechette.columnFromArray(new Int8Array(0)))).toEqual([]);
    const chunked = flechette.columnFromArray(['a', 'b', 'c', 'a', null], undefined, {
      maxBatchRows: 2,
    });
    expect([...countBy(chunked).counts]).toEqual([2, 1, 1, 1]);
  });

  test("each column of arquero's fromArrow is one", () => {
    const data = {
      id: [1, 2, 1],
      name: ['a', null, 'a'],
      price: [0.5, null, 2],
      day: [new Date(0), null, new Date(0)],
    };
    const read = fromArrow(table(data).toArrowIPC());
    expect(read.columnNames().map((name) => unique(read.column(name)))).toEqual([
      [1, 2],
      ['a', null],
      [0.5, null, 2],
      [0, null],
    ]);
  });

  test.each([
    [new arrow.Int32(), 7],
    [new arrow.Bool(), true],
    [new arrow.Utf8(), 'abc'],
    [new arrow.Utf8View(), 'more than twelve bytes'],
    [new arrow.FixedSizeBinary(2), Uint8Array.of(1, 2)],
    [new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8()), 'a'],
  ])('the nulls that a table pads a short column of %s with need no values', (type, value) => {
    for (const length of [3, 2000]) {
      const short = new arrow.Table({
        a: vector([value, value], type),
        b: makeVector(new Int8Array(length)),
      });
      expect(countBy(short.getChild('a'))).toEqual({
        keys: [value, null],
        counts: Uint32Array.of(2, length - 2),
      });
    }
    const empty = makeVector({ type, length: 2, nullCount: 2, nullBitmap: Uint8Array.of(0) });
    expect(unique(empty)).toEqual([null]);
  });

  test('timestamps may be pairs of Int32s at any address, as older releases of apache-arrow have them', () => {
    for (const skipped of [0, 1]) {
      const values = Int32Array.of(...Array(skipped).fill(0), 5, 1, -2, -1).subarray(skipped);
      const data = [{ length: 2, offset: 0, nullCount: 0, values }];
      expect(unique({ type: new arrow.TimestampMillisecond(), data })).toEqual([2 ** 32 + 5, -2]);
    }
  });

  test('views may lie anywhere, share their bytes, and be anything under a null', () => {
    const text = 'the quick brown fox jumps over the lazy dog';
    const long = (length, buffer, start) => [length, 0, buffer, start];
    for (const [views, keys] of [
      [
        [long(15, 0, 4), long(13, 0, 0), long(15, 1, 4)],
        [text.slice(4, 19), text.slice(0, 13)],
      ],
      [Array(1500).fill(long(43, 1, 0)), [text]],
      [
        [[1, 0x3f3f3f61, 7, 7], [1, 0x61, 0, 0], long(13, 0, 30)],
        ['a', text.slice(30)],
      ],
    ]) {
      const data = {
        length: views.length + 1,
        offset: 0,
        nullCount: 1,
        nullBitmap: new Uint8Array(200).fill(255).fill(254, 0, 1),
        values: new Uint8Array(Int32Array.from([long(-5, 9, -1), ...views].flat()).buffer),
        variadicBuffers: [Buffer.from(text), Buffer.from(text)],
      };
      const type = new arrow.Utf8View();
      expect(unique({ type, data: [data] })).toEqual([null, ...keys]);
      const rest = {
        ...data,
        length: views.length,
        nullCount: 0,
        values: data.values.subarray(16),
      };
      expect(unique({ type, data: [rest] })).toEqual(keys);
    }
  });
}

function testTimes() {
  test('nanoseconds come back as bigints', () => {
    const stored = [1_700_000_000_000_000_000n, 1_700_000_000_000_000_122n];
    expect(unique(times(new arrow.TimestampNanosecond(), ...stored))).toEqual(stored);
  });

  test('two far instants never come back as one number', () => {
    const last = 253_402_300_799_999_999n;
    const micros = new arrow.TimestampMicrosecond();
    expect(unique([times(micros, last, 1500n, last), ['a', 'a', 'b']])[0]).toEqual([
      253_402_300_800_000, 1.5, 253_402_300_800_000,
    ]);
    for (const [type, far] of [
      [micros, last],
      ...['TimestampSecond', 'TimestampMillisecond', 'DateMillisecond'].map((name) => [
        new arrow[name](),
        2n ** 62n,
      ]),
    ])
      expect(() => unique(times(type, far, far - 1n))).toThrow(
        `the keys ${far} and ${far - 1n} of ${type} are one number`,
      );
    const near = 1000n * 2n ** 43n;
    expect(
      new Set(unique(times(micros, ...Array.from({ length: 2000 }, (_, i) => near - BigInt(i)))))
        .size,
    ).toBe(2000);
  });

  test('timestamps in any two zones compare, but not with ones that have none', () => {
    const [oslo, utc, none] = ['Europe/Oslo', 'UTC', null].map((zone) =>
      times(new arrow.TimestampSecond(zone), 5n),
    );
    expect([...isIn(oslo, utc)]).toEqual([1]);
    expect(() =>
      join(none, flechette.columnFromArray([5000], flechette.timestamp(0, 'UTC'))),
    ).toThrow(
      new TypeError(
        'join: left is Timestamp<SECOND> and right is Timestamp<SECOND, UTC>, which cannot be compared',
      ),
    );
  });
}

function testDecimals() {
  test('they come back as their exact digits', () => {
    expect(unique(decimals([-1250n, 5n, 0n, -5n, null], 2))).toEqual([
      '-12.50',
      '0.05',
      '0.00',
      '-0.05',
      null,
    ]);
    expect(unique(decimals([-12n, 0n], -2, 32))).toEqual(['-1200', '0']);
  });

  test('those of scale 0 compare by value with numbers of any class, both ways', () => {
    const whole = [0, 7, 8, 31, 32, 53, 63, 64, 100].flatMap((bits) =>
      [-1n, 0n, 1n].flatMap((step) => [2n ** BigInt(bits) + step, step - 2n ** BigInt(bits)]),
    );
    const positions = (keys, members) =>
      keys.map((key) => members.findIndex((each) => key >= each && key <= each));
    for (const Class of CLASSES) {
      const numbers = Class.from(
        Class.name.startsWith('Big')
          ? whole
          : [0.5, NaN, Infinity, 2 ** 127, 2 ** 128, ...whole.map(Number)],
      );
      const own = [...whole, -(2n ** 127n)];
      expect([...indexIn(decimals(own, 0), numbers)], Class.name).toEqual(
        positions(own, [...numbers]),
      );
      expect([...indexIn(numbers, decimals(own, 0))], Class.name).toEqual(
        positions([...numbers], own),
      );
    }
    expect(() => new KeyIndex(decimals([1n], 0, 64)).add(decimals([2n ** 70n], 0))).toThrow(
      `keys has ${2n ** 70n}, which`,
    );
  });

  test('a sum is exact beyond its type, and over millions of rows', () => {
    const [length, max] = [2 ** 22 + 5, 2n ** 127n - 1n];
    const data = new Uint32Array(4 * length)
      .fill(2 ** 31 - 1)
      .map((word, i) => (i % 4 === 3 ? word : 2 ** 31));
    const one = ((2n ** 31n - 1n) << 96n) + 2n ** 31n * (2n ** 64n + 2n ** 32n + 1n);
    const values = makeVector({ type: new arrow.Decimal(0, 38), data, length });
    expect(sumBy(new Int8Array(length), values).sums).toEqual([`${one * BigInt(length)}`]);
    expect(sumBy([1, 1], decimals([max, max], 0)).sums).toEqual([`${2n * max}`]);
  });

  test('a stream takes narrower ones of its scale, and no others', () => {
    const totals = new Aggregator({ sum: 'sum', min: 'min' });
    const add = (values) => totals.add(['a'], { sum: values, min: values });
    for (const bits of [64, 128, 32]) add(decimals([-BigInt(bits)], 2, bits));
    for (const values of [decimals([1n], 3), decimals([1n], 2, 256), [1]])
      expect(() => add(values)).toThrow('cannot follow');
    expect(totals.result().results).toEqual({ sum: ['-2.24'], min: ['-1.28'] });
  });
}

function testLateTypes() {
  test.each([[['a']], [Int8Array.of(3)], [[5n]], [decimals([7n], 1)], [vector(['a'])]])(
    'keys that begin with only nulls take their type later, or not at all if that call throws: %#',
    (later) => {
      const index = new KeyIndex([
        [null, null],
        ['x', 'y'],
      ]);
      const spoiled = [Array(1500).fill(true), Array(1500).fill('z').with(1499, 0)];
      expect(() => index.add(spoiled)).toThrow('keys[1][1499]');
      expect([
        ...index.find([later, ['x']]),
        ...index.add([later, ['x']]),
        ...index.find([[null], ['y']]),
      ]).toEqual([-1, 2, 1]);
      expect(index.keys()).toEqual([
        [null, null, ...elementsOf(later)],
        ['x', 'y', 'x'],
      ]);
      expect(() => index.add([[true], ['x']])).toThrow('cannot be compared');
    },
  );

  test.each([
    [[2.5, 1], [2.5, 1], Float64Array.of(0, 3.5), Float64Array.of(NaN, 1)],
    [BigInt64Array.of(2n, 1n), [2n, 1n], BigInt64Array.of(0n, 3n), [null, 1n]],
    [decimals([25n, 10n], 1), [2.5, 1], ['0.0', '3.5'], [null, '1.0']],
  ])('so do values: %#', (later, numbers, sum, min) => {
    const totals = new Aggregator({ sum: 'sum', min: 'min', mean: 'mean', n: 'countDistinct' });
    const add = (keys, values) =>
      totals.add(keys, { sum: values, min: values, mean: values, n: values });
    add(['a', 'b'], [null, null]);
    expect(() => add(['b', 'b'], [2n ** 62n, 2n ** 62n])).toThrow('is outside Long');
    add(['b', 'b'], later);
    add(['a'], vector([null], new arrow.Null()));
    const mean = Float64Array.of(NaN, Number(numbers[0] + numbers[1]) / 2);
    expect(totals.result().results).toEqual({ sum, min, mean, n: Uint32Array.of(0, 2) });
  });

  test('a least bigint is null for a group that a later chunk brings with no value', () => {
    for (const none of [[null], vector([null], new arrow.Int64())]) {
      const totals = new Aggregator({ min: 'min' }).add(['a'], { min: BigInt64Array.of(0n) });
      expect(totals.add(['b'], { min: none }).result().results.min).toEqual([0n, null]);
    }
  });

  test('countDistinct takes wider numbers later, and forgets a chunk that is refused', () => {
    const totals = new Aggregator({ n: 'countDistinct', sum: 'sum' });
    totals.add(['a'], { n: Int8Array.of(1), sum: [2n ** 63n - 1n] }).result();
    expect(() => totals.add(['b', 'a'], { n: [5, 6], sum: [0n, 1n] })).toThrow('is outside Long');
    expect(() => totals.add(['a'], { n: ['x'], sum: [0n] })).toThrow(
      'values.n is an array of strings, which cannot follow',
    );
    totals.add(['a', 'a', 'a'], { n: [300.5, 1, null], sum: [0n, 0n, 0n] });
    expect(totals.result().results.n).toEqual(Uint32Array.of(2));
    const { results } = aggregateBy([1, 1, 1], { n: ['countDistinct', [0, -0, NaN]] });
    expect(results.n).toEqual(Uint32Array.of(2));
  });
}

export function testRealTools() {
  describe('other libraries', testLibraries);
  describe('times', testTimes);
  describe('decimals', testDecimals);
  describe('a stream', testLateTypes);

  test.each([
    ['ids that count up', (n) => n, 'a'],
    ['scattered numbers', random, 'a'],
    ['strings', (n) => `k${n}`.padEnd(n % 40), 0],
  ])('an index of %s is right after hundreds of refusals among its additions', (_, keyOf, bad) => {
    const [below, index, codes] = [seeded(1), new KeyIndex(), new Map()];
    for (let call = 0; call < 300; call++) {
      const keys = Array.from({ length: below(3) ? 1030 + below(1200) : below(60) }, () =>
        keyOf(below(20_000)),
      );
      if (keys.length > 1024) expect(() => index.add([...keys, bad])).toThrow(TypeError);
      else
        expect([...index.add(keys)]).toEqual(
          keys.map((key) => codes.get(key) ?? codes.set(key, codes.size).size - 1),
        );
    }
    const all = Array.from({ length: 20_000 }, (_, n) => keyOf(n));
    expect(index.find(all)).toEqual(ints(all.length, (n) => codes.get(all[n]) ?? -1));
  });
}
