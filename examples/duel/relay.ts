import { Observable, filter, fromEvent, map, takeUntil } from 'rxjs';
import type { Link } from 'rx-input/net';
import { socketUrl } from '../shared/page';

export interface Pairing {
  readonly player: number;
  readonly link: Link;
}

/** Emits when the relay has found an opponent, and completes when that one has gone. */
export const pairing$ = new Observable<Pairing>((subscriber) => {
  const socket = new WebSocket(socketUrl('duel'));
  socket.binaryType = 'arraybuffer';
  const messages$ = fromEvent<MessageEvent<unknown>>(socket, 'message').pipe(
    map(({ data }) => data),
    takeUntil(fromEvent(socket, 'close')),
  );
  const link: Link = {
    send: (packet) => socket.send(packet),
    packets$: messages$.pipe(filter((data) => data instanceof ArrayBuffer)),
  };
  const players$ = messages$.pipe(filter((data) => typeof data === 'string'));
  players$.pipe(map((text) => ({ player: Number(text), link }))).subscribe(subscriber);
  return () => socket.close();
});
