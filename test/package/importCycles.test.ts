import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import { expect, test } from 'vitest';
import { noImportCycles } from '../../scripts/noImportCycles.mjs';
import { scratchFolder } from '../support/scratchFolder';

function lint(files, excused = []) {
  const cwd = scratchFolder();
  for (const [name, code] of Object.entries(files)) writeFileSync(join(cwd, name), code);
  const config = {
    files: ['*.ts'],
    languageOptions: { parser },
    plugins: { local: { rules: { cycles: noImportCycles } } },
    rules: { 'local/cycles': ['error', excused] },
  };
  return new Linter({ cwd }).verify(files['a.ts'], config, join(cwd, 'a.ts')).map(({ message }) => message);
}

const circle = {
  'a.ts': "import { b } from './b';",
  'b.ts': "export { c as b } from './c';",
  'c.ts': "import type { A } from './a';",
};

test('the linter finds a cycle, also through an import of types', () => {
  expect(lint(circle)).toEqual(['This import leads back here: b.ts → c.ts → a.ts']);
});

test('it lets an excused import pass, and a cycle elsewhere is left to its own files', () => {
  expect(lint(circle, [['c.ts', 'a.ts']])).toEqual([]);
  expect(lint({ ...circle, 'c.ts': "import './b';" })).toEqual([]);
});
