// Tests of tens of millions of operations, which would be a quarter of the time of `npm test`.
import { defineConfig } from 'vitest/config';
import { SETTINGS } from '../settings.js';

export default defineConfig({
  test: {
    ...SETTINGS,
    include: ['large/*.test.js'],
    reporters: ['default', ['json', { outputFile: 'reports/large.json' }]],
  },
});
