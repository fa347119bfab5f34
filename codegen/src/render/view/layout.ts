// Where the keys and the values of a table lie in its memory.
import type { Store } from '../../model/kinds.js';
import type { Expression } from '../../model/primitive.js';
import type { KeyView } from './key.js';
import type { ValueView } from './value.js';
import { arrayOf, bytesOfWords } from './words.js';

/** The examples are for a hash map from Int to Int, and then from Int to Double. */
export interface Layout {
  /** The bytes of a key, and of a value. An Object value lies in a plain array, and has none. */
  readonly keyBytes: number;
  readonly valueBytes: number;
  /** Whether each key has its value beside it, so that a hit costs one cache miss fewer. */
  readonly isPaired: boolean;
  /** The fields of the table that hold them. A hash table's own array, `words`, serves where it has the right class. */
  readonly keys: string;
  readonly values: string;
  /** A list of the table's fields, each once. A set has no values, so it leaves those out. */
  readonly with: (...fields: string[]) => string;
  /** Where in `values` the value of a slot is, unless that is in a hash table's window: `2 * slot + 1`; `slot`. */
  readonly valueAt: Expression;
  /** The same in a window, whose slots have no keys between them: `table.slots + slot`; `slot`. */
  readonly idValueAt: (table: string, slot: string) => string;
  /** The same for any slot. */
  readonly anyValueAt: (table: string, slot: string) => string;
}

/** With a longer entry, most steps of a probe would go to another cache line. */
const MAX_PAIR_BYTES = 32;

const times = (factor: number, x: string): string =>
  factor === 1 ? x : `${factor} * ${/^[\w.]+$/.test(x) ? x : `(${x})`}`;

export function layoutOf(
  store: Store,
  key: KeyView,
  value: ValueView | undefined,
  hasWindow: boolean,
): Layout {
  const { total: keyBytes, alignment } = bytesOfWords(key);
  const array = arrayOf(key);
  const { bytes: valueBytes = 0, unit = 1 } = value?.inColumn ?? {};
  const isPaired =
    store.pairs &&
    valueBytes > 0 &&
    keyBytes % unit === 0 &&
    valueBytes % alignment === 0 &&
    keyBytes + valueBytes <= MAX_PAIR_BYTES;
  const [keyUnits, valueUnits] = [keyBytes / unit, valueBytes / unit || 1];
  const alone: Expression = (slot) => times(valueUnits, slot);
  const valueAt: Expression = (slot) =>
    isPaired ? `${times(keyUnits + valueUnits, slot)} + ${keyUnits}` : alone(slot);
  const idValueAt = (table: string, slot: string): string =>
    isPaired ? `${times(keyUnits, `${table}.slots`)} + ${alone(slot)}` : alone(slot);
  return {
    keyBytes,
    valueBytes,
    isPaired,
    keys: store.pairs && array === 'Int32Array' ? 'words' : 'keys',
    values: isPaired && value?.inColumn.type === 'Int32Array' ? 'words' : 'values',
    with: (...fields) =>
      [...new Set(fields)].filter((field) => value || field !== 'values').join(', '),
    valueAt,
    idValueAt,
    anyValueAt: (table, slot) =>
      isPaired && hasWindow
        ? `(${slot} < ${table}.slots ? ${valueAt(slot)} : ${idValueAt(table, slot)})`
        : valueAt(slot),
  };
}
