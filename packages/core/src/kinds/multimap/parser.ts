import { type Schema, valueColumnsOf } from '../../classes/schema.js';
import type { TypedArray, TypedArrayClass } from '../../platform/typed-arrays.js';
import { entrySize, MAX_BLOCK_ENTRIES, type Storable } from '../../storage/format.js';
import { Parser } from '../../storage/parser.js';
import { withLengths } from './runs.js';

/** What loading uses of a multimap. */
interface Loadable {
  /** Takes the columns of some keys, the length of each one's list, the values, and what the last call gave. */
  _addLists(...args: unknown[]): number;
}

/** Reads a multimap. */
export class ListParser extends Parser {
  private readonly valueColumns: TypedArrayClass[];
  private values: unknown;
  private lastSlot = -1;

  constructor(multimap: Storable, schema: Schema) {
    super(multimap, 'multimap', withLengths(schema), undefined);
    this.valueColumns = valueColumnsOf(schema);
  }

  protected override get trailingSize(): number {
    return entrySize(this.valueColumns);
  }

  protected override readValues(columns: TypedArray[], trailing: Uint8Array): Uint32Array {
    const lengths = columns[0] as Uint32Array;
    const count = trailing.length / this.trailingSize;
    if (count > Math.min(this.left, MAX_BLOCK_ENTRIES))
      throw this.inspector.damaged(`a block claims ${count} values`);
    if (lengths.includes(0)) throw this.inspector.damaged('a key has no values');
    this.values = this.asValues(this.readColumns(this.valueColumns, trailing, count));
    return lengths;
  }

  protected override load(lists: unknown[]): void {
    const target = this.collection as unknown as Loadable;
    this.lastSlot = target._addLists(...lists, this.values, this.lastSlot);
    if (this.lastSlot < 0) throw this.inspector.duplicate();
  }
}
