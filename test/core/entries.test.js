import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import * as main from '@unboxed/core';
import { expect, test } from 'vitest';
import { readCoreSource } from '../../codegen/src/assets.js';
import { copyOfCore } from '../../codegen/src/output/standalone.js';
import { FAMILIES } from '../../scripts/generate/families.js';
import { modulesOf } from '../../scripts/generate/write-family.js';

const FOR_PROGRAMS = `attach describeTable deserialize deserializeStream entrySet equalityTester
  FormatError fromJSON keySet serialize serializeStream share topEntries transfer valueCollection`.split(
  /\s+/,
);

const RUNTIME = [
  ...readCoreSource()
    .get('runtime')
    .matchAll(/{([^}]*)} from/g),
].flatMap(([, names]) => names.replaceAll('type ', '').match(/\w+/g));

test('the main entry has what is for programs, and nothing else', () => {
  expect(Object.keys(main).sort()).toEqual(FOR_PROGRAMS.toSorted());
});

test('the runtime has at most 75 names, which are those that generated files use', () => {
  const folder = new URL('../generated/', import.meta.url);
  const generated = readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(new URL(name, folder), 'utf8'));
  const sources = [...generated, ...FAMILIES.flatMap((family) => [...modulesOf(family).values()])];
  const used = new Set(
    sources.flatMap((source) => source.match(/(?<=(?<!\w\.)\bcore\.)\w+/g) ?? []),
  );
  expect([...used].sort()).toEqual([...RUNTIME].sort());
  expect(RUNTIME.length).toBeLessThanOrEqual(75);
});

test('a standalone copy of it has none of the free functions', () => {
  const paths = [
    ...copyOfCore(
      readCoreSource(),
      RUNTIME.map((name) => `core.${name}`),
      '.js',
    ).keys(),
  ];
  expect([...new Set(paths.map((path) => path.split('/')[1]))].sort()).toEqual(
    'bases bytes capacity checks classes equality json kinds loops platform runtime storage struct table'.split(
      ' ',
    ),
  );
  expect(paths.filter((path) => /\/(kind|parser|writer|entries|probes)$/.test(path))).toEqual([]);
});

test("core's folders import one way", () => {
  const order =
    `platform checks loops capacity struct classes json equality bases table bytes storage
    kinds functions`.split(/\s+/);
  const rankOf = (path) => (path.includes('/') ? order.indexOf(path.split('/')[0]) : Infinity);
  const upward = [...readCoreSource()].flatMap(([path, text]) =>
    [...text.matchAll(/ from '(\..*)\.js'/g)]
      .map(([, to]) => posix.join(posix.dirname(path), to))
      .filter((to) => rankOf(to) < 0 || rankOf(to) > rankOf(path))
      .map((to) => `${path} imports ${to}`),
  );
  expect(upward).toEqual([]);
});
