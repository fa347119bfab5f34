import type { KeyArgument, Shape } from '../read/arguments.js';
import { type Batch, nullBatch } from '../read/batch.js';
import { type KeyType, nullable } from '../read/key-type.js';
import { eachBatch, type Source } from '../read/source.js';
import { MAX_WIDTH } from '../simd/layout.js';
import type { Pass, WordsTable } from '../table.js';
import type { KeyCodec } from './key-codec.js';
import { BytesCodec } from './bytes-codec.js';
import { NullCodec } from './null-codec.js';
import { type Field, type Nested, TupleCodec } from './tuple-codec.js';
import { WideCodec } from './wide-codec.js';

/** What is done with each batch: its codes, the position of its first row, and its other columns. */
export type Visit = (codes: Int32Array, start: number, values: readonly Batch[]) => void;

const NO_VALUES: readonly never[] = [];

/** The words of a tuple of some parts, with a mask if any number among them may be null, as any may in a later chunk. */
function widthOf(types: readonly KeyType[], isReusable: boolean): number {
  let [width, mask] = [0, 0];
  for (const type of types) {
    width += type.form === 'number' ? type.element.width : 1;
    if (type.form === 'number' && (type.present || isReusable)) mask = 1;
  }
  return width + mask;
}

/** Numbers the keys of one shape from 0, as they come. Every function and class of the package has one. */
export class Codebook {
  /** That for whole keys, and those for their parts. */
  private readonly codecs: KeyCodec[] = [];
  /** By their places in the shape, the parts that had no value at first. */
  private readonly late: Nested[] = [];
  private readonly whole: KeyCodec;

  /** One that `isReusable` is kept between calls. Any other must be released. */
  constructor(
    public shape: Shape,
    private readonly isReusable: boolean,
  ) {
    this.whole = this.codecFor(shape.types, 0);
  }

  get size(): number {
    return this.whole.table.size;
  }

  get byteLength(): number {
    return this.codecs.reduce((bytes, { table }) => bytes + table.byteLength, 0);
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
    if (this.late.length > 0 && mode === 'add' && rows > 0) this.settle(keys.types, pass);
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

  /** Adds one batch of keys, whose parts all have a type. */
  add(batches: readonly Batch[], pass: Pass): void {
    this.whole.codesOf(batches, pass);
  }

  /** Of a tuple whose first part is Ints, that part of so many keys from one code on. */
  firstParts(start: number, count: number): Int32Array {
    return (this.whole.table as WordsTable).keysFrom(start, count)[0] as Int32Array;
  }

  /** Gives a function that forgets all that is added from now on, at a cost that follows that alone. */
  mark(): () => void {
    const { codecs, late, shape } = this;
    const marks = codecs.map((codec) => codec.mark());
    const lateCodecs = late.map(({ codec }) => codec);
    return () => {
      for (const { table } of codecs.splice(marks.length)) table.release();
      for (const forget of marks) forget();
      late.forEach((nested, part) => (nested.codec = lateCodecs[part]!));
      this.shape = shape;
    };
  }

  release(): void {
    for (const { table } of this.codecs) table.release();
  }

  /** Each part that has had no value takes the type that it now has. Its null keeps the code 0. */
  private settle(given: readonly KeyType[], pass: Pass): void {
    const types = [...this.shape.types];
    this.late.forEach((nested, part) => {
      if (types[part]!.form !== 'null' || given[part]!.form === 'null') return;
      const hasNull = nested.codec.table.size > 0;
      types[part] = nullable(given[part]!);
      nested.codec = this.codecFor([types[part]], part);
      if (hasNull) nested.codec.codesOf([nullBatch(1)], pass);
    });
    this.shape = { types, isList: this.shape.isList };
  }

  /** @param part The place in the shape of the first of these types. */
  private codecFor(types: readonly KeyType[], part: number): KeyCodec {
    const [first, { isReusable }] = [types[0]!, this];
    if (types.length > 1 || first.form === 'number' || first.form === 'null')
      return this.kept(new TupleCodec(this.fieldsFor(types, part), isReusable));
    return this.kept(
      first.form === 'wide' ? new WideCodec(first, isReusable) : new BytesCodec(first, isReusable),
    );
  }

  /** What is no number is numbered by a codec of its own, and so is each half of a tuple that is too wide for a table. */
  private fieldsFor(types: readonly KeyType[], part: number): Field[] {
    const nested = (start: number, end: number): Nested => ({
      form: 'nested',
      codec: this.codecFor(types.slice(start, end), part + start),
      parts: end - start,
    });
    if (widthOf(types, this.isReusable) > MAX_WIDTH)
      return [nested(0, types.length >> 1), nested(types.length >> 1, types.length)];
    return types.map((type, i) => {
      if (type.form !== 'null') return type.form === 'number' ? type : nested(i, i + 1);
      return (this.late[part + i] = {
        form: 'nested',
        codec: this.kept(new NullCodec(this.isReusable)),
        parts: 1,
      });
    });
  }

  private kept(codec: KeyCodec): KeyCodec {
    this.codecs.push(codec);
    return codec;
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
