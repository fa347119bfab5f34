import fc from 'fast-check';
import { BINARY, oracleFor, STRING } from './oracle.js';
import { plainValue, structValue } from './values.js';

const identities = new Map();

/** A number for each value, the same for those that `Map` takes for one key. */
export function identify(value) {
  if (!identities.has(value)) identities.set(value, identities.size);
  return identities.get(value);
}

export const pick = (oracle) => fc.oneof(fc.constantFrom(...oracle.extremes), oracle.any);

/**
 * All that the contract knows about a class. It holds every key as an array of parts, so that one
 * suite serves plain keys and tuples.
 */
export function makeSubject({ Class, kind, parts, value, ...rest }) {
  const isTuple = parts.length > 1;
  const stored = (key) => key.map((part, i) => parts[i].stored(part)).map((x) => (x === 0 ? 0 : x));
  const hashes = /^(hash|ordered)/.test(kind);
  const others = Class.open ? ['shared'] : (rest.optionNames ?? []);
  const ofTable = Class._isMinimal ? ['seed'] : ['loadFactor', 'seed'];
  const known = hashes || kind === 'multimap' ? ofTable : others;
  const options = (given) =>
    given && Object.fromEntries(Object.entries(given).filter(([name]) => known.includes(name)));
  const misfits = (list) =>
    parts.flatMap((part, i) =>
      part[list].map((bad) => parts.map((p, j) => (i === j ? bad : p.nth(1)))),
    );
  return {
    name: Class.name,
    Class,
    kind,
    parts,
    value: value && (value.fields ? value : plainValue(value)),
    isHash: kind.startsWith('hash'),
    isOrdered: kind.startsWith('ordered'),
    isSorted: /^(sorted|sparse)/.test(kind),
    hasArena: parts[0] === STRING || parts[0] === BINARY,
    /** Whether its keys are arrays, which a built-in would compare by identity. */
    hasArrays: isTuple || parts[0] === BINARY,
    /** Whether it takes a load factor and a seed. */
    hashes,
    optionNames: known,
    /** Those of some options that it takes. */
    options,
    keepsInsertionOrder: kind.startsWith('ordered'),
    create: (source, given) => new Class(source, options(given)),
    stored,
    id: (key) => (parts[0] === BINARY ? `${key[0]}` : stored(key).map(identify).join()),
    /** Between an array of parts and a key as the collection takes or gives it in one piece. */
    pack: (key) => (isTuple ? key : key[0]),
    unpack: (key) => (isTuple ? key : [key]),
    columns: (keys) => parts.map((_, i) => keys.map((key) => key[i])),
    nth: (n) => parts.map((part, i) => part.nth(i === 0 ? n : n % 3)),
    anyKey: fc.tuple(...parts.map(pick)),
    extremeKeys: parts.flatMap((part, i) =>
      part.extremes.map((extreme) => parts.map((p, j) => (i === j ? extreme : p.nth(0)))),
    ),
    keysOutOfRange: misfits('outOfRange'),
    keysOfWrongType: misfits('wrongType'),
    ...rest,
  };
}

/** The subject for a generated class. */
export function subjectOf(Class) {
  const empty = Class.open ? Class.from([]) : new Class();
  const { kind, key, value, struct } = empty._schema;
  const { keys, values } = empty.toArrays?.() ?? {
    keys: (empty.keysArray ?? empty.toArray).call(empty),
    values: empty.valuesArray?.(),
  };
  const columns = key.length > 1 ? keys : [keys];
  const parts = key.map(({ name }, i) => oracleFor(name, columns[i]));
  return makeSubject({
    Class,
    kind,
    parts,
    value: struct
      ? structValue(struct.map(({ name, type }) => oracleFor(type.name, values[name])))
      : value && oracleFor(value.name, values),
  });
}

/** The subjects for the generated classes among a module's exports. */
export function subjectsIn(module) {
  return Object.values(module)
    .filter((each) => each.prototype?._schema)
    .map(subjectOf);
}

/** Puts in a key, as `set` or `add` would. */
export function put(subject, collection, key, n = 1) {
  return subject.value ? collection.set(...key, subject.value.nth(n)) : collection.add(...key);
}

/** The arguments between a key and a delta: none, or the first numeric field of a struct. */
export const fieldOf = ({ value, Class }) => (Class.prototype.addTo ? value.addend(0).args : []);

/** Inserts an absent key by `getOrInsert` or `addTo`. Gives the result and the key's value, and what they should be. */
export function insertBy(method, { value }, collection, key) {
  const given = value.nth(5);
  if (method !== 'addTo')
    return [
      [collection[method](...key, given), collection.get(...key)],
      [given, given],
    ];
  const { args, of, plus } = value.addend(0);
  const sum = collection.addTo(...key, ...args, of(given));
  return [
    [sum, collection.get(...key)],
    [of(given), plus(undefined, of(given))],
  ];
}

/** A collection of the keys `nth(0)` to `nth(count - 1)`. */
export function filled(subject, count, options) {
  const collection = subject.create(undefined, options);
  for (let n = 0; n < count; n++) put(subject, collection, subject.nth(n), n);
  return collection;
}
