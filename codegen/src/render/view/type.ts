import type { Type } from '../../model/collection.js';
import type { Expression } from '../../model/primitive.js';

/** A part of a key, or a value. The examples are for a user's `UserId`, whose base is Uint. */
export interface TypeView extends Omit<Type, 'type'> {
  /** The TypeScript type of what is stored: `UserId`. */
  readonly type: string;
  /** The row's own TypeScript type: `number`. */
  readonly baseType: string;
  /** What the row accepts: `number`, or `bigint | number` for Long. */
  readonly baseInput: string;
  /** What documentation calls the type: `UserId`. */
  readonly label: string;
  /** The constant that describes the type at run time: `UINT`. */
  readonly constant: string;
  /** Its value: `{ name: 'Uint', accepts: 'number', range: '0 to 4294967295' }`. */
  readonly info: string;
  /** The array that the stored format has for it, which for a key in an arena or an Object holds lengths: `Uint32Array`. */
  readonly storedAs: string;
  /** The type of an array that methods take: `ArrayLike<UserId> | Uint32Array`. */
  readonly listInput: string;
  /** The type of an array that methods return: `Uint32Array`, or `boolean[]` for Boolean. */
  readonly list: string;
  /** The class of that array: `Uint32Array`, or `Array`. */
  readonly listClass: string;
  /** The bytes of one of its elements, at 8 in a plain array. */
  readonly listBytes: number;
  /**
   * Whether such an array of some length is sure to fit, with no look at its elements:
   * `guard.isOf(Uint32Array, list, length)`. It is absent if none ever is.
   */
  allFit(list: string, length: string): string | undefined;
  /** Gives an expression of the row's type the user's type: `(x) as UserId`. */
  readonly cast: Expression;
}

/** Some conditions as one, which is absent if one of them is never met. */
export function allOf(conditions: readonly (string | undefined)[]): string | undefined {
  if (conditions.includes(undefined)) return undefined;
  return conditions.filter((condition) => condition !== 'true').join(' && ');
}

export function typeView(row: Type): TypeView {
  const type = row.own?.alias ?? row.own?.name ?? row.type;
  const input = row.own ? type : row.input;
  const arena = row.key?.words.arena;
  const numericArray = row.arithmetic && row.array;
  return {
    ...row,
    type,
    input,
    baseType: row.type,
    baseInput: row.input,
    label: row.own?.label ?? row.name,
    constant: row.name.toUpperCase(),
    info: `{ name: '${row.name}', accepts: '${row.fits ? row.input : 'any'}', range: '${row.range}'${row.others ? `, others: '${row.others}'` : ''}${arena ? `, advise: ${arena.Keys}.advise` : ''} }`,
    storedAs: row.array ?? 'Uint32Array',
    listInput: `ArrayLike<${input}>${row.own && numericArray ? ` | ${numericArray}` : ''}`,
    list: numericArray ?? `${type}[]`,
    listClass: numericArray ?? 'Array',
    listBytes: numericArray ? row.bytes : 8,
    allFit: (list, length) =>
      numericArray
        ? `guard.isOf(${numericArray}, ${list}, ${length})`
        : row.fits
          ? undefined
          : 'true',
    cast: (x) => (row.own ? `(${x}) as ${type}` : x),
  };
}
