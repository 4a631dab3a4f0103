// The tests start anew for every mutant. Loading one bundle takes a fraction of the time that the files of src/ take.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

/** Stryker needs coverage from its first run only, but counts it in all, which takes most of their time. */
const countOnlyOnce = {
  name: 'count-only-once',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(
        'function cover() {',
        '$& if (ns.activeMutant !== undefined) return;',
      ),
    }));
  },
};

const entries = ['', '/unity', '/replay', '/net', '/xr', '/testing'];
await build({
  entryPoints: entries.map((folder) => `src${folder}/index.ts`),
  outbase: 'src',
  outdir: 'bundle',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  // Stryker's switch is set up by a side effect in each file.
  ignoreAnnotations: true,
  plugins: [countOnlyOnce],
});
