// One way to make a small collection of any kind, for tests that go across the kinds.
import { MULTIMAPS, STATICS, SUBJECTS } from './subjects.js';

export const EVERY_KIND = [...SUBJECTS, ...MULTIMAPS, ...STATICS];

/** A collection of some `[key, value]` pairs, where each key is an array of parts. */
export function collectionOf(subject, pairs, options) {
  const items = pairs.map(([key, value]) =>
    subject.value ? [subject.pack(key), value] : subject.pack(key),
  );
  return subject.Class.open ? subject.Class.from(items) : subject.create(items, options);
}

/** The first so many keys of a subject, each with a value. */
export const pairsOf = (subject, count) =>
  Array.from({ length: count }, (_, n) => [subject.nth(n), subject.value?.nth(n)]);

/** Whether its values may be anything. */
export const holdsObjects = ({ value }) => value?.wrongType.length === 0;
