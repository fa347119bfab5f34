import fc from 'fast-check';
import { same } from './assert.js';
import { checkInvariants } from './invariants.js';
import { Model } from './model.js';
import { MAP_OPERATIONS, SET_OPERATIONS } from './operations.js';
import { pick } from './subject.js';

/** Every way of reading the whole collection gives the model's entries, in one order. */
export function checkContents(subject, c, model) {
  const packed = [...c.keys()];
  const keys = packed.map(subject.unpack);
  const values = subject.value ? keys.map((key) => model.get(key)) : packed;
  const entries = packed.map((key, i) => [key, values[i]]);
  same([c.size, keys.length], [model.size, model.size], 'size');
  same(keys.map(subject.id).sort(), model.keys().map(subject.id).sort(), 'keys');
  same(keys, keys.map(subject.stored), 'keys as they are stored');
  if (subject.keepsInsertionOrder || subject.isSorted)
    same(keys, model.keys(), 'the order of keys');
  same(
    keys.every((key) => c.has(...key)),
    true,
    'every key is found',
  );
  same([...c.values()], values, 'values');
  same([...c.entries()], entries, 'entries');
  same([...c], subject.value ? entries : packed, 'for…of');

  const called = [];
  c.forEach((value, key) => called.push([key, value]));
  same(called, entries, 'forEach');

  if (c.nextIndex) {
    const walked = [];
    for (let i = c.nextIndex(-1); i >= 0; i = c.nextIndex(i)) {
      walked.push([c.keyAt(i), subject.value ? c.valueAt(i) : c.keyAt(i)]);
    }
    same(walked, entries, 'nextIndex');
  }
  if (c.cursor) {
    const walked = [];
    for (const at = c.cursor(); at.advance();) walked.push([at.key, at.value]);
    same(walked, entries, 'cursor');
  }
  const columns = (c.keysArray ?? c.toArray)?.call(c);
  if (columns) {
    same(
      subject.unpack(columns).map((column) => [...column]),
      subject.columns(keys),
      'keysArray',
    );
  }
  if (c.valuesArray) same(subject.value.listed(c.valuesArray()), values, 'valuesArray');
}

/** Runs seeded sequences of operations on a class and on a model. It throws where they differ. */
export function runContract(subject, numRuns) {
  const operations = subject.value ? MAP_OPERATIONS : SET_OPERATIONS;
  const names = Object.keys(operations).filter((name) => name in subject.Class.prototype);
  const insert = subject.value ? 'set' : 'add';
  // Steps choose from short lists of keys and values, so that they meet each other's.
  const step = fc.record({
    name: fc.oneof(
      fc.constantFrom(...names),
      fc.constantFrom(...names),
      fc.constantFrom(insert, insert, 'delete'),
    ),
    choices: fc.array(fc.nat(999), { minLength: 1, maxLength: 12 }),
    n: fc.oneof(fc.nat(12), fc.nat(120)),
  });
  const scenario = fc.record({
    keys: fc.array(subject.anyKey, { minLength: 8, maxLength: 24 }),
    values: fc.array(subject.value ? pick(subject.value) : fc.constant(), {
      minLength: 6,
      maxLength: 9,
    }),
    options: fc.record({ seed: fc.integer(), loadFactor: fc.constantFrom(0.1, 0.75, 0.95, 0.95) }),
    // With room for this many, a hash table has typed arrays from its first key. With ten times that, a sorted map has a tree.
    expected: fc.constantFrom(undefined, undefined, 129),
    steps: fc.array(step, { minLength: 1, maxLength: 80, size: 'max' }),
  });

  const property = fc.property(
    scenario,
    ({ keys: someKeys, values: someValues, options, expected, steps }) => {
      const pool = [...subject.extremeKeys, ...someKeys, ...someKeys.map((_, n) => subject.nth(n))];
      const model = new Model(subject);
      const room = subject.isSorted
        ? expected && 10 * expected
        : subject.hashes
          ? expected
          : undefined;
      let c = subject.create(room, options);
      for (const { name, choices, n } of steps) {
        const keys = choices.map((choice) => pool[choice % pool.length]);
        const values = choices.map((choice) => someValues[(choice + n) % someValues.length]);
        const state = { c, model, subject, keys, values, key: keys[0], value: values[0], n };
        c = operations[name](state) ?? c;
        same(c.size, model.size, `size after ${name}`);
        checkInvariants(subject, c);
        if (n % 4 === 0) checkContents(subject, c, model);
      }
      checkContents(subject, c, model);
    },
  );
  const seed = [...subject.name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) | 0, 0);
  fc.assert(property, { seed, numRuns, endOnFailure: true });
}
