import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { createServer } from 'vite';
import { afterAll } from 'vitest';
import manifest from '../../../package.json';

/** Bundled ahead, or else every page would fetch the hundreds of files of the source one by one. */
const LIBRARY = ['rx-input', ...Object.keys(manifest.typesVersions['*']).map((entry) => `rx-input/${entry}`)];

/** Gives a function that serves the examples as `npm start` does, with more Vite plugins, and gives the URL. */
export function useExamplesServer(plugins = []) {
  let server;
  let cacheDir;
  afterAll(async () => {
    await server?.close();
    if (cacheDir) rmSync(cacheDir, { recursive: true });
  });
  return async () => {
    // Vite would keep a bundle of an older source in a cache that lasts.
    mkdirSync('.tmp', { recursive: true });
    cacheDir = resolve(mkdtempSync('.tmp/examples-'));
    server = await createServer({
      root: 'examples',
      logLevel: 'error',
      cacheDir,
      optimizeDeps: { include: LIBRARY },
      server: { port: 0, open: false, hmr: false },
      plugins,
    });
    await server.listen();
    return server.resolvedUrls.local[0];
  };
}
