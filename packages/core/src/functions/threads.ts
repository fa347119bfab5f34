import { badArgument } from '../collection/errors.js';
import { host } from '../collection/host.js';
import { byKey } from '../collection/keys.js';
import { createReadOnly, isReadOnly } from '../collection/read-only.js';
import { holdsObjects, type Schema, schemaOf, typesOf } from '../collection/schema.js';
import { asOwnClass, emptied } from '../collection/subclass.js';
import type { TypedArray } from '../collection/typed-arrays.js';
import { handingOf } from '../kinds/index.js';
import type { Handing } from '../kinds/kind.js';
import { requireClass, requireSchema } from './signature.js';

/** With another hash function, hardly any key would be found. So a few tell. */
const KEYS_TO_CHECK = 16;

declare const holds: unique symbol;

/** A collection of the class `C` on its way to another thread. Post it as it is; it is not for storage. */
export interface Handle<C = unknown> {
  /** The class, such as `IntIntHashMap`. */
  readonly name: string;
  /** It is only for the compiler. As a method, it lets a class and its subclass take each other's handles. */
  [holds]?(collection: C): void;
}

/** The two arguments for `postMessage`. */
export interface Transfer<C = unknown> {
  readonly handle: Handle<C>;
  readonly buffers: ArrayBuffer[];
}

interface Collection {
  readonly size: number;
  readonly [Symbol.toStringTag]: string;
  keys(): Iterable<unknown>;
}

/** The private fields of a collection, as plain data. */
type State = Record<string, unknown>;

interface Contents extends Handle {
  readonly types: string;
  readonly runtime: number;
  readonly isShared: boolean;
  /** Absent once a transferred collection has been attached. */
  state: State | undefined;
}

const describe = (schema: Schema): string =>
  `${schema.kind} of ${typesOf(schema)}${schema.struct ? ` ${schema.struct.range}` : ''}`;
const isShared = (array: TypedArray): boolean =>
  array.buffer[Symbol.toStringTag] === 'SharedArrayBuffer';

const isDataView = (data: unknown): data is DataView =>
  ArrayBuffer.isView(data) && !('length' in data);

/** A copy of plain data, with each typed array in it replaced, and without the symbol that stops it being posted. A `DataView` is of its whole buffer. */
function replaceArrays<T>(data: T, replace: (array: TypedArray) => TypedArray): T {
  if (isDataView(data)) {
    // A buffer that has been posted on has no length, and takes no new view.
    const buffer = data.buffer.byteLength > 0 ? data.buffer : new ArrayBuffer(0);
    // Node 20 has no array of over 2^32 elements.
    const whole = buffer.byteLength % 4 === 0 ? new Int32Array(buffer) : new Uint8Array(buffer);
    return new DataView(replace(whole).buffer) as T;
  }
  if (ArrayBuffer.isView(data)) return replace(data as unknown as TypedArray) as T;
  if (Array.isArray(data)) {
    return (
      isDataView(data[0]) ? data.map((each) => replaceArrays(each, replace)) : data.slice()
    ) as T;
  }
  if (typeof data !== 'object') return data;
  return Object.fromEntries(
    Object.entries(data as object)
      .filter(([, each]) => typeof each !== 'symbol')
      .map(([field, each]) => [field, replaceArrays(each, replace)]),
  ) as T;
}

/** The fields that hold a collection's state. One that holds another collection gives those of that. */
function stateOf(owner: string, collection: State): State {
  const held = handingOf(owner, schemaOf(collection)!)
    .fieldsOf(collection as never)
    .map((field) => [field, collection[field]])
    .map(([field, each]) => [field, schemaOf(each) ? stateOf(owner, each as State) : each]);
  return Object.fromEntries(held) as State;
}

function pack(
  owner: string,
  collection: Collection,
  replace: (array: TypedArray) => TypedArray,
): Contents {
  const schema = requireSchema(owner, collection);
  const name = collection[Symbol.toStringTag];
  if (holdsObjects(schema)) {
    throw new TypeError(
      `${name}: cannot ${owner} Object values; store indexes into an array that you post, or use serialize`,
    );
  }
  const state = replaceArrays(stateOf(owner, collection as unknown as State), replace);
  return {
    name,
    types: describe(schema),
    runtime: schema.runtime,
    isShared: owner === 'share',
    state,
  };
}

/**
 * Copies a hash map or set, an ordered one, a sparse array or a multimap into shared memory. Any number of threads can
 * `attach` the handle and read that one copy. Later changes to `collection` do not reach it.
 *
 * @example
 * const map = new IntIntHashMap([[1, 10], [2, 20]]);
 * const handle = structuredClone(share(map)); // As postMessage gives it to a worker.
 * console.log(attach(IntIntHashMap, handle).get(2), map.size); // 20 2
 */
