// A tokenizer's vocabulary: from a range of bytes to its number, and back. `Map` has the tokens as Latin-1
// strings, beside an array of `Uint8Array`s. Every token is drawn as often, so the cache does not help.
import { BinaryIntStaticMap, BinaryStaticOrderedSet } from '@unboxed/static';
import type { Pass, Workload } from '../../results.js';
import { choose, scramble } from '../keys.js';
import { fastest, retained } from '../measure.js';
import { asBytes } from '../string/texts.js';

const TOKENS = 1_000_000;

/** Distinct, and of 3 to 11 bytes, with 7 on average. */
const tokenOf = (n: number): string => n.toString(36).padEnd(3 + ((scramble(n) >>> 0) % 9), '_');

/** A process has one contender, so V8 inlines these. */
interface Vocabulary {
  /** Its size, if it knows that. */
  readonly byteLength?: number;
  numberOf(text: Buffer, start: number, end: number): number;
  /** Gives the length of the token that it has written. */
  write?(number: number, out: Uint8Array, at: number): number;
}

const CONTENDERS: Record<string, (tokens: Uint8Array[]) => Vocabulary> = {
  Unboxed(tokens) {
    const set = BinaryStaticOrderedSet.from(tokens);
    return {
      byteLength: set.byteLength,
      numberOf: (text, start, end) => set.indexOfBytes(text, start, end),
      write: (number, out, at) => set.keyInto(number, out, at),
    };
  },
  'static map'(tokens) {
    const map = BinaryIntStaticMap.fromArrays(tokens, [...tokens.keys()]);
    return {
      byteLength: map.byteLength,
      numberOf: (text, start, end) => map.getBytes(text, start, end)!,
    };
  },
  Map(tokens) {
    const map = new Map(tokens.map((token, n) => [Buffer.from(token).toString('latin1'), n]));
    const arrays = tokens.map((token) => token.slice());
    return {
      numberOf: (text, start, end) => map.get(text.toString('latin1', start, end))!,
      write(number, out, at) {
        const token = arrays[number]!;
        out.set(token, at);
        return token.length;
      },
    };
  },
};

export function setUp(name: string): Workload {
  return (size) => {
    const tokens = Array.from({ length: size }, (_, n) => new TextEncoder().encode(tokenOf(n)));
    const numbers = new Int32Array(TOKENS).map((_, i) => choose(i, size));
    const { whole, starts } = asBytes(Array.from(numbers, tokenOf));
    const [{ byteLength, numberOf, write }, heap, buffers] = retained(() =>
      CONTENDERS[name]!(tokens),
    );
    const keyBytes = tokens.reduce((sum, { length }) => sum + length, 0);

    const pass: Pass = {};
    pass['bytes to number'] = fastest(TOKENS, () => {
      let sum = 0;
      for (let i = 0; i < TOKENS; i++)
        sum = (sum + numberOf(whole, starts[i]!, starts[i + 1]! - 1)) | 0;
      return sum;
    });
    const out = new Uint8Array(whole.length);
    if (write)
      pass['number to bytes'] = fastest(TOKENS, () => {
        let at = 0;
        for (let i = 0; i < TOKENS; i++) at += write(numbers[i]!, out, at);
        return 256 * at + out[at - 1]!;
      });
    pass['bytes a key beyond its own'] = {
      value: ((byteLength ?? heap + buffers) - keyBytes) / size,
    };
    return pass;
  };
}
