export const SET_METHODS = [
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
];

/** A set-like of these keys, and a log of each property that is read and each call that is made. */
export function watched(keys) {
  const log = [];
  const note = (entry, result) => (log.push(entry), result);
  const logging = (target) =>
    new Proxy(target, { get: (_, name) => note(String(name), target[name]) });
  const other = logging({
    size: { valueOf: () => note('valueOf', keys.length) },
    has: (key) => note(`has(${key})`, keys.includes(key)),
    keys() {
      const iterator = keys.values();
      return note(
        'keys()',
        logging({
          next: () => note('next()', iterator.next()),
          return: () => note('return()', {}),
        }),
      );
    },
  });
  return { other, log };
}
