import { describe, expect, test } from 'vitest';
import { checkInvariants } from '../contract/invariants.js';
import { filled, put } from '../contract/subject.js';
import { eachClass } from '../support/subjects.js';

/** Every way to loop. Each calls `visit` with the key that it is at. */
const LOOPS = {
  keys(c, visit) {
    for (const key of c.keys()) visit(key);
  },
  entries(c, visit) {
    for (const [key] of c.entries()) visit(key);
  },
  nextIndex(c, visit) {
    for (let i = c.nextIndex(-1); i >= 0; i = c.nextIndex(i)) visit(c.keyAt(i));
  },
  cursor(c, visit) {
    for (const at = c.cursor(); at.advance();) visit(at.key);
  },
  forEach: (c, visit) => c.forEach((_, key) => visit(key)),
  some: (c, visit) => c.some((_, key) => void visit(key)),
  every: (c, visit) => c.every((_, key) => (visit(key), true)),
  deleteIf: (c, visit) => c.deleteIf((...args) => void visit(args.at(-1))),
  transformValues: (c, visit) => c.transformValues((value, key) => (visit(key), value)),
};

// The sizes are a table about to grow, and each side of every change of representation.
const SIZES = [3, 9, 11, 33, 96];

const allowsAnyChange = ({ isOrdered, isSorted }) => isOrdered || isSorted;

function forEachLoop(subject, check) {
  for (const [name, loop] of Object.entries(LOOPS)) {
    if (!(name in subject.Class.prototype)) continue;
    for (const size of SIZES) {
      const c = filled(subject, size);
      // So much room takes a hash table out of its small layout.
      if (subject.hashes && size === 11) c.ensureCapacity(129);
      const all = Array.from({ length: size }, (_, n) => subject.id(subject.nth(n))).sort();
      check(c, (visit) => loop(c, (key) => visit(subject.unpack(key))), all);
      checkInvariants(subject, c);
    }
  }
}

eachClass(describe)('a loop over %s', (_, subject) => {
  const eachLoop = (check) => forEachLoop(subject, check);

  test('may delete its entries, key 0 too, and visits each once', () => {
    eachLoop((c, loop, all) => {
      const seen = [];
      loop((key) => {
        seen.push(subject.id(key));
        c.delete(...key);
        // Another loop in between must not disturb this one.
        c.keys().next();
      });
      expect([seen.sort(), c.size]).toEqual([all, 0]);
    });
  });

  test('may write to any present key', () => {
    eachLoop((c, loop, all) => {
      const seen = [];
      loop((key) => {
        seen.push(subject.id(key));
        put(subject, c, subject.nth(seen.length % c.size), 7);
        if (seen.length === 2) c.setAll?.([[subject.pack(key), subject.value.nth(2)]]);
      });
      expect(seen.sort()).toEqual(all);
    });
  });

  test('leaves it whole when its callback throws', () => {
    eachLoop((c, loop, all) => {
      expect(() => loop(() => JSON.parse('{'))).toThrow(SyntaxError);
      expect(c.size).toBe(all.length);
    });
  });

  test('is a built-in kind of iterator, which stays finished', () => {
    const c = filled(subject, 1);
    const iterator = c.keys();
    const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf(new Map().keys()));
    expect(Object.prototype.isPrototypeOf.call(iteratorPrototype, iterator)).toBe(true);
    expect([...iterator]).toHaveLength(1);
    put(subject, c, subject.nth(5));
    expect(iterator.next()).toEqual({ value: undefined, done: true });
  });
});

eachClass(describe, (subject) => !allowsAnyChange(subject))('a loop over %s', (_, subject) => {
  const eachLoop = (check) => forEachLoop(subject, check);

  test('throws at its next step after any other change', () => {
    const another = (key) => subject.nth(subject.id(key) === subject.id(subject.nth(1)) ? 2 : 1);
    const changes = [
      (c) => put(subject, c, subject.nth(100)),
      (c, key) => c.delete(...another(key)),
      (c, key) => c.delete(...another(key)) && c.delete(...key),
      (c, key) => c.delete(...key) && put(subject, c, key),
      (c) => c.clear(),
    ];
    const { setMany, addMany } = subject.Class.prototype;
    const [keys, values] = [subject.columns([subject.nth(100)]), [subject.value?.nth(1)]];
    if (setMany) changes.push((c) => c.setMany(...keys, subject.value.column(values)));
    if (addMany) changes.push((c) => c.addMany(...keys));
    for (const change of changes) {
      eachLoop((c, loop) => {
        let steps = 0;
        expect(() => loop((key) => (steps++, change(c, key)))).toThrow(/changed during iteration/);
        expect(steps).toBe(1);
      });
    }
  });

  if (subject.Class.prototype.trim)
    test('throws at its next step once its entries have moved', () => {
      for (const move of [(c) => c.trim(), (c) => c.ensureCapacity(600), (c) => c.release()]) {
        eachLoop((c, loop) => {
          c.ensureCapacity(c.size + 1);
          let steps = 0;
          expect(() => loop(() => (steps++, move(c)))).toThrow(/changed during iteration/);
          expect(steps).toBe(1);
        });
      }
    });
});

