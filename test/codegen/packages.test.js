import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatSource } from '../../codegen/src/render/format.js';
import { FAMILIES } from '../../scripts/generate/families.js';
import { modulesOf } from '../../scripts/generate/write-family.js';
import { PACKAGES } from '../support/subjects.js';

const KEYS = {
  Byte: Int8Array,
  Ubyte: Uint8Array,
  Short: Int16Array,
  Char: Uint16Array,
  Int: Int32Array,
  Uint: Uint32Array,
  Long: BigInt64Array,
  Ulong: BigUint64Array,
  Float: Float32Array,
  Double: Float64Array,
};
const VALUES = { ...KEYS, Boolean: Array, Object: Array };
const read = (path) => readFileSync(new URL(`../../packages/${path}`, import.meta.url), 'utf8');

test.each(Object.entries({ ...KEYS, String: Array }))(
  'the %s package has a map for each value type, and a set',
  (key, KeyArray) => {
    const exports = PACKAGES[key.toLowerCase()];
    for (const [value, ArrayClass] of Object.entries(VALUES)) {
      const map = new exports[`${key}${value}HashMap`]();
      expect([map.keysArray().constructor, map.valuesArray().constructor]).toEqual([
        KeyArray,
        ArrayClass,
      ]);
    }
    expect(new exports[`${key}HashSet`]().toArray()).toBeInstanceOf(KeyArray);
    expect(Object.keys(JSON.parse(read(`${key.toLowerCase()}/package.json`)).dependencies)).toEqual(
      ['@unboxed/core'],
    );
  },
);

test('the ordered package has a map for each of its pairs, and a set for each key', () => {
  const keys = ['Int', 'Uint', 'Long', 'Double'];
  const names = keys.flatMap((key) => [
    ...[...keys, 'Object'].map((value) => `${key}${value}OrderedMap`),
    `${key}OrderedSet`,
  ]);
  const exported = Object.keys(PACKAGES.ordered).filter((name) => name.includes('Ordered'));
  expect(exported.sort()).toEqual(names.sort());
});

test('the built source is what the templates give now, byte for byte', () => {
  for (const [index, { folder, collections }] of FAMILIES.entries()) {
    const collection = collections[index % collections.length];
    const built = read(`${folder}/src/${collection.name}.ts`);
    expect(modulesOf({ collections: [collection] }).get(collection.name)).toBe(
      built.replace(/^.*\n.*\n\n/, ''),
    );
  }
});

test('a change to a template shows in review', async () => {
  await expect(await formatSource(read('int/src/IntIntHashMap.ts'))).toMatchFileSnapshot(
    'IntIntHashMap.ts.snap',
  );
});
