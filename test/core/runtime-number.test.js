import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { readCoreSource, readTemplates } from '../../codegen/src/assets.js';
import { RUNTIME_NUMBER as GENERATED_FOR } from '../../codegen/src/runtime-number.js';
import { RUNTIME_NUMBER } from '../../packages/core/src/collection/runtime-number.js';
import { FAMILIES } from '../../scripts/generate/families.js';
import { modulesOf } from '../../scripts/generate/write-family.js';

/** The digest of each runtime that there has been. Add a row; never change one that was released. */
const DIGESTS = { 1: '081729aaf5efcb89', 2: '893431c542ce9e55' };

const withoutComments = (code) =>
  code.replace(/\/\*[^]*?\*\/|^ *\/\/.*|<%#[^]*?%>/gm, '').replace(/\s+/g, '');

/** Core's code, the templates, and what the views make of them: a handle depends on all three. */
function digestOf(core = readCoreSource()) {
  const templates = [...readTemplates()].filter(([name]) => !name.startsWith('package/'));
  const classes = FAMILIES.flatMap(({ collections }) => [
    ...modulesOf({ collections: collections.slice(0, 1) }),
  ]);
  const texts = [...core, ...templates, ...classes].map(([, text]) => withoutComments(text));
  return createHash('sha256').update(texts.sort().join()).digest('hex').slice(0, 16);
}

test("the runtime's number rises when its code changes", () => {
  const advice = 'raise RUNTIME_NUMBER in core and in codegen, and add its digest to this file';
  expect(digestOf(), advice).toBe(DIGESTS[RUNTIME_NUMBER]);
  expect(RUNTIME_NUMBER).toBe(Math.max(...Object.keys(DIGESTS)));
});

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
