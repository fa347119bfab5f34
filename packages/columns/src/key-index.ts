import { badArgument, mayOverlap } from '@unboxed/core/internal';
import type { Visit } from './codecs/codebook.js';
import { ReusableCodebook } from './codecs/reusable-codebook.js';
import { typeOf } from './column.js';
import { Opaque } from './opaque.js';
import { readKeys } from './read/arguments.js';
import { Call } from './read/call.js';
import type { Distinct, KeyColumns, Members, Own } from './types.js';

/** Has `search` write a code for each row, to `out` if there is one, and gives the array that has them. */
function written<T extends Int32Array | Uint32Array>(
  call: Call,
  rows: number,
  Class: { new (length: number): T; readonly name: string },
  out: T | undefined,
  search: (visit: Visit) => void,
): T {
  let target: T | undefined;
  let isApart = false;
  if (out !== undefined) {
    const type = typeOf(out);
    if (type?.Class.name !== Class.name) throw call.refusal('out', `of class ${Class.name}`, out);
    const inputs = [...call.arrays];
    target = call.take('out', out, type) as T;
    if (target.length < rows)
      throw badArgument(
        call.owner,
        'the length of out',
        `at least ${rows}`,
        target.length,
        RangeError,
      );
    isApart = !inputs.some((input) => mayOverlap(input, target));
  }
  const codes = isApart ? target! : new Class(rows);
  search((batch, start) => codes.set(batch, start));
  if (!isApart) target?.set(codes);
  return out ?? codes;
}

/**
 * A table that lasts between calls, and numbers keys from 0 as they come. Null is a key like any other.
 * The first keys that are added fix its shape, until a null makes a typed array a plain one.
 * It keeps no input alive, and needs no closing. A call that throws leaves it as it was.
 *
 * @example
 * const index = new KeyIndex(['a', 'b']);
 * console.log([...index.add(['c', 'a'])], [...index.find(['b', 'z'])]); // [ 2, 0 ] [ 1, -1 ]
 * console.log(index.keys()); // [ 'a', 'b', 'c' ]
 */
export class KeyIndex<K extends KeyColumns = KeyColumns> extends Opaque {
  readonly #table: ReusableCodebook;

  /** An index of the first `keys`, if they are given. They fix the shape even if there are none. */
  constructor(keys?: K) {
    super();
    this.#table = new ReusableCodebook(keys !== undefined);
    if (keys === undefined) return;
    const argument = readKeys(new Call('KeyIndex'), 'keys', keys);
    this.#table.change(argument, (codebook) => codebook.search(argument, 'add', () => {}));
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'KeyIndex';
  }

  /** The number of distinct keys. */
  get size(): number {
    return this.#table.size;
  }

  /** The bytes that its tables take. */
  get byteLength(): number {
    return this.#table.byteLength;
  }

  /** The distinct keys, in order of their codes. Before any column has been added, an empty array. */
  keys(): Distinct<K> {
    return this.#table.keys() as Distinct<K>;
  }

  /** Adds the keys that are new, and gives each row's code. They are written to `out` if there is one. */
  add<Out extends Uint32Array = Own<Uint32Array>>(keys: Members<K>, out?: Out): Out {
    const call = new Call('KeyIndex.add');
    const argument = readKeys(call, 'keys', keys);
    let codes: Uint32Array;
    this.#table.change(argument, (codebook) => {
      codes = written<Uint32Array>(call, argument.rows, Uint32Array, out, (visit) =>
        codebook.search(argument, 'add', visit),
      );
    });
    return codes! as Out;
  }

  /** Each row's code, or -1 for a key that is absent. They are written to `out` if there is one. */
  find<Out extends Int32Array = Own<Int32Array>>(keys: Members<K>, out?: Out): Out {
    const call = new Call('KeyIndex.find');
    const argument = readKeys(call, 'keys', keys);
    return written<Int32Array>(call, argument.rows, Int32Array, out, (visit) =>
      this.#table.find(argument, visit),
    ) as Out;
  }
}
