import { host, isWeakSymbol, UNCLONEABLE } from '@unboxed/core/internal';

export type PropertyKey = string | symbol;

// The tree of shapes outlives the maps, so it must not hold on to much. Endless distinct keys would
// grow it without bound, so at this many links it is taken apart. Maps keep the shapes that they
// have, and the rest go to the garbage collector.
const MAX_LINKS = 16_384;
/** A longer key gets a shape that no other map can find. */
const MAX_SHARED_LENGTH = 256;
let links = 0;
/** The shapes that have links. Without weak references, they stay alive until the tree is taken apart. */
const parents: { deref(): Shape | undefined }[] = [];

/** The same text, in a string of its own. A slice keeps alive all that it was cut from. */
function detached(text: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[text] = true;
  return Object.keys(holder)[0]!;
}

/** A list of keys, shared by the maps that have those keys in that order. */
export class Shape {
  readonly uncloneable: symbol = UNCLONEABLE;
  // The shapes that have one more key, by that key. They are `#` fields so that code which freezes
  // or compares all that a map holds does not reach the shapes of other maps.
  #byKey: Map<PropertyKey, Shape> | undefined;
  #bySymbol: WeakMap<object, Shape> | undefined;

  constructor(readonly keys: readonly PropertyKey[]) {}

  /** The shape with `key` after these keys. */
  extend(key: PropertyKey): Shape {
    return this.#byKey?.get(key) ?? this.#bySymbol?.get(key as never) ?? this.#branch(key);
  }

  #branch(key: PropertyKey): Shape {
    if (typeof key === 'string' && key.length > MAX_SHARED_LENGTH)
      return new Shape(this.keys.concat(key));
    if (++links > MAX_LINKS) {
      for (const reference of parents.splice(0)) {
        const parent = reference.deref();
        if (parent) parent.#byKey = parent.#bySymbol = undefined;
      }
      links = 1;
    }
    if (!this.#byKey && !this.#bySymbol)
      parents.push(host.WeakRef ? new host.WeakRef(this) : { deref: () => this });

    if (typeof key === 'string') key = detached(key);
    const shape = new Shape(this.keys.concat(key));
    if (typeof key === 'symbol' && isWeakSymbol(key))
      (this.#bySymbol ??= new WeakMap()).set(key as never, shape);
    else (this.#byKey ??= new Map()).set(key, shape);
    return shape;
  }
}

/** The shape with no keys. */
export const ROOT: Shape = /* @__PURE__ */ new Shape([]);
