import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as main from '@unboxed/core';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { readCoreSource, readTemplates } from '../../codegen/src/assets.js';
import { CoreCopy } from '../../codegen/src/output/standalone.js';
import { inRepo, scratch } from '../support/scratch.js';

const FOR_PROGRAMS = `attach describeTable deserialize deserializeStream entrySet equalityTester
  FormatError fromJSON keySet serialize serializeStream share transfer valueCollection`.split(
  /\s+/,
);

const FOR_OLDER_FILES = `apartFrom Arena asClassOf badArgument capacityToReserve changedInLoop
  checkApart checkCallback checkIndex checkIterable checkNumber checkUtf8 commonLength countBits
  createReadOnly cursorAfterChange cursorAt denseCapacity divisorOf FINISHED_PLACE fitWindow
  grownCapacity guessWindow hashAnything hashCodeOfAnything hashEntry hashKey indexAfter
  insertionPoint isCrowded isListed isLongRun isSame isTuple isWeakSymbol IteratorBase keysToDelete
  loadFactorOf locatePlace MapBase MAX_DENSE_CAPACITY MAX_OBJECT_SLOTS MAX_SLOTS maxCapacity misfit
  moveWithin nextCapacity NO_WALKS noCurrentEntry noEntryAt objectArray ObjectMapBase Place
  placeAtIndex placesAfterCompaction resultArray retainKeys SAMPLE_SIZE seedOf SetBase sizingOf
  slotsFor smallCapacity stageBytes STAGED staleIndex takeOtherStep Tombstones UNLISTED
  walksAfterChange walksAfterPlainStep withPlace withReserved`.split(/\s+/);
const OLDER_TYPES = ['Places', 'Schema', 'Sizing', 'TypeInfo', 'Window'];

const RUNTIME = [
  ...readCoreSource()
    .get('runtime')
    .matchAll(/{([^}]*)} from/g),
].flatMap(([, names]) => names.replaceAll('type ', '').match(/\w+/g));

test('the main entry has what is for programs, and every name that was released', () => {
  expect(Object.keys(main).sort()).toEqual([...FOR_PROGRAMS, ...FOR_OLDER_FILES].sort());
});

test('an editor strikes out each name that is only for older files, and no other', () => {
  const names = [...FOR_PROGRAMS, ...FOR_OLDER_FILES, ...OLDER_TYPES];
  const core = inRepo('packages/core/dist/cjs');
  const source = `import { ${names} } from '${core}/index.js'; import { ${RUNTIME.map((name) => `${name} as $${name}`)} } from '${core}/runtime.js';`;
  const file = join(scratch({ 'a.ts': source }), 'a.ts');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFileSync(path, 'utf8')),
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const struck = service
    .getSuggestionDiagnostics(file)
    .filter(({ reportsDeprecated }) => reportsDeprecated)
    .map(({ start, length }) => source.slice(start, start + length));
  expect(service.getSemanticDiagnostics(file)).toEqual([]);
  expect(struck.sort()).toEqual([...FOR_OLDER_FILES, ...OLDER_TYPES].sort());
});

test('the runtime has fewer than 40 names, which are those that templates may import', () => {
  const [, offered] = readTemplates()
    .get('imports')
    .match(/offered = \[([^\]]*)\]/);
  expect(offered.replaceAll('type ', '').match(/\w+/g).sort()).toEqual([...RUNTIME].sort());
  expect(RUNTIME.length).toBeLessThan(40);
});

test("a standalone copy of it has nothing for older files, and overwrites no older copy's module", () => {
  const copy = new CoreCopy(readCoreSource(), '.js');
  RUNTIME.forEach(copy.locate);
  // The first two releases had their modules in `support` and `text`.
  const folders = new Set([...copy.modules.keys()].map((path) => path.split('/')[1]));
  expect([...folders].sort()).toEqual(
    'bytes collection lists loops sorted static storage table'.split(' '),
  );
});
