// A codec stands between columns and a table. It turns a batch into the table's keys, and the table's
// keys back into columns. There is one for tuples of numbers, and the others keep their keys as bytes.
import type { Batch } from '../read/batch.js';
import { Unavailable } from '../simd/kernels.js';
import type { Pass, Table } from '../table.js';

/** The error for a new key that cannot be kept in the form of the first ones. */
export function cannotHold(pass: Pass, key: unknown, name: string): Error {
  const ErrorClass = key === null ? TypeError : RangeError;
  return new ErrorClass(`${pass.owner}: keys has ${String(key)}, which ${name} cannot hold`);
}

/** A pass that adds the keys of one table to another. */
export function copyPass(owner: string, rows: number): Pass {
  return { owner, mode: 'add', rows, start: 0, lookups: 0 };
}

export abstract class KeyCodec<Keys = unknown, T extends Table<Keys> = Table<Keys>> {
  constructor(public table: T) {}

  /** The code of each row of some parts, as `Table.search` gives them. */
  codesOf(batches: readonly Batch[], pass: Pass): Int32Array {
    const { dictionary, values } = batches[0]!;
    if (!dictionary || batches.length > 1) return this.search(batches, pass);
    return dictionary.codesOf(values as Int32Array, (batch) => this.search([batch], pass));
  }

  /** Gives a function that forgets all that is added from now on, at a cost that follows that alone. */
  mark(): () => void {
    const { size, recordWords } = this.table;
    return () => this.table.truncate(size, recordWords);
  }

  /** The distinct keys: a column for each part. */
  abstract columns(): unknown[];

  /** As `codesOf`. Only if there are several parts may any be a dictionary's indices. */
  protected abstract search(batches: readonly Batch[], pass: Pass): Int32Array;

  protected abstract newPlainTable(): T;

  /** Searches the table. If that needs WebAssembly memory and there is none, the keys move to a plain one. */
  protected searchTable(keys: Keys, rows: number, pass: Pass): Int32Array {
    const { table } = this;
    if (pass.mode !== 'add' && table.size === 0) return new Int32Array(rows).fill(-1);
    try {
      return table.search(keys, pass);
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
    }
    const [plain, copy] = [this.newPlainTable(), copyPass(pass.owner, table.size)];
    table.eachBatch((old) => plain.search(old, copy));
    this.table = plain;
    table.release();
    return plain.search(keys, pass);
  }
}
