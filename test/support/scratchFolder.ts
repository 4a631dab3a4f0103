import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { onTestFinished } from 'vitest';

/**
 * A folder inside the package, where `rx-input` resolves to the built package as it does for users. It is removed after
 * the test, or by another hook such as `afterAll`.
 */
export function scratchFolder(removeIn = onTestFinished) {
  mkdirSync('.tmp', { recursive: true });
  const folder = resolve(mkdtempSync('.tmp/test-'));
  removeIn(() => rmSync(folder, { recursive: true }));
  return folder;
}
