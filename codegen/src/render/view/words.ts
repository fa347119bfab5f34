import type { Expression } from '../../model/primitive.js';
import type { KeyView } from './key.js';

/** One word of a key. The examples are for an Int's, and then for the second of a Long's. */
export interface WordView {
  /** Its position among the key's words. */
  readonly index: number;
  /** What tells its variables from those of the other words: nothing; `1`. */
  readonly suffix: string;
  /** The variable that holds it: `word`; `word1`. */
  readonly name: string;
  /** Its index in an array of keys: `slot`; `2 * slot + 1`. */
  readonly at: Expression;
}

/** A key as a hash table holds it. The examples are for Int, and then for Long. */
export interface WordsView {
  /** How many there are. */
  readonly width: number;
  /** The typed array that holds them. */
  readonly array: string;
  /** The bytes that one key takes in it. */
  readonly bytes: number;
  /** The length of that array for so many keys: `slots`; `2 * slots`. */
  readonly length: Expression;
  /** Some text for each word, joined by commas unless told otherwise. */
  each(text: (word: WordView) => string, separator?: string): string;
  /** The same, a line for each. */
  lines(text: (word: WordView) => string): string;
  /** The parameters that take them: `word: number`; `word0: number, word1: number`. */
  readonly params: string;
  /** Their names: `['word']`; `['word0', 'word1']`. */
  readonly names: readonly string[];
  /** The same, as arguments: `word`; `word0, word1`. */
  readonly args: string;
  /** Declarations for the top of the file, which `split` and `join` use. */
  readonly helpers: string;
  /** Statements that declare the words of the key in the parameters: `const word = key | 0;`. */
  readonly split: string;
  /** Each part of the key in the words' variables: `['word']`; `['joinLong(word0, word1)']`. */
  readonly joined: readonly string[];
}

export function wordsView({ parts }: KeyView): WordsView {
  const splits = parts.map(({ key, variable }) => key.words.split(variable));
  const width = splits.flat().length;
  const scaled = (x: string): string => (width === 1 ? x : `${width} * ${x}`);
  const all = splits.flat().map((_, index): WordView => {
    const suffix = width === 1 ? '' : `${index}`;
    const at = (slot: string): string => scaled(slot) + (index > 0 ? ` + ${index}` : '');
    return { index, suffix, name: `word${suffix}`, at };
  });
  const namesOf = (part: number): string[] => {
    const start = splits.slice(0, part).flat().length;
    return all.slice(start, start + splits[part]!.length).map(({ name }) => name);
  };
  const each: WordsView['each'] = (text, separator = ', ') => all.map(text).join(separator);
  // Parts of different types share the array that holds any word.
  const { key, bytes } = parts[0]!;
  const isUniform = parts.every((part) => part.key.words.array === key.words.array);
  return {
    width,
    array: isUniform ? key.words.array : 'Int32Array',
    bytes: width * (isUniform ? Math.min(bytes, 4) : 4),
    length: scaled,
    each,
    lines: (text) => each(text, '\n'),
    params: each(({ name }) => `${name}: number`),
    names: all.map(({ name }) => name),
    args: each(({ name }) => name),
    helpers: [...new Set(parts.flatMap((part) => part.key.words.helpers ?? []))].join('\n\n'),
    split: parts
      .flatMap(({ key: { words }, variable }, part) => [
        ...(words.prepare ? [words.prepare(variable)] : []),
        ...namesOf(part).map((name, index) => `const ${name} = ${splits[part]![index]};`),
      ])
      .join('\n'),
    joined: parts.map((part, index) => part.cast(part.key.words.join(namesOf(index)))),
  };
}
