import { type Placing, slotOfRow, StaticBuilder } from '../builder.js';
import type { KeyRows } from '../rows.js';
import type { Arrangement } from '../assemble.js';

/** The builder of a static ordered set. The keys stay in their rows, and a slot has the number of one, or -1. */
export class StaticOrderBuilder<Keys extends KeyRows, None extends undefined> extends StaticBuilder<
  Keys,
  None
> {
  protected override arrange(placing: Placing, rowAt: Int32Array): Arrangement {
    if (placing.size < this.rows) throw this.firstRepeat(placing);
    const keyRows = new Int32Array(this.rows).map((_, row) => row + 1);
    const links = rowAt.map((row) => row - 1);
    return { entries: this.rows, keyRows, valueRows: keyRows, links, full: [] };
  }

  private firstRepeat(placing: Placing): Error {
    const firstAt = new Int32Array(placing.slots).fill(-1);
    let row = 0;
    for (; firstAt[slotOfRow(placing, row)]! < 0; row++) firstAt[slotOfRow(placing, row)] = row;
    return new RangeError(
      `${this.owner}: the keys at positions ${firstAt[slotOfRow(placing, row)]} and ${row} are the same, and a key can have only one number`,
    );
  }
}
