// Bundles what a game imports from the built package, with RxJS, and fails if a bundle is over its budget.
import { gzipSync } from 'node:zlib';
import { BUNDLER_NAMES, bundleWith } from '../scripts/bundlers.mjs';

const KEYBOARD = 'createBareInput, keyboard';
const ACTION = 'createAction, button, pulse, pressedInBuffer';
const GAME = 'createInput, createActions, defineControls, button, vector2, wasd, hold';
const BUNDLES = [
  { name: 'pulse alone', imports: '{ pulse }', budget: 12_000 },
  { name: 'keyboard streams', imports: `{ ${KEYBOARD} }`, budget: 31_000 },
  { name: 'a keyboard action', imports: `{ ${KEYBOARD}, ${ACTION} }`, budget: 46_000 },
  { name: 'one-player game', imports: `{ ${GAME} }`, budget: 72_000 },
  { name: 'all of the main entry', imports: '*' },
];

const rows = {};
for (const { name, imports, budget } of BUNDLES) {
  rows[name] = {};
  for (const bundler of BUNDLER_NAMES) {
    const bundle = await bundleWith(bundler, `export ${imports} from 'rx-input';`);
    const size = gzipSync(bundle, { level: 9 }).length;
    rows[name][bundler] = size;
    if (size > budget) {
      console.error(`By ${bundler}, ${name} is ${size - budget} bytes over its budget`);
      process.exitCode = 1;
    }
  }
  if (budget) rows[name].budget = budget;
}
console.table(rows);
