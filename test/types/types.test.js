import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { compile } from '../support/compile.js';

test.each(['es2022', 'esnext'])(
  'the declarations accept and refuse what they should, with lib %s',
  (lib) => {
    expect(compile([fileURLToPath(new URL('usage.ts', import.meta.url))], { lib: [lib] })).toBe('');
  },
);
