/** Every member, of any collection, that may change it. */
const WRITERS = `add addAll addBytes addIfAbsent addMany addTo addToBytes addToMany adjust append
  clear compareAndDelete compareAndSet delete deleteAll deleteAt deleteBytes deleteEntry deleteFirst deleteIf
  deleteLast deleteRange ensureCapacity getAndMoveToEnd getOrInsert getOrInsertComputed intern
  internBytes moveToEnd put release replace retainAll set setAll setBytes setIfAbsent setMany
  setValueAt take transformValues trim update`;

type CollectionClass = new () => object;

const subclasses = new WeakMap<CollectionClass, CollectionClass>();

/**
 * An empty instance of a subclass whose every write throws. A subclass, and not a flag, so that
 * ordinary collections pay nothing for it.
 */
export function createReadOnly<C extends object>(Class: new () => C, reason: string): C {
  let ReadOnly = subclasses.get(Class);
  if (!ReadOnly) {
    ReadOnly = class extends (Class as CollectionClass) {};
    subclasses.set(Class, ReadOnly);
    // Copies take their class from here, and are to be ordinary.
    Object.defineProperties(ReadOnly.prototype, {
      constructor: { value: Class },
      _isReadOnly: { value: true },
    });
    for (const name of WRITERS.split(/\s+/).filter((each) => each in Class.prototype)) {
      Object.defineProperty(ReadOnly.prototype, name, {
        value(this: { [Symbol.toStringTag]: string }): never {
          throw new TypeError(
            `${this[Symbol.toStringTag]}: cannot ${name}: ${reason}; write to a clone()`,
          );
        },
      });
    }
  }
  return new ReadOnly() as C;
}

/** Whether `createReadOnly`, in any copy of this library, made this. */
export function isReadOnly(collection: object): boolean {
  return '_isReadOnly' in collection;
}
