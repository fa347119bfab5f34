// Each operation does one thing to a collection `c` and to its model, and compares the results.
// It is named after the member that it needs: a class without that member skips it.
import { same, throws } from './assert.js';
import { keysIn, packRange } from './order.js';
import { put } from './subject.js';

function refuseKeys({ c, subject, model, n }, write) {
  const choose = (keys) => keys.slice(n % keys.length).slice(0, 1);
  const cases = [
    ...choose(subject.keysOutOfRange).map((key) => [key, RangeError]),
    ...choose(subject.keysOfWrongType).map((key) => [key, TypeError]),
  ];
  for (const [key, ErrorClass] of cases) {
    throws(() => write(key), ErrorClass, 'writing a key that does not fit');
    same([c.has(...key), c.delete(...key)], [false, false], 'a key that does not fit');
    same(c.size, model.size, 'size');
  }
}

/** The model, which does not change, shows afterwards that no part of a refused value was written. */
function refuseValues({ subject: { value }, n }, write) {
  for (const [misfits, ErrorClass] of [
    [value.outOfRange, RangeError],
    [value.wrongType, TypeError],
  ]) {
    if (misfits.length > 0)
      throws(
        () => write(misfits[n % misfits.length]),
        ErrorClass,
        'writing a value that does not fit',
      );
  }
}

/** What a member that interns gives, which is a position. A set that has stopped numbering is trimmed first. */
function interned(c, intern) {
  let index;
  try {
    index = intern();
  } catch (error) {
    if (!/deleted or moved/.test(error.message)) throw error;
    c.trim();
    index = intern();
  }
  same([...c][index], c.keyAt(index), 'the key in the position that was given');
  return index;
}

function deleteAtEnd({ c, model, subject }, peek, take, position) {
  const key = model.keys().at(position);
  const expected = key && subject.pack(key);
  same([c[peek](), c[take]()], [expected, expected], `${peek} and ${take}`);
  if (key) model.delete(key);
}

function takeAtEnd({ c, model, subject }, take, position) {
  const key = model.keys().at(position);
  same(c[take](), key && [subject.pack(key), model.get(key)], take);
  if (key) model.delete(key);
}

/**
 * Calls a member that takes bytes, with a key's bytes in the middle of an array. A string that has no
 * UTF-8, for a lone surrogate, goes to the member that takes a string.
 */
function asBytes(c, name, [key], ...rest) {
  const isText = typeof key === 'string';
  if (isText && /\p{Surrogate}/u.test(key)) return c[name](key, ...rest);
  const bytes = Uint8Array.from([
    0xc3,
    0xa9,
    ...(isText ? new TextEncoder().encode(key) : key),
    0xc3,
    0xa9,
  ]);
  return c[`${name}Bytes`](bytes, 2, bytes.length - 2, ...rest);
}

/** A range between two of a step's keys, or prefixes of those, and the model's keys in it. */
function rangeFor({ model, subject, keys, n }) {
  const bound = (key, choice) => subject.stored(key).slice(0, 1 + (choice % 5));
  const range = {
    [n & 1 ? 'gt' : 'gte']: n % 5 ? bound(keys[0], n) : undefined,
    [n & 2 ? 'lt' : 'lte']: n % 7 ? bound(keys.at(-1), n >> 1) : undefined,
    reverse: n % 3 === 0,
  };
  return [packRange(subject, range), keysIn(model.keys(), range)];
}

