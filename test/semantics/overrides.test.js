// Our members never read through a subclass's overrides. Writes through them are in subclasses.test.js.
import * as core from '@unboxed/core';
import { IntHashSet } from '@unboxed/int';
import { IntIntOrderedMap } from '@unboxed/ordered';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { ANYTHING } from '../contract/oracle.js';
import { filled, put } from '../contract/subject.js';
import { SET_METHODS } from '../support/set-like.js';
import { eachClass } from '../support/subjects.js';

const READERS = [
  ...`size capacity byteLength has get getOrDefault hasValue hasAll hasMany getMany keys values entries
    forEach some every cursor indexOf indexOfValue nextIndex keyAt valueAt keysArray valuesArray
    toArray firstKey lastKey floorIndex ceilingIndex`.split(/\s+/),
  Symbol.iterator,
];

/** A subclass whose every member that reads throws. */
function unreadable(Class) {
  class Unreadable extends Class {}
  for (const name of READERS.filter((each) => each in Class.prototype)) {
    const fail = () => expect.unreachable(`the override of ${String(name)} was called`);
    const isGetter = ['size', 'capacity', 'byteLength'].includes(name);
    Object.defineProperty(Unreadable.prototype, name, isGetter ? { get: fail } : { value: fail });
  }
  return Unreadable;
}

/** The arguments to try each member with. One that is not here takes a key. */
function argumentsFor(subject) {
  const [key, absent] = [subject.nth(3), subject.nth(50)];
  const value = subject.value?.nth(2);
  const keys = [key, absent].map(subject.pack);
  const columns = subject.columns([key, absent]);
  const other = () => filled(subject, 12, { seed: 1 });
  const groups = {
    'keys values entries keysArray valuesArray toArray hashCode toJSON toString clear trim release':
      [],
    'set put setIfAbsent getOrInsert getOrDefault append replace': [...absent, value],
    'getOrInsertComputed update': [...absent, () => value],
    'hasValue indexOfValue': [value],
    'forEach some every deleteIf': [() => {}],
    transformValues: [() => value],
    'hasAll addAll deleteAll retainAll': [keys],
    setAll: [keys.map((each) => [each, value])],
    'hasMany addMany': columns,
    getMany: [...columns, value],
    setMany: [...columns, subject.value?.column([value, value])],
    [`equals ${SET_METHODS.join(' ')}`]: [other()],
    'has get take delete add addIfAbsent indexOf floorIndex ceilingIndex moveToEnd intern': key,
  };
  return [
    ...Object.entries(groups).flatMap(([names, args]) =>
      names.split(' ').map((name) => [name, args]),
    ),
    [Symbol.iterator, []],
    ['deleteAll', [other()]],
    ['deleteAll', [{ [Symbol.iterator]: () => keys.values() }]],
    ['floorIndex', [2.5]],
    ...SET_METHODS.map((name) => [name, [filled(subject, 2)]]),
  ].filter(([name]) => name in subject.Class.prototype);
}

eachClass(describe, ({ comparesByValue }) => !comparesByValue)('a subclass of %s', (_, subject) => {
  const { Class } = subject;
  const Unreadable = unreadable(Class);
  const itemsOf = (c) => [...Class.prototype[Symbol.iterator].call(c)];
  const plain = (result) => {
    if (result instanceof Class) return itemsOf(result);
    return result?.next ? [...result] : result;
  };
  function make(Kind, size = 10) {
    const c = new Kind(null, subject.options({ seed: 1 }));
    for (let n = 0; n < size; n++) put(subject, c, subject.nth(n), n);
    return c;
  }

  test('gets from each member what the class itself does', () => {
    for (const [name, args] of argumentsFor(subject)) {
      const [own, theirs] = [Class, Unreadable].map((Kind) => {
        const c = make(Kind);
        return [plain(Class.prototype[name].apply(c, args)), itemsOf(c)];
      });
      expect(theirs, String(name)).toEqual(own);
    }
  });

  test('gets from each free function what the class itself does', () => {
    const uses = [
      (c) => [c.equals(c), make(Class).equals(c), core.equalityTester(c, c), inspect(c), c.clone()],
      (c) => core.fromJSON(c.constructor, c.toJSON(), subject.options({ seed: 1 })),
      (c) => {
        for (const at = Class.prototype.cursor.call(c); at.advance();) if (at.value) at.delete();
      },
    ];
    if (subject.hashes) uses.push(core.describeTable);
    if (Class.prototype.hasValue) {
      for (const viewOf of [core.keySet, core.valueCollection, core.entrySet]) {
        uses.push((c) => {
          const view = viewOf(c);
          const [first, second] = view;
          return [view.size, view.has(first), view.delete(first), view.retainAll([second])];
        });
      }
    }
    if (subject.kind !== 'compact' && subject.value !== ANYTHING) {
      uses.push(
        (c) => core.deserialize(c.constructor, core.serialize(c), { seed: 1 }),
        (c) => core.attach(c.constructor, core.transfer(c).handle),
      );
    }
    for (const use of uses) {
      const [own, theirs] = [Class, Unreadable].map((Kind) => {
        const c = make(Kind);
        return [[use(c)].flat().map(plain), itemsOf(c)];
      });
      expect(theirs, `${use}`).toEqual(own);
    }
  });
});

test('a has that always says yes misleads no set method, as with Set', () => {
  class Yes extends IntHashSet {
    has() {
      return true;
    }
  }
  for (const set of [new Yes([1, 2]), Object.assign(new IntHashSet([1, 2]), { has: () => true })]) {
    const other = new Set([9]);
    expect([set.isSupersetOf(other), set.intersection(other).size]).toEqual([false, 0]);
    expect(new IntHashSet([9]).deleteAll(set)).toBe(0);
  }
});

test('a cache whose get and set move the key equals itself, and takes its own entries', () => {
  let calls = 0;
  class Cache extends IntIntOrderedMap {
    get(key) {
      expect(++calls).toBeLessThan(100);
      return this.getAndMoveToEnd(key);
    }
    set(key, value) {
      expect(++calls).toBeLessThan(100);
      this.delete(key);
      return super.set(key, value);
    }
  }
  const cache = new Cache().set(1, 10).set(2, 20);
  expect([cache.equals(cache), [...cache.setAll(cache).keys()]]).toEqual([true, [1, 2]]);
});
