import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** `TESTS` replaces this list, with commas between its patterns. */
const ALL = [
  'marbles/*.spec.ts',
  'test/{time,operators,devices,actions,users,rebinding,teaching,net,xr,testing,checks}/!(*.browser).test.ts',
  'test/browser/motion/!(*.browser).test.ts',
  'test/hosts/vue.test.ts',
  'test/replay/{remoteInput,replay,sessions}.test.ts',
  'test/unity/{files,parameters}.test.ts',
];

/** The quick files that catch most come first, since a run ends at the first failure. The others go in between. */
const FIRST = /errors|test\/(time|devices)\/|actions\/(action|interactions)\./;
const LAST = /Model|frameRate|rollback|packets/;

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
    setupFiles: ['test/mutation/skipLong.ts', 'test/support/noWarnings.ts'],
    isolate: false,
    server: { deps: { external: [/\/bundle\//] } },
    sequence: { sequencer: QuickFirst },
    testTimeout: 60_000,
  },
});
