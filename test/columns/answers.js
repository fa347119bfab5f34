// The tests that both engines must pass.
import { runInNewContext } from 'node:vm';
import { countBy, factorize, indexIn, isAccelerated, isIn, sumBy, unique } from '@unboxed/columns';
import { describe, expect, test } from 'vitest';
import { BATCH } from '../../packages/columns/dist/simd/layout.js';
import { random } from '../support/cost.js';
import { IS_FULL } from '../support/full.js';
import {
  CLASSES,
  compareOnRandomRows,
  compareWithMap,
  SHAPES,
  SPREAD_NAMES,
} from './differential.js';
import { enginesOf } from './watch.js';

const around = (length, reach) =>
  Array.from({ length: 2 * reach + 1 }, (_, i) => length - reach + i);

// From none to twice the widest step of a kernel, then about the least for a window, and the batches.
const LENGTHS = [
  ...around(17, 17),
  ...around(256, 1),
  ...around(BATCH, 4),
  ...around(2 * BATCH, 1),
];

export function testAnswers(engine) {
  /** A test that must use this engine, and no other. */
  const check = (name, body) => test(name, () => expect(enginesOf(body)).toBe(engine));

  test('isAccelerated tells which engine is used', () => {
    expect(isAccelerated()).toBe(engine === 'SIMD');
  });

  describe.each(SHAPES.map((classes, i) => [classes.map(({ name }) => name).join(), classes, i]))(
    'keys of %s agree with Map',
    (_, classes, seed) => {
      check('at every length around a vector and a batch', () => {
        for (const rows of LENGTHS)
          compareOnRandomRows(seed + rows, classes, rows % 2 ? 'extreme' : 'around 0', rows, 40);
      });

      check('however they are spread', () => {
        for (const spread of SPREAD_NAMES) compareOnRandomRows(seed, classes, spread, 1500, 600);
      });

      check('while the table grows', () => {
        compareOnRandomRows(seed, classes, 'scattered', 14_000, 30_000);
      });
    },
  );

  check('a table that grows several times keeps its keys and totals', () => {
    compareOnRandomRows(1, [Int32Array], 'scattered', 200_000, 150_000);
  });

  check('a key outside the range of the others is found, wherever it is', () => {
    for (const at of [0, 1, BATCH - 1, BATCH, 2998, 2999]) {
      for (const stray of [-1, 50, 2 ** 31 - 1, -(2 ** 31)]) {
        const keys = new Int32Array(3000).map((_, i) => (i === at ? stray : i % 50));
        compareWithMap(keys, keys, keys.subarray(at + 1));
      }
    }
  });

  check('members that never repeat have their own positions', () => {
    const members = new Int32Array(5000).map((_, i) => random(i));
    const keys = new Int32Array(5000).map((_, i) => random(7000 - i));
    compareWithMap(keys, keys, members);
  });

  check('all NaNs are one key, and -0 is 0', () => {
    const keys = new Float64Array(
      BigInt64Array.of(-1n, 1n << 63n, (0x7ffn << 52n) + 1n, 0n).buffer,
    );
    expect(countBy(keys)).toEqual({ keys: Float64Array.of(NaN, 0), counts: Uint32Array.of(2, 2) });
    expect(indexIn(keys, Float64Array.of(0, NaN))).toEqual(Int32Array.of(1, 0, 1, 0));
  });

  check('sums are doubles, added in row order', () => {
    const keys = Uint8Array.of(1, 1, 1, 2, 2, 3, 3, 4);
    const values = Float64Array.of(1e16, 1, -1e16, Infinity, -Infinity, 1e308, 1e308, -0);
    expect(sumBy(keys, values).sums).toEqual(Float64Array.of(0, NaN, Infinity, 0));
    expect(sumBy(keys, new Uint32Array(8).fill(2 ** 32 - 1)).sums[0]).toBe(3 * (2 ** 32 - 1));
  });

  for (const [Class, end, step, type] of [
    [BigInt64Array, 2n ** 63n - 1n, 1n, 'Long'],
    [BigInt64Array, -(2n ** 63n), -1n, 'Long'],
    [BigUint64Array, 2n ** 64n - 1n, 1n, 'Ulong'],
  ]) {
    check(`a ${type} sum may reach ${end}, and throws at the row that passes it`, () => {
      const [keys, values] = [new Int8Array(2000), new Class(2000)];
      [values[3], values[700]] = [end - step, step];
      expect(sumBy(keys, values).sums).toEqual(Class.of(end));
      values[1500] = step;
      expect(() => sumBy(keys, values)).toThrow(RangeError);
      expect(() => sumBy(keys, values)).toThrow(`sum at position 1500 is outside ${type} (`);
      keys[1500] = 1;
      expect(sumBy(keys, values).sums).toEqual(Class.of(end, step));
    });
  }

  describe.each([10, 2500])('a column of %i rows may be', (rows) => {
    const filled = (column) => {
      const convert = typeof column[0] === 'bigint' ? BigInt : Number;
      column.forEach((_, i) => (column[i] = convert(random(i % 77) >>> 8)));
      return column;
    };
    const KINDS = {
      'a view at an offset': (Class) => new Class(rows + 5).subarray(3, 3 + rows),
      shared: (Class) =>
        new Class(new SharedArrayBuffer(8 * rows + 8), Class.BYTES_PER_ELEMENT, rows),
      'from another realm': (Class) => runInNewContext(`new ${Class.name}(${rows})`),
      'on a resizable buffer': (Class) =>
        new Class(new ArrayBuffer(Class.BYTES_PER_ELEMENT * rows, { maxByteLength: 1e5 })),
    };
    for (const [kind, make] of Object.entries(KINDS)) {
      check(kind, () => {
        for (const Class of CLASSES) {
          const column = filled(make(Class));
          compareWithMap(column, column, column.subarray(4));
          // A list of nothing but `Uint8Array`s is no tuple.
          const other = Class === Uint8Array ? Int16Array.from(column) : column;
          compareWithMap([column, other], column, [column.slice(), other]);
          expect(unique(column).buffer).toBeInstanceOf(ArrayBuffer);
        }
      });
    }

    check('of a subclass, which the results are not', () => {
      class Ids extends Int32Array {
        constructor() {
          super(rows);
        }
      }
      expect(unique(new Ids().fill(7))).toStrictEqual(Int32Array.of(7));
      expect(unique(Buffer.alloc(rows, 'ab'))).toStrictEqual(Uint8Array.of(97, 98));
    });
  });

  check('a result is not changed by a later call', () => {
    const first = factorize(Int32Array.of(4, 5, 4));
    isIn(Int32Array.of(9, 9, 9), Int32Array.of(8));
    expect(first).toEqual({ keys: Int32Array.of(4, 5), codes: Uint32Array.of(0, 1, 0) });
  });

  describe.runIf(IS_FULL || engine === 'SIMD')('at a vast size', () => {
    check('more than 2^24 keys are all kept', () => {
      const keys = new Int32Array(2 ** 24 + 5).map((_, i) => (engine === 'SIMD' ? random(i) : i));
      expect(Buffer.from(unique(keys).buffer).equals(Buffer.from(keys.buffer))).toBe(true);
    });
  });
}
