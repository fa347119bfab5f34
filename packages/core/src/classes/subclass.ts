// What our members do about a user's subclass. There is one rule: we never read through an override.
// It may answer wrongly or change the collection, as the `get` of a cache does. `Map` and `Set` keep the
// same rule. Writes do go through overrides, so a subclass sees each key that `setAll` or `deleteAll` has.
//
// A class's own code keeps the rule by reading through its private members. Core keeps it with `asOwnClass`,
// or works on a plain copy, and gives only the result the user's class.

/** The members that core reads a collection by. */
const READERS = [
  ...['size', 'keyCount', 'capacity', 'byteLength', 'has', 'get', 'hasValue', 'keyAt'],
  ...['keys', 'values', 'entries', 'forEach', 'hashCode', Symbol.iterator],
];

/** A live view of a collection, with the members that we wrote. If none is overridden, it is the collection. */
export function asOwnClass<C>(collection: C): C {
  let isOverridden = false;
  for (
    let level = Object(collection) as object;
    level;
    level = Object.getPrototypeOf(level) as object
  ) {
    const defines = (name: PropertyKey): boolean => Object.hasOwn(level, name);
    if (defines('_copy') || defines('_schema'))
      return isOverridden ? viewOf(collection as C & object, level) : collection;
    isOverridden ||= READERS.some(defines);
  }
  return collection;
}

function viewOf<C extends object>(collection: C, ours: object): C {
  // The target is blank, since a proxy may not hide a frozen object's own properties.
  return new Proxy(Object.create(ours) as C, {
    get(_, name) {
      const member: unknown = Reflect.get(name in ours ? ours : collection, name, collection);
      return typeof member === 'function' ? member.bind(collection) : member;
    },
  });
}

/** A copy in the class that we wrote. */
export function plainCopyOf<C extends object>(collection: C): C {
  return (collection as unknown as { _copy(): C })._copy();
}

/** Empties a new instance of whatever a subclass's constructor has put in it, and returns it. */
export function emptied<C extends object>(collection: C): C {
  const plain = plainCopyOf(collection) as { clear(): void; trim?(): void };
  plain.clear();
  plain.trim?.();
  return Object.assign(collection, plain);
}

type Properties = Record<PropertyKey, unknown>;

/** Whether a class, or one that it extends, has this function in its source or as a method to bind. */
function isFrom(
  Class: { name: string; prototype?: object },
  name: PropertyKey,
  text: string,
): boolean {
  if (!Class.prototype) return false;
  const isHere = name in Class.prototype || `${Class}`.includes(text);
  return isHere || isFrom(Object.getPrototypeOf(Class) as typeof Class, name, text);
}

/**
 * The entries of `plain`, in the class of `source` and with the properties that it has of its own. An arrow
 * function or a bound method among those would act on `source`, so the copy has the one that its constructor made.
 */
export function asClassOf<C extends object>(source: C, plain: object): C {
  const Class = source.constructor as new () => C;
  if (Class === plain.constructor) return plain as C;
  const own = { ...source, ...plain } as Properties;
  const functions = Reflect.ownKeys(own).filter((name) => typeof own[name] === 'function');
  try {
    // Only its constructor can give an object the `#` fields of a subclass.
    const copy = new Class() as Properties;
    for (const name of functions) if (`${own[name]}` === `${copy[name]}`) own[name] = copy[name];
    return Object.assign(copy, own) as C;
  } catch (cause) {
    // That needs arguments, or freezes what it makes.
    const bound = functions.find((name) => isFrom(Class, name, `${own[name]}`));
    if (!bound) return Object.assign(Object.create(Class.prototype as C) as C, own);
    throw new TypeError(
      `${Class.name}: cannot copy the function ${String(bound)}; make it a method`,
      { cause },
    );
  }
}
