import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    globalSetup: 'pack.js',
    maxWorkers: 2,
    reporters: ['default', ['json', { outputFile: '../reports/release.json' }]],
    testTimeout: 1_200_000,
    hookTimeout: 600_000,
  },
});
