import { createServer } from 'vite';
import { afterAll } from 'vitest';
import manifest from '../../../package.json';
import { scratchFolder } from '../../support/scratchFolder';

/** Bundled ahead, or else every page would fetch the hundreds of files of the source one by one. */
const LIBRARY = ['rx-input', ...Object.keys(manifest.typesVersions['*']).map((entry) => `rx-input/${entry}`)];

/** Gives a function that serves the examples as `npm start` does, with more Vite plugins, and gives the URL. */
export function useExamplesServer(plugins = []) {
  // Vite would keep a bundle of an older source in a cache that lasts.
  const cacheDir = scratchFolder(afterAll);
  let server;
  afterAll(() => server?.close());
  return async () => {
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
