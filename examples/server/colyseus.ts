import type { AddressInfo } from 'node:net';
import { Server, matchMaker } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import type { ViteDevServer } from 'vite';

/** Starts Colyseus on a free port of the loopback address, for this Vite server's pages alone. Gives how to stop it. */
export async function startColyseus(vite: ViteDevServer): Promise<() => Promise<void>> {
  const ownOrigins = (): string[] => (vite.resolvedUrls?.local ?? []).map((url) => new URL(url).origin);
  const transport = new WebSocketTransport({
    verifyClient: ({ origin }: { origin: string }) => ownOrigins().includes(origin),
  });
  const server = new Server({ transport, gracefullyShutdown: false, greet: false });
  matchMaker.controller.getCorsHeaders = () => ({ 'Access-Control-Allow-Origin': ownOrigins()[0] });

  // Vite loads the room, so that `rx-input` is the source of this checkout there too.
  const { FieldRoom } = (await vite.ssrLoadModule(
    '/room/FieldRoom.ts',
  )) as typeof import('../room/FieldRoom.ts');
  server.define('field', FieldRoom);
  await server.listen(0, '127.0.0.1');
  const { port } = transport.server?.address() as AddressInfo;
  vite.middlewares.use('/colyseus-address', (_, response) => response.end(`http://127.0.0.1:${port}`));
  return () => server.gracefullyShutdown(false);
}
