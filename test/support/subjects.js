import { readdirSync } from 'node:fs';
import * as compact from '@unboxed/compact';
import { compactSubjects } from '../contract/compact-subjects.js';
import { FAMILIES } from '../../scripts/generate/families.js';
import { subjectsIn } from '../contract/subject.js';

/** Every family package, as it is built, by folder. */
export const PACKAGES = Object.fromEntries(
  await Promise.all(
    FAMILIES.map(async ({ folder }) => [
      folder,
      await import(`../../packages/${folder}/dist/node/index.js`),
    ]),
  ),
);

const generatedFiles = readdirSync(new URL('../generated', import.meta.url)).filter((file) =>
  file.endsWith('.js'),
);

/** The classes that `unboxed.config.json` asks for: tuple keys, own hashes, more sparse arrays. */
export const GENERATED = Object.assign(
  {},
  ...(await Promise.all(
    generatedFiles.map((file) => import(`../generated/${file.slice(0, -3)}.js`)),
  )),
);

const ALL = [...Object.values(PACKAGES), GENERATED].flatMap(subjectsIn);

/** These have other members than the rest, and so suites of their own. */
export const MULTIMAPS = ALL.filter(({ kind }) => kind === 'multimap');
export const STATICS = ALL.filter(({ kind }) => kind.startsWith('static'));

export const SUBJECTS = [
  ...ALL.filter((each) => ![...MULTIMAPS, ...STATICS].includes(each)),
  ...compactSubjects(compact),
];

/** `[name, subject]` rows for `describe.each`. */
export const rows = (test = () => true) => SUBJECTS.filter(test).map((each) => [each.name, each]);

/** Five maps in six of a large family, taken in turn so that each value type stays in some. */
const SPARED = new Set(
  FAMILIES.filter(({ collections }) => collections.length > 12).flatMap(({ collections }, family) =>
    collections
      .filter(({ value }, index) => value?.array && (index + family) % 6 !== 0)
      .map(({ name }) => name),
  ),
);

/** `rows` for the slowest suites. It spares no set and no Object map, and with `FULL=1` nothing. */
export const someRows = (test) =>
  rows(test).filter(([name]) => process.env.FULL || !SPARED.has(name));
