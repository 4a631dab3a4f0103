import { defineConfig } from 'vitest/config';
import { aliases } from './scripts/aliases.ts';

/** These need nothing but Node and leave no global changed, so they share one import of the source. */
const PLAIN = [
  'marbles/*.spec.ts',
  'test/{actions,checks,devices,net,rebinding,teaching,testing,users,xr}/!(*.browser).test.ts',
  'test/browser/motion/!(*.browser).test.ts',
  'test/hosts/vue.test.ts',
  'test/replay/{heardKeys,remoteInput,replay,sessions}.test.ts',
  'test/operators/{errors,keyRepeat,pinch,states}.test.ts',
  'test/time/{clock,errors,gameTime,scheduler,tick}.test.ts',
  'test/unity/{files,parameters,unused}.test.ts',
];

/** These run the library in a browser and change no global in Node, so they share one import of Playwright. */
const BROWSER = [
  'test/**/*.browser.test.ts',
  'test/browser/*.test.ts',
  'test/browser/{keyboard,owners,pointer}/*.test.ts',
  'test/browser/pads/gamepad.test.ts',
  'test/examples/guide.test.ts',
  'test/hosts/{angular,standalone,svelte}.test.ts',
  'test/ui/*.test.ts',
  'test/worker/worker.test.ts',
];

/** These too need neither the build nor a browser, and are quick, but each needs globals of its own. */
const ALSO_QUICK = [
  'test/{operators,storage,time}/*.test.ts',
  'test/browser/pads/{background,betweenTicks,knownPads,sdlMappings}.test.ts',
  'test/replay/sharedScheduler.test.ts',
];

const plain = { name: 'plain', include: PLAIN, isolate: false };
const browser = { name: 'browser', include: BROWSER, isolate: false };
/** `marbleTest` overrides members of `TestScheduler`, so its tests also run on the oldest RxJS that we accept. */
const oldestRxjs = {
  name: 'oldest RxJS',
  include: ['test/testing/{marbleTest,failures,likeTestScheduler}.test.ts'],
  isolate: false,
  alias: [{ find: /^rxjs(\/testing)?$/, replacement: 'rxjs-oldest$1' }],
};
const isolated = (include) => ({
  name: 'isolated',
  include,
  exclude: [...PLAIN, ...BROWSER, 'test/desktop/**'],
});

export default defineConfig(({ mode }) => ({
  resolve: { alias: aliases },
  test: {
    projects: (mode === 'quick'
      ? [plain, isolated(ALSO_QUICK)]
      : [plain, oldestRxjs, browser, isolated(['test/**/*.test.ts'])]
    ).map((project) => ({
      extends: true,
      // Not among the shared options, which a project reads again without the mode.
      test: {
        ...project,
        env: { BROWSER_UNDER_TEST: mode === 'firefox' ? 'firefox' : 'chromium' },
        globalSetup: mode === 'quick' ? [] : 'scripts/browser.mjs',
      },
    })),
    setupFiles: ['test/support/noWarnings.ts'],
    // Browser tests mostly wait, so no core is kept free.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000, interval: 25 } },
  },
}));
