/** The members that several kinds have, and that may change a collection. */
const WRITERS = `add addAll addIfAbsent addMany addTo addToMany adjust clear delete deleteAll deleteAt
  deleteIf ensureCapacity getOrInsert getOrInsertComputed put release retainAll set setAll
  setIfAbsent setMany setValueAt take transformValues trim update`;

type CollectionClass = new () => object;

const subclasses = new WeakMap<CollectionClass, CollectionClass>();

/**
 * A new instance of a subclass whose every write throws. A subclass, and not a flag, so that
 * ordinary collections pay nothing for it.
 *
 * @param writers Any further members of the class that may change it.
 */
export function createReadOnly<C extends object>(
  Class: new () => C,
  reason: string,
  writers: readonly string[],
): C {
  let ReadOnly = subclasses.get(Class);
  if (!ReadOnly) {
    ReadOnly = class extends (Class as CollectionClass) {};
    subclasses.set(Class, ReadOnly);
    // Copies take their class from here, and are to be ordinary.
    Object.defineProperties(ReadOnly.prototype, {
      constructor: { value: Class },
      _isReadOnly: { value: true },
    });
    for (const name of [...WRITERS.split(/\s+/), ...writers].filter(
      (each) => each in Class.prototype,
    )) {
      Object.defineProperty(ReadOnly.prototype, name, {
        value(this: { [Symbol.toStringTag]: string }): never {
          throw new TypeError(
            `${this[Symbol.toStringTag]}: cannot ${name}: ${reason}; write to a clone()`,
          );
        },
      });
    }
  }
  // The constructor of a user's subclass may write.
  return Object.setPrototypeOf(new Class(), ReadOnly.prototype as object) as C;
}

/** Whether `createReadOnly`, in any copy of this library, made this. */
export function isReadOnly(collection: object): boolean {
  return '_isReadOnly' in collection;
}
