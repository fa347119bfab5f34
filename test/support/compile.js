import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { inRepo, scratch } from './scratch.js';
import { TSC } from './tsc.js';

const STRICT = {
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noImplicitOverride: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  // Arrow's declarations ask for Node's, and must all get the same ones.
  typeRoots: [inRepo('node_modules/@types')],
  noEmit: true,
  skipDefaultLibCheck: true,
};

/** Compiles files strictly, and returns the errors as text. */
export function compile(files, overrides = {}) {
  const config = { compilerOptions: { ...STRICT, rootDir: '/', ...overrides }, files };
  const folder = scratch({ 'tsconfig.json': JSON.stringify(config) });
  const { status, stdout, stderr } = spawnSync(TSC, ['-p', join(folder, 'tsconfig.json')], {
    encoding: 'utf8',
  });
  return status === 0 ? '' : `tsc gave ${status}: ${stdout}${stderr}`;
}
