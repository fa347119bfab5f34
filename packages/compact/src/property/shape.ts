export type PropertyKey = string | symbol;

/** A list of keys, shared by the maps that have those keys in that order. */
export interface Shape {
  readonly keys: readonly PropertyKey[];
  /** The shapes that have one more key, by that key. */
  next: Map<PropertyKey, Shape> | undefined;
}

/** The shape with no keys. */
export const ROOT: Shape = { keys: [], next: undefined };

// Endless distinct keys would grow the tree without bound, so at this many links it is taken
// apart. Maps keep the shapes that they have, and the rest go to the garbage collector.
const MAX_LINKS = 16_384;
let links = 0;
const parents: Shape[] = [];

/** The shape with `key` after the keys of `shape`. */
export function extend(shape: Shape, key: PropertyKey): Shape {
  let extended = shape.next?.get(key);
  if (extended) return extended;
  if (++links > MAX_LINKS) {
    for (const parent of parents.splice(0)) parent.next = undefined;
    links = 1;
  }
  if (!shape.next) parents.push(shape);
  extended = { keys: shape.keys.concat(key), next: undefined };
  (shape.next ??= new Map()).set(key, extended);
  return extended;
}
