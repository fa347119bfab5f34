import { longer, type TypedArray } from '../../../platform/typed-arrays.js';
import { type Placing, slotOfRow, StaticBuilder } from '../builder.js';
import { accumulate } from '../pilots.js';
import type { KeyRows } from '../rows.js';
import type { Arrangement } from '../assemble.js';

/** The builder of a static multimap. Pairs that come together with one key share a row, so that key is hashed once. */
export class StaticListsBuilder<
  Keys extends KeyRows,
  Values extends TypedArray,
> extends StaticBuilder<Keys, Values> {
  /** Row `i` has the values from `starts[i]` up to `starts[i + 1]`. */
  private starts: Int32Array = new Int32Array(1);

  /** Where the value of a pair goes, once its key has been written to its row. */
  placeFor(row: number): number {
    if (row > 0 && this.keys.areSame(row, row - 1)) this.rows--;
    if (this.rows === this.starts.length) this.starts = longer(this.starts, 2 * this.rows);
    this.starts[this.rows] = this.entries;
    return this.entries - 1;
  }

  /** It sorts the rows by their slots, by counting, which keeps the order of each list. */
  protected override arrange(placing: Placing, rowAt: Int32Array): Arrangement | undefined {
    const asMap = super.arrange(placing, rowAt);
    if (!asMap) return undefined;
    const [slots, links] = [new Int32Array(this.rows), new Int32Array(placing.slots + 1)];
    const valueRows = new Int32Array(this.entries);
    findSlots(placing, slots);
    countValues(slots, this.starts, links);
    accumulate(links);
    scatter(slots, this.starts, links, valueRows);
    return { ...asMap, entries: this.entries, links, valueRows };
  }
}

function findSlots(placing: Placing, slots: Int32Array): void {
  for (let row = 0; row < slots.length; row++) slots[row] = slotOfRow(placing, row);
}

function countValues(slots: Int32Array, starts: Int32Array, counts: Int32Array): void {
  for (let row = 0; row < slots.length; row++)
    counts[slots[row]!]! += starts[row + 1]! - starts[row]!;
}

/** Each of `ends` goes down to the start of its list, as that is filled from the back. */
function scatter(slots: Int32Array, starts: Int32Array, ends: Int32Array, to: Int32Array): void {
  for (let row = slots.length - 1; row >= 0; row--)
    for (let pair = starts[row + 1]!; pair > starts[row]!; pair--) to[--ends[slots[row]!]!] = pair;
}
