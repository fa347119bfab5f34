import { checkOptions } from '../checks/arguments.js';
import { host } from '../platform/host.js';
import { saverOf } from '../kinds/index.js';
import { CODEC_OPTIONS, type Storable } from '../storage/format.js';
import { join, type Writer } from '../storage/writer.js';
import { requireSchema } from './signature.js';

/** How to store Object values. Other values need no options. */
export interface SerializeOptions<V> {
  /** The bytes for a value. */
  readonly encode?: ((value: V) => Uint8Array) | undefined;
}

/** `Uint8Array<ArrayBuffer>`, in a way that TypeScript 5.5 can read too. */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** A `ReadableStream` of bytes, in programs whose `lib` or `types` declare that class. */
export type ByteStream = (typeof globalThis extends {
  Blob: { prototype: { stream(): infer Stream } };
}
  ? Stream
  : unknown) &
  AsyncIterable<Bytes>;

/** The value type of a map. */
export type ValueOf<C> = C extends Iterable<[unknown, infer V]> ? V : never;

const allocate = (length: number): Bytes => new Uint8Array(length);

function writerFor(owner: string, collection: Storable, options?: SerializeOptions<never>): Writer {
  checkOptions(owner, options, CODEC_OPTIONS);
  const schema = requireSchema(owner, collection);
  return saverOf(owner, schema)(collection, schema, options?.encode);
}

async function* inTurn<T>(items: Iterable<T>): AsyncGenerator<T, void> {
  yield* items;
}

/**
 * The entries of a hash map or set, an ordered or sorted one, a sparse array or a multimap, as bytes that every later release reads.
 *
 * @example
 * const map = new IntIntHashMap([[1, 10], [2, 20]]);
 * console.log(deserialize(IntIntHashMap, serialize(map)).get(2)); // 20
 */
export function serialize<C extends Storable>(
  collection: C,
  options?: SerializeOptions<ValueOf<C>>,
): Bytes {
  const writer = writerFor('serialize', collection, options);
  if (writer.byteLength === undefined) {
    const pieces = [...writer.pieces(allocate)];
    const bytes = allocate(pieces.reduce((sum, piece) => sum + piece.length, 0));
    join(pieces, bytes);
    return bytes;
  }
  // With the length known, each piece is written straight to its place.
  const bytes = allocate(writer.byteLength);
  let at = 0;
  const nextPart = (length: number): Bytes => {
    at += length;
    return bytes.subarray(at - length, at);
  };
  // Each piece is written to its part of `bytes` as it is asked for.
  Array.from(writer.pieces(nextPart));
  return bytes;
}

/**
 * The same bytes as `serialize` would give now, a block at a time. If the collection changes before they
 * have all been read, the stream either still gives those bytes, or fails before its last chunk.
 *
 * Where there is no `ReadableStream`, the result is only an async iterable.
 *
 * @example
 * const map = new IntIntHashMap([[1, 10], [2, 20]]);
 * const copy = await deserializeStream(IntIntHashMap, serializeStream(map));
 * console.log(copy.get(2)); // 20
 */
export function serializeStream<C extends Storable>(
  collection: C,
  options?: SerializeOptions<ValueOf<C>>,
): ByteStream {
  const pieces = writerFor('serializeStream', collection, options).watchValues().pieces(allocate);
  if (!host.ReadableStream) return inTurn(pieces) as unknown as ByteStream;
  return new host.ReadableStream(
    {
      pull(controller) {
        const piece = pieces.next();
        if (piece.done) controller.close();
        else controller.enqueue(piece.value);
      },
    },
    { highWaterMark: 0 },
  ) as ByteStream;
}
