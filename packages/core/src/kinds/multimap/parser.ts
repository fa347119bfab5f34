import { type Schema, valueColumnsOf } from '../../collection/schema.js';
import { asOwnClass } from '../../collection/subclass.js';
import type { TypedArray, TypedArrayClass } from '../../collection/typed-arrays.js';
import { entrySize, MAX_BLOCK_ENTRIES, type Storable } from '../../storage/format.js';
import { Parser } from '../../storage/parser.js';
import { withLengths } from './runs.js';

/** What loading uses of a multimap. */
interface Loadable {
  readonly keyCount: number;
  /** Takes the parts of a key, some values, and a range of those. Gives a number that stands for the key until another is added. */
  _addList(...args: unknown[]): number;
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

  protected override load(lists: unknown[], count: number): void {
    const target = this.collection as unknown as Loadable;
    const own = asOwnClass(target);
    const [keys, lengths] = [lists.slice(0, -1) as unknown[][], lists.at(-1) as Uint32Array];
    for (let row = 0, start = 0; row < count; row++) {
      const { keyCount } = own;
      const end = start + lengths[row]!;
      const slot = target._addList(...keys.map((column) => column[row]), this.values, start, end);
      // Only the last list of one block may go on, at the start of the next.
      if (own.keyCount === keyCount && (row > 0 || slot !== this.lastSlot))
        throw this.inspector.duplicate();
      this.lastSlot = slot;
      start = end;
    }
  }
}
