import type { TypedArray } from '../../platform/typed-arrays.js';
import { Parser } from '../../storage/parser.js';

/** Reads a sorted map or set. A block whose keys ascend is appended to the tree whole. */
export class SortedParser extends Parser {
  private lastKey: number | bigint | undefined;

  protected override load(lists: unknown[], count: number): void {
    if (this.inspector.found === 'sparse-array') this.checkAscending(lists[0] as TypedArray);
    super.load(lists, count);
  }

  /** A tree grows without copying, and room that it reserves is only half used. */
  protected override makeRoom(): void {}

  /** The format says that a sparse array's keys ascend. Equal keys are left for `load` to report. */
  private checkAscending(keys: TypedArray): void {
    for (const key of keys) {
      const last = this.lastKey ?? key;
      if (key < last || (last !== last && key === key))
        throw this.inspector.damaged('the keys are not in ascending order');
      this.lastKey = key;
    }
  }
}
