// Bundles what a game imports from the built package, and fails if it is over its ceiling.
// The ceiling is the target, except where that is missed: there it keeps the bundle from growing.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const GAME = 'createInput, createActions, defineControls, button, vector2, wasd, hold';
const BUNDLES = [
  { name: 'pulse alone', imports: '{ pulse }', target: 1500, ceiling: 1500 },
  { name: 'createInput alone', imports: '{ createInput }' },
  { name: 'one-player game', imports: `{ ${GAME} }`, target: 14000, ceiling: 26000 },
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
for (const { name, imports, target, ceiling } of BUNDLES) {
  const own = await gzipped(imports, ['rxjs']);
  rows[name] = {
    'bytes, gzipped': own,
    'with RxJS': await gzipped(imports, []),
    ...(target && { target, met: own <= target }),
  };
  if (own > ceiling) {
    console.error(`${name} is ${own - ceiling} bytes over its ceiling`);
    process.exitCode = 1;
  }
}
console.table(rows);
