import { checkNumber } from './arguments.js';

// V8 turns `new Array(n)` into a dictionary above 2^25 elements, and aborts near 2^27.
const PIECE = 2 ** 25;
export const MAX_OBJECT_SLOTS: number = 2 ** 27 - 8;

/** A plain array of `undefined`, for Object values. */
export function objectArray<V>(owner: string, length: number): (V | undefined)[] {
  checkNumber(owner, 'the slots for Object values', length, 0, MAX_OBJECT_SLOTS);
  const rest = new Array<V | undefined>(length % PIECE).fill(undefined);
  if (length < PIECE) return rest;
  const piece = new Array<V | undefined>(PIECE).fill(undefined);
  return rest.concat(...new Array<typeof piece>(Math.floor(length / PIECE)).fill(piece));
}
