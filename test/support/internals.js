// What tests of cost know of a collection's private members. They ask here, so a change to those
// members is mended in this file, and in the invariants under test/contract.
import { proberOf } from '../../packages/core/dist/kinds/index.js';
import { SMALL } from '../../packages/core/dist/table/tuning.js';

/** The table of a hash or ordered collection. It is another object after each rebuild. */
export const tableOf = (c) => c._table;

/** What finds the lists of a multimap, with as much of a schema as `describeTable` needs. */
export function keyTableOf({ _keyTable: keyTable, _schema: { runtime, arena } }) {
  const schema = arena ? { store: 'ordered', scanned: 8 } : { store: 'hash', scanned: 4 };
  return Object.create(keyTable, {
    _schema: { value: { runtime, ...schema } },
    size: { get: () => keyTable._size },
  });
}

/** The seed of its table. */
export const seedOf = (c) => tableOf(c).seed;

/** Which layout it has. */
export function layoutOf(c) {
  if (c._capacity <= SMALL) return 'small';
  return tableOf(c).span > 0 ? 'direct' : 'hashed';
}

/** Its window: the first id, the span, and in a hash table how many of the ids are present. */
export function windowOf(c) {
  const { window, span, direct } = tableOf(c);
  return { first: window.low, span, count: direct };
}

/** The slot of a key. In an otherwise empty hash table, that is its home. */
export const slotOf = (c, ...key) => c._find(...key);

/** How many places a search looks at to find the entry of this one. */
export const probesAt = (c, place) => proberOf('probesAt', c._schema)(c).at(place);

/** An array that adds each of its reads and writes to `work`. It may leave out the reads from some position on. */
function counted(array, work, end = Infinity) {
  return new Proxy(array, {
    get(_, property) {
      if (property !== 'length' && !(typeof property === 'string' && +property >= end))
        work.reads += property === 'fill' ? array.length : 1;
      return typeof array[property] === 'function' ? array[property].bind(array) : array[property];
    },
    set(_, index, element) {
      work.writes++;
      return Reflect.set(array, index, element);
    },
  });
}

/**
 * Counts what a hash or ordered collection does from now on:
 *
 * - `reads` and `writes`: of the named arrays of its table, other than by a rebuild. With `entriesOnly`,
 *   a hash table's filter and bitmap are left out;
 * - `rebuilds`, the entries that those have `moved`, and the `layouts` that it has had;
 * - `probes`, if asked for: how far from home each key of a hash table is written.
 */
export function countWork(
  c,
  { arrays = ['words', 'keys', 'full', 'pointers', 'holes'], entriesOnly, probes } = {},
) {
  const work = { reads: 0, writes: 0, rebuilds: 0, moved: 0, probes: 0, layouts: new Set() };
  const { set, _resize } = c;
  let plain = {};
  function watch() {
    const table = tableOf(c);
    work.layouts.add(layoutOf(c));
    const names = layoutOf(c) === 'small' ? [] : arrays.filter((name) => name in table);
    plain = Object.fromEntries(names.map((name) => [name, table[name]]));
    for (const name of names)
      table[name] = counted(table[name], work, entriesOnly ? table.filterAt : Infinity);
  }
  c._resize = (...args) => {
    work.rebuilds++;
    work.moved += c._size;
    Object.assign(tableOf(c), plain);
    const result = _resize.apply(c, args);
    watch();
    return result;
  };
  if (probes) {
    c.set = (key, value) => {
      set.call(c, key, value);
      work.probes += probesAt(c, slotOf(c, key));
      return c;
    };
  }
  watch();
  return work;
}

/** The same, without the time that counting reads takes. */
export const countRebuilds = (c, options) => countWork(c, { ...options, arrays: [] });

/** Counts the `rebuilds` of a minimal collection and the entries `moved`, and if asked the `reads` of its table between those. */
export function countMinimalRebuilds(c, { reads } = {}) {
  const work = { reads: 0, writes: 0, rebuilds: 0, moved: 0 };
  const { _rebuild } = c;
  const watch = () => reads && (c._table.words = counted(c._table.words, work));
  c._rebuild = (slots, seed, size) => {
    work.rebuilds++;
    work.moved += size;
    _rebuild.call(c, slots, seed, size);
    watch();
  };
  watch();
  return work;
}

