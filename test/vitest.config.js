import { defineConfig } from 'vitest/config';

const LEFT_OUT = ['**/node_modules/**', 'release/**'];

/**
 * These take a global away, measure memory or use much of it, and so need a process each. The others
 * load the classes once.
 */
const ALONE = [
  '{columns,compact,memory,threads}/*.test.js',
  'patterns/fallback-columns.test.js',
  'static/bad-bytes.test.js',
  '**/{*memory,allocation,source,abandoned-loops,large,partitioning}.test.js',
];

export default defineConfig({
  test: {
    // Most tests call many classes a little each. At its usual budget, V8 spends a quarter of the
    // time on optimising code that is about to be left. A large young generation
    // saves about a sixth more.
    execArgv: [
      '--expose-gc',
      '--disable-warning=CodegenWarning',
      '--interrupt-budget=1500000',
      '--min-semi-space-size=32',
    ],
    globalSetup: 'support/scratch-setup.js',
    maxWorkers: 2,
    reporters: ['minimal', ['json', { outputFile: 'reports/unit.json' }]],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Run the built packages as Node would, not through Vite's transform.
    server: { deps: { external: [/\/(dist|generated)\//] } },
    projects: [
      { extends: true, test: { name: 'alone', include: ALONE, exclude: LEFT_OUT } },
      {
        extends: true,
        test: { name: 'together', exclude: [...LEFT_OUT, ...ALONE], isolate: false },
      },
    ],
  },
});
