import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** `TESTS` replaces this list, with commas between its patterns. */
const ALL = [
  'marbles/*.spec.ts',
  'test/*.test.ts',
  'test/{time,operators,actions,users,rebinding,net,transcripts}/*.test.ts',
  'test/hosts/vue.test.ts',
  'test/unity/files.test.ts',
];

/** The quick files that catch most come first, since a run ends at the first failure. The others go in between. */
const FIRST = /refusals|layouts|edges|corners|test\/actions\.|test\/time\/|transcripts\/time/;
const LAST = /transcripts|Model|frameRate|rollback|packets/;

function rankOf({ moduleId }) {
  if (FIRST.test(moduleId)) return 0;
  return LAST.test(moduleId) ? 2 : 1;
}

class QuickFirst extends BaseSequencer {
  async sort(files) {
    return [...files].sort((a, b) => rankOf(a) - rankOf(b));
  }
}

export default defineConfig({
  resolve: { alias: [{ find: /^rx-input(\/\w+)?$/, replacement: `${process.cwd()}/bundle$1/index.js` }] },
  test: {
    include: process.env.TESTS?.split(',') ?? ALL,
    setupFiles: 'test/mutation/skipLong.ts',
    isolate: false,
    server: { deps: { external: [/\/bundle\//] } },
    sequence: { sequencer: QuickFirst },
    testTimeout: 60_000,
  },
});
