import type { KeyArgument, Shape } from '../read/arguments.js';
import type { Batch } from '../read/batch.js';
import type { KeyType } from '../read/key-type.js';
import { eachBatch, type Source } from '../read/source.js';
import { MAX_WIDTH } from '../simd/layout.js';
import type { Pass } from '../table.js';
import type { Book } from './book.js';
import { BytesBook } from './bytes-book.js';
import { type Field, TupleBook } from './tuple-book.js';

/** What is done with each batch: its codes, the position of its first row, and its other columns. */
export type Visit = (codes: Int32Array, start: number, values: readonly Batch[]) => void;

const NO_VALUES: readonly never[] = [];

/** The words of a tuple of some parts, with a mask if any number among them may be null. */
function widthOf(types: readonly KeyType[]): number {
  let [width, mask] = [0, 0];
  for (const type of types) {
    width += type.form === 'number' ? type.element.width : 1;
    if (type.form === 'number' && type.present) mask = 1;
  }
  return width + mask;
}

/** Numbers the keys of one shape from 0, as they come. Every function and class of the package has one. */
export class Codebook {
  /** The last is for whole keys, and the others for their parts. */
  private readonly books: Book[] = [];
  private readonly whole: Book;

  /** One that `lasts` is kept between calls. Any other must be released. */
  constructor(
    readonly shape: Shape,
    private readonly lasts: boolean,
  ) {
    this.whole = this.bookFor(shape.types);
  }

  get size(): number {
    return this.whole.table.size;
  }

  get byteLength(): number {
    return this.books.reduce((bytes, { table }) => bytes + table.byteLength, 0);
  }

  /** Visits the codes of some keys, a batch at a time. They last until the visit ends, and it may change them. */
  search(
    keys: KeyArgument,
    mode: Pass['mode'],
    visit: Visit,
    values: readonly Source[] = NO_VALUES,
    lookups: number = 0,
  ): void {
    const { owner, parts, rows } = keys;
    const pass: Pass = { owner, mode, rows, start: 0, lookups };
    if (values.length === 0)
      eachBatch(parts, pass, (all) => visit(this.whole.codesOf(all, pass), pass.start, NO_VALUES));
    else
      eachBatch([...parts, ...values], pass, (all) => {
        const codes = this.whole.codesOf(all.slice(0, parts.length), pass);
        visit(codes, pass.start, all.slice(parts.length));
      });
  }

  /** The distinct keys, in the shape of the first ones. */
  keys(): unknown {
    const columns = this.whole.columns();
    return this.shape.isList ? columns : columns[0];
  }

  /** Does some work. If that throws, the keys that it added are forgotten. */
  atomically(work: () => void): void {
    const sizes = this.books.map(({ table }) => table.size);
    try {
      work();
    } catch (error) {
      this.books.forEach(({ table }, i) => table.truncate(sizes[i]!));
      throw error;
    }
  }

  release(): void {
    for (const { table } of this.books) table.release();
  }

  private bookFor(types: readonly KeyType[]): Book {
    const first = types[0]!;
    const book =
      types.length === 1 && first.form !== 'number'
        ? new BytesBook(first, this.lasts)
        : new TupleBook(this.fieldsFor(types), this.lasts);
    this.books.push(book);
    return book;
  }

  /** Bytes are numbered by a book of their own, and so is each half of a tuple that is too wide for a table. */
  private fieldsFor(types: readonly KeyType[]): Field[] {
    if (widthOf(types) <= MAX_WIDTH)
      return types.map((type) => (type.form === 'number' ? type : this.nested([type])));
    const half = types.length >> 1;
    return [this.nested(types.slice(0, half)), this.nested(types.slice(half))];
  }

  private nested(types: readonly KeyType[]): Field {
    return { form: 'nested', book: this.bookFor(types), parts: types.length };
  }
}

/** Does one call's work with a codebook for some keys. */
export function withCodebook<T>(shape: Shape, work: (codebook: Codebook) => T): T {
  const codebook = new Codebook(shape, false);
  try {
    return work(codebook);
  } finally {
    codebook.release();
  }
}
