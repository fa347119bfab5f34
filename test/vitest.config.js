import { defineConfig } from 'vitest/config';

const SLOWEST = ['large/**', 'codegen/projects.test.js', 'columns/fallback-jobs.test.js'];

export default defineConfig({
  test: {
    // Most tests call many classes a little each. At its usual budget, V8 spends a quarter of the
    // time on optimising code that is about to be left.
    execArgv: ['--expose-gc', '--interrupt-budget=1500000'],
    exclude: ['**/node_modules/**', 'release/**', ...(process.env.FULL ? [] : SLOWEST)],
    maxWorkers: 2,
    reporters: ['default', ['json', { outputFile: 'reports/unit.json' }]],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Run the built packages as Node would, not through Vite's transform.
    server: { deps: { external: [/\/(dist|generated)\//] } },
  },
});
