import { BehaviorSubject, finalize, map, repeat, retry, share, takeUntil } from 'rxjs';
import { webSocket } from 'rxjs/webSocket';
import { clicks, hasServer, socketUrl } from '../shared/page';
import { PageEcho } from './PageEcho';

/** What is used of an action's event. */
interface Message {
  readonly value: unknown;
}

const WAIT = { delay: 1500 };

export const connected$ = new BehaviorSubject(false);

const socket = webSocket<Message>({
  url: socketUrl('echo'),
  openObserver: { next: () => connected$.next(true) },
  WebSocketCtor: hasServer ? WebSocket : (PageEcho as unknown as typeof WebSocket),
});
/** The button breaks the stream, as a failing network would. */
const drops$ = clicks('drop').pipe(
  map((): never => {
    throw new Error('The connection was dropped');
  }),
);

/** A socket that breaks fails, and one that the server closes completes. Either way it is opened again. */
export const messages$ = socket.pipe(
  takeUntil(drops$),
  finalize(() => connected$.next(false)),
  retry(WAIT),
  repeat(WAIT),
  share(),
);

/** A closed socket would keep the message, and send an old press later. */
export function send(message: Message): void {
  if (connected$.value) socket.next(message);
}
