/**
 * The base of a class whose state is in `#` fields, where no tool that walks properties can reach
 * WebAssembly memory. Such a tool must not take two instances for equal, nor make an empty copy of one.
 */
export abstract class Opaque {
  /** lodash copies and compares only what has a tag that it knows. */
  abstract readonly [Symbol.toStringTag]: string;

  /** @internal No two are the same. `structuredClone` throws at a symbol, and quotes it. */
  readonly _identity: symbol = Symbol(
    'a KeyIndex or an Aggregator: post its keys() or its result()',
  );
}
