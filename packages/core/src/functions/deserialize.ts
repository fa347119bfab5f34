import { checkOptions } from '../checks/arguments.js';
import { badArgument } from '../checks/errors.js';
import { asOwnClass, emptied } from '../classes/subclass.js';
import { loaderOf } from '../kinds/index.js';
import { asBytes, checkCodec, CODEC_OPTIONS, type Storable } from '../storage/format.js';
import { Reader } from '../storage/reader.js';
import { HASH_OPTIONS, type HashOptions } from '../table/options.js';
import type { ValueOf } from './serialize.js';
import { requireClass } from './signature.js';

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
    releaseLock?(): void;
  };
}

function start<C extends Storable>(
  owner: string,
  Class: new () => C,
  options: DeserializeOptions<unknown> = {},
): [C, Reader] {
  const schema = requireClass(owner, Class);
  const load = loaderOf(owner, schema);
  checkOptions(owner, options, [...HASH_OPTIONS, ...CODEC_OPTIONS]);
  const { loadFactor, seed, decode } = options;
  const parser = load(Class, schema, { loadFactor, seed }, decode);
  if (asOwnClass(parser.collection).size > 0) emptied(parser.collection);
  checkCodec(parser.collection[Symbol.toStringTag], schema, 'decode', decode);
  return [parser.collection as C, new Reader(owner, parser)];
}

/** Does as `for await` on a `ReadableStream` does: it cancels one that is left early, and unlocks it. */
async function* iterate(stream: Readable): AsyncGenerator<unknown, void> {
  const reader = stream.getReader();
  let isLeftEarly = false;
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      isLeftEarly = true;
      yield chunk.value;
      isLeftEarly = false;
    }
  } finally {
    const cancelled = isLeftEarly ? reader.cancel() : undefined;
    reader.releaseLock?.();
    await cancelled;
  }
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
  reader.pushAll(bytes);
  return collection;
}

/** As `deserialize`, from chunks of any size: a Node stream, a `ReadableStream`, any iterable, or one chunk alone. */
export async function deserializeStream<C extends Storable>(
  Class: new () => C,
  chunks: AsyncIterable<Chunk> | Iterable<Chunk> | Readable | Chunk,
  options?: DeserializeOptions<ValueOf<C>>,
): Promise<C> {
  const [collection, reader] = start('deserializeStream', Class, options);
  if (asBytes(chunks)) {
    reader.pushAll(chunks);
    return collection;
  }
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
