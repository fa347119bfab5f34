// Runs a page's examples as they are written, and follows its links.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { inRepo } from '../../scripts/paths.js';
import { compile } from '../support/compile.js';
import { saidToPrint } from '../support/samples.js';
import { scratch } from '../support/scratch.js';
import { installed } from './project.js';
import { run, shell } from './run.js';

export const DOCS = readdirSync(inRepo('docs'))
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);

export const blocksIn = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  );

/**
 * Runs the page's generator commands, and then compiles and runs each `ts` block, with the packages of a
 * project. A comment after `console.log` is what it prints.
 */
export async function expectExamplesToWork(page, project) {
  const text = readFileSync(page, 'utf8');
  // A block that begins with a comment which holds a path is that file.
  const samples = blocksIn(text, 'ts').map((code, i) => [
    code.match(/^\/\/ (\S+\.ts)\n/)?.[1] ?? `sample${i}.ts`,
    code,
  ]);
  const [config] = blocksIn(text, 'json');
  const folder = scratch({
    ...Object.fromEntries(samples),
    'package.json': '{ "type": "module" }',
    'unboxed.config.json': config ?? '',
  });
  symlinkSync(join(project, 'node_modules'), join(folder, 'node_modules'));
  if (config) expect(existsSync(join(folder, JSON.parse(config).$schema)), '$schema').toBe(true);
  const commands =
    blocksIn(text, 'sh')
      .join('')
      .match(/^npx unboxed-codegen .*/gm) ?? [];
  // If the command were missing, npx must not fetch one of that name.
  for (const line of commands) await shell(folder, line, { npm_config_yes: 'false' });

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
  for (const [path, code] of samples)
    expect(await run(folder, process.execPath, [path.replace(/ts$/, 'js')])).toBe(
      saidToPrint(code).join('\n'),
    );
}

const anchorsOf = (path) =>
  (readFileSync(path, 'utf8').match(/^#+ .*/gm) ?? []).map((heading) =>
    heading
      .replace(/^#+ |[^\w -]/g, '')
      .replaceAll(' ', '-')
      .toLowerCase(),
  );

/** The links of a page that lead to no file, or to no heading in one. */
export function deadLinksIn(page) {
  const prose = readFileSync(page, 'utf8').replace(/^```[^]*?^```|`[^`\n]*`/gm, '');
  const links = [...prose.matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)];
  const isDead = ([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  };
  return links.filter(isDead).map(([link]) => link);
}
