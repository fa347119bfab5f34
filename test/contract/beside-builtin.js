// Runs an ordered collection and a real `Map` or `Set` through the same seeded calls, with loops of
// every kind under way in both. It needs nothing of Node's, so it runs in browsers too.
import { same, throws } from './assert.js';
import { checkInvariants } from './invariants.js';

/** Whole numbers below a limit, the same for each seed. */
export function seeded(seed) {
  return (limit) => {
    seed = (seed + 0x9e3779b9) | 0;
    const mixed = Math.imul(seed ^ (seed >>> 16), 0x21f0aaad);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 4) % limit;
  };
}

/** Our collection and the built-in one. That has the key itself, or the text of an array. */
class Pair {
  #keys = new Map();

  constructor(subject, options) {
    this.subject = subject;
    this.ours = subject.create(undefined, options);
    this.theirs = subject.value ? new Map() : new Set();
  }

  theirKey(key) {
    const theirs = this.subject.hasArrays ? this.subject.id(key) : this.subject.stored(key)[0];
    this.#keys.set(theirs, this.subject.stored(key));
    return theirs;
  }

  /** Their key as we should give it back. */
  ourKey(theirs) {
    return theirs === undefined ? theirs : this.subject.pack(this.#keys.get(theirs));
  }

  ourEntry([key, value]) {
    return [this.ourKey(key), this.subject.value ? value : this.ourKey(key)];
  }

  insert(key, n) {
    const { ours, theirs, subject } = this;
    if (!subject.value) return void (ours.add(...key), theirs.add(this.theirKey(key)));
    ours.set(...key, subject.value.nth(n));
    theirs.set(this.theirKey(key), subject.value.nth(n));
  }

  delete(key) {
    same(this.ours.delete(...key), this.theirs.delete(this.theirKey(key)), 'delete');
  }

  move(key, n) {
    const { ours, theirs, subject } = this;
    const theirKey = this.theirKey(key);
    const value = theirs.get?.(theirKey);
    const isPresent = theirs.delete(theirKey);
    if (isPresent) void (subject.value ? theirs.set(theirKey, value) : theirs.add(theirKey));
    if (subject.value && n % 2) same(ours.getAndMoveToEnd(...key), value, 'getAndMoveToEnd');
    else same(ours.moveToEnd(...key), isPresent, 'moveToEnd');
  }

  check() {
    const expected = [...this.theirs.entries()].map((entry) => this.ourEntry(entry));
    same([...this.ours.entries()], expected, 'entries');
    checkInvariants(this.subject, this.ours);
  }
}

/** Each begins a loop in both, and returns what takes a step in it and says whether it goes on. */
const LOOPS = {
  entries(pair) {
    const [ours, theirs] = [pair.ours.entries(), pair.theirs.entries()];
    return () => {
      const [found, { done, value }] = [ours.next(), theirs.next()];
      same([found.done, found.value], [done, value && pair.ourEntry(value)], 'a step of entries');
      return !done;
    };
  },
  keys(pair) {
    const [ours, theirs] = [pair.ours.keys(), pair.theirs.keys()];
    return () => {
      const [found, { done, value }] = [ours.next(), theirs.next()];
      same([found.done, found.value], [done, pair.ourKey(value)], 'a step of keys');
      return !done;
    };
  },
  cursor(pair, run) {
    const [ours, theirs] = [pair.ours.cursor(), pair.theirs.keys()];
    let [current, since] = [{ done: true }, 0];
    return () => {
      if (current.done || run.leftAt(current.value) > since) {
        throws(() => ours.key, Error, 'a cursor whose entry is gone');
      } else {
        same(ours.key, pair.ourKey(current.value), 'the key of a cursor, after changes');
      }
      [current, since] = [theirs.next(), run.clock];
      same(ours.advance(), !current.done, 'advance');
      return !current.done;
    };
  },
};

/** One sequence of calls. */
class Run {
  /** The number of times that a key has left the built-in collection, by a move too. */
  clock = 0;
  #leftAt = new Map();
  #clearedAt = 0;
  #loops = [];
  #fresh = 0;

  constructor(subject, seed, range) {
    this.random = seeded(seed);
    this.pair = new Pair(subject, { seed, loadFactor: seed % 2 ? 0.95 : 0.75 });
    this.range = range;
    this.stride = [1, 1, 3, 40_503][seed % 4];
  }

  leftAt(key) {
    return Math.max(this.#leftAt.get(key) ?? 0, this.#clearedAt);
  }

  #leave(theirKey) {
    this.#leftAt.set(theirKey, ++this.clock);
  }