const SORTED = {
  floorKey({ c, model, subject, key }) {
    const [keys, bound] = [model.keys(), subject.stored(key)];
    const nearest = (range) => keysIn(keys, range).map(subject.pack)[0];
    same(c.floorKey(...key), nearest({ lte: bound, reverse: true }), 'floorKey');
    same(c.lowerKey(...key), nearest({ lt: bound, reverse: true }), 'lowerKey');
    same(c.ceilingKey(...key), nearest({ gte: bound }), 'ceilingKey');
    same(c.higherKey(subject.pack(key)), nearest({ gt: bound }), 'higherKey');
  },
  floorIndex({ c, model, subject, key }) {
    const below = keysIn(model.keys(), { lt: subject.stored(key) }).length;
    const found = model.has(key);
    same(c.indexOf(...key), found ? below : ~below, 'indexOf');
    same(c.floorIndex(...key), found ? below : below - 1, 'floorIndex');
    same(c.ceilingIndex(...key), below < c.size ? below : -1, 'ceilingIndex');
  },
  forEachIn(state) {
    const { c, model, subject } = state;
    const [range, within] = rangeFor(state);
    const keys = within.map(subject.pack);
    const values = subject.value ? within.map((key) => model.get(key)) : keys;
    const entries = keys.map((key, i) => [key, values[i]]);
    const [called, walked] = [[], []];
    c.forEachIn(range, (value, key) => called.push([key, value]));
    for (const at = c.cursor(range); at.advance();) walked.push([at.key, at.value]);
    same([called, walked, [...c.entries(range)]], [entries, entries, entries], 'a range');
    same([[...c.keys(range)], [...c.values(range)]], [keys, values], 'the halves of a range');
    same(c.countIn(range), keys.length, 'countIn');
    if (!subject.value) return;
    const arrays = c.toArrays(range);
    same(
      subject.unpack(arrays.keys).map((column) => [...column]),
      subject.columns(within),
      'toArrays',
    );
    same(subject.value.listed(arrays.values), values, 'the values of toArrays');
  },
  deleteIn(state) {
    const [range, within] = rangeFor(state);
    same(state.c.deleteIn(range), within.length, 'deleteIn');
    for (const key of within) state.model.delete(key);
  },
  deleteRange({ c, model, n }) {
    const index = n % (c.size + 1);
    const doomed = model.keys().slice(index, index + (n % 23));
    c.deleteRange(index, doomed.length);
    for (const key of doomed) model.delete(key);
  },
};

