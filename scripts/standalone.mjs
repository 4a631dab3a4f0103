import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const INCLUDED = ['rxjs', 'tslib', 'valibot'];
const NOTICES = 'THIRD-PARTY-LICENSES.txt';

/** Builds the script and the ES module for pages without a bundler. Both keep the warnings for developers. */
export async function buildStandalone() {
  const common = {
    entryPoints: ['src/standalone.ts'],
    bundle: true,
    minify: true,
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"development"' },
    banner: { js: `/*! rx-input (MIT), with ${INCLUDED.join(', ')}: see ${NOTICES} */` },
  };
  await build({ ...common, format: 'iife', globalName: 'RxInput', outfile: 'dist/rx-input.global.js' });
  await build({ ...common, format: 'esm', outfile: 'dist/rx-input.module.js' });
  writeFileSync(`dist/${NOTICES}`, INCLUDED.map(licenceOf).join('\n\n'));
}

function licenceOf(name) {
  const folder = `node_modules/${name}`;
  const file = readdirSync(folder).find((each) => /^license/i.test(each));
  return `===== ${name} =====\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}
