import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    globalSetup: ['../support/scratch-setup.js', 'pack.js'],
    maxWorkers: 2,
    reporters: ['default', ['json', { outputFile: '../reports/release.json' }]],
    // The rehearsal of a release builds everything, and runs most other tests again.
    testTimeout: 2_700_000,
    hookTimeout: 600_000,
  },
});
