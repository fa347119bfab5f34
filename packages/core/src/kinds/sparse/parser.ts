import type { TypedArray } from '../../platform/typed-arrays.js';
import { Parser } from '../../storage/parser.js';

/** Reads a sparse array, whose keys must ascend. */
export class SortedParser extends Parser {
  private lastKey: number | bigint | undefined;

  protected override load(lists: unknown[], count: number): void {
    this.checkAscending(lists[0] as TypedArray);
    super.load(lists, count);
  }

  /** Keys out of order would cost a merge for each block. Equal keys are left for `load` to report. */
  private checkAscending(keys: TypedArray): void {
    for (const key of keys) {
      const last = this.lastKey ?? key;
      if (key < last || (last !== last && key === key))
        throw this.inspector.damaged('the keys are not in ascending order');
      this.lastKey = key;
    }
  }
}
