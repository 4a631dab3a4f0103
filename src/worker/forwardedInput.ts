import { Subject, type Subscription } from 'rxjs';
import { holdLock } from '../browser/lifeLock';
import type { ControlWriter } from '../devices/ControlWriter';
import type { Source, SourceHost } from '../devices/SourceHost';
import type { Claim } from '../devices/state/Claim';
import type { VirtualDevice } from '../devices/VirtualDevice';
import type { DeviceDescription, PageMessage, WorkerMessage } from './messages';
import { timeOrigin } from './timeOrigin';

/** The worker's copy of one device of the page. */
interface Copy {
  readonly device: VirtualDevice;
  readonly writers: readonly ControlWriter[];
  /** By control, the claims that were last reported to the page. */
  claims: readonly (readonly Claim[])[];
  /** No later change is stamped before this, so that a release cannot overtake its press. */
  latest: number;
}

/**
 * A source for a Worker: the page's devices, through the port from `forwardInput`. Presses keep their event times, a
 * loss of focus cancels them, and `rumble` reaches the gamepads.
 *
 * ```ts
 * addEventListener('message', ({ data }) => {
 *   const input = createBareInput({ sources: [forwardedInput(data.port)] });
 *   createAction(input, button('<Keyboard>/space')).performed$.subscribe(() => console.log('jump'));
 * });
 * ```
 */
export function forwardedInput(port: MessagePort): Source {
  if (!port?.start)
    throw new TypeError('forwardedInput takes the port that forwardInput has made on the page');
  return {
    connect(host) {
      const receiver = new Receiver(host, port);
      const polling = host.onPoll(() => receiver.reportClaims());
      port.onmessage = ({ data }: MessageEvent<PageMessage>) => receiver.onMessage(data);
      receiver.send({ kind: 'ready' });
      polling.add(() => {
        receiver.send({ kind: 'end' });
        receiver.end();
      });
      return polling;
    },
  };
}

class Receiver {
  readonly #host: SourceHost;
  readonly #port: MessagePort;
  readonly #copies: Copy[] = [];
  readonly #lock: Subscription;
  readonly #focusLosses = new Subject<void>();

  constructor(host: SourceHost, port: MessagePort) {
    this.#host = host;
    this.#port = port;
    this.#lock = holdLock().subscribe((name) => this.send({ kind: 'lock', name }));
  }

  onMessage(message: PageMessage): void {
    if (message.kind === 'describe') this.#describe(message.device, message.description);
    else if (message.kind === 'blur') this.#focusLosses.next();
    else if (message.kind === 'end') this.end();
    else this.#apply(message);
  }

  reportClaims(): void {
    for (const [device, copy] of this.#copies.entries()) {
      const byControl = copy.writers.map(({ claims }) => claims);
      if (byControl.every((claims, slot) => areSame(claims, copy.claims[slot]))) continue;
      copy.claims = byControl;
      this.send({ kind: 'claims', device, byControl });
    }
  }

  send(message: WorkerMessage): void {
    this.#port.postMessage(message);
  }

  end(): void {
    this.#port.onmessage = null;
    this.#port.close();
    this.#lock.unsubscribe();
    for (const { device } of this.#copies) device.disconnect();
  }

  #apply(message: Extract<PageMessage, { sentAt: number }>): void {
    const copy = this.#copies[message.device];
    const { device, writers } = copy;
    const now = performance.now();
    // The date may have been set back while the message waited, but no message arrives before it was sent.
    const offset = Math.min(message.timeOrigin - timeOrigin(), now - message.sentAt);
    const time = Math.max(message.time + offset, copy.latest);
    // A change that a virtual device has queued for the future holds no other back.
    copy.latest = Math.min(time, now);
    if (message.kind === 'connect') return device.reconnect(time);
    if (message.kind === 'disconnect') return device.disconnect(time);
    for (const [i, slot] of message.controls.entries()) writers[slot].write(message.values[i]);
    device.commit(time, message.canceled);
  }

  #describe(index: number, description: DeviceDescription): void {
    const { layout, name, product, usages, labels, alike, effects, controls } = description;
    const known = this.#copies.at(index);
    if (known) {
      known.device.setLabels(labels);
      return known.device.setUsages(usages);
    }
    const motor = effects && {
      effects,
      focusLosses$: this.#focusLosses,
      playEffect: (...effect: Parameters<GamepadHapticActuator['playEffect']>) =>
        this.send({ kind: 'rumble', device: index, effect }),
      reset: () => this.send({ kind: 'rumble', device: index }),
    };
    const origin = alike ? this : undefined;
    const options = { name, product, usages, labels, origin, haptics: () => motor, connected: false };
    const device = this.#host.addDevice(layout, options);
    const writers = controls.map((control) => device.writer(control));
    this.#copies[index] = { device, writers, claims: [], latest: -Infinity };
  }
}

function areSame(claims: readonly Claim[], before: readonly Claim[] = []): boolean {
  return claims.length === before.length && claims.every((claim, i) => claim === before[i]);
}
