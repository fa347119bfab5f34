/** The public members that change no collection. Any other is taken to write, so a new one is refused until it is listed. */
const READERS = `ceilingIndex ceilingKey clone constructor count countIn cursor difference entries equals
  every firstKey floorIndex floorKey forEach forEachIn forEachOf get getBytes getInto getMany getOrDefault has
  hasAll hasBytes hasEntry hashCode hasMany hasValue higherKey indexOf indexOfBytes indexOfValue intersection
  isDisjointFrom isSubsetOf isSupersetOf keyAt keys keysArray lastKey lowerKey nextIndex some symmetricDifference
  toArray toArrays toJSON toString union valueAt valueOf values valuesArray`;

type CollectionClass = new () => object;

const subclasses = new WeakMap<CollectionClass, CollectionClass>();

/** The methods of our class that are not readers. What a user's subclass adds writes through those. */
function writersOf(prototype: object): string[] {
  const readers = READERS.split(/\s+/);
  const writers: string[] = [];
  let isOurs = false;
  for (
    let level = prototype;
    Object.getPrototypeOf(level);
    level = Object.getPrototypeOf(level) as object
  ) {
    isOurs ||= Object.hasOwn(level, '_copy');
    if (!isOurs) continue;
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level)))
      if (typeof value === 'function' && name[0] !== '_' && !readers.includes(name))
        writers.push(name);
  }
  return writers;
}

/**
 * A new instance of a subclass whose every write throws. A subclass, and not a flag, so that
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
    for (const name of writersOf(Class.prototype as object)) {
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
