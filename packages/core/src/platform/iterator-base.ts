/**
 * What `Map.prototype.keys` returns in the TypeScript `lib` in use, so that collections are
 * assignable to `Map` under every one, and have iterator helpers exactly where `Map` has.
 */
export type CollectionIterator<T> = ReturnType<Map<T, unknown>['keys']>;

function Base(): void {}
Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object;

/** The built-in `Iterator` class, which Node 20 has the prototype of but not the name. */
export const IteratorBase = Base as unknown as new <T>() => CollectionIterator<T>;
