import type { Server } from 'node:http';
import { defineConfig } from 'vite';
import { aliases } from '../scripts/aliases.ts';
import { attachSockets } from './server/sockets.ts';

export default defineConfig({
  resolve: { alias: aliases },
  // Loopback only, unless started with --host.
  server: { host: '127.0.0.1', open: process.stdout.isTTY && '/platformer/' },
  plugins: [{ name: 'sockets', configureServer: ({ httpServer }) => attachSockets(httpServer as Server) }],
});
