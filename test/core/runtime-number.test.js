import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { readCoreSource, readTemplates } from '../../codegen/src/assets.js';
import { resolveCollections } from '../../codegen/src/config/resolve.js';
import { KIND_TABLE } from '../../codegen/src/model/kinds.js';
import { TYPE_TABLE } from '../../codegen/src/model/type-table.js';
import { RUNTIME_NUMBER as GENERATED_FOR } from '../../codegen/src/runtime-number.js';
import { RUNTIME_NUMBER } from '../../packages/core/src/classes/runtime-number.js';
import { modulesOf } from '../../scripts/generate/write-family.js';

/** The digest of each runtime. Add a row; a released one changes only if what is digested does. */
const DIGESTS = { 2: '7f41232c710f84ae', 3: 'e90491c9f1dfded0' };

const withoutComments = (code) =>
  code.replace(/\/\*[^]*?\*\/|^ *\/\/.*|<%#[^]*?%>/gm, '').replace(/\s+/g, '');

const namesOf = (test) => TYPE_TABLE.filter(test).map(({ name }) => name);
const STRUCT = Object.fromEntries(namesOf(({ array }) => array).map((name) => [`a${name}`, name]));

/** The classes of a kind that between them have every sort of key and of value that it takes. */
function configsOf(kind, { store, setKind, arenaKind }) {
  const keys = namesOf(({ key, standsAlone }) => key && (arenaKind || !standsAlone));
  const values = namesOf(({ array, standsAlone }) => array || (store.takesObjects && !standsAlone));
  if (store.hashes) keys.push(['Long', 'Float', 'Byte']);
  if (store.takesStructs) values.push(STRUCT);
  const configs = Array.from({ length: Math.max(keys.length, values.length) }, (_, i) => ({
    key: keys[i % keys.length],
    value: values[i % values.length],
  }));
  if (!store.refusesHash)
    configs.push({ key: 'Int', value: 'Int', hash: { name: 'h', from: 'h' } });
  return configs.map((each) => ({ ...each, kind, ...(kind === setKind && { value: undefined }) }));
}

const CONFIGS = Object.entries(KIND_TABLE).flatMap((row) => configsOf(...row));
const CLASSES = modulesOf({
  collections: resolveCollections(
    { collections: CONFIGS.map((each, i) => ({ ...each, name: `Class${i}` })) },
    String,
    String,
  ),
});

const digestOfTexts = (files) => {
  const texts = [...files].map(([, text]) => withoutComments(text));
  return createHash('sha256').update(texts.sort().join()).digest('hex');
};

const GENERATED = digestOfTexts([
  ...[...readTemplates()].filter(([name]) => !name.startsWith('package/')),
  ...CLASSES,
]);

/** Core's code, the templates, and what the views make of them: a handle depends on all three. */
const digestOf = (core = readCoreSource()) =>
  digestOfTexts([...core, ['generated', GENERATED]]).slice(0, 16);

test("the runtime's number rises when its code changes", () => {
  const advice = 'raise RUNTIME_NUMBER in core and in codegen, and add its digest to this file';
  expect(digestOf(), advice).toBe(DIGESTS[RUNTIME_NUMBER]);
  expect(RUNTIME_NUMBER).toBe(Math.max(...Object.keys(DIGESTS)));
});

test.each(Object.entries(KIND_TABLE))(
  'the digest has a %s, and one of structs if it takes them',
  (kind, { store, setKind }) => {
    const texts = [...CLASSES.values()].filter((text) => text.includes(`kind: '${kind}'`));
    expect([texts.length > 0, texts.some((text) => text.includes('const ROW = '))]).toEqual([
      true,
      store.takesStructs && kind !== setKind,
    ]);
  },
);

test('the generator writes for that number', () => {
  expect(GENERATED_FOR).toBe(RUNTIME_NUMBER);
});

test('a change to a number is a change to the runtime, and one to a comment is not', () => {
  const changed = (from, to) => {
    const core = readCoreSource();
    expect(core.get('table/tuning')).toContain(from);
    return digestOf(core.set('table/tuning', core.get('table/tuning').replace(from, to)));
  };
  expect(changed('SMALL = 128', 'SMALL = 64')).not.toBe(digestOf());
  expect(changed('## Sizing', '## Sizes')).toBe(digestOf());
});
