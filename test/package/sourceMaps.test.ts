import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { exported } from './built';

const lineOf = (file, text) =>
  readFileSync(file, 'utf8')
    .split('\n')
    .findIndex((line) => line.includes(text)) + 1;

test.each([
  ['the ES modules', "await import('rx-input')", 'module'],
  ['CommonJS', "require('rx-input')", 'commonjs'],
  ['the module for a script tag', "await import('rx-input/dist/rx-input.module.js')", 'module'],
])('a stack trace through %s names the line of the source', (_, load, type) => {
  const code = `const rx = ${load}; try { rx.pulse(-1); } catch ({ stack }) { console.log(stack); }`;
  const stack = execFileSync(process.execPath, ['--enable-source-maps', `--input-type=${type}`, '-e', code], {
    encoding: 'utf8',
  });
  expect(stack).toContain(`pulse.ts:${lineOf('src/operators/pulse.ts', 'checkMs(')}:`);
});

test('"go to definition" leads from every export to its name in the source', () => {
  const wrong = exported.filter(({ name, symbol }) => {
    const [declaration] = symbol.declarations;
    const file = declaration.getSourceFile();
    const { line, character } = file.getLineAndCharacterOfPosition(declaration.name.getStart());
    const map = new SourceMap(JSON.parse(readFileSync(`${file.fileName}.map`, 'utf8')));
    const { originalSource, originalLine, originalColumn } = map.findEntry(line, character);
    const source = readFileSync(resolve(dirname(file.fileName), originalSource), 'utf8');
    return !source.split('\n')[originalLine].startsWith(name, originalColumn);
  });
  expect(exported.length).toBeGreaterThan(200);
  expect(wrong.map(({ name }) => name)).toEqual([]);
});
