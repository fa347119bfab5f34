// Values as a block has them: a column for a plain one, or for each field of a struct.
import { type Schema, valueColumnsOf } from '../classes/schema.js';
import { bytesOf, type TypedArray } from '../platform/typed-arrays.js';
import type { Fields } from '../struct/struct.js';
import { toStoredForm } from './format.js';

/** The values that are being gathered for one block. */
export class ValueColumns {
  private readonly columns: TypedArray[];
  private readonly names: readonly string[] | undefined;

  constructor(schema: Schema, rows: number) {
    this.columns = valueColumnsOf(schema).map((Class) => new Class(rows));
    this.names = schema.struct?.fields.map(({ name }) => name);
  }

  put(row: number, value: unknown): void {
    const { columns, names } = this;
    // In place of its structs, a multimap's block has a number here.
    if (!names || typeof value !== 'object') columns[0]![row] = value as never;
    else
      for (let i = 0; i < names.length; i++)
        columns[i]![row] = (value as Fields)[names[i]!] as never;
  }

  /** The stored bytes of each column's first rows. They hold until the next `put`. */
  take(rows: number): Uint8Array[] {
    return this.columns.map((column) => {
      toStoredForm(column.subarray(0, rows));
      return bytesOf(column.subarray(0, rows));
    });
  }
}
