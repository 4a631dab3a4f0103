import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const SLOW = /playersModel|runaway|replay|network|frameRate|rollback|packets/;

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
      'test/hosts/vue.test.ts',
      'test/unity/files.test.ts',
    ],
    setupFiles: 'test/mutation/skipLong.ts',
    isolate: false,
    server: { deps: { external: [/\/bundle\//] } },
    sequence: { sequencer: QuickFirst },
    testTimeout: 60_000,
  },
});
