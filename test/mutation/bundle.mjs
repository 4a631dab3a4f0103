// The tests start anew for every mutant. Loading one bundle takes a fraction of the time that the files of src/ take.
import { build } from 'esbuild';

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
});
