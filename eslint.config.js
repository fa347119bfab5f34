import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist/', '**/.turbo/', '.runtimes/', '.start/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error', 'no-eval': 'error' } },
  { files: ['test/release/runtimes/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.strict],
    rules: {
      // Under noUncheckedIndexedAccess, `!` is how an index that is known to be in range is read.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    // Not every runtime has these. Core's `host` gives them, or `undefined`.
    files: ['packages/*/src/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        'Atomics',
        'FinalizationRegistry',
        'SharedArrayBuffer',
        'WeakRef',
      ],
    },
  },
  {
    // These declare the members that they copy from `ArrayMembers` by merging with an interface.
    files: ['packages/compact/src/Array{Map,Set}.ts'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^V$' }],
    },
  },
);
