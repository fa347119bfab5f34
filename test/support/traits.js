// Chooses the classes that stand for the others in the usual run. It goes by the generator's tables of
// types and kinds, so a new type or kind is chosen without being named here.
import { typesIn } from '../../codegen/src/model/collection.js';
import { viewOf } from '../../codegen/src/render/view/index.js';

/** What the templates branch on. Two classes with the same traits differ only in the expressions of their types. */
export const traitsOf = (collection) => traitsIn(viewOf(collection));

function traitsIn(view) {
  const { kind, key, words, value, arena, hash } = view;
  const flags = {
    // Every flag of the view, whichever it has.
    ...view,
    isTuple: key.isTuple,
    hasWideKeys: !key.isTuple && words.width > 1,
    hasFewKeys: key.count !== undefined,
    hasOwnHash: hash !== undefined,
    hasStructs: value?.struct !== undefined,
  };
  const traits = Object.keys(flags).filter((name) => flags[name] === true);
  const ofKeys = view.keyTable ? traitsIn(view.keyTable).map((trait) => `key table ${trait}`) : [];
  return [kind, ...(arena ? [arena.form] : []), ...traits, ...ofKeys];
}

/** Each type of a class, with the part that it plays there. */
export const typesOf = ({ key, value }) => [
  ...key.map(({ name }) => `${name} keys`),
  ...typesIn(value).map(({ name }) => `${name} values`),
];

/** A few subjects that between them have every label. It takes first those that add most. */
function cover(subjects, labelsOf) {
  const [chosen, covered] = [new Set(), new Set()];
  const labels = new Map(subjects.map((subject) => [subject, labelsOf(subject)]));
  const gainOf = (subject) => labels.get(subject).filter((label) => !covered.has(label)).length;
  for (;;) {
    const best = subjects.reduce((a, b) => (gainOf(b) > gainOf(a) ? b : a), subjects[0]);
    if (!best || gainOf(best) === 0) return chosen;
    chosen.add(best);
    for (const label of labels.get(best)) covered.add(label);
  }
}

/** One subject for each distinct set of traits. Between them they have every type, as a key and as a value. */
export const byTraits = (subjects) =>
  cover(subjects, ({ traits, types }) => [traits.join(), ...types]);

/** Fewer, for tests that take seconds a class: each kind has each trait once, but not each set of them. */
export const bySingleTraits = (subjects) =>
  cover(
    // The widest structs take longest.
    subjects.toSorted((a, b) => a.types.length - b.types.length),
    ({ traits }) => traits.map((trait) => `${traits[0]} ${trait}`),
  );

/** One of each kind for each type of key, for tests that do nothing with values but move them. */
export const byKeyType = (subjects) =>
  cover(subjects, ({ traits, types }) => [`${traits[0].split('-')[0]} ${types[0]}`, ...traits]);
