import { checkOptions, seedOf, UNCLONEABLE } from '@unboxed/core/internal';
import type { ArgumentGuard } from '@unboxed/core/runtime';

/** How to compare keys by value. Keys that are equal must have the same hash. */
export interface Strategy<K> {
  hash(key: K): number;
  equals(a: K, b: K): boolean;
}

/** Settings of an `ArrayMap` or `ArraySet`. */
export interface ArrayOptions<K> {
  /** How keys compare. The default is as in `Map`. */
  readonly strategy?: Strategy<K> | undefined;
  /** An integer that makes the same calls give the same order, unless keys are objects or symbols. */
  readonly seed?: number | undefined;
}

/** What seldom differs between collections. They share it, and so spend one field on it all. */
export interface Settings {
  readonly uncloneable: symbol;
  readonly guard: ArgumentGuard;
  /** Cells for each entry: the key, and the value if there is one. */
  readonly width: 1 | 2;
  readonly strategy: Strategy<unknown> | undefined;
  readonly seed: number;
  readonly reserved: number;
  /** While `deleteIf` runs: the rows of cells that it has deleted, but not yet squeezed out. */
  readonly deadRows: number[] | undefined;
}

/** Returns the function that gives the collections of one class their settings. */
export function settingsMaker(
  guard: ArgumentGuard,
  width: 1 | 2,
): <K>(options?: ArrayOptions<K>) => Settings {
  const usual: Settings = {
    uncloneable: UNCLONEABLE,
    guard,
    width,
    strategy: undefined,
    seed: seedOf(guard.owner, undefined) >> 1,
    reserved: 0,
    deadRows: undefined,
  };
  const byStrategy = new WeakMap<object, Settings>();

  function withStrategy(strategy: Strategy<unknown>): Settings {
    if (typeof strategy?.hash !== 'function' || typeof strategy.equals !== 'function') {
      throw guard.badArgument('strategy', 'an object with the functions hash and equals', strategy);
    }
    if (!byStrategy.has(strategy)) byStrategy.set(strategy, { ...usual, strategy });
    return byStrategy.get(strategy)!;
  }

  return (options) => {
    if (options === undefined) return usual;
    checkOptions(guard.owner, options, ['strategy', 'seed']);
    const { strategy, seed } = options;
    const shared = strategy === undefined ? usual : withStrategy(strategy);
    return seed === undefined ? shared : { ...shared, seed: seedOf(guard.owner, seed) };
  };
}
