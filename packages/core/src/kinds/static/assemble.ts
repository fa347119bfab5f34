// The last step of building: the bytes, for rows that have been given their places.
import { bytesOf, type TypedArray } from '../../platform/typed-arrays.js';
import { HEADER, swapIfBigEndian, toStoredForm, viewOf } from '../../storage/format.js';
import { Sealer } from '../../storage/header.js';
import {
  arraysOf,
  cutterOf,
  hasLists,
  lengthOf,
  MAX_BYTES,
  SHAPE,
  type Shape,
  type StaticSchema,
  tooLarge,
  valueWidthOf,
} from './layout.js';
import type { PerfectHash } from './pilots.js';
import { gather, type KeyRows } from './rows.js';

export type Memory = new (length: number) => ArrayBufferLike;

/** What sets the bytes of one static kind apart from those of another. */
export interface Arrangement {
  /** What the first header counts. */
  readonly entries: number;
  /** For each place of a key in the bytes, the row that goes there plus one, or 0. */
  readonly keyRows: Int32Array;
  /** The same for each place of a value. */
  readonly valueRows: Int32Array;
  readonly links: ArrayLike<number>;
  readonly full: ArrayLike<number>;
}

const wordsOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Int32Array =>
  new Int32Array(buffer, byteOffset, byteLength / 4);

export function assemble(
  owner: string,
  schema: StaticSchema,
  { keys, values }: { readonly keys: KeyRows; readonly values: TypedArray | undefined },
  plan: Arrangement & PerfectHash & { readonly seed: number },
  Memory: Memory,
): Uint8Array {
  const shape: Shape = {
    entries: plan.entries,
    keyCount: hasLists(schema) ? plan.size : 0,
    seed: plan.seed,
    buckets: plan.pilots.length,
    slots: plan.slots,
    keyBytes: keys.bytesIn(plan.keyRows),
  };
  if (lengthOf(schema, shape) > MAX_BYTES) throw tooLarge(owner);
  const bytes = new Uint8Array(new Memory(lengthOf(schema, shape)));

  const arrays = arraysOf(bytes, schema, shape);
  keys.write(plan.keyRows, arrays);
  swapIfBigEndian(arrays.keys);
  for (const name of ['links', 'full', 'pilots'] as const) {
    arrays[name].set(plan[name]);
    swapIfBigEndian(arrays[name]);
  }
  if (values) {
    // As words or as bytes, so that one loop serves every type and makes no bigint.
    const size = values.BYTES_PER_ELEMENT * valueWidthOf(schema);
    if (size % 4 > 0) gather(bytesOf(values), bytesOf(arrays.values!), size, plan.valueRows);
    else gather(wordsOf(values), wordsOf(arrays.values!), size / 4, plan.valueRows);
    toStoredForm(arrays.values!);
    schema.fields?.settle(arrays.values!);
  }

  const [cut, sealer] = [cutterOf(bytes), new Sealer()];
  sealer.writeHeader(cut(HEADER.size), schema.kind, schema, shape.entries);
  schema.fields?.write(cut(schema.fields.length), sealer);
  const second = cut(SHAPE.size);
  for (const name of ['seed', 'buckets', 'slots', 'keyBytes', 'keyCount'] as const)
    viewOf(second).setUint32(SHAPE[name], shape[name], true);
  sealer.seal(second);
  sealer.seal(cut(bytes.length));
  return bytes;
}
