import { defineConfig } from 'vitest/config';
import { aliases } from './scripts/aliases.ts';

/** These need nothing but Node and leave no global changed, so they share one import of the source. */
const PLAIN = [
  'marbles/*.spec.ts',
  'test/{actions,checks,devices,net,rebinding,teaching,testing,transcripts,users,xr}/!(*.browser).test.ts',
  'test/browser/motion/!(*.browser).test.ts',
  'test/hosts/vue.test.ts',
  'test/replay/{remoteInput,replay,sessions}.test.ts',
  'test/operators/{errors,keyRepeat,pinch,states}.test.ts',
  'test/time/{clock,errors,gameTime,scheduler,tick}.test.ts',
  'test/unity/{files,parameters}.test.ts',
];

/** These run the library in a browser and change no global in Node, so they share one import of Playwright. */
const BROWSER = [
  'test/**/*.browser.test.ts',
  'test/browser/*.test.ts',
  'test/browser/{keyboard,pointer}/*.test.ts',
  'test/browser/pads/gamepad.test.ts',
  'test/examples/guide.test.ts',
  'test/hosts/{angular,standalone,svelte}.test.ts',
  'test/ui/*.test.ts',
  'test/worker/worker.test.ts',
];

export default defineConfig(({ mode }) => ({
  resolve: { alias: aliases },
  test: {
    projects: [
      { name: 'plain', include: PLAIN, isolate: false },
      { name: 'browser', include: BROWSER, isolate: false },
      {
        name: 'isolated',
        include: ['test/**/*.test.ts'],
        exclude: [...PLAIN, ...BROWSER, 'test/desktop/**'],
      },
    ].map((project) => ({
      extends: true,
      // Not among the shared options, which a project reads again without the mode.
      test: { ...project, env: { BROWSER_UNDER_TEST: mode === 'firefox' ? 'firefox' : 'chromium' } },
    })),
    setupFiles: ['test/support/noWarnings.ts'],
    globalSetup: 'scripts/browser.mjs',
    // Browser tests mostly wait, so no core is kept free.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000, interval: 25 } },
  },
}));
