// Writes the ES modules and the CommonJS of dist/. Shared chunks give every entry point the same scheduler and classes.
// There are no source maps: the code is readable as it is, and they would double the package.
import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';

export const ENTRIES = {
  index: 'src/index.ts',
  unity: 'src/unity/index.ts',
  replay: 'src/replay/index.ts',
  net: 'src/net/index.ts',
  xr: 'src/xr/index.ts',
  ui: 'src/ui/index.ts',
  testing: 'src/testing/index.ts',
};

/**
 * Each chunk has these modules, and what they import that no earlier chunk has. A game's bundler drops what it does
 * not use of a chunk, but keeps all of the chunk's imports from RxJS.
 */
const CHUNKS = {
  game: [
    'src/operators/pulse.ts',
    'src/browser/createInput.ts',
    'src/actions/running/createActions.ts',
    'src/actions/running/createAction.ts',
    'src/actions/defined/composites/presets.ts',
  ],
  core: ['src/index.ts'],
};

function chunkOf(id, { getModuleInfo }) {
  const holds = (seeds) => {
    const modules = new Set(seeds.map((seed) => resolve(seed)));
    for (const each of modules) for (const imported of getModuleInfo(each).importedIds) modules.add(imported);
    return modules.has(id);
  };
  return Object.keys(CHUNKS).find((name) => holds(CHUNKS[name]));
}

/** The CommonJS is a second copy, which keeps its names but not its layout. */
const withoutIndents = {
  name: 'without-indents',
  async renderChunk(source) {
    const { code } = await transform(source, { minifyWhitespace: true, lineLimit: 120 });
    // Some bundlers replace this as text.
    return code.replace(/process\.\s*env\.\s*NODE_ENV/g, 'process.env.NODE_ENV');
  },
};

/** esbuild keeps the TSDoc of class members, which the declarations have already. */
const TSDOC = /^ *\/\*\*[^]*?\*\/\n/gm;

export async function bundle(dir) {
  const tsconfigRaw = await readFile('tsconfig.json', 'utf8');
  const typescript = {
    name: 'typescript',
    resolveId: (id, importer) => (id.startsWith('.') ? resolve(dirname(importer), `${id}.ts`) : null),
    async transform(source) {
      const { code } = await transform(source, { loader: 'ts', target: 'es2022', tsconfigRaw });
      return code.replace(TSDOC, '');
    },
  };
  const build = await rollup({
    input: { ...ENTRIES, cli: 'src/cli/main.ts' },
    external: [/^node:/, /^rxjs/, 'valibot'],
    treeshake: { moduleSideEffects: false },
    plugins: [typescript],
  });
  for (const [format, extension] of [
    ['es', 'js'],
    ['cjs', 'cjs'],
  ]) {
    const names = { entryFileNames: `[name].${extension}`, chunkFileNames: `chunks/[name].${extension}` };
    await build.write({
      dir,
      format,
      manualChunks: chunkOf,
      onlyExplicitManualChunks: true,
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      plugins: format === 'cjs' ? [withoutIndents] : [],
      ...names,
    });
  }
}
