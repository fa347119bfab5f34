import { attach, deserialize, fromJSON, keySet, serialize, share } from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import { describe, expect, test } from 'vitest';
import { filled, put } from '../contract/subject.js';
import { holdsObjects } from '../support/every-kind.js';
import { eachClass, eachOf, MULTIMAPS, SUBJECTS } from '../support/subjects.js';

/** An instance of a subclass, with the keys `nth(0)` to `nth(19)`. */
function fill(subject, c) {
  for (let n = 0; n < 20; n++) put(subject, c, subject.nth(n), n);
  return c;
}

eachClass(describe, ({ comparesByValue }) => !comparesByValue)('a subclass of %s', (_, subject) => {
  test("cannot write to what empty collections share, whichever of its base's fields it takes", () => {
    const snapshot = () =>
      JSON.stringify({ ...subject.create(undefined, { seed: 1 }) }, (_, x) =>
        typeof x === 'bigint' ? `${x}` : x,
      );
    const before = snapshot();
    const numbers = Object.entries(new subject.Class()).filter(
      ([, each]) => typeof each === 'number',
    );
    for (const [field] of numbers) {
      for (const value of [3, 10]) {
        try {
          put(subject, Object.assign(new subject.Class(), { [field]: value }), subject.nth(7));
        } catch (error) {
          expect(error).toBeInstanceOf(Error);
        }
        expect(snapshot(), field).toBe(before);
      }
    }
  });

  test('is cloned as itself, with its own properties and working # fields', () => {
    class Counted extends subject.Class {
      label = 'none';
      #count = 0;
      count() {
        return ++this.#count;
      }
    }
    const original = Object.assign(fill(subject, new Counted()), { label: 'mine' });
    const copy = original.clone();
    expect([copy.constructor, copy.label, copy.count(), [...copy]]).toEqual([
      Counted,
      'mine',
      1,
      [...original],
    ]);
    copy.clear();
    expect(original.equals(filled(subject, 20))).toBe(true);
  });

  test('is cloned as itself if its constructor needs arguments, or adds keys', () => {
    class Named extends subject.Class {
      constructor(name) {
        super();
        this.name = name.toUpperCase();
      }
    }
    class Prefilled extends subject.Class {
      constructor() {
        fill(subject, super());
      }
    }
    const named = fill(subject, new Named('a')).clone();
    expect([named.constructor, named.name, named.size]).toEqual([Named, 'A', 20]);
    const emptied = new Prefilled();
    emptied.clear();
    expect([emptied.clone().constructor, [...emptied.clone()]]).toEqual([Prefilled, []]);
  });
});

eachClass(test, ({ Class, comparesByValue }) => Class.prototype.deleteAll && !comparesByValue)(
  'a subclass of %s sees the deletions from itself, and none from a working copy',
  (_, subject) => {
    const deleted = [];
    class Watched extends subject.Class {
      delete(...key) {
        deleted.push(subject.id(key));
        return super.delete(...key);
      }
    }
    const c = fill(subject, new Watched());
    const kept = [...filled(subject, 19).keys()];
    expect((subject.value ? keySet(c) : c).retainAll(kept)).toBe(1);
    expect(deleted).toEqual([subject.id(subject.nth(19))]);
  },
);

eachClass(test, ({ value, comparesByValue }) => !value && !comparesByValue)(
  'the set methods of a subclass of %s give that subclass',
  (_, subject) => {
    class Labelled extends subject.Class {
      label = 'none';
    }
    const set = Object.assign(fill(subject, new Labelled()), { label: 'mine' });
    const results = ['union', 'intersection', 'difference', 'symmetricDifference'].map((method) =>
      set[method](filled(subject, 5)),
    );
    expect(results.map((each) => [each.constructor, each.label, each.size])).toEqual(
      [20, 5, 15, 15].map((size) => [Labelled, 'mine', size]),
    );
  },
);

test('the clone of a shared instance of a subclass is one that can be written to', () => {
  class Mine extends IntIntHashMap {}
  const copy = attach(Mine, share(new Mine([[1, 2]]))).clone();
  expect(Object.getPrototypeOf(copy)).toBe(Mine.prototype);
  expect(copy.set(3, 4).size).toBe(2);
});

test('an instance is stored even if its constructor needs arguments', () => {
  class Named extends IntIntHashMap {
    constructor(name) {
      super([[name.length, 1]]);
    }
  }
  expect(serialize(new Named('a').clone())).toEqual(serialize(new IntIntHashMap([[1, 1]])));
});

eachOf(
  describe,
  [...SUBJECTS, ...MULTIMAPS].filter(({ comparesByValue }) => !comparesByValue),
)('a subclass of %s', (_, subject) => {
  const add = (c, n) => (c.set ?? c.add).call(c, ...subject.nth(n), subject.value?.nth(n));

  test('with an arrow function or a bound method has a clone whose own act on the clone', () => {
    class Bumping extends subject.Class {
      arrow = () => add(this, 1);
      bound = this.bump.bind(this);
      bump() {
        add(this, 2);
      }
    }
    const source = new Bumping();
    const copy = source.clone();
    copy.arrow();
    copy.bound();
    expect([source.size, copy.size]).toEqual([0, 2]);
  });

  test('that needs arguments is not cloned with a function that would act on the source', () => {
    class Named extends subject.Class {
      arrow = () => add(this, 1);
      constructor(name) {
        super();
        this.name = name.trim();
      }
    }
    expect(() => new Named('a').clone()).toThrow(/cannot copy the function arrow/);
  });

  if (subject.kind !== 'compact' && !holdsObjects(subject))
    test('whose constructor adds an entry loads as what was stored', () => {
      class Seeded extends subject.Class {
        constructor(...args) {
          super(...args);
          add(this, 0);
        }
      }
      const stored = new subject.Class();
      for (const n of [1, 2]) add(stored, n);
      const loaded = [
        deserialize(Seeded, serialize(stored)),
        fromJSON(Seeded, JSON.parse(JSON.stringify(stored))),
        attach(Seeded, share(stored)),
      ];
      for (const each of loaded)
        expect([each instanceof Seeded, each.equals(stored)]).toEqual([true, true]);
    });
});

test('a subclass whose constructor reserves a table attaches a small collection', () => {
  class Reserving extends IntIntHashMap {
    constructor() {
      super(1000);
    }
  }
  expect(attach(Reserving, share(new IntIntHashMap([[1, 2]]))).get(1)).toBe(2);
});
