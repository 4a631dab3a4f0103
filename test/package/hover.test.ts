import { readFileSync } from 'node:fs';
import * as rxjs from 'rxjs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compileErrors } from '../support/compile';
import { exported, isBuilt, program } from './built';

const EXAMPLE = /```ts\n([^]*?)```/g;
const withoutStars = (comment) => comment.replace(/^ *\* ?/gm, '');

test('every exported function has an example on hover, for each of its overloads', () => {
  const bare = exported.flatMap(({ name, symbol }) =>
    symbol.declarations
      .filter(ts.isFunctionDeclaration)
      .filter((declaration) => !declaration.getFullText().includes('```ts'))
      .map(() => name),
  );
  expect(exported.filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Function).length).toBeGreaterThan(100);
  expect(bare).toEqual([]);
});

test('every example on hover compiles', () => {
  const modules = new Map([
    ...Object.keys(rxjs).map((name) => [name, 'rxjs']),
    ...exported.map(({ entry, name }) => [name, entry === 'index' ? 'rx-input' : `rx-input/${entry}`]),
  ]);
  const withImports = (code) => {
    const names = [...new Set(code.match(/\w+/g))].filter((name) => modules.has(name));
    // In a block, an example may use a name for a thing of its own.
    return `${names.map((name) => `import { ${name} } from '${modules.get(name)}';`).join(' ')} {\n${code}}`;
  };
  const examples = program
    .getSourceFiles()
    .filter(isBuilt)
    .flatMap(({ text }) => [...text.matchAll(EXAMPLE)].map(([, code]) => withoutStars(code)));
  const files = Object.fromEntries(examples.map((code, i) => [`example${i}.ts`, withImports(code)]));
  const errors = compileErrors({
    ...files,
    'given.ts': readFileSync('test/package/given.sample.ts', 'utf8'),
  });
  expect(examples.length).toBeGreaterThan(100);
  expect(errors.map((error) => `${error}\n${files[error.split(':')[0]] ?? ''}`)).toEqual([]);
});
