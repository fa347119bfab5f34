// A loop by `nextIndex` gives the right entry, or throws.
import { IntOrderedSet } from '@unboxed/ordered';
import { describe, expect, test } from 'vitest';
import { runIndexLoops } from '../contract/index-loops.js';
import { filled, put } from '../contract/subject.js';
import { indexLoopsOf } from '../support/internals.js';
import { rows, someRows } from '../support/subjects.js';

const hasIndexes = (subject) => 'nextIndex' in subject.Class.prototype;
const range = (length) => [...Array(length).keys()];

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

test.each(someRows(hasIndexes))(
  'many loops at once over %s each give the right entries',
  (name, subject) => {
    const first = 4 * [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
    for (let seed = first; seed < first + Number(process.env.SEEDS ?? 3); seed++) {
      for (const size of [6, 30, 250])
        expect(runIndexLoops(subject, seed, size, 200)).toBeGreaterThan(50);
    }
  },
);

describe.each(rows((subject) => subject.isOrdered))('%s', (_, subject) => {
  const keysOf = (...numbers) => numbers.map((n) => subject.pack(subject.stored(subject.nth(n))));

  describe.each([5, 200])('of %i', (size) => {
    test("keeps a loop's index for its entry, through a trim that numbers the entries again", () => {
      const c = filled(subject, size);
      const seen = loop(c, (i, n) => {
        if (n !== 1) return;
        c.delete(...subject.nth(0));
        c.trim();
        expect(c.keyAt(c.indexOf(...subject.nth(4)))).toEqual(keysOf(4)[0]);
        c.deleteAt(i);
      });
      expect([seen, [...c.keys()]]).toEqual([
        keysOf(...range(size)),
        keysOf(...range(size).slice(2)),
      ]);
    });

    test.each([0, 1])(
      'tells an inner search from the loop, after key %i is deleted and trimmed',
      (gone) => {
        const c = filled(subject, size);
        const seen = loop(c, (_, n) => {
          if (n !== 1) return;
          c.delete(...subject.nth(gone));
          c.trim();
          expect(c.keyAt(stopAt(c, 1))).toEqual(keysOf(2)[0]);
        });
        expect(seen).toEqual(keysOf(...range(size)));
      },
    );

    test.each([() => {}, Object.freeze])(
      'counts from 0 after a clear, whatever was left before',
      (finish) => {
        const c = filled(subject, size);
        stopAt(c, 2);
        c.clear();
        for (const n of range(size)) put(subject, c, subject.nth(n + 1));
        finish(c);
        const indexes = [];
        expect(loop(c, (i) => indexes.push(i))).toEqual(keysOf(...range(size + 1).slice(1)));
        expect(indexes).toEqual(range(size));
      },
    );

    test.each([
      ['counting', (c) => range(c.size)],
      ['indexOf', (c) => [...c.keys()].map((key) => c.indexOf(...subject.unpack(key)))],
    ])('counts from 0 after a trim, by %s, whatever was left before', (_, indexesOf) => {
      const c = filled(subject, size);
      for (const position of range(5)) stopAt(c, position);
      c.delete(...subject.nth(1));
      c.trim();
      expect(indexesOf(c).map((i) => [i, c.keyAt(i)])).toEqual(
        [...c.keys()].map((key, i) => [i, key]),
      );
    });

    test('goes on after many inner searches, and changes that move the entries', () => {
      for (const change of [() => {}, (c) => c.trim()]) {
        const c = filled(subject, size);
        const seen = loop(c, (i, n) => {
          if (n > 2) return;
          for (let search = 0; search < 300; search++) stopAt(c, search % c.size);
          c.delete(...subject.nth(size - 1));
          change(c);
          c.deleteAt(i);
        });
        expect([seen, c.size]).toEqual([keysOf(...range(size - 1)), size - 4]);
      }
    });
  });
});

test('a cursor deletes its own entry where an abandoned loop held that number', () => {
  const set = new IntOrderedSet([10, 11, 12, 13]);
  stopAt(set, 1);
  set.delete(10);
  set.trim();
  for (const at = set.cursor(); at.advance();) if (at.key === 12) at.delete();
  expect([...set]).toEqual([11, 13]);
});

describe.each(someRows(hasIndexes))('%s', (_, subject) => {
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

  test('remembers no loop once all have finished', () => {
    const c = filled(subject, 6);
    loop(c, () => loop(c, () => loop(c)));
    expect(indexLoopsOf(c)).toEqual([]);
  });

  test('can be looped over when it is frozen deeply, whatever was left before', () => {
    const c = filled(subject, 6);
    for (const position of [1, 3, 2]) stopAt(c, position);
    c.delete(...subject.nth(0));
    c.trim();
    freezeDeeply(c);
    expect(loop(c)).toEqual([...c.keys()]);
  });
});
