import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    execArgv: ['--expose-gc'],
    exclude: ['**/node_modules/**', 'release/**'],
    maxWorkers: 2,
    reporters: ['default', ['json', { outputFile: 'reports/unit.json' }]],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Run the built packages as Node would, not through Vite's transform.
    server: { deps: { external: [/\/(dist|generated)\//] } },
  },
});
