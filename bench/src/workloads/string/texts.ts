// Texts to count the words of, as a string and as its UTF-8.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { choose, scramble } from '../keys.js';

const require = createRequire(import.meta.url);

const wordsOf = (file: string): string[] =>
  readFileSync(require.resolve(file), 'utf8').match(/[\p{L}\p{N}_$]+/gu)!;

const hex = (n: number): string => (scramble(n) >>> 0).toString(16).padStart(8, '0');

/** A different id of 16 characters for each number. */
export const idOf = (n: number): string => hex(n) + hex(~n);

/** Each gives its words in order. Only the ids have a size to choose. */
export const TEXTS = {
  words: {
    title: "The words of TypeScript's compiler",
    words: () => wordsOf('typescript/lib/typescript.js'),
  },
  ids: {
    title: 'A million ids of 16 characters, and two million more drawn from them',
    words: (size) =>
      Array.from({ length: 3 * size }, (_, i) => idOf(i < size ? i : choose(i, size))),
  },
  'not-ascii': {
    title: "The words of TypeScript's messages in Russian, Japanese and Korean, ten times over",
    words() {
      const words = ['ru', 'ja', 'ko']
        .flatMap((language) =>
          wordsOf(`typescript/lib/${language}/diagnosticMessages.generated.json`),
        )
        .filter((word) => Buffer.byteLength(word) > word.length);
      return Array.from({ length: 10 }, () => words).flat();
    },
  },
} as const satisfies Record<string, { title: string; words(size: number): string[] }>;

/** Words with a space after each. Word `i` is from `starts[i]` up to `starts[i + 1] - 1`. */
export interface Joined<T> {
  readonly whole: T;
  readonly starts: Int32Array;
}

function startsOf(words: readonly string[], lengthOf: (word: string) => number): Int32Array {
  const starts = new Int32Array(words.length + 1);
  words.forEach((word, i) => (starts[i + 1] = starts[i]! + lengthOf(word) + 1));
  return starts;
}

export function asBytes(words: readonly string[]): Joined<Buffer> {
  return {
    whole: Buffer.from(words.join(' ')),
    starts: startsOf(words, (word) => Buffer.byteLength(word)),
  };
}

export function asString(words: readonly string[]): Joined<string> {
  return { whole: words.join(' '), starts: startsOf(words, (word) => word.length) };
}