const COMMON = {
  ...SORTED,
  hasBytes: ({ c, model, key }) => same(asBytes(c, 'has', key), model.has(key), 'hasBytes'),
  indexOfBytes: ({ c, key }) => same(asBytes(c, 'indexOf', key), c.indexOf(...key), 'indexOfBytes'),
  getBytes: ({ c, model, key }) => same(asBytes(c, 'get', key), model.get(key), 'getBytes'),
  deleteBytes: ({ c, model, key }) =>
    same(asBytes(c, 'delete', key), model.delete(key), 'deleteBytes'),
  setBytes({ c, model, key, value }) {
    same(asBytes(c, 'set', key, value) === c, true, 'setBytes');
    model.set(key, value);
  },
  addToBytes(state) {
    checkAddTo(state, (...rest) => asBytes(state.c, 'addTo', state.key, ...rest));
  },
  addBytes({ c, model, key }) {
    same(asBytes(c, 'add', key) === c, true, 'addBytes');
    model.set(key);
  },
  internBytes({ c, model, key }) {
    same(c.keyAt(interned(c, () => asBytes(c, 'intern', key))), key[0], 'internBytes');
    model.set(key);
  },
  has: ({ c, model, key }) => same(c.has(...key), model.has(key), 'has'),
  delete: ({ c, model, key }) => same(c.delete(...key), model.delete(key), 'delete'),
  deleteAll({ c, model, subject, keys }) {
    const count = keys.filter((key) => model.delete(key)).length;
    same(c.deleteAll(keys.map(subject.pack)), count, 'deleteAll');
  },
  deleteFirst: (state) => deleteAtEnd(state, 'firstKey', 'deleteFirst', 0),
  deleteLast: (state) => deleteAtEnd(state, 'lastKey', 'deleteLast', -1),
  takeFirst: (state) => takeAtEnd(state, 'takeFirst', 0),
  takeLast: (state) => takeAtEnd(state, 'takeLast', -1),
  moveToEnd({ c, model, subject, key }) {
    same(c.moveToEnd(...key), model.moveToEnd(key), 'moveToEnd');
    for (const bad of subject.keysOfWrongType) same(c.moveToEnd(...bad), false, 'moving a misfit');
  },
  hasMany({ c, model, subject, keys }) {
    const misfits = [...subject.keysOutOfRange, ...subject.keysOfWrongType];
    const found = c.hasMany(...subject.columns([...keys, ...misfits]));
    same(found.constructor, Uint8Array, 'the class of hasMany');
    same([...found], [...keys.map((key) => +model.has(key)), ...misfits.map(() => 0)], 'hasMany');
  },
  hasAll({ c, model, subject, keys }) {
    same(
      c.hasAll(keys.map(subject.pack)),
      keys.every((key) => model.has(key)),
      'hasAll',
    );
  },
  retainAll({ c, model, subject, keys }) {
    const kept = new Set(keys.map(subject.id));
    const count = model.deleteIf((key) => !kept.has(subject.id(key)));
    same(c.retainAll(keys.map(subject.pack)), count, 'retainAll');
  },
  deleteIf({ c, model, subject, n }) {
    const doomed = (key) => subject.id(key).at(-1) % 3 === n % 3;
    const offered = [];
    const size = model.size;
    const count = c.deleteIf((...args) => {
      const key = subject.unpack(args.at(-1));
      offered.push(subject.id(key));
      return doomed(key);
    });
    same([offered.length, new Set(offered).size], [size, size], 'entries offered to deleteIf');
    same(count, model.deleteIf(doomed), 'deleteIf');
  },
  deleteAt({ c, model, key }) {
    const index = c.indexOf(...key);
    same(index >= 0, model.has(key), 'indexOf');
    if (model.delete(key)) c.deleteAt(index);
    else throws(() => c.deleteAt(index), RangeError, 'deleteAt');
  },
  nextIndex({ c, model, subject, n }) {
    let left = model.size;
    for (let i = c.nextIndex(-1); i >= 0; i = c.nextIndex(i)) {
      const key = subject.unpack(c.keyAt(i));
      if (--left % (1 + (n % 4)) !== 0) continue;
      same(model.delete(key), true, 'a key in a walk by index');
      c.deleteAt(i);
    }
    same(left, 0, 'entries that nextIndex missed');
  },
  cursor({ c, model, subject, value, n }) {
    const size = model.size;
    const seen = new Set();
    const cursor = c.cursor();
    throws(() => cursor.key, Error, 'a cursor that has not started');
    while (cursor.advance()) {
      const key = subject.unpack(cursor.key);
      same(seen.size < seen.add(subject.id(key)).size, true, 'a key that a cursor visits once');
      same(cursor.value, subject.value ? model.get(key) : cursor.key, 'the value at a cursor');
      if (seen.size % (2 + (n % 4)) === 0) {
        cursor.delete();
        model.delete(key);
        throws(() => cursor.delete(), Error, 'a cursor whose entry is deleted');
      } else if (subject.value) {
        cursor.value = value;
        model.set(key, value);
      }
    }
    same([seen.size, cursor.advance()], [size, false], 'entries that a cursor visits');
    throws(() => cursor.value, Error, 'a cursor that has finished');
  },
  keys({ c, model, subject, n }) {
    const seen = new Set();
    const size = model.size;
    for (const packed of c.keys()) {
      const key = subject.unpack(packed);
      same(seen.has(subject.id(key)), false, 'a key that a loop visits again');
      seen.add(subject.id(key));
      if (seen.size % 5 > n % 5) continue;
      same([c.delete(...key), model.delete(key)], [true, true], 'deleting in a loop');
    }
    same(seen.size, size, 'keys that a loop visits');
  },
  /** Grows the collection by a run of keys. */
  size({ c, model, subject, n }) {
    for (let i = n; i < 2 * n; i++) {
      put(subject, c, subject.nth(i), i);
      model.set(subject.nth(i), subject.value?.nth(i));
    }
  },
  clear({ c, model, n }) {
    if (n % 3 !== 0) return;
    c.clear();
    model.clear();
  },
  release({ c, model, n }) {
    if (n % 3 !== 0) return;
    c.release();
    model.clear();
    same([c.capacity, c.byteLength], [0, 0], 'after release');
  },
  trim({ c }) {
    c.trim();
    same(c.capacity, c.size, 'capacity after trim');
  },
  ensureCapacity({ c, n }) {
    c.ensureCapacity(n);
    same(c.capacity >= n, true, 'ensureCapacity');
  },
  clone(state) {
    const { c, key, subject } = state;
    const copy = c.clone();
    same([copy.equals(c), copy.hashCode()], [true, c.hashCode()], 'a clone');
    if (!c.delete(...key)) put(subject, c, key);
    same(copy.equals(c), false, 'a clone of what has changed since');
    return copy;
  },
};

