import { checkNumber } from './arguments.js';
import { badArgument } from './errors.js';

/** Settings of a hash map or hash set. */
export interface HashOptions {
  /** How full the table gets before it grows, from 0.1 to 0.95. The default is 0.75. */
  readonly loadFactor?: number | undefined;
  /** An integer that makes the same calls give the same order. The default is random. */
  readonly seed?: number | undefined;
}

/** The load factor that `options` asks for. */
export function loadFactorOf(owner: string, options: HashOptions): number {
  if (Object(options) !== options) {
    throw badArgument(owner, 'options', 'an object', options);
  }
  const { loadFactor = 0.75 } = options;
  return checkNumber(owner, 'loadFactor', loadFactor, 0.1, 0.95, false);
}

/** 32 bits that stand for the caller's seed, or random ones. */
export function seedOf(owner: string, seed: number | undefined): number {
  if (seed === undefined) return (Math.random() * 2 ** 32) | 0;
  return checkNumber(owner, 'seed', seed, -(2 ** 53), 2 ** 53) | 0;
}

/** How a hash table is to be sized. Tables with the defaults share one, so it never changes. */
export interface Sizing {
  readonly loadFactor: number;
  /** The capacity that the table does not shrink below. */
  readonly reserved: number;
}

const DEFAULT_SIZING: Sizing = { loadFactor: 0.75, reserved: 0 };

/** The sizing that `options` asks for. */
export function sizingOf(owner: string, options: HashOptions | undefined): Sizing {
  if (options === undefined) return DEFAULT_SIZING;
  return withReserved({ loadFactor: loadFactorOf(owner, options), reserved: 0 }, 0);
}

/** The same sizing, with another reservation. */
export function withReserved({ loadFactor }: Sizing, reserved: number): Sizing {
  const isDefault = loadFactor === DEFAULT_SIZING.loadFactor && reserved === 0;
  return isDefault ? DEFAULT_SIZING : { loadFactor, reserved };
}
