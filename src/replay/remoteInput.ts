import { AsyncSubject, type Observable } from 'rxjs';
import { checkedCall, isUnchecked } from '../checks/calls/checkedCall';
import type { Device } from '../devices/state/Device';
import type { Source } from '../devices/Input';
import { checkNumber } from '../checks/check';
import { Peer } from './Peer';

/** Options of {@link remoteInput}. */
export interface RemoteInputOptions {
  /** The ms by which input is held back, so that jitter up to that does not change its spacing. Default 0. */
  readonly delay?: number;
  /** The ms of silence, once the first packet has come, after which the peer is lost. Default 5000. */
  readonly timeout?: number;
  /** How many devices the peer may bring in all. Default 16. */
  readonly maxDevices?: number;
}

/** One peer, ready to feed one input. */
export interface RemoteInput extends Source {
  /** Its connected devices. */
  readonly devices: readonly Device[];
  /** Emits once, when its devices have been lost: the cause, which `input.errors$` gets too, or `undefined` for a clean end. */
  readonly ended$: Observable<Error | undefined>;
}

/**
 * Makes a source of the packets of `sendInput`. They are untrusted: whatever is wrong with them ends this peer
 * alone. When the stream ends, fails or falls silent, its devices are lost and nothing stays held.
 *
 * ```ts
 * const packets = new Subject<ArrayBuffer>();
 * socket.binaryType = 'arraybuffer';
 * socket.onmessage = ({ data }) => packets.next(data);
 * input.addSource(remoteInput(packets));
 * ```
 */
export function remoteInput(
  packets$: Observable<Uint8Array | ArrayBuffer>,
  options: RemoteInputOptions = {},
): RemoteInput {
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('remoteInput', remoteInput, arguments);
  const { delay = 0, timeout = 5000, maxDevices = 16 } = options;
  const limits = {
    delay: checkNumber('remoteInput: delay', delay),
    timeout: checkNumber('remoteInput: timeout', timeout, 1),
    maxDevices: checkNumber('remoteInput: maxDevices', maxDevices),
  };
  const ended = new AsyncSubject<Error | undefined>();
  let peer: Peer | undefined;
  return {
    get devices() {
      return peer && !peer.subscriptions.closed ? peer.devices.all.filter(({ connected }) => connected) : [];
    },
    ended$: ended.asObservable(),
    connect(input) {
      if (peer) throw new Error('This remoteInput already feeds an input');
      peer = new Peer(input, limits);
      peer.subscriptions.add(() => {
        ended.next(peer?.error);
        ended.complete();
      });
      peer.listen(packets$);
      return peer.subscriptions;
    },
  };
}
