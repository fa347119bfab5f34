import { checkComparable, type KeyArgument, type Shape } from '../read/arguments.js';
import { Codebook, type Visit } from './codebook.js';

/** The codebook of a `KeyIndex` or an `Aggregator`. The first keys that are added give it its shape. */
export class ReusableCodebook {
  private codebook: Codebook | undefined = undefined;
  private isBusy: boolean = false;

  /** @param keepsFirstShape Whether the first column gives the shape even if it has no keys. */
  constructor(private readonly keepsFirstShape: boolean = false) {}

  get size(): number {
    return this.codebook?.size ?? 0;
  }

  get byteLength(): number {
    return this.codebook?.byteLength ?? 0;
  }

  keys(): unknown {
    return this.codebook?.keys() ?? [];
  }

  /** Does some work that adds these keys. If it throws, they are forgotten, and so is a shape that they gave. */
  change(keys: KeyArgument, work: (codebook: Codebook) => void): void {
    // A getter of a plain array runs in the middle of a call.
    if (this.isBusy) throw new TypeError(`${keys.owner}: another call is still adding keys`);
    const codebook = this.codebookFor(keys);
    const forget = codebook.mark();
    this.isBusy = true;
    try {
      work(codebook);
      this.codebook = codebook;
    } catch (error) {
      forget();
      throw error;
    } finally {
      this.isBusy = false;
    }
  }

  find(keys: KeyArgument, visit: Visit): void {
    this.codebookFor(keys).search(keys, 'find', visit);
  }

  private codebookFor(keys: KeyArgument): Codebook {
    const codebook = this.size > 0 || this.keepsFirstShape ? this.codebook : undefined;
    if (codebook) checkComparable(keys, 'the first column', codebook.shape);
    // The argument itself would keep its columns alive.
    const shape: Shape = { types: keys.types, isList: keys.isList };
    return codebook ?? new Codebook(shape, true);
  }
}
