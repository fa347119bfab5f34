import type { Codebook, Visit } from './codecs/codebook.js';
import { ReusableCodebook } from './codecs/reusable-codebook.js';
import { Opaque } from './opaque.js';
import { type KeyArgument, MAX_ROWS, readKeys, readValues } from './read/arguments.js';
import { Call } from './read/call.js';
import type { KeyType } from './read/key-type.js';
import { NULL } from './read/nulls.js';
import type { Source } from './read/source.js';
import { type Aggregate, checkAggregate, checkValues } from './totals/aggregates.js';
import { Distincts } from './totals/distinct.js';
import type { Wanted } from './totals/total.js';
import { byName, type Coded, Totals } from './totals/totals.js';
import type {
  Aggregated,
  Distinct,
  KeyColumn,
  KeyColumns,
  Members,
  Own,
  ValueColumn,
} from './types.js';

/** The array for a chunk's codes is kept for the next, up to this length. */
const MAX_KEPT_CODES = 2 ** 18;

/** A call takes it away while it reads, since a getter of the caller's may start another. */
let keptCodes: Int32Array | undefined;

/** Adds a chunk's keys, and gives its batches with their codes. Those last until the next chunk is read. */
function readChunk(
  codebook: Codebook,
  keys: KeyArgument,
  values: readonly Source[],
  distincts: Distincts,
): Coded[] {
  const all = keptCodes && keptCodes.length >= keys.rows ? keptCodes : new Int32Array(keys.rows);
  keptCodes = undefined;
  const chunk: Coded[] = [];
  const note: Visit = (codes, start, batches) => {
    all.set(codes, start);
    chunk.push(distincts.take(keys, start, all.subarray(start, start + codes.length), batches));
  };
  codebook.search(keys, 'add', note, values);
  if (all.length <= MAX_KEPT_CODES) keptCodes = all;
  return chunk;
}

/** The type that each column of a chunk counts as. Floats that are all null must not make a sum round. */
function typesIn(chunk: readonly Coded[], sources: readonly Source[]): KeyType[] {
  return sources.map(({ type }, i) => {
    if (type.form !== 'number' || type.element.kind !== 'float') return type;
    const hasValue = chunk.some(({ codes, values }) => values[i]!.nulls.length < codes.length);
    return hasValue ? type : { ...type, element: { ...type.element, kind: 'integer' } };
  });
}

/** A column for each of some aggregates. */
type ValuesFor<A> = {
  readonly [Name in keyof A]: A[Name] extends 'count' | 'countDistinct' ? KeyColumn : ValueColumn;
};

type Result<A, K, V> = {
  keys: Distinct<K>;
  counts: Own<Uint32Array>;
  results: { -readonly [Name in keyof A]: Aggregated<A[Name] & Aggregate, V[Name & keyof V]> };
};

/** What the compiler learns of an aggregator from its first chunk. The mark exists only for it. */
type Started<A, K, V> = { readonly '~started': true; result(): Result<A, K, V> };

/**
 * What `aggregateBy` does, for rows that come in chunks. The first rows fix the shape of its keys.
 * It keeps no input alive, and needs no closing. A call that throws leaves it as it was.
 * `K` and `V` are the types of its keys and of its values, which decide those of its result.
 *
 * @example
 * const sales = new Aggregator({ total: 'sum', low: 'min' });
 * for (const price of [Float64Array.of(5, 7), Float64Array.of(1, 9)])
 *   sales.add(['b', 'a'], { total: price, low: price });
 * const { keys, results } = sales.result();
 * console.log(keys, [...results.total], [...results.low]); // [ 'b', 'a' ] [ 6, 16 ] [ 1, 7 ]
 */
export class Aggregator<
  A extends { readonly [Name in keyof A]: Aggregate } = Record<string, Aggregate>,
  K extends KeyColumns = KeyColumns,
  V extends ValuesFor<A> = ValuesFor<A>,
> extends Opaque {
  readonly #table: ReusableCodebook = new ReusableCodebook();
  readonly #names: readonly string[];
  readonly #aggregates: readonly Aggregate[];
  readonly #distincts: Distincts;
  /** They are made with the first rows, whose values tell what they must hold. */
  #totals: Totals | undefined = undefined;
  #rows: number = 0;

  /** An aggregator with no rows. Each property of `aggregates` names a result, as in `{ longest: 'max' }`. */
  constructor(aggregates: A) {
    super();
    const call = new Call('Aggregator');
    this.#names = call.namesOf('aggregates', aggregates, "an object such as { total: 'sum' }");
    this.#aggregates = this.#names.map((name) =>
      checkAggregate(call.owner, `aggregates.${name}`, aggregates[name as keyof A]),
    );
    this.#distincts = new Distincts(this.#aggregates, true);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'Aggregator';
  }

  /**
   * Adds a chunk: its keys, and a column of values for each aggregate, by its name. It gives this
   * aggregator, whose type has from then on those of its first chunk.
   */
  add<Keys extends Members<K>, Values extends ValuesFor<A>>(
    keys: Keys,
    values: Values,
  ): this extends { '~started': true }
    ? this
    : Started<A, KeyColumns extends K ? Keys : K, Values> & this {
    const call = new Call('Aggregator.add');
    const { owner } = call;
    const argument = readKeys(call, 'keys', keys);
    if (this.#names.length > 0 && Object(values) !== values)
      throw call.refusal('values', 'an object with a column for each aggregate', values);
    const sources = this.#names.map((name, i) => {
      const source = readValues(call, `values.${name}`, values[name as keyof A], argument.rows);
      return checkValues(owner, this.#aggregates[i]!, source);
    });
    const rows = this.#rows + argument.rows;
    if (rows > MAX_ROWS)
      throw new RangeError(
        `${owner}: there would be ${rows} rows in all, and a count holds at most ${MAX_ROWS}`,
      );

    // The whole chunk is read before any of it is added, since a total cannot forget a float.
    this.#table.change(argument, (codebook) => {
      if (this.#rows > 0 && argument.rows === 0) return;
      this.#distincts.reading(owner, sources, () => {
        const chunk = readChunk(codebook, argument, sources, this.#distincts);
        const types = typesIn(chunk, sources);
        const totals = this.#rows > 0 ? this.#totals! : this.#newTotals(types);
        totals.addAllOrNone(owner, chunk, sources, types, codebook.size);
        this.#totals = totals;
        this.#rows = rows;
      });
    });
    return this as never;
  }

  /** What `aggregateBy` would give for all the rows so far. More may be added afterwards. */
  result(): Result<A, K, V> {
    const { counts, columns } = (this.#totals ?? this.#newTotals([])).results(this.#table.size);
    this.#distincts.writeResults(columns, this.#table.size);
    const results = byName(this.#names, columns) as never;
    return { keys: this.#table.keys() as Distinct<K>, counts: counts!, results };
  }

  #newTotals(types: readonly KeyType[]): Totals {
    const wanted = this.#aggregates.map((aggregate, i): Wanted => ({
      aggregate,
      type: types[i] ?? NULL,
      name: this.#names[i]!,
    }));
    return new Totals(wanted, true, true);
  }
}
