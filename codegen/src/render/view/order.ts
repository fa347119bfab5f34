// How a sorted collection holds and compares its keys. It has them as they are, and not as words.
import type { KeyView, PartView } from './key.js';

/** The examples are for Int, and then for a pair of Ints. */
export interface OrderView {
  /** The parameters that take a normal key: `key: number`; `a: number, b: number`. */
  readonly params: string;
  /** The arguments for the key in a public member's parameters: `key | 0`; `a | 0, b | 0`. */
  readonly normal: string;
  /** Those for a key in a page: `page.keys[at]!`; `page.keysA[at]!, page.keysB[at]!`. */
  inPage(page: string, at: string): string;
  /** Those for one that begins at a cell: `cells[at] as number`; and `cells[at + 1] as number`. */
  inCells(cells: string, at: string): string;
  /** Those for the key of one of core's cuts: `cut.key[0] as number`; and `cut.key[1] as number`. */
  inCut(cut: string): string;
  /** The parameters of a comparison of two keys: `x: number, y: number`; `x0, x1, y0, y1`, with their types. */
  readonly pairParams: string;
  /** Whether the first of those sorts before the second, and whether they are the same. */
  readonly isBefore: string;
  readonly isSame: string;
  /** The parts that may be NaN or -0, and whether the key has a NaN: nothing, and for Double `key !== key`. */
  readonly floats: readonly PartView[];
  readonly isNaN: string;
  /** With no branch, 1 if a position of the columns is before a key that has no NaN, or else 0: `+(keys[at]! < key)`. */
  oneIfBelow(at: string): string;
  /** How a loop holds the last key that it gave, with no allocation: a bigint as two words. */
  readonly last: {
    /** Its fields: `key`; `a`, `b`. */
    readonly fields: readonly string[];
    /** The declarations that the two below use. */
    readonly helpers: string;
    /** Statements that put the key in its variables in `loop`. */
    readonly save: string;
    /** The arguments for the key in `loop`. */
    readonly args: string;
  };
}

const isWide = (part: PartView): boolean => part.baseType === 'bigint';

const fieldsOf = (part: PartView): string[] =>
  isWide(part) ? [`${part.variable}Low`, `${part.variable}High`] : [part.variable];

function lastKeyOf(key: KeyView): OrderView['last'] {
  const inLoop = (part: PartView): string[] => fieldsOf(part).map((field) => `loop.${field}`);
  function save(part: PartView): string {
    const { prepare, split } = part.key.words;
    const cells = isWide(part) ? split(part.variable) : [part.variable];
    const writes = inLoop(part).map((field, index) => `${field} = ${cells[index]};`);
    return [...(isWide(part) ? [prepare!(part.variable)] : []), ...writes].join('\n');
  }
  return {
    fields: key.parts.flatMap(fieldsOf),
    helpers: [...new Set(key.parts.filter(isWide).map((part) => part.key.words.helpers))].join(
      '\n',
    ),
    save: key.each(save, '\n'),
    args: key.each((part) => (isWide(part) ? part.key.words.join(inLoop(part)) : inLoop(part)[0]!)),
  };
}

export function orderView(key: KeyView): OrderView {
  const { parts, isTuple, each } = key;
  const floats = parts.filter((part) => part.key.extremes![1] === 'NaN');
  const side = (name: string, index: number): string => (isTuple ? `${name}${index}` : name);
  const paramsOf = (name: string): string =>
    each((part, i) => `${side(name, i)}: ${part.baseType}`);
  const before = (part: PartView, i: number): string => part.key.before(side('x', i), side('y', i));
  const same = (part: PartView, i: number): string => part.same(side('x', i), side('y', i));
  return {
    params: each((part) => `${part.variable}: ${part.baseType}`),
    normal: each((part) => part.key.normal(part.variable)),
    inPage: (page, at) => each((part) => `${page}.${part.column}[${at}]!`),
    inCells: (cells, at) =>
      each((part, i) => `${cells}[${i ? `${at} + ${i}` : at}] as ${part.baseType}`),
    inCut: (cut) => each((part, i) => `${cut}.key[${i}] as ${part.baseType}`),
    pairParams: `${paramsOf('x')}, ${paramsOf('y')}`,
    isBefore: each(
      (part, i) =>
        i < parts.length - 1 ? `!(${same(part, i)}) ? ${before(part, i)}` : before(part, i),
      ' : ',
    ),
    isSame: each(same, ' && '),
    floats,
    isNaN: floats.map(({ variable }) => `${variable} !== ${variable}`).join(' || '),
    oneIfBelow: (at) =>
      parts.reduceRight((rest, { column, variable }) => {
        const is = (operator: string): string => `+(${column}[${at}]! ${operator} ${variable})`;
        return rest ? `(${is('<')} | (${is('===')} & ${rest}))` : is('<');
      }, ''),
    last: lastKeyOf(key),
  };
}
