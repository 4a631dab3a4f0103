import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** Not `rx-input/unity`, whose warnings about a file are a result in every build. */
const ENTRIES = ['', '/replay', '/net', '/xr', '/ui', '/testing'];
const FOR_DEVELOPMENT = [
  'src/actions/defined/noEffect.ts',
  'src/browser/Page.ts',
  'src/browser/pointer/geometry.ts',
  'src/browser/warnings.ts',
  'src/checks/options.ts',
  'src/checks/units.ts',
  'src/checks/values.ts',
  'src/devices/paths/foreignNames.ts',
  'src/devices/paths/suggestPath.ts',
  'src/devices/warnings.ts',
  'src/storage/warnings.ts',
];

/** Bundles the built package as a game does, but with the names left readable. */
async function bundle(contents, mode) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minifySyntax: true,
    minifyWhitespace: true,
    charset: 'utf8',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    format: 'esm',
    external: ['rxjs', 'rxjs/*', 'valibot'],
    write: false,
  });
  return outputFiles[0].text;
}

const everything = (mode) =>
  bundle(ENTRIES.map((entry, i) => `export * as entry${i} from 'rx-input${entry}';`).join('\n'), mode);

/** The pieces of a file's strings that are long enough to be its own. */
function phrasesOf(file) {
  const phrases = [];
  const visit = (node) => {
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
      phrases.push(...node.text.split(/["'`]/));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return phrases.filter((phrase) => phrase.length >= 25 && phrase.includes(' '));
}

test('a bundle for production holds no text of the warnings, and one for development holds it all', async () => {
  const phrases = FOR_DEVELOPMENT.flatMap(phrasesOf);
  const [production, development] = await Promise.all([everything('production'), everything('development')]);
  expect(phrases.length).toBeGreaterThan(40);
  expect(phrases.filter((phrase) => !development.includes(phrase))).toEqual([]);
  expect(phrases.filter((phrase) => production.includes(phrase))).toEqual([]);
  expect(production.match(/\b(isDev|NODE_ENV)\b/g)).toBe(null);
});
