import type { Server } from 'node:http';
import { defineConfig, type Plugin } from 'vite';
import { aliases } from '../scripts/aliases.ts';
import { startColyseus } from './server/colyseus.ts';
import { attachSockets } from './server/sockets.ts';

function servers(): Plugin {
  let stopColyseus: (() => Promise<void>) | undefined;
  return {
    name: 'servers',
    async configureServer(vite) {
      attachSockets(vite.httpServer as Server);
      stopColyseus = await startColyseus(vite);
    },
    closeBundle: () => stopColyseus?.(),
  };
}

export default defineConfig({
  resolve: { alias: aliases },
  // Loopback only, unless started with --host.
  server: { host: '127.0.0.1', open: process.stdout.isTTY && '/platformer/' },
  plugins: [servers()],
});
