// Bundles a program on the built package for production, as a game's own build does.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import webpack from 'webpack';

/** Each turns the file `entry` into the minified ES module `outfile`. */
const BUNDLERS = {
  esbuild: (entry, outfile) =>
    build({ entryPoints: [entry], outfile, bundle: true, minify: true, format: 'esm', logLevel: 'error' }),
  async webpack(entry, outfile) {
    const stats = await promisify(webpack)({
      mode: 'production',
      entry,
      experiments: { outputModule: true },
      output: { path: join(outfile, '..'), filename: 'bundle.mjs', library: { type: 'module' } },
    });
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  },
};

export const BUNDLER_NAMES = Object.keys(BUNDLERS);

export async function bundleWith(bundler, code) {
  // Inside the package, where `rx-input` resolves to `dist`.
  mkdirSync('.tmp', { recursive: true });
  const folder = resolve(mkdtempSync('.tmp/bundle-'));
  const [entry, outfile] = [join(folder, 'game.mjs'), join(folder, 'bundle.mjs')];
  try {
    writeFileSync(entry, code);
    await BUNDLERS[bundler](entry, outfile);
    return readFileSync(outfile, 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
