import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** The installs take longest, so they begin first, and no core waits for them at the end. */
class InstallsFirst extends BaseSequencer {
  async sort(files) {
    const rankOf = ({ moduleId }) => (moduleId.includes('/release/install/') ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rankOf(a) - rankOf(b));
  }
}

export default defineConfig({
  test: {
    globalSetup: ['../support/scratch-setup.js', 'pack.js'],
    maxWorkers: 2,
    sequence: { sequencer: InstallsFirst },
    reporters: ['minimal', ['json', { outputFile: '../reports/release.json' }]],
    // An install from git, and the rehearsal of a release, each build everything.
    testTimeout: 900_000,
    hookTimeout: 600_000,
  },
});
