import { copyOfBuffer, viewLike } from '../platform/buffers.js';
import { badArgument } from '../checks/errors.js';
import { host } from '../platform/host.js';
import { byKey } from '../classes/keys.js';
import { createReadOnly, isReadOnly } from '../classes/read-only.js';
import { holdsObjects, type Schema, typesOf } from '../classes/schema.js';
import { asOwnClass } from '../classes/subclass.js';
import type { Transferable } from '../classes/slots.js';
import { checkTransferable } from '../kinds/index.js';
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

interface Contents extends Handle {
  readonly types: string;
  readonly runtime: number;
  readonly isShared: boolean;
  /** Absent once a transferred collection has been attached. */
  state: object | undefined;
}

const describe = (schema: Schema): string =>
  `${schema.kind} of ${typesOf(schema)}${schema.struct ? ` ${schema.struct.range}` : ''}`;
const isShared = (buffer: ArrayBufferLike): boolean =>
  buffer[Symbol.toStringTag] === 'SharedArrayBuffer';

/** A copy of plain data, with each view of a buffer in it replaced, and without the symbol that stops it being posted. */
function replaceViews<T>(data: T, replace: (view: ArrayBufferView) => ArrayBufferView): T {
  if (ArrayBuffer.isView(data)) return replace(data) as T;
  if (Array.isArray(data))
    return (
      typeof data[0] === 'object' ? data.map((each) => replaceViews(each, replace)) : data.slice()
    ) as T;
  if (typeof data !== 'object') return data;
  return Object.fromEntries(
    Object.entries(data as object)
      .filter(([, each]) => typeof each !== 'symbol')
      .map(([field, each]) => [field, replaceViews(each, replace)]),
  ) as T;
}

const membersOf = (collection: object): Transferable => collection as Transferable;

function pack(
  owner: string,
  collection: Collection,
  replace: (view: ArrayBufferView) => ArrayBufferView,
): Contents {
  const schema = requireSchema(owner, collection);
  const name = collection[Symbol.toStringTag];
  if (holdsObjects(schema)) {
    throw new TypeError(
      `${name}: cannot ${owner} Object values; store indexes into an array that you post, or use serialize`,
    );
  }
  checkTransferable(owner, schema);
  const state = replaceViews(membersOf(collection)._state(), replace);
  return {
    name,
    types: describe(schema),
    runtime: schema.runtime,
    isShared: owner === 'share',
    state,
  };
}

/**
 * Copies a hash map or set, an ordered or sorted one, a sparse array or a multimap into shared memory. Any number of threads can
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
  // Several arrays may be views of one buffer.
  const copies = new Map<ArrayBufferLike, ArrayBufferLike>();
  return pack('share', collection, (view) => {
    const { buffer } = view;
    if (isShared(buffer)) return view;
    if (!copies.has(buffer)) copies.set(buffer, copyOfBuffer(buffer, SharedMemory));
    return viewLike(view, copies.get(buffer)!);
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
  const handle = pack('transfer', collection, (view) => {
    buffers.add(view.buffer as ArrayBuffer);
    return view;
  });
  if (membersOf(asOwnClass(collection)).byteLength > 0) {
    if (isReadOnly(collection)) {
      throw new TypeError(
        `${collection[Symbol.toStringTag]}: cannot transfer shared memory; use share`,
      );
    }
    membersOf(collection)._release();
  }
  return { handle, buffers: [...buffers] };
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
  checkTransferable('attach', schema);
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
    new TypeError(`${name}: the handle has already been attached or transferred`);
  if (!contents.state) throw isGone();
  const state = replaceViews(contents.state, (view) => {
    // A buffer that has been posted on has no length.
    if (view.buffer.byteLength === 0) throw isGone();
    return view;
  });

  const collection = contents.isShared ? createReadOnly(Class, 'it is shared') : new Class();
  membersOf(collection)._restore(state);
  if (schema.hasOwnHash) checkHash(asOwnClass(collection));
  if (!contents.isShared) contents.state = undefined;
  return collection;
}
