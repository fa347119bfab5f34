// A loop by `nextIndex` gives the right entry, or throws.
import { describe, expect, test } from 'vitest';
import { runIndexLoops } from '../contract/index-loops.js';
import { filled } from '../contract/subject.js';
import { eachClass, SUBJECTS } from '../support/subjects.js';

const hasIndexes = (subject) => 'nextIndex' in subject.Class.prototype;

/** Runs a loop, and returns the keys that it visited. */
function loop(c, body = () => {}) {
  const keys = [];
  for (let i = c.nextIndex(-1); i >= 0; i = c.nextIndex(i)) body(i, keys.push(c.keyAt(i)) - 1);
  return keys;
}

/** A search that stops at the entry in some position, and returns its index. */
function stopAt(c, position) {
  let index = c.nextIndex(-1);
  while (position-- > 0) index = c.nextIndex(index);
  return index;
}

function freezeDeeply(object) {
  if (Object(object) !== object || ArrayBuffer.isView(object) || Object.isFrozen(object)) return;
  Object.values(Object.freeze(object)).forEach(freezeDeeply);
}

eachClass(test, hasIndexes)(
  'many loops at once over %s each give the right entries',
  (name, subject) => {
    const first = 4 * [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
    for (let seed = first; seed < first + Number(process.env.SEEDS ?? 3); seed++) {
      for (const size of [6, 30, 250])
        expect(runIndexLoops(subject, seed, size, 200)).toBeGreaterThan(50);
    }
  },
);

test('only hash maps and sets have it, since elsewhere a number cannot tell two loops apart', () => {
  const namesOf = (test) => SUBJECTS.filter(test).map(({ name }) => name);
  expect(namesOf(hasIndexes)).toEqual(namesOf(({ isHash }) => isHash));
});

eachClass(describe, hasIndexes)('%s', (_, subject) => {
  test.each([2, 17, 100])(
    'visits every entry in a loop that makes %i searches and then deletes its own',
    (searches) => {
      const c = filled(subject, 6);
      const seen = loop(c, (i) => {
        for (let search = 0; search < searches; search++) stopAt(c, (search + 2) % c.size);
        c.deleteAt(i);
      });
      expect([seen.length, c.size]).toEqual([6, 0]);
    },
  );

  test('can be looped over when it is frozen deeply, whatever was left before', () => {
    const c = filled(subject, 6);
    for (const position of [1, 3, 2]) stopAt(c, position);
    c.delete(...subject.nth(0));
    c.trim();
    freezeDeeply(c);
    expect(loop(c)).toEqual([...c.keys()]);
  });
});
