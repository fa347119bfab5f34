import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { compile } from '../support/compile.js';

const files = ['usage.ts', 'arrow.ts'].map((name) => fileURLToPath(new URL(name, import.meta.url)));

test.each(['es2022', 'esnext'])(
  'the declarations accept and refuse what they should, with lib %s',
  (lib) => {
    expect(compile(files, { lib: [lib] })).toBe('');
  },
);

test("they take Flechette's columns", () => {
  const file = fileURLToPath(new URL('flechette.ts', import.meta.url));
  expect(compile([file], { skipLibCheck: true })).toBe('');
});
