import * as main from '@unboxed/core';
import { expect, test } from 'vitest';
import { readCoreSource, readTemplates } from '../../codegen/src/assets.js';
import { CoreCopy } from '../../codegen/src/output/standalone.js';

const FOR_PROGRAMS = `attach describeTable deserialize deserializeStream entrySet equalityTester
  FormatError fromJSON keySet serialize serializeStream share transfer valueCollection`.split(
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

test('the runtime has fewer than 40 names, which are those that templates may import', () => {
  const [, offered] = readTemplates()
    .get('imports')
    .match(/offered = \[([^\]]*)\]/);
  expect(offered.replaceAll('type ', '').match(/\w+/g).sort()).toEqual([...RUNTIME].sort());
  expect(RUNTIME.length).toBeLessThan(40);
});

test('a standalone copy of it has none of the free functions', () => {
  const copy = new CoreCopy(readCoreSource(), '.js');
  RUNTIME.forEach(copy.locate);
  const folders = new Set([...copy.modules.keys()].map((path) => path.split('/')[1]));
  expect([...folders].sort()).toEqual(
    'bytes collection lists loops sorted static storage table'.split(' '),
  );
});
