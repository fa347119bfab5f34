import { defineConfig } from 'vitest/config';
import { SETTINGS } from './settings.js';

export default defineConfig({
  test: {
    ...SETTINGS,
    exclude: ['**/node_modules/**', 'large/**', 'release/**'],
    reporters: ['default', ['json', { outputFile: 'reports/unit.json' }]],
  },
});
