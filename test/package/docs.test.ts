import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { compileErrors } from '../support/compile';
import { scratchFolder } from '../support/scratchFolder';

const pages = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, 'utf8');

const samplesOf = (page) => [...textOf(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);

test('every code sample in the docs compiles', () => {
  const samples = pages.flatMap((page) => {
    // The steps of the guide are one file.
    const modules = page === 'docs/guide.md' ? [samplesOf(page).join('')] : samplesOf(page);
    return modules.map((code, i) => [`${basename(page)}.${i + 1}.ts`, code]);
  });
  expect(samples.length).toBeGreaterThan(20);
  expect(compileErrors(Object.fromEntries(samples))).toEqual([]);
});

const marbleSamples = pages.flatMap((page) =>
  samplesOf(page)
    .filter((code) => code.includes('marbleTest('))
    .map((code, i) => [`${page} ${i + 1}`, code]),
);

test.each(marbleSamples)('the marble test in %s passes', async (_, code) => {
  const file = join(scratchFolder(), 'sample.ts');
  writeFileSync(file, code);
  await expect(import(file)).resolves.toBeDefined();
});

test('every link to a heading finds it', () => {
  const anchorsOf = (page) =>
    [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!http)([^)#]*)#([^)]+)/g)].map(([, target, anchor]) => ({
      page: target ? join(dirname(page), target) : page,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter(({ page, anchor }) => !anchorsOf(page).includes(anchor))).toEqual([]);
});

test('every file of the source that the docs name is there', () => {
  const named = pages.flatMap((page) => [...textOf(page).matchAll(/`(?:src\/)?((?:\w+\/)+\w+\.ts)`/g)]);
  const missing = named
    .map(([, file]) => file)
    .filter((file) => !existsSync(`src/${file}`) && !existsSync(file));
  expect(named.length).toBeGreaterThan(5);
  expect(missing).toEqual([]);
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