/** As `probesOverRandom`, for a minimal collection: it counts the slots that a search for each key reads. */
export function minimalProbesOverRandom(c) {
  const table = tableOf(c);
  const { find, shift, slots } = table;
  let probes = 0;
  table.find = (hash, ...words) => {
    const slot = find.call(table, hash, ...words);
    probes += 1 + (((hash >>> shift) - slot) & (slots - 1));
    return slot;
  };
  for (const key of c.keys()) c.has(key);
  delete table.find;
  return probes / c.size / ((1 + 1 / (1 - c.size / slots)) / 2);
}

/** Counts the reads and writes of the cells of an `ArrayMap` or `ArraySet`. */
export function countCells(c) {
  const work = { reads: 0, writes: 0 };
  c._cells = counted(c._cells, work);
  return work;
}

/**
 * Counts what the tree of a sorted collection does from now on: the entries and bounds `moved` between
 * or within nodes, the `leaves` that it changes, the `climbs` from one leaf to the next, and the
 * `selects` of a leaf by index.
 */
export function countTreeWork({ _tree: tree }) {
  const work = { moved: 0, leaves: 0, climbs: 0, selects: 0 };
  const spy = (object, name, note) => {
    const original = object[name];
    object[name] = (...args) => (note(...args), original.apply(object, args));
  };
  const types = (tree.leaves.types = { ...tree.leaves.types });
  for (const name of ['copy', 'copyKeys'])
    spy(types, name, (...args) => (work.moved += args[4] - args[3]));
  spy(tree, 'count', () => work.leaves++);
  spy(tree, 'beyond', () => work.climbs++);
  spy(tree, 'moveFinger', () => work.selects++);
  return work;
}

/** How many nodes the searches of a sorted collection's tree go through, while `action` runs. */
export function countDescents({ _tree: { branches } }, action) {
  const work = { reads: 0, writes: 0 };
  const { children } = branches;
  branches.children = counted(children, work);
  action();
  branches.children = children;
  return work.reads;
}

/** How full the leaves of a sorted collection's tree are, from 0 to 1. */
export const fillOf = (c) => c.size / (64 * c._tree.leaves.count);

/** The places in an ordered collection's list of loops. */
export function loopsOf(c) {
  const places = [];
  for (let place = c._loops; place; place = place.older) places.push(place);
  return places;
}

/** Makes any use of an ordered collection's record of its loops throw. */
export function forbidLoopRecords(c) {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  c._loops = proxy;
}

/** Makes a collection hash all its keys, even those that have a pattern. Returns it. */
export function withoutWindows(c) {
  c._survey = () => undefined;
  return c;
}

/** The hash of each key of a String or Binary collection that has had no deletion. */
export const hashesOf = (c) => Array.from({ length: c.size }, (_, slot) => c._word(slot));

/** The key of its keyed hash, once it has changed to that. */
export const secretOf = (c) => c._arena.secret;

/** How many times keys in an arena of this collection's class are compared, while `action` runs. */
export function countComparisons(c, action) {
  const prototype = Object.getPrototypeOf(c._arena);
  const { isStaged } = prototype;
  let count = 0;
  prototype.isStaged = function (address) {
    count++;
    return isStaged.call(this, address);
  };
  try {
    action();
  } finally {
    delete prototype.isStaged;
  }
  return count;
}

/** The seed that a static collection was built with. */
export const staticSeedOf = (c) => c._table.shape.seed;

/** How many pilots were tried with that seed. Either all searches began at 0, or each 256 one further on. */
export function pilotsTriedBy(c) {
  const triesFrom = (startOf) =>
    c._table.arrays.pilots.reduce(
      (sum, pilot, bucket) => sum + (pilot && (pilot - startOf(bucket)) & 0xffff) + 1,
      0,
    );
  return Math.min(
    triesFrom(() => 0),
    triesFrom((bucket) => bucket >> 8),
  );
}

/** How many keys of a large `ArrayMap` or `ArraySet` have the hash of the one before them. */
export function sharedHashesIn({ _cells: cells, _settings: { width }, size }) {
  const hashAt = (index) => cells[index * (width + 1) + width];
  let shared = 0;
  for (let index = 1; index < size; index++) if (hashAt(index) === hashAt(index - 1)) shared++;
  return shared;
}
