// Each `ts` block of the manual is compiled and run. A comment after `console.log` is what it prints.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { inRepo } from '../../../scripts/paths.js';
import { compile } from '../../support/compile.js';
import { saidToPrint } from '../../support/samples.js';
import { folderWith, installed, TARBALLS } from '../project.js';
import { run, shell } from '../run.js';

const MANUAL = [
  'README.md',
  ...readdirSync(inRepo('docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const PAGES = [
  ...MANUAL.map((page) => [page, inRepo(page)]),
  ...Object.keys(TARBALLS)
    .filter((name) => name !== 'unboxed')
    .map((name) => [name, installed(`${name}/README.md`)]),
].map(([name, path]) => [name, readFileSync(path, 'utf8')]);

const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  );

test.each(PAGES.filter(([, text]) => blocks(text, 'ts').length > 0))(
  'the samples of %s work',
  async (_, text) => {
    // A block that begins with a comment which holds a path is that file.
    const samples = blocks(text, 'ts').map((code, i) => [
      code.match(/^\/\/ (\S+\.ts)\n/)?.[1] ?? `sample${i}.ts`,
      code,
    ]);
    const folder = folderWith({
      ...Object.fromEntries(samples),
      'package.json': '{ "type": "module" }',
      'unboxed.config.json': blocks(text, 'json')[0] ?? '',
    });
    symlinkSync(installed('.'), join(folder, 'node_modules'));
    for (const line of blocks(text, 'sh')
      .join('')
      .match(/^npx unboxed-codegen .*/gm) ?? []) {
      await shell(
        folder,
        line.replace('npx unboxed-codegen', 'node node_modules/@unboxed/codegen/bin.js'),
      );
    }
    const options = {
      noEmit: false,
      noUnusedLocals: false,
      skipLibCheck: true,
      types: ['node'],
      typeRoots: [installed('@types')],
    };
    expect(
      compile(
        samples.map(([path]) => join(folder, path)),
        options,
      ),
    ).toBe('');
    for (const [path, code] of samples) {
      expect(await run(folder, process.execPath, [path.replace(/ts$/, 'js')])).toBe(
        saidToPrint(code).join('\n'),
      );
    }
  },
);

const anchorsOf = (path) =>
  (readFileSync(path, 'utf8').match(/^#+ .*/gm) ?? []).map((heading) =>
    heading
      .replace(/^#+ |[^\w -]/g, '')
      .replaceAll(' ', '-')
      .toLowerCase(),
  );

test.each(MANUAL)('the links of %s lead somewhere', (page) => {
  const links = [...readFileSync(inRepo(page), 'utf8').matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const path = file ? join(dirname(inRepo(page)), file) : inRepo(page);
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(Object.keys(TARBALLS))(
  'the README of %s leads to the manual, where it is installed',
  (name) => {
    const pages = readFileSync(installed(`${name}/README.md`), 'utf8').match(
      /(?<=\]\()[./\w]*docs\/[\w-]+\.md/g,
    );
    expect(pages.filter((page) => !existsSync(installed(`${name}/${page}`)))).toEqual([]);
  },
);
