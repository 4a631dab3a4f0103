import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { compileErrors } from '../support/compile';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, 'utf8');

test('every code sample in the docs compiles', () => {
  const samples = pages.flatMap((page) =>
    [...textOf(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], i) => [
      `${basename(page)}.${i + 1}.ts`,
      code,
    ]),
  );
  expect(samples.length).toBeGreaterThan(20);
  expect(compileErrors(Object.fromEntries(samples))).toEqual([]);
});

test('every link leads to a file, and every diagram is shown', () => {
  const links = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!http|#)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.filter((link) => !existsSync(link))).toEqual([]);
  expect(readdirSync('docs/diagrams').filter((name) => !links.includes(join('docs/diagrams', name)))).toEqual(
    [],
  );
  expect(
    readdirSync('docs/diagrams')
      .map((name) => name.replace('.svg', '.spec.ts'))
      .sort(),
  ).toEqual(
    readdirSync('marbles')
      .filter((name) => name !== 'support')
      .sort(),
  );
});
