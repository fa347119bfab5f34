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

/** Some words of a key. The examples are for Int, and then for Long. */
export interface WordList {
  /** How many there are. */
  readonly width: number;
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
}

/** A key as a hash table looks for it. The examples are for Int, and then for Long. */
export interface WordsView extends WordList {
  /** The words that a table stores: the same ones, and then for String the `address` of its bytes. */
  readonly stored: WordList;
  /** The typed array that holds those. */
  readonly array: string;
  /** The length of that array for so many keys: `slots`; `2 * slots`. */
  readonly length: Expression;
  /** Declarations for the top of the file, which `split` and `join` use. */
  readonly helpers: string;
  /** Statements that declare the words of the key in the parameters: `const word = key | 0;`. */
  readonly split: string;
  /** Each part of the key in the stored words' variables: `['word']`; `['joinLong(word0, word1)']`. */
  readonly joined: readonly string[];
  /** The stored words that those use: all of them, or for String only the address. */
  readonly joinedFrom: WordList;
  /** Whether the words are the whole key, and not only its hash. */
  readonly areWhole: boolean;
  /**
   * Whether a stored key is the one in the words' variables, given where each stored word is:
   * `keys[slot] === word`. For String it also compares the bytes.
   */
  match(read: (word: WordView) => string): string;
  /**
   * Statements that declare the `hash` of the words under a seed. Hot methods spell them out, since
   * V8 might not inline a call of `hashOf`, which is made of them too.
   */
  declareHash(seed: string): string;
  /** The home of that hash in a `table` of so many `slots`: core's `Table.home`, spelt out likewise. */
  readonly home: string;
}

/** A seed and some words are mixed by two multiplications for each word. */
function declareHash(seed: string, [first, ...rest]: readonly string[]): string {
  return [
    `let hash = imul(${seed} ^ ${first}, MIX_A);`,
    'hash = imul(hash ^ (hash >>> 11), MIX_B);',
    ...rest.flatMap((word, i) => [
      `const mixed${i + 1} = imul(hash ^ ${word}, MIX_A);`,
      `hash ^= imul(mixed${i + 1} ^ (mixed${i + 1} >>> 11), MIX_B);`,
    ]),
  ].join('\n');
}

function listOf(words: readonly WordView[]): WordList {
  const each: WordList['each'] = (text, separator = ', ') => words.map(text).join(separator);
  return {
    width: words.length,
    each,
    lines: (text) => each(text, '\n'),
    params: each(({ name }) => `${name}: number`),
    names: words.map(({ name }) => name),
    args: each(({ name }) => name),
  };
}

export function wordsView({ parts }: KeyView, hasOwnHash: boolean): WordsView {
  const { key } = parts[0]!;
  const splits = parts.map((part) => part.key.words.split(part.variable));
  const width = splits.flat().length;
  const stride = key.words.arena ? width + 1 : width;
  const scaled = (x: string): string => (stride === 1 ? x : `${stride} * ${x}`);
  const word = (index: number, suffix: string, name = `word${suffix}`): WordView => ({
    index,
    suffix,
    name,
    at: (slot) => scaled(slot) + (index > 0 ? ` + ${index}` : ''),
  });
  const all = splits.flat().map((_, index) => word(index, width === 1 ? '' : `${index}`));
  const more = key.words.arena ? [word(width, 'Address', 'address')] : [];
  const wordsOf = (part: number): WordView[] => {
    const start = splits.slice(0, part).flat().length;
    return all.slice(start, start + splits[part]!.length);
  };
  // Parts of different types share the array that holds any word.
  const isUniform = parts.every((part) => part.key.words.array === key.words.array);
  const joined = parts.map((part, index) =>
    part.cast(part.key.words.join(listOf([...wordsOf(index), ...more]).names)),
  );
  return {
    ...listOf(all),
    stored: listOf([...all, ...more]),
    array: isUniform ? key.words.array : 'Int32Array',
    length: scaled,
    helpers: [...new Set(parts.flatMap((part) => part.key.words.helpers ?? []))].join('\n\n'),
    split: parts
      .flatMap(({ key: { words }, variable }, part) => [
        ...(words.prepare ? [words.prepare(variable)] : []),
        ...wordsOf(part).map(({ name }, index) => `const ${name} = ${splits[part]![index]};`),
      ])
      .join('\n'),
    joined,
    joinedFrom: listOf(more.length > 0 ? more : all),
    areWhole: more.length === 0,
    match: (read) =>
      [
        ...all.map((each) => `${read(each)} === ${each.name}`),
        ...more.map((address) => `this._arena.isStaged(${read(address)})`),
      ].join(' && '),
    declareHash: (seed) =>
      declareHash(seed, hasOwnHash ? [`ownHash(${joined.join(', ')})`] : listOf(all).names),
    home: '(table.shift ? hash >>> table.shift : (hash >>> 0) * (slots / 2 ** 32)) | 0',
  };
}
