import { defineConfig } from 'tsup';
import { ENTRIES } from './scripts/bundle.mjs';

// Only the declarations. scripts/build.mjs runs this, and builds the rest.
export default defineConfig({ entry: ENTRIES, format: 'cjs', dts: { only: true } });
