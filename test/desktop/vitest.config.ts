import { defineConfig } from 'vitest/config';
import { aliases } from '../../scripts/aliases.ts';

export default defineConfig({
  resolve: { alias: aliases },
  test: {
    include: ['test/desktop/*.test.ts'],
    // One headed browser is enough for two cores, and keys that are held must not wait for a busy one.
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 15_000, interval: 25 } },
  },
});
