import { AsyncSubject, type Observable } from 'rxjs';
import { checkLongMs, checkShortMs } from '../checks/units';
import { shielded } from '../devices/faults';
import type { Device } from '../devices/state/Device';
import type { Source } from '../devices/SourceHost';
import { checkHas, checkNumber } from '../checks/check';
import { Peer } from './Peer';

/** Options of {@link remoteInput}. */
export interface RemoteInputOptions {
  /** Delays input by this many ms, so that jitter up to that amount does not change its spacing. Default 0. */
  readonly delay?: number;
  /** The peer is dropped after this many ms without a packet, once its first has arrived. Default 5000. */
  readonly timeout?: number;
  /** The most devices that the peer may add, disconnected ones included. Default 16. */
  readonly maxDevices?: number;
}

/** One peer, ready to feed one input. */
export interface RemoteInput extends Source {
  /** Its connected devices. */
  readonly devices: readonly Device[];
  /** Emits once, when the peer has gone: the error, which `input.errors$` gets too, or `undefined` for a clean end. */
  readonly ended$: Observable<Error | undefined>;
}

/**
 * Makes a source from the packets of `sendInput`. Packets are untrusted, and a bad one drops only this peer. When the
 * stream completes, fails or times out, the peer's devices disconnect and their held controls are canceled.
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
  checkHas('remoteInput: packets$', packets$, 'subscribe', 'an observable');
  const { delay = 0, timeout = 5000, maxDevices = 16 } = options;
  const limits = {
    delay: checkShortMs('remoteInput: delay', delay),
    timeout: checkLongMs('remoteInput: timeout', timeout, 1),
    maxDevices: checkNumber('remoteInput: maxDevices', maxDevices),
  };
  const ended = new AsyncSubject<Error | undefined>();
  let peer: Peer | undefined;
  return {
    get devices() {
      return peer && !peer.subscriptions.closed ? peer.devices.connected : [];
    },
    ended$: shielded(ended),
    connect(host) {
      if (peer) throw new Error('This remoteInput already feeds an input');
      peer = new Peer(host, limits);
      peer.subscriptions.add(() => {
        ended.next(peer?.error);
        ended.complete();
      });
      peer.listen(packets$);
      return peer.subscriptions;
    },
  };
}
