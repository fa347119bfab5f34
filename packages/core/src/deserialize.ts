import { checkCodec, type Storable } from './storage/format.js';
import { Parser } from './storage/parser.js';
import { Reader } from './storage/reader.js';
import { badArgument } from './support/errors.js';
import type { HashOptions } from './support/hash-options.js';
import { requireClass } from './support/signature.js';
import type { ValueOf } from './serialize.js';

/** The settings of the new collection, which are not stored, and how to read Object values. */
export interface DeserializeOptions<V> extends HashOptions {
  /** The value for some bytes, which it may keep. */
  readonly decode?: ((bytes: Uint8Array) => V) | undefined;
}

type Chunk = Uint8Array | ArrayBufferLike;

/** A `ReadableStream`, where that cannot be looped over with `for await`. */
interface Readable {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk | undefined }>;
    cancel(): Promise<void>;
  };
}

function start<C extends Storable>(
  owner: string,
  Class: new () => C,
  options: DeserializeOptions<unknown> = {},
): [C, Reader] {
  const schema = requireClass(owner, Class);
  const collection = new (Class as new (source: null, options: HashOptions) => C)(null, options);
  checkCodec(collection[Symbol.toStringTag], schema, 'decode', options.decode);
  return [collection, new Reader(owner, new Parser(collection, schema, options.decode))];
}

function iterate(stream: Readable): AsyncIterable<unknown> {
  const reader = stream.getReader();
  const next = () => reader.read() as Promise<IteratorResult<unknown>>;
  return { [Symbol.asyncIterator]: () => ({ next, return: () => reader.cancel().then(next) }) };
}

/**
 * The collection in bytes from `serialize`. Bytes that hold anything but one whole collection of
 * the kind and types of `Class` throw a `FormatError`.
 */
export function deserialize<C extends Storable>(
  Class: new () => C,
  bytes: Chunk,
  options?: DeserializeOptions<ValueOf<C>>,
): C {
  const [collection, reader] = start('deserialize', Class, options);
  reader.push(bytes);
  reader.end();
  return collection;
}

/** As `deserialize`, from chunks of any size: a Node stream, a `ReadableStream`, or any iterable. */
export async function deserializeStream<C extends Storable>(
  Class: new () => C,
  chunks: AsyncIterable<Chunk> | Iterable<Chunk> | Readable,
  options?: DeserializeOptions<ValueOf<C>>,
): Promise<C> {
  const [collection, reader] = start('deserializeStream', Class, options);
  const has = (member: PropertyKey): boolean => member in Object(chunks);
  if (![Symbol.asyncIterator, Symbol.iterator, 'getReader'].some(has)) {
    throw badArgument('deserializeStream', 'chunks', 'a stream or an iterable', chunks);
  }
  const source =
    has('getReader') && !has(Symbol.asyncIterator) ? iterate(chunks as Readable) : chunks;
  for await (const chunk of source as AsyncIterable<unknown>) reader.push(chunk);
  reader.end();
  return collection;
}
