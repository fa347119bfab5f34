// The functions that group the rows of one table.
import { type Codebook, withCodebook } from './codecs/codebook.js';
import { type KeyArgument, readKeys } from './read/arguments.js';
import { Call } from './read/call.js';
import type { Distinct, KeyColumns, Own } from './types.js';

/** The code of each row, once its key has been added. So many rows of another table may be looked up next. */
export function codesOf(
  codebook: Codebook,
  keys: KeyArgument,
  lookups: number = 0,
): Own<Uint32Array> {
  const codes = new Uint32Array(keys.rows);
  codebook.search(keys, 'add', (batch, start) => codes.set(batch, start), [], lookups);
  return codes;
}

/** The rows of each code, in rising order, by a counting sort. */
export function rowsByCode(
  codes: Uint32Array,
  size: number,
): { offsets: Own<Uint32Array>; rows: Own<Uint32Array> } {
  const offsets = new Uint32Array(size + 1);
  const rows = new Uint32Array(codes.length);
  for (let row = 0; row < codes.length; row++) offsets[codes[row]!]!++;
  for (let code = 0; code < size; code++) offsets[code + 1]! += offsets[code]!;
  // Each offset is now the end of its rows. They are filled from there, which takes it to their start.
  for (let row = codes.length - 1; row >= 0; row--) rows[--offsets[codes[row]!]!] = row;
  return { offsets, rows };
}

/**
 * The distinct keys, in order of first appearance. All NaNs are one key, -0 is 0, and null is a key.
 *
 * @example
 * console.log([...unique(Int32Array.of(7, 3, 7))]); // [ 7, 3 ]
 * const [city, year] = unique([['Oslo', 'Rome', 'Oslo'], Uint16Array.of(2024, 2024, 2025)]);
 * console.log(city, [...year]); // [ 'Oslo', 'Rome', 'Oslo' ] [ 2024, 2024, 2025 ]
 */
export function unique<K extends KeyColumns>(keys: K): Distinct<K> {
  const argument = readKeys(new Call('unique'), 'keys', keys);
  return withCodebook(argument, (codebook) => {
    codebook.search(argument, 'add', () => {});
    return codebook.keys() as Distinct<K>;
  });
}

/**
 * The distinct keys, in order of first appearance, and each row's index into them.
 *
 * @example
 * const { keys, codes } = factorize(['b', 'a', 'b']);
 * console.log(keys, [...codes]); // [ 'b', 'a' ] [ 0, 1, 0 ]
 */
export function factorize<K extends KeyColumns>(
  keys: K,
): { keys: Distinct<K>; codes: Own<Uint32Array> } {
  const argument = readKeys(new Call('factorize'), 'keys', keys);
  return withCodebook(argument, (codebook) => {
    const codes = codesOf(codebook, argument);
    return { keys: codebook.keys() as Distinct<K>, codes };
  });
}

/**
 * The distinct keys, in order of first appearance, and the rows of each. Those of key `i`, in rising
 * order, are `rows.subarray(offsets[i], offsets[i + 1])`.
 *
 * @example
 * const { keys, offsets, rows } = groupRows(['b', 'a', 'b']);
 * console.log(keys, [...offsets], [...rows]); // [ 'b', 'a' ] [ 0, 2, 3 ] [ 0, 2, 1 ]
 */
export function groupRows<K extends KeyColumns>(
  keys: K,
): { keys: Distinct<K>; offsets: Own<Uint32Array>; rows: Own<Uint32Array> } {
  const argument = readKeys(new Call('groupRows'), 'keys', keys);
  return withCodebook(argument, (codebook) => {
    const codes = codesOf(codebook, argument);
    return { keys: codebook.keys() as Distinct<K>, ...rowsByCode(codes, codebook.size) };
  });
}
