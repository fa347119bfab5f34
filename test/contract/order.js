// The order of a sorted collection, and its ranges, as the manual gives them. A key is an array of parts.

function compareParts(a, b) {
  if (Number.isNaN(a) || Number.isNaN(b)) return Number.isNaN(a) - Number.isNaN(b);
  return a < b ? -1 : +(a > b);
}

/** -1, 0 or 1. It compares only the parts that the second has, so that may be a prefix. */
export function compareKeys(key, other) {
  for (let i = 0; i < other.length; i++) {
    const order = compareParts(key[i], other[i]);
    if (order !== 0) return order;
  }
  return 0;
}

const TESTS = { gt: (o) => o > 0, gte: (o) => o >= 0, lt: (o) => o < 0, lte: (o) => o <= 0 };

/** Those of some ascending keys that a loop over a range gives. Each bound is an array of parts. */
export function keysIn(keys, { reverse, ...bounds }) {
  const tests = Object.entries(bounds).filter(([, bound]) => bound !== undefined);
  const within = keys.filter((key) =>
    tests.every(([name, bound]) => TESTS[name](compareKeys(key, bound))),
  );
  return reverse ? within.reverse() : within;
}

/** Such a range, as the class of a subject takes it. */
export const packRange = (subject, range) =>
  Object.fromEntries(
    Object.entries(range).map(([name, each]) => [
      name,
      Array.isArray(each) ? subject.pack(each) : each,
    ]),
  );