export function share<C extends Collection>(collection: C): Handle<C> {
  const SharedMemory = host.SharedArrayBuffer;
  if (!SharedMemory) {
    throw new Error(
      'share: there is no SharedArrayBuffer here; make the page cross-origin isolated, or use transfer',
    );
  }
  // Two arrays may be views of one whole buffer.
  const copies = new Map<ArrayBufferLike, TypedArray>();
  return pack('share', collection, (array) => {
    if (isShared(array)) return array;
    const Class = array.constructor as new (buffer: ArrayBufferLike) => Uint8Array;
    const earlier = copies.get(array.buffer);
    if (earlier) return new Class(earlier.buffer);
    const copy = new Class(new SharedMemory(array.byteLength));
    copy.set(array as Uint8Array);
    copies.set(array.buffer, copy);
    return copy;
  });
}

/**
 * Takes the memory of a collection that `share` would take, without a copy, and leaves it empty
 * and usable. Call `postMessage(handle, buffers)`, and `attach` the handle on the other side.
 *
 * @example
 * const map = new IntIntHashMap([[1, 10], [2, 20]]);
 * const { handle, buffers } = transfer(map);
 * const received = structuredClone(handle, { transfer: buffers }); // As postMessage does.
 * console.log(attach(IntIntHashMap, received).get(2), map.size); // 20 0
 */
export function transfer<C extends Collection>(collection: C): Transfer<C> {
  const buffers = new Set<ArrayBuffer>();
  const handle = pack('transfer', collection, (array) => {
    buffers.add(array.buffer as ArrayBuffer);
    return array;
  });
  const { hasMemory, release } = handingOf('transfer', schemaOf(collection)!);
  if (hasMemory(asOwnClass(collection) as never)) {
    if (isReadOnly(collection)) {
      throw new TypeError(
        `${collection[Symbol.toStringTag]}: cannot transfer shared memory; use share`,
      );
    }
    (collection as unknown as Record<string, () => void>)[release]!();
  }
  return { handle, buffers: [...buffers] };
}

const isRecord = (data: unknown): data is State =>
  typeof data === 'object' && !Array.isArray(data) && !ArrayBuffer.isView(data);

/** Copies posted fields to `target`. Each instance of a class among them gets its prototype back. */
function revive(posted: State, target: State, { blanks }: Pick<Handing, 'blanks'>): State {
  for (const [field, data] of Object.entries(posted)) {
    if (isRecord(data)) {
      const blank = (blanks[field]?.(target[field] as never) ?? target[field]) as State;
      const schema = schemaOf(blank);
      target[field] = revive(data, blank, schema ? handingOf('attach', schema) : { blanks });
    } else {
      target[field] = data;
    }
  }
  return target;
}

/** Throws unless a few keys are where this thread looks for them, as a class's own hash may differ. */
function checkHash(collection: Collection): void {
  let left = KEYS_TO_CHECK;
  for (const key of collection.keys()) {
    if (!byKey(collection, 'has')(key)) {
      throw new TypeError(
        `${collection[Symbol.toStringTag]}: the handle was made with another hash function`,
      );
    }
    if (--left === 0) return;
  }
}

/**
 * The collection behind a handle, with no copy and no rehash. A shared one is read-only. A
 * transferred one belongs to the caller, so its handle can be attached only once.
 */
export function attach<C extends Collection>(Class: new () => C, handle: Handle<NoInfer<C>>): C {
  const schema = requireClass('attach', Class);
  const handing = handingOf('attach', schema);
  const name = (Class.prototype as C)[Symbol.toStringTag];
  const contents = handle as Contents;
  if (typeof contents?.types !== 'string')
    throw badArgument(name, 'handle', 'one from share or transfer', handle);
  if (contents.name !== name || contents.types !== describe(schema)) {
    throw new TypeError(
      `${name}: the handle is for another class, ${contents.name}, a ${contents.types}`,
    );
  }
  if (contents.runtime !== schema.runtime) {
    throw new TypeError(
      `${name}: the handle is from another release; use serialize between releases`,
    );
  }
  const isGone = (): Error =>
    new TypeError(`${name}: the handle has been attached, or posted on, already`);
  if (!contents.state) throw isGone();
  const state = replaceArrays(contents.state, (array) => {
    if (array.length === 0) throw isGone();
    return array;
  });

  const collection = contents.isShared
    ? createReadOnly(Class, 'it is shared', handing.writers)
    : new Class();
  // Even an empty one may have reserved a table, which a small collection's state would not replace.
  revive(state, emptied(collection) as unknown as State, handing);
  if (schema.hasOwnHash) checkHash(asOwnClass(collection));
  if (!contents.isShared) contents.state = undefined;
  return collection;
}
