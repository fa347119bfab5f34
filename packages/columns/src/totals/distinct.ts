// `countDistinct`. Each group's code and a value make a pair, and a codebook keeps the distinct pairs.
import { longer } from '@unboxed/core/internal';
import { Codebook } from '../codecs/codebook.js';
import { isBig, typeNamed } from '../column.js';
import { NONE } from '../convert.js';
import { areComparable } from '../read/arguments.js';
import { type Batch, batchOf, decoded } from '../read/batch.js';
import { type KeyType, nullable } from '../read/key-type.js';
import type { Source } from '../read/source.js';
import { numberTypeOf } from '../read/typed-array.js';
import { BATCH } from '../simd/layout.js';
import type { Pass } from '../table.js';
import { type Aggregate, cannotFollow } from './aggregates.js';
import type { Coded } from './totals.js';

/** The type that a stream's values are kept as. As in a sum, any numbers may follow the first. */
function roomyType(type: KeyType): KeyType {
  const isNarrow = type.form === 'number' && type.family === 'numbers' && !isBig(type.element);
  return isNarrow ? { ...type, element: typeNamed('Float64Array') } : type;
}

class Counter {
  /** There is none until a column has a type. */
  pairs: Codebook | undefined = undefined;
  /** By group. They are brought up to date only for a result, so a call that throws never changes them. */
  private counts: Uint32Array = new Uint32Array(0);
  private counted: number = 0;

  /** Gets ready for a column, and gives a function that forgets it. */
  begin(owner: string, source: Source, isReusable: boolean): () => void {
    const [{ pairs }, { type }] = [this, source];
    const first = pairs?.shape.types[1];
    if (first && !areComparable(type, first)) throw cannotFollow(owner, source, first);
    if (pairs) return pairs.mark();
    const types = [
      numberTypeOf(typeNamed('Int32Array')),
      nullable(isReusable ? roomyType(type) : type),
    ];
    if (type.form !== 'null' && source.length > 0)
      this.pairs = new Codebook({ types, isList: true }, isReusable);
    return () => {
      this.pairs?.release();
      this.pairs = undefined;
    };
  }

  /** A null is put in the group -1, which is not counted. */
  add(codes: Int32Array, batch: Batch, pass: Pass): void {
    if (batch.nulls.length === batch.rows) return;
    const groups = batch.nulls.length > 0 ? codes.slice() : codes;
    for (const row of batch.nulls) groups[row] = -1;
    this.pairs!.add([batchOf(batch.rows, groups, NONE), batch], pass);
  }

  result(groups: number): Uint32Array {
    if (groups > this.counts.length) this.counts = longer(this.counts, groups);
    const { pairs, counts } = this;
    while (pairs && this.counted < pairs.size) {
      const codes = pairs.firstParts(this.counted, Math.min(BATCH, pairs.size - this.counted));
      for (let i = 0; i < codes.length; i++) if (codes[i]! >= 0) counts[codes[i]!]!++;
      this.counted += codes.length;
    }
    return counts.slice();
  }
}

/** Those of some aggregates that are `countDistinct`. They see each batch as it is read, since its bytes do not last. */
export class Distincts {
  /** By the place of the aggregate. */
  private readonly counters: Counter[] = [];

  /** Those that do not last must be released. */
  constructor(
    aggregates: readonly Aggregate[],
    private readonly isReusable: boolean,
  ) {
    aggregates.forEach((each, i) => each === 'countDistinct' && (this.counters[i] = new Counter()));
  }

  /** Does some work that gives the batches of some columns to `take`. If it throws, they are forgotten. */
  reading(owner: string, sources: readonly Source[], work: () => void): void {
    const undoings: (() => void)[] = [];
    try {
      this.counters.forEach((counter, i) =>
        undoings.push(counter.begin(owner, sources[i]!, this.isReusable)),
      );
      work();
    } catch (error) {
      for (const undo of undoings) undo();
      throw error;
    }
  }

  /** Counts in a batch of a call with so many rows, and gives it as the other aggregates take it. */
  take(
    { owner, rows }: Pick<Pass, 'owner' | 'rows'>,
    start: number,
    given: Int32Array,
    batches: readonly Batch[],
  ): Coded {
    const values = batches.map(decoded);
    // Another search would write over the codes.
    const codes = this.counters.length > 0 ? given.slice() : given;
    this.counters.forEach((counter, i) =>
      counter.add(codes, values[i]!, { owner, mode: 'add', rows, start, lookups: 0 }),
    );
    return { start, codes, values };
  }

  /** Puts their results among those of the others. */
  writeResults(columns: unknown[], groups: number): void {
    this.counters.forEach((counter, i) => (columns[i] = counter.result(groups)));
  }

  release(): void {
    this.counters.forEach(({ pairs }) => pairs?.release());
  }
}
