import { readdirSync } from 'node:fs';
import * as rx from 'rx-input';
import { expect, test } from 'vitest';
import { KINDS, testSavedKinds } from '../support/savedKinds';
import { start } from '../support/smallestGame.js';

test('the kinds cover every built-in interaction and processor, and every setting of a player', () => {
  const builtIns = ['src/interactions', 'src/processors']
    .flatMap((folder) => readdirSync(folder))
    .map((file) => file.replace('.ts', ''))
    .filter((name) => name in rx && !name.startsWith('define'));
  const settings = Object.keys(start().input.settings).filter((name) => name !== 'shortcuts');
  expect(builtIns).toContain('sensitivity');
  expect([...builtIns, ...settings].filter((name) => !(name in KINDS))).toEqual([]);
});

testSavedKinds(start);
