// The contract also runs in browsers, so it brings its own assertions.

/** The Object values of the tests have no properties, and so still compare by identity. */
const isStruct = (x) =>
  typeof x === 'object' &&
  x !== null &&
  Object.getPrototypeOf(x) === Object.prototype &&
  Object.keys(x).length > 0;

function isDeeplyEqual(a, b) {
  if (a instanceof Uint8Array && b instanceof Uint8Array) return isDeeplyEqual([...a], [...b]);
  if (isStruct(a) && isStruct(b)) return isDeeplyEqual(Object.entries(a), Object.entries(b));
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, i) => isDeeplyEqual(item, b[i]));
}

function describe(x) {
  if (isStruct(x)) return `{${describe(Object.entries(x))}}`;
  return Array.isArray(x) ? `[${x.map(describe)}]` : `${typeof x} ${String(x)}`;
}

export function same(actual, expected, what) {
  if (isDeeplyEqual(actual, expected)) return;
  throw new Error(`${what}: expected ${describe(expected)}, got ${describe(actual)}`);
}

export function throws(action, ErrorClass, what) {
  try {
    action();
  } catch (error) {
    if (error.constructor === ErrorClass) return;
    throw error;
  }
  throw new Error(`${what}: expected a ${ErrorClass.name}`);
}