export const SET_OPERATIONS = {
  ...COMMON,
  add(state) {
    const { c, model, key } = state;
    same(c.add(...key), c, 'add');
    model.set(key);
    refuseKeys(state, (bad) => c.add(...bad));
  },
  addIfAbsent(state) {
    const { c, model, key } = state;
    same(c.addIfAbsent(...key), !model.has(key), 'addIfAbsent');
    model.set(key);
    refuseKeys(state, (bad) => c.addIfAbsent(...bad));
  },
  intern(state) {
    const { c, model, subject, key } = state;
    const index = interned(c, () => c.intern(...key));
    same([index, c.keyAt(index)], [c.indexOf(...key), subject.pack(subject.stored(key))], 'intern');
    model.set(key);
    refuseKeys(state, (bad) => c.intern(...bad));
  },
  addAll(state) {
    const { c, model, subject, keys } = state;
    refuseKeys(state, (bad) => c.addAll([...keys, bad].map(subject.pack)));
    c.addAll(keys.map(subject.pack));
    for (const key of keys) model.set(key);
  },
  addMany(state) {
    const { c, model, subject, keys } = state;
    refuseKeys(state, (bad) => c.addMany(...subject.columns([...keys, bad])));
    c.addMany(...subject.columns(keys));
    for (const key of keys) model.set(key);
  },
  union({ c, model, subject, keys }) {
    const other = subject.create(keys.map(subject.pack));
    const [ours, theirs] = [model.keys().map(subject.id), [...new Set(keys.map(subject.id))]];
    const both = ours.filter((id) => theirs.includes(id));
    const only = (ids) => ids.filter((id) => !both.includes(id));
    const ids = (set) => [...set].map((key) => subject.id(subject.unpack(key))).sort();
    same(ids(c.union(other)), [...ours, ...only(theirs)].sort(), 'union');
    same(ids(c.intersection(other)), both.sort(), 'intersection');
    same(ids(c.difference(other)), only(ours).sort(), 'difference');
    same(
      ids(c.symmetricDifference(other)),
      only([...ours, ...theirs]).sort(),
      'symmetricDifference',
    );
    same(c.isSubsetOf(other), both.length === ours.length, 'isSubsetOf');
    same(c.isSupersetOf(other), both.length === theirs.length, 'isSupersetOf');
    same(c.isDisjointFrom(other), both.length === 0, 'isDisjointFrom');
  },
};

/** Adds to the model as `addTo` should, or returns `undefined` if the sum does not fit. */
function addInModel({ model, subject, n }, key, delta) {
  const { plus, of } = subject.value.addend(n);
  const sum = plus(model.get(key), delta);
  return sum === undefined ? sum : of(model.set(key, sum));
}

function checkAddTo(state, addTo) {
  const { args, of } = state.subject.value.addend(state.n);
  const sum = addInModel(state, state.key, of(state.value));
  if (sum === undefined) throws(() => addTo(...args, of(state.value)), RangeError, 'addTo');
  else same(addTo(...args, of(state.value)), sum, 'addTo');
}