eachClass(describe, allowsAnyChange)('a loop over %s', (_, subject) => {
  const eachLoop = (check) => forEachLoop(subject, check);

  test('is at no entry once the collection has been cleared', () => {
    const c = filled(subject, 3);
    const at = c.cursor();
    at.advance();
    c.clear();
    expect(() => at.key).toThrow(/at no entry/);
    expect(at.advance()).toBe(false);
  });

  test('goes on after its entries have moved', () => {
    for (const move of [(c) => c.trim(), (c) => c.ensureCapacity(c.capacity + 1)]) {
      eachLoop((c, loop, all) => {
        const seen = [];
        loop((key) => {
          if (seen.push(subject.id(key)) % 3 === 0) c.delete(...key);
          move(c);
        });
        expect(seen.sort()).toEqual(all);
      });
    }
  });

  test.each(['clear', 'release'])('sees only what is added after %s', (empty) => {
    eachLoop((c, loop) => {
      const seen = [];
      loop((key) => {
        if (seen.push(key) !== 2) return;
        c[empty]();
        for (const n of [100, 0, 101]) put(subject, c, subject.nth(n));
      });
      // A sorted loop has passed the place of key 0.
      const added = subject.isSorted ? [100, 101] : [100, 0, 101];
      expect(seen).toEqual([0, 1, ...added].map((n) => subject.stored(subject.nth(n))));
    });
  });
});

eachClass(describe, (subject) => subject.value)('a callback of %s', (_, subject) => {
  const { value } = subject;
  // A Byte has too few keys for a thousand.
  const others = subject.parts[0].max < 1001 ? 100 : 1000;

  test.each(['getOrInsertComputed', 'update'].filter((name) => name in subject.Class.prototype))(
    'may insert many other keys, in %s',
    (method) => {
      const c = subject.create();
      const result = c[method](...subject.nth(others + 1), () => {
        for (let n = 0; n < others; n++) put(subject, c, subject.nth(n), n);
        return value.nth(5);
      });
      expect([result, c.get(...subject.nth(others + 1)), c.size]).toEqual([
        value.nth(5),
        value.nth(5),
        others + 1,
      ]);
      checkInvariants(subject, c);
    },
  );

  if (subject.Class.prototype.deleteIf)
    test('may delete the entry that it is asked about', () => {
      const c = filled(subject, 50);
      c.deleteIf((_, key) => c.size > 40 && c.delete(...subject.unpack(key)));
      expect(c.size).toBe(40);
      c.transformValues((old, key) => (c.size > 20 && c.delete(...subject.unpack(key)), old));
      const original = filled(subject, 50);
      expect(c.size).toBe(20);
      expect(
        c.every((each, key) => subject.value.isSame(each, original.get(...subject.unpack(key)))),
      ).toBe(true);
    });
});

eachClass(describe, (subject) => subject.Class.prototype.nextIndex)('in %s', (_, subject) => {
  const loop = (c, visit) => LOOPS.nextIndex(c, (key) => visit(subject.unpack(key)));
  const readAll = (c) => loop(c, () => {});

  test('a nextIndex loop that deletes misses nothing, with another inside it', () => {
    for (const size of [5, 40]) {
      for (const steps of [
        (c, key) => (c.delete(...key), readAll(c)),
        (c, key) => (readAll(c), c.delete(...key)),
        (c, key) => (readAll(c), c.delete(...key), readAll(c)),
      ]) {
        const c = filled(subject, size);
        loop(c, (key) => steps(c, key));
        expect(c.size).toBe(0);
      }
    }
  });

  test('an inner nextIndex loop hides no other change from the outer', () => {
    for (const steps of [
      (c) => (put(subject, c, subject.nth(100)), readAll(c)),
      (c) => (readAll(c), put(subject, c, subject.nth(100))),
      (c, outer) => loop(c, (key) => subject.id(key) !== subject.id(outer) && c.delete(...key)),
    ]) {
      const c = filled(subject, 5);
      expect(() => loop(c, (key) => steps(c, key))).toThrow(/changed during iteration/);
    }
  });

  test('nextIndex loops that only read nest to any depth, whatever was left before', () => {
    const c = filled(subject, 5);
    c.deleteAt(c.nextIndex(c.nextIndex(-1)));
    c.nextIndex(-1);
    put(subject, c, subject.nth(100));
    let triples = 0;
    loop(c, () => loop(c, () => loop(c, () => triples++)));
    expect(triples).toBe(125);
  });
});

eachClass(test)('the cursors of %s nest, and say why they have no entry', (_, subject) => {
  const c = filled(subject, 12);
  let pairs = 0;
  for (const outer = c.cursor(); outer.advance();) {
    outer.delete();
    expect(() => outer.key).toThrow('the cursor is at no entry');
    for (const inner = c.cursor(); inner.advance();) pairs++;
  }
  expect([pairs, c.size]).toEqual([66, 0]);
  const at = put(subject, c, subject.nth(1)).cursor();
  at.advance();
  put(subject, c, subject.nth(2));
  if (allowsAnyChange(subject)) expect([at.delete(), [...c.keys()].length]).toEqual([undefined, 1]);
  else expect(() => at.delete()).toThrow('changed during iteration');
});
