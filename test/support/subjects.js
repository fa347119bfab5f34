import * as compact from '@unboxed/compact';
import { compactSubjects } from '../contract/compact-subjects.js';
import { FAMILIES } from '../../scripts/generate/families.js';
import { subjectOf } from '../contract/subject.js';
import { sampled } from './full.js';
import { TEST_COLLECTIONS } from './test-collections.js';
import { bySingleTraits, byTraits, traitsOf, typesOf } from './traits.js';

/** Every family package, as it is built, by folder. */
export const PACKAGES = Object.fromEntries(
  await Promise.all(
    FAMILIES.map(async ({ folder }) => [
      folder,
      await import(`../../packages/${folder}/dist/node/index.js`),
    ]),
  ),
);

/** The classes that `unboxed.config.json` asks for: tuple keys, own hashes, more sparse arrays. */
export const GENERATED = Object.assign(
  {},
  ...(await Promise.all(TEST_COLLECTIONS.map(({ name }) => import(`../generated/${name}.js`)))),
);

const subjectsOf = (module, collections) =>
  collections.map((collection) => ({
    ...subjectOf(module[collection.name]),
    traits: traitsOf(collection),
    types: typesOf(collection),
  }));

const ALL = [
  ...FAMILIES.flatMap(({ folder, collections }) => subjectsOf(PACKAGES[folder], collections)),
  ...subjectsOf(GENERATED, TEST_COLLECTIONS),
];

/** These have other members than the rest, and so suites of their own. */
export const MULTIMAPS = ALL.filter(({ kind }) => kind === 'multimap');
export const STATICS = ALL.filter(({ kind }) => kind.startsWith('static'));

export const SUBJECTS = [
  ...ALL.filter((each) => ![...MULTIMAPS, ...STATICS].includes(each)),
  // A class that is written by hand stands for no other.
  ...compactSubjects(compact).map((each) => ({ ...each, traits: [each.name], types: [] })),
];

/** `[name, subject]` rows, for a test that every run gives to every class. */
export const rowsOf = (subjects) => subjects.map((each) => [each.name, each]);

/** `define.each` of those rows, where the usual run skips all but the subjects that `choose` gives. */
export function eachOf(define, subjects, choose = byTraits) {
  const chosen = choose(subjects);
  return sampled(define, rowsOf(subjects), ([, subject]) => chosen.has(subject));
}

/** The same, for the maps and sets that pass `test`. */
export const eachClass = (define, test = () => true, choose = byTraits) =>
  eachOf(define, SUBJECTS.filter(test), choose);

/** For tests that take seconds a class: the full run has each set of traits, and the usual run each trait. */
export const eachSlowClass = (define, test) =>
  eachOf(define, [...byTraits(SUBJECTS.filter(test))], bySingleTraits);
