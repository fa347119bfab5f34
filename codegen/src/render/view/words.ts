import type { Expression, Words } from '../../model/primitive.js';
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
  /** Its place among the cells of a slot, in the small layout: 1; 2. */
  readonly cell: number;
  /** That cell: `(cells[STRIDE * slot + 1] as number)`. */
  inCells(cells: string, slot: string): string;
  /** The method of a window that gives it for a position: `lowAt`; `highAt`. */
  readonly inWindow: string;
}

/** Some words of a key. The examples are for Long. */
export interface WordList {
  readonly all: readonly WordView[];
  /** How many there are. */
  readonly width: number;
  /** The parameters that take them: `word0: number, word1: number`. */
  readonly params: string;
  /** Their names: `word0, word1`. */
  readonly args: string;
  /** A number that is 0 only if they all are: `word0 | word1`. */
  readonly anyBit: string;
  /** Each from a function of its own: `wordIn0(table, slot), wordIn1(table, slot)`. */
  call(prefix: string, args: string): string;
  /** Each from the cells of a slot. */
  inCells(cells: string, slot: string): string;
  /** Statements that declare them, from a slot of an array of keys: `const word0 = keys[2 * slot]!;`… */
  load(keys: string, slot: string): string;
  /** Statements that write them there: `keys[2 * slot] = word0;`… */
  save(keys: string, slot: string): string;
  /** Statements that write zeros there. */
  erase(keys: string, slot: string): string;
}

/** A key as a hash table looks for it. The examples are for Int, and then for Long. */
export interface WordsView extends WordList {
  /** The words that a table stores: the same ones, and then for String the `address` of its bytes. */
  readonly stored: WordList;
  /** Those of a key that a probe meets: `held`; `held0`, `held1`. */
  readonly held: WordList;
  /** The typed array that holds them. */
  readonly array: string;
  /** The bytes of one of its elements. */
  readonly bytes: number;
  /** The length of that array for so many keys: `slots`; `2 * slots`. */
  readonly length: Expression;
  /** Declarations for the top of the file, which `split` and `joined` use. */
  readonly helpers: string;
  /** Statements that declare the words of the key in the parameters: `const word = key | 0;`. */
  readonly split: string;
  /** The key in the stored words' variables: `word`; `joinLong(word0, word1)`. */
  readonly joined: string;
  /** The stored words that that uses: all of them, or for String only the address. */
  readonly joinedFrom: WordList;
  /** Whether the words are the whole key, and not only its hash. */
  readonly areWhole: boolean;
  /** Whether a slot of an array has the key in the words' variables: `keys[slot]! === word`. For String it also compares the bytes. */
  match(keys: string, slot: string): string;
  /** The same, for the cells of a slot. */
  matchInCells(cells: string, slot: string): string;
  /** That as 1 or 0, with no branch. */
  matchBitInCells(cells: string, slot: string): string;
  /** The same, for the `held` words: `held === word`. */
  readonly matchHeld: string;
  /**
   * Statements that declare the `hash` of the words under a seed. Hot methods spell them out, since
   * V8 might not inline a call of `hashOf`, which is made of them too.
   */
  declareHash(seed: string): string;
  /** The same under the seed of a `table`, in a method that V8 is to inline. A wider key's would make that too long, so it has a call. */
  readonly hotHash: string;
  /** The home of that hash in a table of so many `slots`, which is spelt out likewise. */
  readonly home: Expression;
  /** If a key has 64 bits and is no tuple: how a table reads it in one piece. */
  readonly whole: (NonNullable<Words['whole']> & { readonly at: Expression }) | undefined;
  /** The method of a window that gives their position: `position`; `widePosition`. */
  readonly position: string;
}

/** Parts of different types share the array that holds any word. */
export function arrayOf({ parts }: KeyView): string {
  const arrays = new Set(parts.map((part) => part.key.words.array));
  return arrays.size === 1 ? [...arrays][0]! : 'Int32Array';
}

