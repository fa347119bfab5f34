import type { KeyView } from './key.js';
import type { TypeView } from './type.js';
import type { ValueView } from './value.js';

/**
 * What the `@example`s of a class are made of: a collection with one entry, and a key and a value
 * that it lacks. The examples are for a map from Int to Long, and then for one with a pair as its key.
 */
export interface Sample {
  /** The statement that makes it: `const map = new IntLongHashMap([[1, 10n]]);`. */
  readonly make: string;
  /** The arguments for its key: `1`; `1, 1`. */
  readonly key: string;
  /** Those for a larger key, which is absent: `5`; `5, 5`. */
  readonly absent: string;
  /** The arguments for an array of both keys: `[1, 5]`; `[1, 5], [1, 5]`. */
  readonly both: string;
  /** Its key as `console.log` prints it: `1`; `[ 1, 1 ]`. */
  readonly printedKey: string;
  /** A value, as it is written and printed: `10n` for 10, which is the value of its key. */
  value(number: number): string;
  /** One cell of such a value, which for a struct is its first numeric field: `10n`. */
  cell(number: number): string;
  /** What reads that cell from a value, or its array from a list: nothing, or for a struct `.lat`. */
  readonly ofCell: string;
  /** The arguments that add a number to that cell: `2n`, or for a struct `'lat', 2`. */
  delta(number: number): string;
}

function literal({ baseType: type }: TypeView, number: number): string {
  if (type === 'boolean') return String(number === 10);
  if (type === 'string') return `'${'abcde'[number - 1]}'`;
  if (type === 'Uint8Array') return `Uint8Array.of(${96 + number})`;
  return type === 'bigint' ? `${number}n` : String(number);
}

/** `maker` is what is called to make one: `new IntLongHashMap`. */
export function sampleOf(maker: string, noun: string, key: KeyView, values?: ValueView): Sample {
  const fields = values?.struct?.fields;
  const field = fields?.find((each) => each.arithmetic) ?? fields?.[0];
  const cell = (number: number): string => literal(field ?? values!.cells[0]!, number);
  const value = (number: number): string =>
    fields
      ? `{ ${fields.map((each) => `${each.property}: ${literal(each, each === field ? number : 0)}`).join(', ')} }`
      : cell(number);
  const packed = key.pack((part) => literal(part, 1));
  const args = key.each((part) => literal(part, 1));
  return {
    make: `const ${noun} = ${maker}([${values ? `[${packed}, ${value(10)}]` : packed}]);`,
    key: args,
    absent: key.each((part) => literal(part, 5)),
    both: key.each((part) => `[${literal(part, 1)}, ${literal(part, 5)}]`),
    printedKey: key.isTuple
      ? `[ ${args} ]`
      : args.replaceAll("'", '').replace(/\.of\((\d+)\)/, '(1) [ $1 ]'),
    value,
    cell,
    ofCell: field ? `.${field.property}` : '',
    delta: (number) => (field ? `'${field.property}', ${cell(number)}` : cell(number)),
  };
}
