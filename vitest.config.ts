import { defineConfig } from 'vitest/config';
import { aliases } from './scripts/aliases.ts';

/** These need nothing but Node and leave no global changed, so they share one import of the source. */
const PLAIN = [
  'marbles/*.spec.ts',
  'test/{actions,checks,devices,net,rebinding,teaching,testing,transcripts,users,xr}/!(*.browser).test.ts',
  'test/browser/motion/!(*.browser).test.ts',
  'test/hosts/vue.test.ts',
  'test/replay/{remoteInput,replay,sessions}.test.ts',
  'test/operators/{errors,pinch,states}.test.ts',
  'test/time/{clock,errors,gameTime,scheduler,tick}.test.ts',
  'test/unity/{files,parameters}.test.ts',
];

export default defineConfig(({ mode }) => ({
  resolve: { alias: aliases },
  test: {
    projects: [
      { extends: true, test: { name: 'plain', include: PLAIN, isolate: false } },
      {
        extends: true,
        test: {
          name: 'isolated',
          include: ['test/**/*.test.ts'],
          exclude: [...PLAIN, 'test/desktop/**'],
          // Not among the shared options, which a project reads again without the mode.
          env: { BROWSER_UNDER_TEST: mode === 'firefox' ? 'firefox' : 'chromium' },
        },
      },
    ],
    setupFiles: ['test/support/noWarnings.ts'],
    globalSetup: 'scripts/browser.mjs',
    // Browser tests mostly wait, so no core is kept free.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000, interval: 25 } },
  },
}));
