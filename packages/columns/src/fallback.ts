// The engine for where WebAssembly cannot be used, over generated ordered sets.
import { DoubleOrderedSet } from '@unboxed/ordered/DoubleOrderedSet';
import { LongOrderedSet } from '@unboxed/ordered/LongOrderedSet';
import { type Parts, sumOverflow } from './arguments.js';
import { type Column, typeOf } from './column.js';
import type { Engine } from './engine.js';

/** Gives each distinct key a code: 0 for the first to be added, 1 for the next, and so on. */
class Codebook {
  // A book is given columns of one class, so it uses only one of these.
  private readonly numbers = new DoubleOrderedSet();
  private readonly longs = new LongOrderedSet();

  get size(): number {
    return this.numbers.size + this.longs.size;
  }

  /** The code of each row. A new key is added if `adds`, and otherwise has the code -1. */
  encode(column: Column, adds: boolean): Int32Array {
    const { numbers, longs } = this;
    const codes = new Int32Array(column.length);
    if (typeOf(column).load === 'loadLong') {
      const keys = new BigInt64Array(column.buffer, column.byteOffset, column.length);
      for (let i = 0; i < codes.length; i++)
        codes[i] = adds ? longs.intern(keys[i]!) : Math.max(longs.indexOf(keys[i]!), -1);
    } else {
      const keys = column as ArrayLike<number>;
      for (let i = 0; i < codes.length; i++)
        codes[i] = adds ? numbers.intern(keys[i]!) : Math.max(numbers.indexOf(keys[i]!), -1);
    }
    return codes;
  }
}

/** Two columns of codes as one column of keys. */
function paired(left: Int32Array, right: Int32Array): BigInt64Array {
  const words = new Int32Array(2 * left.length);
  for (let i = 0; i < left.length; i++) {
    words[2 * i] = left[i]!;
    words[2 * i + 1] = right[i]!;
  }
  return new BigInt64Array(words.buffer);
}

/** The distinct keys of some rows. A tuple's code is that of a pair: its last part's, and the rest's. */
class Grouping {
  private readonly books: Codebook[];
  /** The code of each row. */
  readonly codes: Int32Array;
  /** The first row with each code. */
  readonly firsts: Uint32Array;

  constructor(private readonly parts: Parts) {
    this.books = Array.from({ length: 2 * parts.length - 1 }, () => new Codebook());
    this.codes = this.encode(parts, true);
    this.firsts = new Uint32Array(this.books.at(-1)!.size);
    const { codes, firsts } = this;
    for (let i = 0, next = 0; next < firsts.length; i++) if (codes[i] === next) firsts[next++] = i;
  }

  encode(parts: Parts, adds: boolean): Int32Array {
    let codes = this.books[0]!.encode(parts[0]!, adds);
    for (let i = 1; i < parts.length; i++) {
      const ofPart = this.books[2 * i - 1]!.encode(parts[i]!, adds);
      codes = this.books[2 * i]!.encode(paired(codes, ofPart), adds);
    }
    return codes;
  }

  keys(): Parts {
    const { firsts } = this;
    return this.parts.map((part) => {
      const keys = new (typeOf(part).Class)(firsts.length);
      for (let code = 0; code < firsts.length; code++) {
        const key = part[firsts[code]!]!;
        // A zero is left as the new array has it, so that -0 becomes 0.
        if (key !== 0) keys[code] = key;
      }
      return keys;
    });
  }
}

function sumsOf({ codes, firsts }: Grouping, values: Column): Column {
  // The sums are of the same kind as the values, numbers or bigints, so `+` takes either.
  const sums = new (typeOf(values).Sum)(firsts.length) as Float64Array;
  for (let i = 0; i < codes.length; i++) {
    const sum = sums[codes[i]!]! + (values[i] as number);
    sums[codes[i]!] = sum;
    if (typeof sum === 'bigint' && sums[codes[i]!] !== sum) throw sumOverflow(values, i);
  }
  return sums;
}

export const FALLBACK: Engine = {
  unique: (keys) => new Grouping(keys).keys(),

  factorize(keys) {
    const grouping = new Grouping(keys);
    return [grouping.keys(), new Uint32Array(grouping.codes.buffer)];
  },

  countBy(keys) {
    const grouping = new Grouping(keys);
    const { codes, firsts } = grouping;
    const counts = new Uint32Array(firsts.length);
    for (let i = 0; i < codes.length; i++) counts[codes[i]!]!++;
    return [grouping.keys(), counts];
  },

  sumBy(keys, values) {
    const grouping = new Grouping(keys);
    return [grouping.keys(), sumsOf(grouping, values)];
  },

  isIn(keys, members) {
    const codes = new Grouping(members).encode(keys, false);
    const flags = new Uint8Array(codes.length);
    for (let i = 0; i < codes.length; i++) flags[i] = codes[i]! < 0 ? 0 : 1;
    return flags;
  },

  indexIn(keys, members) {
    const grouping = new Grouping(members);
    const codes = grouping.encode(keys, false);
    for (let i = 0; i < codes.length; i++)
      if (codes[i]! >= 0) codes[i] = grouping.firsts[codes[i]!]!;
    return codes;
  },
};
