import * as compact from '@unboxed/compact';
import { compactSubjects } from '../contract/compact-subjects.js';
import { FAMILIES } from '../../scripts/families.js';
import { subjectsIn } from '../contract/subject.js';

/** Every family package, as it is built, by folder. */
export const PACKAGES = Object.fromEntries(
  await Promise.all(
    FAMILIES.map(async ({ folder }) => [
      folder,
      await import(`../../packages/${folder}/dist/index.js`),
    ]),
  ),
);

export const SUBJECTS = [
  ...Object.values(PACKAGES).flatMap(subjectsIn),
  ...compactSubjects(compact),
];

/** `[name, subject]` rows for `describe.each`. */
export const rows = (test = () => true) => SUBJECTS.filter(test).map((each) => [each.name, each]);
