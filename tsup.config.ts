import { defineConfig, type Options } from 'tsup';
import { writeDeclarations } from './scripts/declarations.mjs';
import { LICENSE_BANNER, writeLicenses } from './scripts/licenses.mjs';

const PARTS = ['unity', 'replay', 'net', 'xr', 'ui', 'testing'];
const entry = {
  index: 'src/index.ts',
  ...Object.fromEntries(PARTS.map((part) => [part, `src/${part}/index.ts`])),
};

/** For pages without a bundler: one file that holds RxJS too, and keeps the warnings. */
const standalone: Options = {
  platform: 'browser',
  noExternal: [/./],
  minify: true,
  sourcemap: true,
  env: { NODE_ENV: 'development' },
  banner: { js: LICENSE_BANNER },
  outExtension: () => ({ js: '.js' }),
};

export default defineConfig([
  {
    entry: { ...entry, cli: 'src/cli/main.ts' },
    format: ['esm', 'cjs'],
    // Shared chunks give every entry point the same scheduler and classes.
    splitting: true,
    // Without this, tsup's CommonJS turns each `?.` into a slow call.
    treeshake: true,
    sourcemap: true,
    // The two builds below run at the same time.
    clean: ['!rx-input.*', '!*.txt'],
    onSuccess: () => writeDeclarations(entry),
  },
  {
    ...standalone,
    entry: { 'rx-input.module': 'src/standalone.ts' },
    format: 'esm',
    onSuccess: writeLicenses,
  },
  { ...standalone, entry: { 'rx-input.global': 'src/standalone.ts' }, format: 'iife', globalName: 'RxInput' },
]);
