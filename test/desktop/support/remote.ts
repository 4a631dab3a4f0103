import { once } from 'node:events';
import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';

/** Runs in the page. A cookie holds for every port of a host, so a page from any loopback server finds its test. */
function obey() {
  if (window !== top) return;
  const socket = new WebSocket(`ws://127.0.0.1:${/remote=(\d+)/.exec(document.cookie)[1]}`);
  const send = (message) => socket.send(JSON.stringify(message));
  const loaded = new Promise((resolve) => addEventListener('load', resolve));
  window.pageErrors = [];
  addEventListener('error', ({ message }) => message && pageErrors.push(message));
  socket.onopen = () => loaded.then(() => send({ id: 'loaded' }));
  socket.onmessage = async ({ data }) => {
    const { id, source } = JSON.parse(data);
    try {
      send({ id, value: await (0, eval)(source) });
    } catch (error) {
      send({ id, error: `${error}\n${error?.stack}` });
    }
  };
}

/** Put this into the head of any page that a test must reach. */
export const REMOTE_SCRIPT = `<script>(${obey})()</script>`;

/** Runs code in a page without an automation protocol, since those fake the focus. */
export class Remote {
  #server = createServer((_, response) => {
    response.setHeader('content-type', 'text/html');
    response.setHeader('set-cookie', `remote=${this.#server.address().port}`);
    response.end(`<!doctype html>${REMOTE_SCRIPT}`);
  });
  #sockets = new WebSocketServer({ server: this.#server });
  /** Of the page that has loaded last. */
  #socket;
  #waiting = new Map();
  #count = 0;

  /** Gives the address of an empty page, which the browser must open first. */
  async start() {
    this.#sockets.on('connection', (socket) => {
      socket.on('error', () => {});
      socket.on('message', (text) => {
        const message = JSON.parse(text);
        if (message.id === 'loaded') this.#socket = socket;
        this.#waiting.get(message.id)?.(message);
      });
    });
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${this.#server.address().port}/`;
  }

  /** Resolves when the next page has loaded. */
  nextPage() {
    return this.#answer('loaded', 'load', 120_000);
  }

  /** `code` is a text or a function. What goes in and comes out is JSON. */
  evaluate(code, argument) {
    const source = typeof code === 'string' ? code : `(${code})(${JSON.stringify(argument)})`;
    const id = this.#count++;
    this.#socket.send(JSON.stringify({ id, source }));
    return this.#answer(id, `answer to ${source}`, 30_000);
  }

  stop() {
    for (const socket of this.#sockets.clients) socket.terminate();
    this.#server.closeAllConnections();
    this.#server.close();
  }

  #answer(id, what, patience) {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`The page did not ${what}`)), patience).unref();
      this.#waiting.set(id, ({ value, error }) => {
        clearTimeout(timer);
        this.#waiting.delete(id);
        if (error) reject(new Error(error));
        else resolve(value);
      });
    });
  }
}
