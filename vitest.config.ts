import { defineConfig } from 'vitest/config';
import { aliases } from './scripts/aliases.ts';

export default defineConfig(({ mode }) => ({
  resolve: { alias: aliases },
  test: {
    include: ['marbles/*.spec.ts', 'test/**/*.test.ts'],
    env: { BROWSER_UNDER_TEST: mode === 'firefox' ? 'firefox' : 'chromium' },
    globalSetup: 'scripts/browser.mjs',
    // Browser tests mostly wait, so no core is kept free.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000, interval: 25 } },
  },
}));
