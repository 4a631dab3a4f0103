import { createServer } from 'vite';
import { afterAll } from 'vitest';

/** Gives a function that serves the examples as `npm start` does, with more Vite plugins, and gives the URL. */
export function useExamplesServer(plugins = []) {
  let server;
  afterAll(() => server?.close());
  return async () => {
    const options = { port: 0, open: false, hmr: false };
    server = await createServer({ root: 'examples', logLevel: 'error', server: options, plugins });
    await server.listen();
    return server.resolvedUrls.local[0];
  };
}
