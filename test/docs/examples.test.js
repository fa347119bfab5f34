// Every `@example` in the declarations is run. A comment after `console.log` is what it prints.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import * as columns from '@unboxed/columns';
import * as compact from '@unboxed/compact';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { filesUnder } from '../../codegen/src/files.js';
import { compile } from '../support/compile.js';
import { saidToPrint } from '../support/samples.js';
import { inRepo, scratch } from '../support/scratch.js';
import { GENERATED, PACKAGES } from '../support/subjects.js';

const SCOPE = Object.assign({ expect }, ...Object.values(PACKAGES), compact, columns, GENERATED);
const AsyncFunction = (async () => {}).constructor;

const examplesIn = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/@example\n([^]*?)\n *\*\//g)].map(([, code]) =>
    code.replace(/^ *\* ?/gm, ''),
  );

const declarationsIn = (folder) =>
  filesUnder(inRepo(folder), '.d.ts').map((file) => `${folder}/${file}`);

const FILES = [
  ...['core', 'compact', 'columns', ...Object.keys(PACKAGES)].flatMap((name) =>
    declarationsIn(`packages/${name}/dist/cjs`),
  ),
  // Node prints a struct of many fields on several lines.
  ...declarationsIn('test/generated').filter((file) => !/Wide|Every|Word|Events/.test(file)),
]
  .map((file) => [file, examplesIn(inRepo(file))])
  .filter(([, examples]) => examples.length > 0);

test.each(FILES)('the examples of %s print what they say', async (_, examples) => {
  for (const code of examples) {
    const printed = [];
    const scope = { ...SCOPE, console: { log: (...args) => printed.push(format(...args)) } };
    const script = /: [A-Z]|\w</.test(code) ? ts.transpile(code, { target: 'es2022' }) : code;
    await new AsyncFunction(...Object.keys(scope), script)(...Object.values(scope));
    expect(printed, code).toEqual(saidToPrint(code));
    expect(code).toMatch(/console\.log\(.*\/\/|expect\(/);
  }
});

test('the examples of the reference compile', () => {
  const index = readFileSync(inRepo('reference/index.ts'), 'utf8');
  const isInReference = (file) =>
    /^packages\/(core|compact|columns)\//.test(file) ||
    new RegExp(`\\b${file.match(/(\w+)\.d\.ts/)[1]}\\b`).test(index);
  const examples = FILES.filter(([file]) => isInReference(file)).flatMap(([, all]) => all);
  const imports = [
    'int',
    'long',
    'ordered',
    'string',
    'binary',
    'tuple',
    'sorted',
    'sparse',
    'multimap',
    'static',
    'compact',
    'columns',
  ];
  const names = Object.keys(SCOPE).filter((name) => examples.join().includes(name));
  const folder = scratch({
    'package.json': '{ "type": "module" }',
    'all.ts': imports
      .map((name) => `export * from '${inRepo(`packages/${name}/dist/index.js`)}';`)
      .join(''),
    'examples.ts': `import { ${names.filter((name) => name !== 'expect')} } from './all.js';
      declare const expect: any;
      ${examples.map((code) => `{\n${code}\n}`).join('\n')}`,
  });
  const path = join(folder, 'examples.ts');
  expect(examples.length).toBeGreaterThan(80);
  expect(compile([path], { lib: ['es2022', 'dom'], skipLibCheck: true })).toBe('');
});
