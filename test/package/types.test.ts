import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileErrors } from '../support/compile';

test('wrong names and value types are compile errors', () => {
  expect(
    compileErrors({ 'types.ts': readFileSync(new URL('types.sample.ts', import.meta.url), 'utf8') }),
  ).toEqual([]);
});
