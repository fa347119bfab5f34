import { inspect } from 'node:util';
import { keySet, valueCollection } from '@unboxed/core';
import { describe, expect, test } from 'vitest';
import { same, throws } from '../contract/assert.js';
import { checkInvariants } from '../contract/invariants.js';
import { filled } from '../contract/subject.js';
import { eachClass, SUBJECTS } from '../support/subjects.js';

// Each side of every change of layout, and tables that are about to grow.
const SIZES = [0, 3, 4, 7, 8, 9, 16, 40, 128, 150];

/** Calls that would change a collection of the keys `nth(0)` up, by the member that they need. */
function writes(subject, size) {
  const [absent, present] = [subject.nth(size), subject.nth(0)];
  const value = subject.value?.nth(7);
  const both = size > 0 ? [present, absent] : [absent];
  const insertions = {
    set: (c) => c.set(...absent, value),
    put: (c) => c.put(...absent, value),
    append: (c) => c.append(...absent, value),
    getOrInsert: (c) => c.getOrInsert(...absent, value),
    update: (c) => c.update(...absent, () => value),
    addTo: (c) => c.addTo(...absent, 1),
    setAll: (c) => c.setAll(both.map((key) => [subject.pack(key), value])),
    setMany: (c) => c.setMany(...subject.columns(both), Array(both.length).fill(value)),
    addToMany: (c) => c.addToMany(...subject.columns(both), 1),
    add: (c) => c.add(...absent),
    addIfAbsent: (c) => c.addIfAbsent(...absent),
    intern: (c) => c.intern(...absent),
    addAll: (c) => c.addAll([absent, subject.nth(size + 1)].map(subject.pack)),
    addMany: (c) => c.addMany(...subject.columns(both)),
    ensureCapacity: (c) => c.ensureCapacity(c.capacity + 1),
  };
  const changes = {
    set: (c) => c.set(...subject.nth(size - 1), value),
    adjust: (c) => c.adjust(...present, 1),
    replace: (c) => c.replace(...present, value),
    transformValues: (c) => c.transformValues(() => value),
    delete: (c) => c.delete(...present),
    deleteFirst: (c) => c.deleteFirst(),
    deleteLast: (c) => c.deleteLast(),
    moveToEnd: (c) => c.moveToEnd(...present),
    getAndMoveToEnd: (c) => c.getAndMoveToEnd(...present),
    take: (c) => c.take(...present),
    deleteAt: (c) => c.deleteAt(c.indexOf(...present)),
    deleteAll: (c) => c.deleteAll(c.keys()),
    deleteIf: (c) => c.deleteIf(() => true),
    retainAll: (c) => c.retainAll([]),
    deleteRange: (c) => c.deleteRange(0, 2),
    hasValue: (c) => valueCollection(c).retainAll([]),
    some: (c) => keySet(c).clear(),
    clear: (c) => c.clear(),
    release: (c) => c.release(),
  };
  return [...Object.entries(insertions), ...(size > 0 ? Object.entries(changes) : [])].filter(
    ([name]) => name in subject.Class.prototype,
  );
}

eachClass(describe)('a frozen %s', (_, subject) => {
  test('throws at every write, and does not change', () => {
    // The keys of a Byte begin again at `nth(128)`.
    for (const size of SIZES.filter((each) => !(each >= subject.parts[0].max))) {
      const c = Object.freeze(filled(subject, size));
      const before = [[...c], c.size, c.capacity];
      for (const [name, write] of writes(subject, size)) {
        throws(() => write(c), TypeError, `${name} at size ${size}`);
        same([[...c], c.size, c.capacity], before, `the entries after ${name} at size ${size}`);
        same(c.has(...subject.nth(size)), false, `a key that ${name} left behind`);
      }
      checkInvariants(subject, c);
    }
  });

  test('is read in every way, even after a loop that deleted and stopped', () => {
    for (const size of [3, 40, 150]) {
      const c = filled(subject, size);
      const stopped = c.cursor();
      if (stopped.advance() && stopped.advance()) stopped.delete();
      const read = () => {
        const keys = [];
        for (let i = c.nextIndex?.(-1); i >= 0; i = c.nextIndex(i)) keys.push(c.keyAt(i));
        for (const at = c.cursor(); at.advance();) keys.push(at.key);
        return [keys, [...c], `${c}`, inspect(c), c.hashCode(), c.toJSON(), c.equals(c.clone())];
      };
      Object.freeze(c);
      const frozen = read();
      same(frozen[0], [...(c.nextIndex ? c.keys() : []), ...c.keys()], 'the keys of loops');
      same(frozen.at(-1), true, 'equality with a clone');
      expect(c.clone().delete(...subject.unpack(frozen[0][0]))).toBe(true);
    }
  });
});

test('freezing all that a PropertyMap holds does not reach other maps', () => {
  const subject = SUBJECTS.find(({ name }) => name === 'PropertyMap');
  const freezeDeeply = (value) => Object.values(Object.freeze(Object(value))).forEach(freezeDeeply);
  const frozen = new subject.Class([['', 1]]);
  freezeDeeply(frozen);
  freezeDeeply(new subject.Class());
  expect(new subject.Class(frozen).set('after', 2).get('after')).toBe(2);
});
