import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe } from 'vitest';
import { BUNDLER_NAMES, bundleWith } from '../../scripts/bundlers.mjs';
import { testSavedKinds } from '../support/savedKinds';
import { scratchFolder } from '../support/scratchFolder';

describe.each(BUNDLER_NAMES)('in the smallest production bundle of %s', (bundler) => {
  const folder = scratchFolder(afterAll);
  let game;
  beforeAll(async () => {
    const file = join(folder, 'game.mjs');
    writeFileSync(file, await bundleWith(bundler, readFileSync('test/support/smallestGame.js', 'utf8')));
    game = await import(file);
  });

  testSavedKinds(() => game.start());
});
