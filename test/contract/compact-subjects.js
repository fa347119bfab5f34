import fc from 'fast-check';
import { ANYTHING } from './oracle.js';
import { makeSubject } from './subject.js';

const PROPERTY_KEY = {
  extremes: [
    '',
    '0',
    '1',
    '__proto__',
    'constructor',
    'size',
    Symbol('s'),
    Symbol('s'),
    Symbol.iterator,
  ],
  any: fc.string(),
  outOfRange: [],
  wrongType: [1, 1n, null, undefined, {}, ['key1']],
  stored: (key) => key,
  nth: (n) => `key${n}`,
};

const BOXES = Array.from({ length: 1002 }, (_, n) => ({ n }));

/** The subjects for the hand-written classes of `@unboxed/compact`. */
export function compactSubjects({ ArrayMap, ArraySet, PropertyMap }) {
  const box = (n) => BOXES[n];
  const parts = [{ ...ANYTHING, extremes: [box(0)], any: fc.nat(40).map(box), nth: box }];
  const strategy = { hash: ({ n }) => n % 3, equals: (a, b) => a.n === b.n };
  const optionNames = ['strategy', 'seed'];
  const colliding = (Class, value) =>
    makeSubject({
      Class,
      name: `${Class.name} with colliding hashes`,
      kind: 'compact',
      parts,
      value,
      comparesByValue: true,
      optionNames,
      create: (source, options) => new Class(source, { seed: options?.seed, strategy }),
    });
  return [
    makeSubject({
      Class: ArrayMap,
      kind: 'compact',
      parts: [ANYTHING],
      value: ANYTHING,
      optionNames,
    }),
    makeSubject({ Class: ArraySet, kind: 'compact', parts: [ANYTHING], optionNames }),
    makeSubject({
      Class: PropertyMap,
      kind: 'compact',
      parts: [PROPERTY_KEY],
      value: ANYTHING,
      keepsInsertionOrder: true,
    }),
    colliding(ArrayMap, ANYTHING),
    colliding(ArraySet),
  ];
}
