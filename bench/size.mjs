// Bundles what a game imports from the built package, and fails if it is over its budget.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const GAME = 'createInput, createActions, defineControls, button, vector2, wasd, hold';
const BUNDLES = [
  { name: 'pulse alone', imports: '{ pulse }', budget: 2300 },
  { name: 'createInput alone', imports: '{ createInput }' },
  { name: 'one-player game', imports: `{ ${GAME} }`, budget: 36500 },
  { name: 'all of the main entry', imports: '*' },
];

async function gzipped(imports, external) {
  const { outputFiles } = await build({
    stdin: { contents: `export ${imports} from 'rx-input';`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const rows = {};
for (const { name, imports, budget } of BUNDLES) {
  const own = await gzipped(imports, ['rxjs']);
  rows[name] = {
    'bytes, gzipped': own,
    'with RxJS': await gzipped(imports, []),
    ...(budget && { budget }),
  };
  if (own > budget) {
    console.error(`${name} is ${own - budget} bytes over its budget`);
    process.exitCode = 1;
  }
}
console.table(rows);
