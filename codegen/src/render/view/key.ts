import type { Type } from '../../model/collection.js';
import type { Expression, KeyTraits } from '../../model/primitive.js';
import { allOf, typeView, type TypeView } from './type.js';

/** One part of a key. The examples are for a plain key, and then for a tuple's first part. */
export interface PartView extends TypeView {
  readonly key: KeyTraits;
  /** The parameter that holds it: `key`; `a`. */
  readonly variable: string;
  /** The parameter that holds an array of them: `keys`; `keysA`. */
  readonly column: string;
  /** What an error calls it: `key`; `key part a`. */
  readonly role: string;
}

type PartText = (part: PartView, index: number) => string;

/** A whole key. The examples are for Int, and then for a pair of Ints. */
export interface KeyView {
  readonly parts: readonly PartView[];
  readonly isTuple: boolean;
  /** How many distinct keys there are, if a table could have room for more: 256 for Byte. */
  readonly count: number | undefined;
  /** A capacity, or that count if it is less: `x`, and for Byte `Math.min(x, KEY_COUNT)`. */
  readonly capped: Expression;
  /** Some text for each part, joined by commas unless told otherwise. */
  each(text: PartText, separator?: string): string;
  /** The same, as one value: `x`; `[x, y]`. */
  pack(text: PartText): string;
  /** What documentation calls it: `Int`; `[Int, Int]`. */
  readonly label: string;
  /** The type of a key that comes out: `number`; `[number, number]`. */
  readonly type: string;
  /** The type of one that goes in as one value: `number`; `readonly [number, number]`. */
  readonly input: string;
  /** The parameters that take it: `key: number`; `a: number, b: number`. */
  readonly params: string;
  /** Those of a private method, which for String also takes the key that was staged last. */
  readonly innerParams: string;
  /** Their names: `key`; `a, b`. */
  readonly args: string;
  /** The key in those parameters, as it would come out: `key | 0`; `[a | 0, b | 0]`. */
  readonly normal: string;
  /** A statement that keeps the key from a callback that could change it: nothing, and for Binary `key = new Uint8Array(key);`. */
  readonly keep: string;
  /** What must be true of a key that is held as one value, before an `&&`: nothing; `Tuples.is(x, 2) && `. */
  readonly hasParts: Expression;
  /** The arguments for a key that is held as one value: `x`; `x[0], x[1]`. */
  readonly spread: Expression;
  /** The parameters that take arrays of keys: `keys: ArrayLike<number>`; one for each part. */
  readonly columnParams: string;
  /** Their names: `keys`; `keysA, keysB`. */
  readonly columns: string;
  /** Whether they are sure to fit, if they have the `length`. Absent if they never are. */
  readonly allFit: string | undefined;
  /** Whether they are typed arrays, which have no getters and so are the same each time that they are read. */
  readonly areSteady: string;
  /** Statements that read the key at a position of them into its variables: `const key = keys[i]!;`. */
  readonly read: Expression;
  /**
   * A statement that lets a lookup take a tuple as one array, as loops give it. One key needs none.
   *
   * @param rest The parameters after the key, with their types.
   */
  unpack(...rest: (readonly [name: string, type: string])[]): string;
}

/** No table has more. */
const MAX_SLOTS = 2 ** 30;

/** @param core What comes before a name of the runtime's. */
export function keyView(rows: readonly Type[], core: string): KeyView {
  const isTuple = rows.length > 1;
  const parts = rows.map((row, index) => ({
    ...typeView(row),
    key: row.key!,
    variable: isTuple ? 'abcd'[index]! : 'key',
    role: isTuple ? `key part ${'abcd'[index]}` : 'key',
    column: isTuple ? `keys${'ABCD'[index]}` : 'keys',
  }));
  const each = (text: PartText, separator = ', '): string => parts.map(text).join(separator);
  const pack = (text: PartText): string => (isTuple ? `[${each(text)}]` : each(text));
  const args = each((part) => part.variable);
  const all = parts.reduce((product, part) => product * part.key.count, 1);
  const count = all < MAX_SLOTS ? all : undefined;
  return {
    parts,
    isTuple,
    count,
    capped: (x) => (count ? `Math.min(${x}, KEY_COUNT)` : x),
    each,
    pack,
    label: pack((part) => part.label),
    type: pack((part) => part.type),
    input: `${isTuple ? 'readonly ' : ''}${pack((part) => part.input)}`,
    params: each((part) => `${part.variable}: ${part.input}`),
    innerParams: each(
      (part) => `${part.variable}: ${part.input}${part.key.words.arena ? ' | typeof STAGED' : ''}`,
    ),
    args,
    normal: pack((part) => part.cast(part.key.normal(part.variable))),
    keep: each(
      (part) =>
        part.key.isMutable
          ? `${part.variable} = ${part.cast(part.key.normal(part.variable))};\n`
          : '',
      '',
    ),
    hasParts: (x) => (isTuple ? `${core}Tuples.is(${x}, ${parts.length}) && ` : ''),
    spread: (x) => (isTuple ? each((_, index) => `${x}[${index}]`) : x),
    columnParams: each((part) => `${part.column}: ${part.listInput}`),
    columns: each((part) => part.column),
    allFit: allOf(parts.map((part) => part.allFit(part.column, 'length'))),
    areSteady: each((part) => `ArrayBuffer.isView(${part.column})`, ' && '),
    read: (position) =>
      each(
        (part) => `const ${part.variable} = ${part.cast(`${part.column}[${position}]!`)};`,
        '\n',
      ),
    unpack(...rest) {
      if (!isTuple) return '';
      const names = [...parts.map((part) => part.variable), ...rest.map(([name]) => name)];
      const moves = [
        ...rest
          .map(([name, type], i) => `${name} = ${names[i + 1]} as unknown as ${type};`)
          .reverse(),
        ...parts.map((part, i) => `${part.variable} = (a as unknown as never[])[${i}]!;`).reverse(),
      ];
      return `if (typeof a === 'object' && ${core}Tuples.is(a, ${parts.length})) {\n${moves.join('\n')}\n}\n`;
    },
  };
}