/** The bytes of one of a key's words, of all that a table stores, and of the widest piece that is read at once. */
export function bytesOfWords(key: KeyView): { each: number; total: number; alignment: number } {
  const { arena, whole } = key.parts[0]!.key.words;
  const each = Number(/\d+/.exec(arrayOf(key))![0]) / 8;
  const count = key.parts.flatMap((part) => part.key.words.split(part.variable)).length;
  const total = each * (arena ? count + 1 : count);
  return { each, total, alignment: whole && !key.isTuple ? total : each };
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

export function listOf(all: readonly WordView[]): WordList {
  const each = (text: (word: WordView) => string, separator = ', '): string =>
    all.map(text).join(separator);
  return {
    all,
    width: all.length,
    params: each(({ name }) => `${name}: number`),
    args: each(({ name }) => name),
    anyBit: each(({ name }) => name, ' | '),
    call: (prefix, args) => each(({ suffix }) => `${prefix}${suffix}(${args})`),
    inCells: (cells, slot) => each((word) => word.inCells(cells, slot)),
    load: (keys, slot) => each(({ name, at }) => `const ${name} = ${keys}[${at(slot)}]!;`, '\n'),
    save: (keys, slot) => each(({ name, at }) => `${keys}[${at(slot)}] = ${name};`, '\n'),
    erase: (keys, slot) => each(({ at }) => `${keys}[${at(slot)}] = 0;`, '\n'),
  };
}

/**
 * @param gapBytes What lies between one key and the next.
 * @param alwaysShifts Whether every table has a power of two of slots.
 */
export function wordsView(
  keyView: KeyView,
  hasOwnHash: boolean,
  gapBytes: number,
  alwaysShifts: boolean,
): WordsView {
  const { parts, pack, isTuple } = keyView;
  const { key } = parts[0]!;
  const splits = parts.map((part) => part.key.words.split(part.variable));
  const width = splits.flat().length;
  const bytes = bytesOfWords(keyView);
  const stride = (bytes.total + gapBytes) / bytes.each;
  const scaled = (x: string): string => (stride === 1 ? x : `${stride} * ${x}`);
  const word = (index: number, suffix: string, name = `word${suffix}`): WordView => ({
    index,
    suffix,
    name,
    at: (slot) => scaled(slot) + (index > 0 ? ` + ${index}` : ''),
    cell: 1 + index,
    inCells: (cells, slot) => `(${cells}[STRIDE * ${slot} + ${1 + index}] as number)`,
    inWindow: index === 0 ? 'lowAt' : 'highAt',
  });
  const all = splits.flat().map((_, index) => word(index, width === 1 ? '' : `${index}`));
  const more = key.words.arena ? [word(width, 'Address', 'address')] : [];
  const namesOf = (words: readonly WordView[]): string[] => words.map(({ name }) => name);
  const wordsOf = (part: number): WordView[] => {
    const start = splits.slice(0, part).flat().length;
    return all.slice(start, start + splits[part]!.length);
  };
  const joined = parts.map((part, index) =>
    part.cast(part.key.words.join(namesOf([...wordsOf(index), ...more]))),
  );
  const match = (read: (word: WordView) => string): string =>
    [
      ...all.map((each) => `${read(each)} === ${each.name}`),
      ...more.map((address) => `this._arena.isStaged(${read(address)})`),
    ].join(' && ');
  const hashed = hasOwnHash ? [`ownHash(${joined.join(', ')})`] : namesOf(all);
  return {
    ...listOf(all),
    stored: listOf([...all, ...more]),
    held: listOf(all.map(({ index, suffix }) => word(index, suffix, `held${suffix}`))),
    array: arrayOf(keyView),
    bytes: bytes.each,
    length: scaled,
    helpers: [...new Set(parts.flatMap((part) => part.key.words.helpers ?? []))].join('\n\n'),
    split: parts
      .flatMap(({ key: { words }, variable }, part) => [
        ...(words.prepare ? [words.prepare(variable)] : []),
        ...wordsOf(part).map(({ name }, index) => `const ${name} = ${splits[part]![index]};`),
      ])
      .join('\n'),
    joined: pack((_, index) => joined[index]!),
    joinedFrom: listOf(more.length > 0 ? more : all),
    areWhole: more.length === 0,
    match: (keys, slot) => match(({ at }) => `${keys}[${at(slot)}]!`),
    matchInCells: (cells, slot) => match((each) => each.inCells(cells, slot)),
    matchBitInCells: (cells, slot) =>
      all.map((each) => `+(${each.inCells(cells, slot)} === ${each.name})`).join(' & '),
    matchHeld: match(({ suffix }) => `held${suffix}`),
    declareHash: (seed) => declareHash(seed, hashed),
    hotHash:
      width === 1
        ? declareHash('table.seed', hashed)
        : `const hash = hashOf(${namesOf(all).join(', ')}, table.seed);`,
    // With one `| 0` round both, V8 would make a double of the first too.
    home: (table) =>
      alwaysShifts
        ? `(hash >>> ${table}.shift) | 0`
        : `(${table}.shift ? (hash >>> ${table}.shift) | 0 : homeAmong(hash, slots))`,
    whole:
      key.words.whole && !isTuple
        ? { ...key.words.whole, at: (slot) => (stride === 2 ? slot : `${stride / 2} * ${slot}`) }
        : undefined,
    position: width > 1 ? 'widePosition' : 'position',
  };
}
