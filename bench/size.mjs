// Bundles what a game imports from the built package, and fails if that or the package is over its budget.
import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const KEYBOARD = 'createBareInput, keyboard';
const ACTION = 'createAction, button, pulse, pressedInBuffer';
const GAME = 'createInput, createActions, defineControls, button, vector2, wasd, hold';
const BUNDLES = [
  { name: 'pulse alone', imports: '{ pulse }', budget: 2300 },
  { name: 'keyboard streams', imports: `{ ${KEYBOARD} }`, budget: 17500 },
  { name: 'a keyboard action', imports: `{ ${KEYBOARD}, ${ACTION} }`, budget: 27000 },
  { name: 'createInput alone', imports: '{ createInput }' },
  { name: 'one-player game', imports: `{ ${GAME} }`, budget: 36500 },
  { name: 'all of the main entry', imports: '*' },
];
const PACKAGE_BUDGET = 3e6;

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

const packed = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], { encoding: 'utf8' });
const [{ unpackedSize }] = JSON.parse(packed);
console.log(`The unpacked package has ${unpackedSize} bytes, of a budget of ${PACKAGE_BUDGET}`);
if (unpackedSize > PACKAGE_BUDGET) process.exitCode = 1;
