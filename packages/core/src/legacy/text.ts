// String keys as the second release has them: always under HalfSipHash, whose key follows from the seed.
import { halfSipHash } from '../bytes/half-siphash.js';
import { stage } from '../bytes/stage.js';
import { stageString, stageUtf8, TextArena } from '../bytes/text-arena.js';

/** What their private methods take in place of a string, for the key that was staged last. */
export const STAGED = undefined;

export class Arena extends TextArena {
  stringAt(address: number): string {
    return this.keyAt(address);
  }
}

export function stageBytes(owner: string, bytes: Uint8Array, start: number, end: number): boolean {
  return stageUtf8(owner, bytes, start, end, 0);
}

/** Stages a string, if it is given one, and returns the hash of the staged key. */
export function hashKey(key: string | typeof STAGED, seed: number): number {
  if (key !== STAGED) stageString(key, 0);
  return halfSipHash(stage.view, 0, stage.length, seed, Math.imul(seed, 0x9e3779b9));
}
