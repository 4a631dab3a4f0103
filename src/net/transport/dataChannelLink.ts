import {
  EMPTY,
  Subject,
  defer,
  filter,
  fromEvent,
  ignoreElements,
  map,
  merge,
  startWith,
  takeUntil,
  tap,
  type Observable,
} from 'rxjs';
import type { Link } from './link';

/** What {@link dataChannelLink} needs of an `RTCDataChannel`. */
export interface DataChannelLike extends EventTarget {
  binaryType: string;
  readonly readyState: string;
  readonly bufferedAmount: number;
  send(data: Uint8Array<ArrayBuffer>): void;
}

/** What {@link dataChannelLink} needs of an `RTCPeerConnection`. */
export interface PeerConnectionLike extends EventTarget {
  readonly connectionState: string;
  createDataChannel(
    label: string,
    options: { ordered: boolean; maxRetransmits: number; negotiated: boolean; id: number },
  ): DataChannelLike;
}

/** In bytes. Queued behind more than this, a packet would be stale on arrival, and the next one repeats it anyway. */
const MAX_BUFFERED = 16384;

/**
 * A link over WebRTC. Call it at both ends, before the offer is made: it opens a data channel that is unordered and never
 * retransmits, with the `id` (default 0) that both have agreed on. It also takes a channel of your own.
 *
 * ```ts
 * const connection = new RTCPeerConnection();
 * createRollback(wire, { player: 0, peers: { 1: dataChannelLink(connection) }, game });
 * ```
 */
export function dataChannelLink(
  source: PeerConnectionLike | DataChannelLike,
  { id = 0 }: { readonly id?: number } = {},
): Link {
  if (typeof source?.addEventListener !== 'function' || !('createDataChannel' in source || 'send' in source))
    throw new TypeError('dataChannelLink takes an RTCPeerConnection or an RTCDataChannel');
  const isConnection = 'createDataChannel' in source;
  const channel = isConnection
    ? source.createDataChannel('rx-input', { ordered: false, maxRetransmits: 0, negotiated: true, id })
    : source;
  channel.binaryType = 'arraybuffer';

  // Text is left to the game, which may use the channel too.
  const received$ = fromEvent<Event & { readonly data: unknown }>(channel, 'message').pipe(
    map(({ data }) => data),
    filter((data): data is ArrayBuffer => typeof data !== 'string'),
  );
  // Closing a connection fires no event, on it or on its channels. So each `send` looks, too.
  const isClosed = (): boolean =>
    channel.readyState === 'closed' || (isConnection && source.connectionState === 'closed');
  const foundClosed$ = new Subject<void>();
  const open$ = merge(received$, isConnection ? failureOf(source) : EMPTY).pipe(
    takeUntil(merge(fromEvent(channel, 'close'), foundClosed$)),
  );
  return {
    send(packet) {
      if (isClosed()) foundClosed$.next();
      else if (channel.readyState === 'open' && channel.bufferedAmount <= MAX_BUFFERED) channel.send(packet);
    },
    packets$: defer(() => (isClosed() ? EMPTY : open$)),
  };
}

/** A data channel fires no event when its connection fails, so watch the connection. */
function failureOf(connection: PeerConnectionLike): Observable<never> {
  return fromEvent(connection, 'connectionstatechange').pipe(
    startWith(undefined),
    tap(() => {
      if (connection.connectionState === 'failed')
        throw new Error('WebRTC found no route to the peer, or has lost it');
    }),
    ignoreElements(),
  );
}
