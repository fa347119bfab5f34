import { defineConfig } from 'vitest/config';
import { SETTINGS } from './settings.js';

export default defineConfig({
  test: {
    ...SETTINGS,
    // Most tests call two hundred classes a little each. At its usual budget, V8 spends a quarter of
    // the time on optimising code that is about to be left.
    execArgv: [...SETTINGS.execArgv, '--interrupt-budget=1500000'],
    exclude: ['**/node_modules/**', 'large/**', 'release/**'],
    reporters: ['default', ['json', { outputFile: 'reports/unit.json' }]],
  },
});
