// The globals that some runtime lacks. Published code names them nowhere else, which ESLint checks, so
// each use has to say what is done without one. All else that we use is in ECMAScript 2022.

/** What there is of a stream's class, without the types of a browser or of Node. */
type StreamClass = new (
  source: { pull(controller: { enqueue(chunk: Uint8Array): void; close(): void }): void },
  strategy: { highWaterMark: number },
) => unknown;

interface Host {
  /** It is missing from Cloudflare's workerd at older compatibility dates. */
  readonly WeakRef?: new <T extends object>(target: T) => { deref(): T | undefined };
  /** A page has it only if it is cross-origin isolated. */
  readonly SharedArrayBuffer?: new (length: number) => ArrayBufferLike;
  /** It is missing from Jest's jsdom, and from React Native. */
  readonly ReadableStream?: StreamClass;
  /** It is missing from Jest's jsdom, and from audio worklets. */
  readonly TextDecoder?: new (
    encoding: string,
    options: { ignoreBOM: boolean },
  ) => { decode(bytes: Uint8Array): string };
  /** It is missing from React Native, and from audio worklets. */
  readonly crypto?: { getRandomValues?(array: Int32Array): unknown };
}

/** Read a member where it is used, so that a polyfill which loads later counts too. */
export const host: Host = globalThis as Host;
