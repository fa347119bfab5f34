/** What every run of vitest in this folder has. */
export const SETTINGS = {
  execArgv: ['--expose-gc'],
  maxWorkers: 2,
  testTimeout: 120_000,
  hookTimeout: 300_000,
  // Run the built packages as Node would, not through Vite's transform.
  server: { deps: { external: [/\/(dist|generated)\//] } },
};
