// Runs many `nextIndex` loops at once over one hash table, nested, interleaved and abandoned, among
// seeded changes. Each step must give the right entry. It may throw only where the manual says so.
import { same } from './assert.js';
import { seeded } from './beside-builtin.js';
import { checkInvariants } from './invariants.js';
import { put } from './subject.js';

const MAX_UNDER_WAY = 8;

/** What a loop should do: visit each of the keys that it began with, once. */
class Model {
  constructor(run) {
    this.rest = new Set(run.order());
  }
  mayThrow = false;
  afterChange(deleted, current) {
    if (deleted === undefined || deleted !== current) this.mayThrow = true;
  }
  expected(found) {
    const next = this.rest.has(found) ? found : this.rest.keys().next().value;
    this.rest.delete(next);
    return next;
  }
}

class Run {
  /** The ids of the keys that are present, in order of insertion. */
  ids = new Set();
  /** The loops that may be resumed. `id` is that of a loop's entry, while that is there. */
  loops = [];
  steps = 0;

  constructor(subject, seed, range) {
    Object.assign(this, { subject, range, random: seeded(seed) });
    this.c = subject.create(undefined, { seed });
  }

  idAt(index) {
    return this.subject.id(this.subject.unpack(this.c.keyAt(index)));
  }

  order() {
    return [...this.c.keys()].map((key) => this.subject.id(this.subject.unpack(key)));
  }

  #changed(deleted) {
    for (const loop of this.loops) {
      loop.model.afterChange(deleted, loop.id);
      if (!this.ids.has(loop.id)) loop.id = undefined;
    }
  }

  insert() {
    const key = this.subject.nth(this.random(this.range));
    put(this.subject, this.c, key);
    if (this.ids.size < this.ids.add(this.subject.id(key)).size) this.#changed();
  }

  #deleted(id) {
    if (this.ids.delete(id)) this.#changed(id);
    same(this.c.size, this.ids.size, 'size');
  }

  change() {
    const { c, random, subject } = this;
    const choice = random(20);
    if (choice < 7) return this.insert();
    if (choice < 10) {
      const key = subject.nth(random(this.range));
      c.delete(...key);
      return this.#deleted(subject.id(key));
    }
    if (choice < 16) {
      const loop = this.loops.at(random(2) ? -1 : random(MAX_UNDER_WAY));
      if (loop?.id === undefined || loop.model.mayThrow) return;
      const { id } = loop;
      same(this.idAt(loop.index), id, "the entry at a loop's index, after changes");
      c.deleteAt(loop.index);
      return this.#deleted(id);
    }
    if (choice < 19 || random(4) > 0) {
      c.trim();
      this.#changed();
    } else if (this.ids.size > 0) {
      c[random(2) ? 'clear' : 'release']();
      this.ids.clear();
      this.#changed();
      for (let n = random(this.range); n > 0; n--) this.insert();
    }
  }

  /** Takes so many steps in a loop, and then leaves it for later. */
  advance(loop, steps) {
    this.loops = this.loops.filter((each) => each !== loop);
    for (; steps > 0; steps--) {
      try {
        loop.index = this.c.nextIndex(loop.index);
      } catch (error) {
        if (loop.model.mayThrow && /changed during iteration/.test(error.message)) return;
        throw error;
      }
      const found = loop.index < 0 ? undefined : this.idAt(loop.index);
      same(found, loop.model.expected(found), 'the next entry');
      this.steps++;
      if (loop.index < 0) return;
      loop.id = found;
    }
    this.loops.push(loop);
    if (this.loops.length > MAX_UNDER_WAY) this.loops.splice(this.random(MAX_UNDER_WAY), 1);
  }

  /** Begins a loop or resumes one, mostly the innermost. A new one is often a search that is abandoned. */
  step() {
    const { random } = this;
    const isNew = this.loops.length === 0 || random(3) === 0;
    const loop = isNew
      ? { index: -1, model: new Model(this) }
      : this.loops.at(random(2) ? -1 : random(this.loops.length));
    this.advance(loop, 1 + (random(isNew ? 2 : 8) ? random(2) : random(this.range)));
    if (isNew && random(2)) this.loops = this.loops.filter((each) => each !== loop);
  }
}

/** Throws at the first wrong entry, and otherwise returns the number of steps that it checked. */
export function runIndexLoops(subject, seed, range, turns) {
  const run = new Run(subject, seed, range);
  for (let n = 0; n < range; n++) run.insert();
  for (let turn = 0; turn < turns; turn++) {
    if (run.random(3) === 0) run.change();
    else run.step();
  }
  Object.freeze(run.c);
  for (let turn = 0; turn < 20; turn++) run.step();
  while (run.loops.length > 0) run.advance(run.loops.at(-1), Infinity);
  checkInvariants(subject, run.c);
  return run.steps;
}
