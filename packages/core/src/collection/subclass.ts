// Work on a copy is done in an instance of our own class, where no override of a user's can see it.
// Only the result is given the user's class.

/** A copy in the class that we wrote. Files of the first release have only `clone`, which gives one. */
export function plainCopyOf<C extends object>(collection: C): C {
  const { _copy, clone } = collection as unknown as Record<string, (() => C) | undefined>;
  return (_copy ?? clone)!.call(collection);
}

/** The entries of `plain`, in the class of `source` and with the properties that it has of its own. */
export function asClassOf<C extends object>(source: C, plain: object): C {
  const Class = source.constructor as new () => C;
  if (Class === plain.constructor) return plain as C;
  try {
    // Only its constructor can give an object the `#` fields of a subclass.
    return Object.assign(new Class(), source, plain);
  } catch {
    // That needs arguments, or freezes what it makes.
    return Object.assign(Object.create(Class.prototype as C) as C, source, plain);
  }
}
