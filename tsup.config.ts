import { defineConfig } from 'tsup';
import { buildStandalone } from './scripts/standalone';

const entry = {
  index: 'src/index.ts',
  unity: 'src/unity/index.ts',
  replay: 'src/replay/index.ts',
  net: 'src/net/index.ts',
  xr: 'src/xr/index.ts',
  ui: 'src/ui/index.ts',
  testing: 'src/testing/index.ts',
};

/**
 * Not exported. They cut the code into chunks that a bundler can drop whole, with their imports of RxJS:
 * what `pulse` needs, what actions, an input and `wasd` need, and the rest.
 */
const seams = {
  'chunks/pulse': 'src/operators/pulse.ts',
  'chunks/actions': 'src/actions/running/createActions.ts',
  'chunks/input': 'src/browser/createInput.ts',
  'chunks/presets': 'src/actions/defined/composites/presets.ts',
  'chunks/rest': 'src/index.ts',
};

export default defineConfig({
  entry: { ...entry, ...seams, cli: 'src/cli/main.ts' },
  format: ['esm', 'cjs'],
  dts: { entry },
  // Shared chunks give every entry point the same scheduler and classes.
  splitting: true,
  // Rollup then writes the CommonJS chunks, and leaves class fields as they are.
  treeshake: { moduleSideEffects: false },
  // The code is readable as it is, and maps would double the package.
  sourcemap: false,
  clean: true,
  target: 'es2022',
  onSuccess: buildStandalone,
});
