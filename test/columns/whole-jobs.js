// The tests of joins, aggregates, streams and every form of column, which both engines must pass.
import {
  aggregateBy,
  Aggregator,
  countBy,
  factorize,
  indexIn,
  isIn,
  join,
  KeyIndex,
  sumBy,
  unique,
} from '@unboxed/columns';
import * as arrow from 'apache-arrow';
import { describe, expect, test } from 'vitest';
import { seeded } from '../contract/beside-builtin.js';
import { random } from '../support/cost.js';
import { IS_FULL, oneIn, sampled } from '../support/full.js';
import { CLASSES } from './differential.js';
import { draw, formNamed, FORMS } from './forms.js';
import { compareGrouping, compareSearching } from './model.js';
import { enginesOf } from './watch.js';

const { vectorFromArray: vector } = arrow;
const ints = (length, nth) => new Int32Array(length).map((_, i) => nth(i));

const VALUES = [
  ...['Float64Array', 'Int32Array', 'Uint8ClampedArray', 'Float32', 'Int8', 'Uint32'].map(
    formNamed,
  ),
  formNamed('Dictionary<Uint32, Float64>'),
  formNamed('Dictionary<Int16, Int64>'),
  ...FORMS.filter(({ name }) =>
    /^(numbers|bigints|booleans|nulls)$|Bool|Null|Decimal|Date|Time|Duration|Flechette's Int32/.test(
      name,
    ),
  ),
  { make: (numbers) => BigInt64Array.from(numbers, (n) => BigInt(n - 20) * (2n ** 44n + 1n)) },
  {
    hasNulls: true,
    make: (numbers) =>
      vector(
        numbers.map((n) => n && BigInt(n) << 40n).map((n) => (n === 0 ? 0n : n)),
        new arrow.Uint64(),
      ),
  },
];

function compareDrawn(seed, forms, rows, distinct) {
  const below = seeded(seed);
  const isList = Array.isArray(forms);
  const keys = draw(forms, rows, distinct, below);
  const values = draw(VALUES[below(VALUES.length)], rows, 40, below);
  compareGrouping(keys, isList, values, below, draw(FORMS[below(FORMS.length)], rows, 20, below));
  const others = draw(
    forms,
    below(Math.min(rows, 2 * distinct) + 2),
    distinct,
    below,
    distinct >> 2,
  );
  compareSearching(keys, others, isList);
}

