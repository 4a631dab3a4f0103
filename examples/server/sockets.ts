import type { Server } from 'node:http';
import { WebSocketServer, type WebSocket } from 'ws';
import { introduce } from './introduce.ts';
import { isOwnPage } from './ownPage.ts';

const MAX_PHONES = 8;

/**
 * `/ws/phone` is relayed to `/ws/arena`: each packet behind four bytes that say which phone sent it, and those
 * four alone when the phone has gone. `/ws/echo` sends each message back. `/ws/duel` introduces its callers
 * two by two, and `/ws/duel-spectator` introduces its callers to a player who waits at `/ws/duel-host`.
 */
export function attachSockets(server: Server): void {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 65536 });
  const phones = new Set<WebSocket>();
  let arena: WebSocket | undefined;
  let lastPhone = 0;
  const challengers = new Set<WebSocket>();
  const hosts = new Set<WebSocket>();
  const spectators = new Set<WebSocket>();

  const routes: Record<string, (socket: WebSocket) => void> = {
    '/ws/echo': (socket) => socket.on('message', (data, binary) => socket.send(data, { binary })),
    '/ws/duel': (socket) => introduce(socket, challengers, challengers),
    '/ws/duel-host': (socket) => introduce(socket, hosts, spectators),
    '/ws/duel-spectator': (socket) => introduce(socket, spectators, hosts),
    '/ws/arena'(socket) {
      // A phone that connects again begins with its present state, which is what a new arena needs.
      const reset = (next?: WebSocket): void => {
        for (const phone of phones) phone.close();
        arena?.close();
        arena = next;
      };
      reset(socket);
      socket.on('close', () => arena === socket && reset());
    },
    '/ws/phone'(socket) {
      const screen = arena;
      if (!screen || phones.size >= MAX_PHONES) return socket.close();
      const id = Buffer.alloc(4);
      id.writeUInt32BE(++lastPhone);
      phones.add(socket);
      socket.on('message', (data: Buffer) =>
        screen.bufferedAmount > 1e6 ? socket.close() : screen.send(Buffer.concat([id, data])),
      );
      socket.on('close', () => phones.delete(socket) && screen.send(id));
    },
  };

  server.on('upgrade', (request, stream, head) => {
    const { url = '' } = request;
    if (!url.startsWith('/ws/')) return;
    if (!Object.hasOwn(routes, url) || !isOwnPage(request))
      return void stream.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    sockets.handleUpgrade(request, stream, head, (socket) =>
      routes[url](socket.on('error', () => socket.terminate())),
    );
  });
}