export const MAP_OPERATIONS = {
  ...COMMON,
  set(state) {
    const { c, model, key, value } = state;
    refuseValues(state, (bad) => c.set(...key, bad));
    same(c.get(...key), model.get(key), 'the value after a refusal');
    same(c.set(...key, value), c, 'set');
    model.set(key, value);
    refuseKeys(state, (bad) => c.set(...bad, value));
  },
  put(state) {
    const { c, model, key, value } = state;
    same(c.put(...key, value), model.get(key), 'put');
    model.set(key, value);
    refuseKeys(state, (bad) => c.put(...bad, value));
  },
  append({ c, model, key, value }) {
    c.append(...key, value);
    model.set(key, value);
  },
  get: ({ c, model, key }) => same(c.get(...key), model.get(key), 'get'),
  getAndMoveToEnd({ c, model, key }) {
    same(c.getAndMoveToEnd(...key), model.get(key), 'getAndMoveToEnd');
    model.moveToEnd(key);
  },
  getOrDefault({ c, model, key }) {
    same(c.getOrDefault(...key, 'none'), model.has(key) ? model.get(key) : 'none', 'getOrDefault');
  },
  setIfAbsent({ c, model, key, value }) {
    same(c.setIfAbsent(...key, value), !model.has(key), 'setIfAbsent');
    model.getOrInsert(key, value);
  },
  getOrInsert({ c, model, key, value }) {
    same(c.getOrInsert(...key, value), model.getOrInsert(key, value), 'getOrInsert');
  },
  getOrInsertComputed({ c, model, subject, key, value }) {
    const calls = [];
    const expectedCalls = model.has(key) ? [] : [subject.stored(key)];
    const result = c.getOrInsertComputed(...key, (k) => (calls.push(subject.unpack(k)), value));
    same([result, calls], [model.getOrInsert(key, value), expectedCalls], 'getOrInsertComputed');
  },
  update(state) {
    const { c, model, subject, key, value } = state;
    refuseValues(state, (bad) => c.update(...key, () => bad));
    const before = model.get(key);
    let args;
    const result = c.update(...key, (old, k) => ((args = [old, subject.unpack(k)]), value));
    same([result, args], [model.set(key, value), [before, subject.stored(key)]], 'update');
  },
  take({ c, model, key }) {
    same(c.take(...key), model.get(key), 'take');
    model.delete(key);
  },
  addTo(state) {
    checkAddTo(state, (...rest) => state.c.addTo(...state.key, ...rest));
  },
  adjust(state) {
    const { c, model, subject, key, n } = state;
    // A lookup also takes a tuple in one piece.
    const adjust = () =>
      c.adjust(...(n % 2 ? key : [subject.pack(key)]), ...subject.value.addend(n).args, -n);
    if (!model.has(key) || addInModel(state, key, -n) !== undefined)
      same(adjust(), model.has(key), 'adjust');
    else throws(adjust, RangeError, 'adjust');
  },
  addToMany(state) {
    const { c, subject, keys, values, n } = state;
    const { args, of } = subject.value.addend(n);
    const deltas = n % 2 ? values.map(of) : 1;
    refuseKeys(state, (bad) => c.addToMany(...subject.columns([...keys, bad]), ...args, 1));
    const fits = keys.every(
      (key, i) => addInModel(state, key, n % 2 ? deltas[i] : 1) !== undefined,
    );
    const add = () => c.addToMany(...subject.columns(keys), ...args, deltas);
    if (fits) add();
    else throws(add, RangeError, 'addToMany');
  },
  setAll(state) {
    const { c, model, subject, keys, values, value } = state;
    const entries = keys.map((key, i) => [subject.pack(key), values[i]]);
    refuseKeys(state, (bad) => c.setAll([...entries, [subject.pack(bad), value]]));
    c.setAll(entries);
    keys.forEach((key, i) => model.set(key, values[i]));
  },
  setMany(state) {
    const { c, model, subject, keys, values, value } = state;
    const { column } = subject.value;
    refuseKeys(state, (bad) =>
      c.setMany(...subject.columns([...keys, bad]), column([...values, value])),
    );
    refuseValues(state, (bad) =>
      c.setMany(...subject.columns([...keys, keys[0]]), column([...values, bad])),
    );
    same(c.get(...keys[0]), model.get(keys[0]), 'the first value after a refusal');
    c.setMany(...subject.columns(keys), column(values));
    keys.forEach((key, i) => model.set(key, values[i]));
  },
  getMany({ c, model, subject, keys, value }) {
    const fallback = subject.value.stored(value);
    const misfits = [...subject.keysOutOfRange, ...subject.keysOfWrongType];
    const expected = keys.map((key) => (model.has(key) ? model.get(key) : fallback));
    const found = c.getMany(...subject.columns([...keys, ...misfits]), value);
    same(subject.value.listed(found), [...expected, ...misfits.map(() => fallback)], 'getMany');
  },
  setValueAt({ c, model, key, value }) {
    if (!model.has(key)) return;
    c.setValueAt(c.indexOf(...key), value);
    model.set(key, value);
  },
  hasValue({ c, model, subject, value }) {
    const matches = (each) => subject.value.isSame(each, subject.value.stored(value));
    const expected = model.values().some(matches);
    same([c.hasValue(value), c.some(matches)], [expected, expected], 'hasValue and some');
    same(c.every(matches), model.values().every(matches), 'every');
  },
  indexOfValue({ c, subject, value }) {
    const index = [...c.values()].findIndex((each) =>
      subject.value.isSame(each, subject.value.stored(value)),
    );
    same(c.indexOfValue(value), index, 'indexOfValue');
  },
  transformValues({ c, model, subject, values, value }) {
    let calls = 0;
    c.transformValues((old, packed) => {
      const key = subject.unpack(packed);
      same(old, model.get(key), 'the value given to transformValues');
      const next = calls++ < values.length ? values[calls - 1] : value;
      model.set(key, next);
      return next;
    });
    same(calls, model.size, 'calls by transformValues');
  },
  replace({ c, model, key, value }) {
    same(c.replace(...key, value), model.get(key), 'replace');
    if (model.has(key)) model.set(key, value);
  },
  compareAndSet({ c, model, subject, key, value, n }) {
    const expected = n % 2 ? model.get(key) : subject.value.nth(n);
    const matches =
      model.has(key) && subject.value.isSame(model.get(key), subject.value.stored(expected));
    same(c.compareAndSet(...key, expected, value), matches, 'compareAndSet');
    if (matches) model.set(key, value);
  },
  compareAndDelete({ c, model, subject, key, n }) {
    const expected = n % 2 ? model.get(key) : subject.value.nth(n);
    const matches =
      model.has(key) && subject.value.isSame(model.get(key), subject.value.stored(expected));
    same(c.compareAndDelete(...key, expected), matches && model.delete(key), 'compareAndDelete');
  },
};
