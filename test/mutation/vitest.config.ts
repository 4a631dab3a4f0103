import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** The seeded tests of whole games, which take seconds. */
const SLOW = /playersModel|runaway|replay|network|frameRate|rollback|packets|hosts/;

/** A run ends at the first failure, so the quick files go first. */
class QuickFirst extends BaseSequencer {
  async sort(files) {
    return [...files].sort((a, b) => SLOW.test(a.moduleId) - SLOW.test(b.moduleId));
  }
}

export default defineConfig({
  resolve: { alias: [{ find: /^rx-input(\/\w+)?$/, replacement: `${process.cwd()}/bundle$1/index.js` }] },
  test: {
    include: [
      'marbles/*.spec.ts',
      'test/*.test.ts',
      'test/net/*.test.ts',
      'test/hosts/*.test.ts',
      'test/unity/files.test.ts',
    ],
    isolate: false,
    server: { deps: { external: [/\/bundle\//] } },
    sequence: { sequencer: QuickFirst },
    testTimeout: 60_000,
  },
});
