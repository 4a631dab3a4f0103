/** Stands in for the server's socket where the page has no server, as on the manual's site. */
export class PageEcho {
  readyState: number = WebSocket.CONNECTING;
  onopen: ((event: Event) => void) | undefined;
  onmessage: ((event: MessageEvent) => void) | undefined;

  constructor() {
    setTimeout(() => {
      this.readyState = WebSocket.OPEN;
      this.onopen?.(new Event('open'));
    });
  }

  send(data: string): void {
    setTimeout(() => this.onmessage?.(new MessageEvent('message', { data })), 50);
  }

  close(): void {
    this.readyState = WebSocket.CLOSED;
  }
}
