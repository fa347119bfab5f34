import { type ColumnType, type Numbers, typeNamed, typeOf } from '../column.js';
import { convert, type Converted } from '../convert.js';
import { fromWide, numberAt } from '../decimals.js';
import { PlainWordTable } from '../plain/word-table.js';
import { type Batch, decoded, zeroed } from '../read/batch.js';
import { nullable, type NumberType } from '../read/key-type.js';
import { numberTypeOf } from '../read/typed-array.js';
import { isAccelerated } from '../simd/block.js';
import { BATCH } from '../simd/layout.js';
import { WordTable } from '../simd/word-table.js';
import type { Pass, WordKeys, WordsTable } from '../table.js';
import { KeyCodec, cannotHold, copyPass } from './key-codec.js';
import { presented } from './decode.js';

/** Some parts that another codec numbers, so that one code stands for them in the tuple. */
export interface Nested {
  readonly form: 'nested';
  /** A `NullCodec` gives way to another when its part first has values. */
  codec: KeyCodec;
  readonly parts: number;
}

export type Field = NumberType | Nested;

const INT = /* @__PURE__ */ typeNamed('Int32Array');

const ULONG = /* @__PURE__ */ typeNamed('BigUint64Array');

const elementOf = (field: Field): ColumnType => (field.form === 'nested' ? INT : field.element);

function newTable(types: readonly ColumnType[], isReusable: boolean): WordsTable {
  return isAccelerated() ? new WordTable(types, isReusable) : new PlainWordTable(types);
}

/** So many rows of numbers, or of wide decimals, in some class. */
const convertRows = (values: Numbers, rows: number, to: ColumnType): Converted =>
  values.length > rows ? fromWide(values as Int32Array, rows, to) : convert(values, to);

let maskRoom: Int32Array | undefined;

/** The mask of a batch. It lasts until the next is made. */
function maskOf(nullsByField: readonly (readonly number[])[], rows: number): Int32Array {
  const mask = (maskRoom ??= new Int32Array(BATCH)).subarray(0, rows).fill(0);
  nullsByField.forEach((nulls, field) => {
    for (const row of nulls) mask[row]! |= 1 << field;
  });
  return mask;
}

/** The keys of a column of any form that have some codes. */
function pick(column: unknown, codes: Numbers): unknown {
  if (Array.isArray(column))
    return Array.from(codes as Int32Array, (code) => column[code] as unknown);
  const isRows = !typeOf(column);
  const { data, width } = (isRows ? column : { data: column, width: 1 }) as {
    data: Numbers;
    width: number;
  };
  const picked = new (typeOf(data).Class)(width * codes.length);
  for (let row = 0; row < codes.length; row++)
    for (let i = 0; i < width; i++)
      picked[width * row + i] = data[width * (codes[row] as number) + i]!;
  return isRows ? { data: picked, width } : picked;
}

/**
 * Keys that are one number, or a few. A null is kept as 0, with its field's bit set in one more word,
 * the mask. The table has that word only once a null has been added.
 */
export class TupleCodec extends KeyCodec<WordKeys, WordsTable> {
  /** Those of the fields, and then perhaps of the mask. */
  private types: readonly ColumnType[];

  constructor(
    /** A later chunk may make one nullable, or settle its sign. */
    private fields: readonly Field[],
    private readonly isReusable: boolean,
  ) {
    const types = fields.map(elementOf);
    super(newTable(types, isReusable));
    this.types = types;
  }

  columns(): unknown[] {
    const { fields } = this;
    const all = this.table.keysFrom(0, this.table.size);
    const mask = all[fields.length] as Int32Array | undefined;
    const columns: unknown[] = [];
    fields.forEach((field, i) => {
      const numbers = all[i]!;
      if (field.form === 'nested') {
        for (const column of field.codec.columns()) columns.push(pick(column, numbers));
      } else if (field.present) {
        // The table knows the class that the field had at first.
        const keys = presented(field, convert(numbers, field.element)[0]);
        if (mask)
          for (let code = 0; code < keys.length; code++)
            if (mask[code]! & (1 << i)) keys[code] = null;
        columns.push(keys);
      } else columns.push(numbers);
    });
    return columns;
  }

  override mark(): () => void {
    const [{ fields }, forget] = [this, super.mark()];
    return () => {
      forget();
      this.fields = fields;
    };
  }

  protected search(batches: readonly Batch[], pass: Pass): Int32Array {
    const { fields } = this;
    const { rows } = batches[0]!;
    const adds = pass.mode === 'add';
    const keys: Numbers[] = [];
    /** The rows whose keys cannot be in the table. */
    const absent: number[] = [];
    /** By field, the null rows that the mask is to have. */
    const masked: (readonly number[])[] = [];

    for (let i = 0, part = 0; i < fields.length; i++) {
      let field = fields[i]!;
      if (field.form === 'nested') {
        // No key has the code -1, so a row that is absent there is absent here.
        keys.push(field.codec.codesOf(batches.slice(part, (part += field.parts)), pass).slice());
        continue;
      }
      const batch = decoded(batches[part++]!);
      const [values, { nulls }] = [zeroed(batch), batch];
      let [numbers, invalidRows] = convertRows(values, rows, field.element);
      if (adds && invalidRows.length > 0 && field.isUnsettled && !this.hasNegative(i)) {
        field = this.replace(i, { ...field, element: ULONG, isUnsettled: false });
        [numbers, invalidRows] = convertRows(values, rows, ULONG);
      }
      keys.push(numbers);
      if (adds && invalidRows.length > 0)
        throw cannotHold(pass, numberAt(values, rows, invalidRows[0]!), field.name);
      if (invalidRows.length > 0) absent.push(...invalidRows);
      if (nulls.length === 0) continue;
      if (adds && !field.present) this.replace(i, nullable(field) as NumberType);
      if (adds && !this.hasMask) this.addMask(pass);
      if (pass.mode === 'match' || !this.hasMask) absent.push(...nulls);
      else masked[i] = nulls;
    }

    if (this.hasMask) keys.push(maskOf(masked, rows));
    const codes = this.searchTable(keys, rows, pass);
    for (let i = 0; i < absent.length; i++) codes[absent[i]!] = -1;
    return codes;
  }

  protected newPlainTable(): WordsTable {
    return new PlainWordTable(this.types);
  }

  private replace(place: number, field: NumberType): NumberType {
    this.fields = this.fields.map((each, i) => (i === place ? field : each));
    return field;
  }

  private hasNegative(place: number): boolean {
    const { table } = this;
    return table.size > 0 && table.keysFrom(0, table.size)[place]!.some((number) => number < 0);
  }

  private get hasMask(): boolean {
    return this.types.length > this.fields.length;
  }

  /** Moves the keys to a table that has a mask too. They keep their codes. */
  private addMask({ owner }: Pass): void {
    const { table } = this;
    const wider = new TupleCodec([...this.fields, numberTypeOf(INT)], this.isReusable);
    const copy = copyPass(owner, table.size);
    table.eachBatch((keys, start) => {
      const rows = keys[0]!.length;
      copy.start = start;
      wider.searchTable([...keys, new Int32Array(rows)], rows, copy);
    });
    this.table = wider.table;
    this.types = wider.types;
    table.release();
  }
}
