import { TYPE_TABLE } from '../../codegen/src/model/type-table.js';
import { makeSubject, subjectOf } from '../contract/subject.js';
import { classOf } from '../support/classes.js';

const KEYS = TYPE_TABLE.filter(({ key, standsAlone }) => key && !standsAlone).map(
  ({ name }) => name,
);
const VALUES = TYPE_TABLE.filter(({ standsAlone }) => !standsAlone).map(({ name }) => name);
const ownHash = (name) => ({ name, from: './hashes.js' });

/** Between them they have every type as a key and as a value, with and without pairing, for each kind. */
export const CONFIGS = ['hash', 'ordered'].flatMap((order, shift) => [
  ...VALUES.map((value, i) => ({
    kind: `${order}-map`,
    key: KEYS[(i + 3 * shift) % KEYS.length],
    value,
  })),
  { kind: `${order}-map`, key: 'Double,Double,Double', value: 'Uint' },
  { kind: `${order}-map`, key: 'Byte,Long', value: 'Object' },
  { kind: `${order}-map`, key: 'Long,Float', value: 'Int', hash: ownHash('hashParts') },
  { kind: `${order}-set`, key: 'Int', hash: ownHash('hashConstant') },
  ...['Ubyte', 'Uint', 'Ulong', 'Double', 'Char,Float'].map((key) => ({
    kind: `${order}-set`,
    key,
  })),
]);

export const titleOf = ({ kind, key, value, hash }) =>
  `a minimal ${kind} of ${key}${value ? `:${value}` : ''}${hash ? `, by ${hash.name}` : ''}`;

/** The subjects for a config's full class, and for its minimal one. */
export function subjectsOf(config) {
  const full = subjectOf(classOf(config));
  const { kind, parts, value } = full;
  const Class = classOf({ ...config, minimal: true });
  const minimal = makeSubject({ Class, kind, parts, name: titleOf(config) });
  return { full, minimal: { ...minimal, value } };
}