  /** Mostly a key from a range that slides, as ids do, and sometimes an odd one. */
  #key(isFresh) {
    const { subject } = this.pair;
    const { extremeKeys } = subject;
    if (this.random(60) === 0) return extremeKeys[this.random(extremeKeys.length)];
    const n = isFresh ? ++this.#fresh : this.#fresh - this.random(this.range);
    return subject.nth((Math.abs(n) * this.stride) % 2 ** 24);
  }

  /** Deletes a key of theirs, if there is one, as a minimal class must. */
  #delete(theirKey) {
    const { pair } = this;
    if (theirKey !== undefined) pair.delete(pair.subject.unpack(pair.ourKey(theirKey)));
  }

  #deleteAtEnd(name, theirKey) {
    const { pair } = this;
    if (!pair.ours[name]) return this.#delete(theirKey);
    const peeked = pair.ours[name === 'deleteFirst' ? 'firstKey' : 'lastKey']();
    same([peeked, pair.ours[name]()], [pair.ourKey(theirKey), pair.ourKey(theirKey)], name);
    if (pair.theirs.delete(theirKey)) this.#leave(theirKey);
  }

  #rareChange() {
    const { pair, random } = this;
    const { ours, theirs } = pair;
    const choice = random(12);
    if (choice < 4) return ours.trim?.();
    if (choice < 6) return ours.ensureCapacity?.(random(2 * this.range));
    if (choice < 9) return pair.check();
    if (choice < 11) {
      const doomed = [...theirs.keys()].filter(() => random(choice === 9 ? 2 : 20) > 0);
      if (!ours.deleteAll) return doomed.forEach((key) => this.#delete(key));
      for (const key of doomed) if (theirs.delete(key)) this.#leave(key);
      return same(
        ours.deleteAll(doomed.map((key) => pair.ourKey(key))),
        doomed.length,
        'deleteAll',
      );
    }
    this.#clearedAt = ++this.clock;
    theirs.clear();
    return random(2) || !ours.release ? ours.clear() : ours.release();
  }

  /** One change to both. It inserts more often while they are short of the range. */
  change() {
    const { pair, random } = this;
    const choice = random(100);
    const insertions = pair.theirs.size < this.range ? 65 : 25;
    if (random(2 * this.range + 20) === 0) {
      this.#rareChange();
    } else if (choice < insertions) {
      pair.insert(this.#key(choice % 4 > 0), choice);
    } else if (choice < 90) {
      const key = this.#key(false);
      if (pair.theirs.has(pair.theirKey(key))) this.#leave(pair.theirKey(key));
      if (choice % 2 || !pair.ours.moveToEnd) pair.delete(key);
      else pair.move(key, choice >> 1);
    } else if (choice < 98) {
      this.#deleteAtEnd('deleteFirst', pair.theirs.keys().next().value);
    } else {
      this.#deleteAtEnd('deleteLast', [...pair.theirs.keys()].at(-1));
    }
    same(pair.ours.size, pair.theirs.size, 'size');
  }

  /** Begins, advances or abandons one of the loops. Finished ones stay a while, and stay finished. */
  step() {
    const { random } = this;
    const loops = this.#loops;
    if (loops.length === 0 || random(4) === 0) {
      const loop = Object.values(LOOPS)[random(this.pair.ours.cursor ? 3 : 2)](this.pair, this);
      loops[random(Math.min(loops.length + 1, 40))] = loop;
    }
    const loop = loops[random(loops.length)];
    let steps = random(8) ? 1 : random(this.range);
    while (loop() && steps-- > 1);
  }

  /** A loop that holds the stack, whose body makes changes and takes steps in the other loops. */
  nest(name) {
    const { pair, random } = this;
    const { ours, theirs } = pair;
    const expected = theirs.keys();
    let changes = this.range;
    const body = (key) => {
      same(key, pair.ourKey(expected.next().value), `a key of ${name}`);
      while (changes > 0 && random(3) === 0) {
        changes--;
        this.change();
        this.step();
      }
    };
    if (name === 'forEach' || !ours.deleteIf) ours.forEach((_, key) => body(key));
    else ours.deleteIf((...args) => body(args.at(-1)));
    same(expected.next().done, true, `the end of ${name}`);
  }
}

/** Throws at the first difference. Collections hold up to about `range` keys. */
export function runBesideBuiltin(subject, seed, range, changes) {
  const run = new Run(subject, seed, range);
  for (let left = changes; left > 0; left--) {
    run.change();
    if (left % 3 === 0) run.step();
    if (run.random(4 * range) === 0) run.nest(['forEach', 'deleteIf'][left % 2]);
  }
  run.pair.check();
}