export function testWholeJobs(engine) {
  /** A test that must use this engine, and no other. */
  const check = (name, body) => test(name, () => expect(enginesOf(body)).toBe(engine));

  FORMS.forEach((form, seed) => {
    check(`keys of ${form.name} agree with Map, in one call and in any chunks`, () => {
      for (const [rows, distinct] of [
        [0, 1],
        [1, 1],
        [9, 14],
        [70, 30],
        // Over two batches, or over one.
        [IS_FULL ? 2100 : 1060, 900],
      ])
        compareDrawn(seed + rows, form, rows, distinct);
    });
  });

  check('values of every form agree with Map', () => {
    const below = seeded(1);
    const keys = draw(formNamed('Int8'), 1100, 60, below);
    for (const form of VALUES) compareGrouping(keys, false, draw(form, 1100, 300, below), below);
    for (const form of FORMS)
      compareGrouping(keys, false, keys, below, draw(form, 1100, 30, below));
  });

  const PARTS = Array.from({ length: 16 }, (_, i) => i + 1);
  sampled(
    describe,
    PARTS,
    oneIn(3),
  )('lists of %i columns', (parts) => {
    check('of any forms agree with Map', () => {
      const below = seeded(parts);
      for (const rows of [0, 30, 30, 1100]) {
        const forms = Array.from({ length: parts }, () => FORMS[below(FORMS.length)]);
        compareDrawn(parts + rows, forms, rows, 40 + rows / 2);
      }
      for (const name of ['Float64Array', 'Int32', 'Int64'])
        compareDrawn(parts, Array(parts).fill(formNamed(name)), 150, 12 * parts);
    });
  });

  // A form is read a batch at a time whatever the table's size, so one of each table is the usual run's.
  const GROWING = ['strings', 'Int32', 'Utf8', 'Utf8View', 'Dictionary<Int32, LargeBinary>'];
  sampled(
    describe,
    GROWING,
    (_, position) => position < 2,
  )('a table of %s', (name) =>
    check('keeps its keys while it grows', () => compareDrawn(1, formNamed(name), 30_000, 40_000)),
  );

  check('keys of any length are kept, up to many times the room for a batch', () => {
    const lengths = [0, 300, 65_535, 65_536, 65_537, 400_000, 20, 400_000];
    const long = (last) => lengths.map((length) => 'x'.repeat(length) + last);
    const keys = [
      ...long('a'),
      ...Array.from({ length: 1500 }, (_, i) => `${i % 900}`.padEnd(200)),
      ...long('b'),
    ];
    compareGrouping(keys, false, ints(keys.length, random), seeded(1));
    compareSearching([...long('c'), ...keys], [...long('a'), 'y'], false);
    compareSearching(long('a'), ['a'], false);
  });

  check('ids that leave their range in any way keep their codes', () => {
    const WAYS = [
      (i) => i,
      (i) => -i,
      (i) => (i % 2 ? i : -i),
      (i) => i * i,
      (i) => 2 ** 31 - 3000 + i,
    ];
    for (const [seed, nth] of WAYS.entries()) {
      const keys = ints(9000, nth);
      compareGrouping(keys, false, keys, seeded(seed));
      compareGrouping(
        [keys.map((key) => key >> 6), keys.map((key) => key & 63)],
        true,
        keys,
        seeded(seed),
      );
    }
  });

  describe('the two sides of a search', () => {
    const POWERS = [7, 8, 15, 16, 24, 31, 32, 53, 63, 64].flatMap((bits) =>
      [-1n, 0n, 1n].flatMap((step) => [2n ** BigInt(bits) + step, step - 2n ** BigInt(bits)]),
    );
    const WHOLE = [0n, 1n, -1n, ...POWERS];
    const columnOf = (Class) =>
      Class.name.startsWith('Big')
        ? Class.from(WHOLE)
        : Class.from([...WHOLE.map(Number), -0, 0.5, 0.1, NaN, Infinity, -Infinity, 1e300]);
    const isEqual = (a, b) => (a >= b && a <= b) || (Number.isNaN(a) && Number.isNaN(b));

    check('compare by value, for any two numeric classes', () => {
      const columns = [...CLASSES, Uint8ClampedArray].map(columnOf);
      for (const keys of columns) {
        for (const members of columns) {
          const expected = Array.from(keys, (key) =>
            [...members].findIndex((each) => isEqual(key, each)),
          );
          const rows = (data) => ({ data, width: 1 });
          const what = `${keys.constructor.name} in ${members.constructor.name}`;
          expect([...indexIn(keys, members)], what).toEqual(expected);
          expect([...indexIn(rows(keys), rows(members))], what).toEqual(expected);
        }
      }
    });

    for (const names of [
      ['strings', 'Utf8', 'LargeUtf8', 'Dictionary<Int32, Utf8>', 'Dictionary<Uint16, Utf8>'],
      ['Binary', 'LargeBinary', 'FixedSizeBinary[3]', 'Dictionary<Int32, LargeBinary>'],
      ['Uint8ClampedArray', 'Int16', 'Int64', 'Float32', 'Dictionary<Uint32, Float64>'],
      ['Date64<MILLISECOND>', 'Timestamp<MILLISECOND>'],
      [
        'strings and nulls',
        'Utf8View',
        "Flechette's Utf8View",
        'Dictionary<Uint32, Utf8View>',
        'Null',
      ],
      ['Binary', 'BinaryView', 'nulls'],
      ['booleans', "Flechette's Bool", 'Dictionary<Int32, Null>'],
      ['Decimal[9e+2]', 'Decimal[19e+2]', "Flechette's Decimal[38e+2]", 'Decimal[76e+2]', 'nulls'],
      [
        'Decimal[9e0]',
        'Decimal[19e0]',
        'Decimal[38e0]',
        'Decimal[76e0]',
        'Int16',
        'Uint64',
        'bigints',
      ],
      ['rows of 3 in Int16Array', 'nulls'],
    ]) {
      check(`may be any two of ${names.join(', ')}`, () => {
        const below = seeded(names.length);
        for (const left of names.map(formNamed))
          for (const right of names.map(formNamed))
            compareSearching(draw(left, 200, 60, below), draw(right, 50, 60, below), false);
      });
    }

    check('may have dictionaries of the same values in other orders', () => {
      const [left, right] = [vector(['x', 'y']), vector(['y', 'x'])];
      expect(join(left, right)).toEqual({ left: Int32Array.of(0, 1), right: Int32Array.of(1, 0) });
    });
  });

  describe('a vector', () => {
    check('may have a dictionary that grows from batch to batch', () => {
      const type = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32());
      const words = Array.from({ length: 5000 }, (_, i) =>
        i % 9 ? `w${random(i) % (1 + (i >> 3))}` : null,
      );
      const chunks = [
        ...arrow.builderThroughIterable({ type, nullValues: [null], highWaterMark: 700 })(words),
      ];
      const table = new arrow.Table({ v: chunks[0].concat(...chunks.slice(1)) });
      const keys = arrow.tableFromIPC(arrow.tableToIPC(table)).getChild('v');
      expect(new Set(keys.data.map(({ dictionary }) => dictionary.length)).size).toBeGreaterThan(5);
      expect(unique(keys)).toEqual([...new Set(words)]);
      compareGrouping(keys, false, ints(5000, random), seeded(1));
    });

    check('may use a few values of a large dictionary, by indices of 64 bits', () => {
      const dictionary = vector(
        Array.from({ length: 1000 }, (_, i) => `w${i}`),
        new arrow.Utf8(),
      );
      const type = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int64());
      const keys = arrow.makeVector({ type, dictionary, data: BigInt64Array.of(999n, 3n, 999n) });
      expect(countBy(keys)).toEqual({ keys: ['w999', 'w3'], counts: Uint32Array.of(2, 1) });
    });

    check('may have anything under a null', () => {
      const nullBitmap = Uint8Array.of(0b0101);
      const numbers = arrow.makeVector({
        type: new arrow.Int32(),
        data: Int32Array.of(0, 300, 1, 1),
        nullBitmap,
      });
      const text = arrow.makeVector({
        type: new arrow.Utf8(),
        data: Buffer.from('aabb'),
        valueOffsets: [0, 1, 2, 3, 4],
        nullBitmap,
      });
      const type = new arrow.Dictionary(text.type, numbers.type);
      const encoded = arrow.makeVector({
        type,
        dictionary: vector(['p', 'q'], text.type),
        data: numbers.data[0].values,
        nullBitmap,
      });
      expect([numbers, text, encoded].map(unique)).toEqual([
        [0, null, 1],
        ['a', null, 'b'],
        ['p', null, 'q'],
      ]);
      expect(sumBy(new Int8Array(4), numbers).sums).toEqual(Float64Array.of(1));
    });

    check('has keys that are told apart by what is stored, even where `get` would not', () => {
      expect(unique(vector(['\ufeffa', 'a'], new arrow.Utf8()))).toEqual(['\ufeffa', 'a']);
      const damaged = arrow.makeVector({
        type: new arrow.Utf8(),
        data: Uint8Array.of(0xc3, 0xa9, 0xff),
        valueOffsets: [0, 1, 2, 3],
      });
      // Its `get` gives U+FFFD for all three.
      expect(() => unique(damaged)).toThrow(/not UTF-8; read the column as Binary/);
      expect([
        ...countBy(
          arrow.makeVector({
            type: new arrow.Binary(),
            data: damaged.data[0].values,
            valueOffsets: [0, 1, 2, 3],
          }),
        ).counts,
      ]).toEqual([1, 1, 1]);
    });
  });

  describe('aggregates', () => {
    const keys = Uint8Array.of(1, 1, 2, 3, 3);
    const all = (values) =>
      aggregateBy(
        keys,
        Object.fromEntries(['count', 'min', 'max', 'mean'].map((name) => [name, [name, values]])),
      ).results;

    check('of doubles are NaN for a group that has a NaN or no value', () => {
      expect(all(vector([NaN, 1, null, Infinity, null], new arrow.Float64()))).toEqual({
        count: Uint32Array.of(2, 0, 1),
        ...Object.fromEntries(
          ['min', 'max', 'mean'].map((name) => [name, Float64Array.of(NaN, NaN, Infinity)]),
        ),
      });
    });

    check(
      'of 64-bit integers are null for no value, or else keep their class, and a mean neither overflows nor loses what is small',
      () => {
        const [min, max] = [-(2n ** 63n), 2n ** 63n - 1n];
        expect(all(vector([max, max, null, min, max], new arrow.Int64()))).toEqual({
          count: Uint32Array.of(2, 0, 2),
          min: [max, null, min],
          max: [max, null, max],
          mean: Float64Array.of(2 ** 63, NaN, -0.5),
        });
        expect(all(BigUint64Array.of(2n ** 64n - 1n, 1n, 0n, 5n, 2n ** 63n))).toMatchObject({
          min: BigUint64Array.of(1n, 0n, 5n),
          max: BigUint64Array.of(2n ** 64n - 1n, 0n, 2n ** 63n),
        });
      },
    );

    check('may have any names, or there may be none', () => {
      const { results } = aggregateBy(keys, { ['__proto__']: ['sum', keys] });
      expect(Object.entries(results)).toEqual([['__proto__', Float64Array.of(2, 2, 6)]]);
      expect(aggregateBy(keys, {})).toEqual({ ...countBy(keys), results: {} });
      expect(new Aggregator({}).add(keys).result()).toEqual(aggregateBy(keys, {}));
    });

    check('never round a sum of integers', () => {
      const [one, values] = [new Uint8Array(4e6), new Uint32Array(4e6).fill(4_000_000_001)];
      expect(() => sumBy(one, values)).toThrow(
        new RangeError(
          'sumBy: the sum at position 2251800 is beyond 2^53, where a double would round it',
        ),
      );
      expect(sumBy(one, values.fill(4e9)).sums).toEqual(Float64Array.of(1.6e16));
    });
  });

  check('a join of 2^31 pairs is refused, with its size', () => {
    expect(() => join(new Uint8Array(2 ** 16), new Uint8Array(2 ** 15))).toThrow(
      new RangeError('join: the result would have 2147483648 pairs, and must have fewer than 2^31'),
    );
  });

  describe('a KeyIndex', () => {
    check('has no shape until keys are added', () => {
      const index = new KeyIndex();
      expect([index.size, index.byteLength, index.keys()]).toEqual([0, 0, []]);
      expect(index.find(Int8Array.of(1))).toEqual(Int32Array.of(-1));
      expect(() => index.add([['a', 5]])).toThrow('keys[0][1] must be a string or null, not 5');
      expect(index.add(Int8Array.of(4))).toEqual(Uint32Array.of(0));
      expect(index.byteLength).toBeGreaterThan(0);
    });

    check('takes any column that compares with its first, and keeps the form of that', () => {
      const numbers = new KeyIndex(Int16Array.of(5));
      expect([...numbers.add(vector([7n, 5n], new arrow.Int64()))]).toEqual([1, 0]);
      expect([...numbers.find(vector([null, 7.5, 7, 65_541]))]).toEqual([-1, -1, 1, -1]);
      expect(numbers.keys()).toEqual(Int16Array.of(5, 7));
      const words = new KeyIndex(['a']);
      expect([...words.add(vector([null, 'a', '', null]))]).toEqual([1, 0, 2, 1]);
      expect(words.keys()).toEqual(['a', null, '']);
    });

    check('writes to `out`, which may be longer, or overlap the keys', () => {
      const index = new KeyIndex(ints(3000, (i) => -i));
      const out = Uint32Array.of(9, 9, 9);
      expect(index.add(Int32Array.of(-2, 1), out)).toBe(out);
      expect([...out]).toEqual([2, 3000, 9]);
      const both = ints(3001, (i) => -i);
      expect(index.find(both.subarray(0, -1), both.subarray(1))).toEqual(ints(3000, (i) => i));
    });

    const strings = (length, prefix) => Array.from({ length }, (_, i) => prefix + i);
    for (const [name, columnOf, spoil, message] of [
      [
        'ids',
        (n) => ints(n, (i) => i),
        (keys) => Float64Array.of(...keys, 0.5),
        'keys has 0.5, which Int32Array cannot hold',
      ],
      [
        'scattered numbers',
        (n) => ints(n, random),
        (keys) => vector([...keys, null, 2 ** 31]),
        'keys has 2147483648, which Int32Array cannot hold',
      ],
      [
        'strings',
        (n) => strings(n, 'k'),
        (keys) => [...keys, 0],
        'keys[40000] must be a string or null, not 0',
      ],
      [
        'tuples',
        (n) => [strings(n, 'a'), strings(n, 'b')],
        ([a, b]) => [
          [...a, 'a'],
          [...b, 1],
        ],
        'keys[1][40000] must be',
      ],
    ]) {
      check(`of ${name} is as it was after a call that throws`, () => {
        const [before, all] = [columnOf(3000), columnOf(40_000)];
        const index = new KeyIndex(before);
        expect(() => index.add(spoil(all))).toThrow(message);
        expect([index.size, index.keys()]).toEqual([3000, before]);
        expect(index.find(all)).toEqual(ints(40_000, (i) => (i < 3000 ? i : -1)));
        expect(index.add(all)).toEqual(factorize(all).codes);
      });
    }

    check(
      'is not disturbed by a getter that uses the package, and refuses one that adds to it',
      () => {
        const index = new KeyIndex();
        const withGetter = (get) => Object.defineProperty(strings(3000, 'k'), 1500, { get });
        const codes = index.add(withGetter(() => unique(strings(5000, 'other'))[0]));
        expect(codes).toEqual(new Uint32Array(3000).map((_, i) => i));
        expect(() => index.add(withGetter(() => index.add(['z'])))).toThrow(
          'another call is still adding keys',
        );
        expect([...isIn(['other0', 'k1500', 'z'], index.keys())]).toEqual([1, 0, 0]);
      },
    );
  });

  describe('an Aggregator', () => {
    check('gives empty results before its first chunk, and results of their own after it', () => {
      const aggregator = new Aggregator({ total: 'sum', n: 'count' });
      const results = { total: new Float64Array(0), n: new Uint32Array(0) };
      expect(aggregator.result()).toEqual({ keys: [], counts: new Uint32Array(0), results });
      const chunk = [['a'], { total: Int8Array.of(2), n: Int8Array.of(2) }];
      const first = aggregator.add(...chunk).result();
      first.results.total[0] = 100;
      expect(aggregator.add(...chunk).result().results.total).toEqual(Float64Array.of(4));
      expect(first.counts).toEqual(Uint32Array.of(1));
    });

    check('takes floats after integers, but not bigints', () => {
      const aggregator = new Aggregator({ total: 'sum' });
      for (const total of [Int8Array.of(1), Float64Array.of(1e300), Int8Array.of(1)])
        aggregator.add(['a'], { total });
      expect(() => aggregator.add(['b'], { total: BigInt64Array.of(1n) })).toThrow(
        new TypeError(
          'Aggregator.add: values.total is BigInt64Array, which cannot follow Int8Array',
        ),
      );
      expect(aggregator.result()).toMatchObject({
        keys: ['a'],
        results: { total: Float64Array.of(1e300) },
      });
    });

    check('is as it was after a sum overflows in the middle of a chunk', () => {
      const aggregator = new Aggregator({ small: 'sum', low: 'min', big: 'sum', mean: 'mean' });
      const chunkOf = (rows, from) => {
        const numbers = ints(rows, (i) => from - i);
        const big = BigInt64Array.from(numbers, (n) => BigInt(n) << 40n);
        return [
          ints(rows, (i) => random(i % (rows >> 1))),
          { small: numbers, low: numbers, big, mean: numbers },
        ];
      };
      const before = aggregator.add(...chunkOf(2000, 5)).result();
      const [keys, values] = chunkOf(6000, -9);
      values.big[4500] = -(2n ** 63n);
      expect(() => aggregator.add(keys, values)).toThrow(
        'the sum "big" at position 4500 is outside Long',
      );
      expect(aggregator.result()).toEqual(before);
      const fresh = new Aggregator({ small: 'sum', low: 'min', big: 'sum', mean: 'mean' }).add(
        ...chunkOf(2000, 5),
      );
      expect(aggregator.add(...chunkOf(6000, 7)).result()).toEqual(
        fresh.add(...chunkOf(6000, 7)).result(),
      );
    });
  });
}
