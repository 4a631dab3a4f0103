import { defineConfig } from 'tsup';

const entry = {
  index: 'src/index.ts',
  unity: 'src/unity/index.ts',
  replay: 'src/replay/index.ts',
  ui: 'src/ui/index.ts',
  testing: 'src/testing/index.ts',
};

export default defineConfig({
  entry: { ...entry, cli: 'src/cli/main.ts' },
  format: ['esm', 'cjs'],
  dts: { entry },
  // Shared chunks give every entry point the same scheduler and classes.
  splitting: true,
  // Rollup then writes the CommonJS chunks, and leaves class fields as they are.
  treeshake: true,
  sourcemap: true,
  clean: true,
  target: 'es2022',
});
