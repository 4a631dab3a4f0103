import { NEVER, Subscription, distinctUntilChanged, map, type Observable } from 'rxjs';
import { checkHas } from '../checks/check';
import { magnitudeOf } from '../math/vector';
import { relay } from '../operators/support/relay';
import { delivery } from '../time/delivery';
import { attempt } from './faults';
import type { Control } from './state/Control';
import type { SettableValue, VirtualDevice } from './VirtualDevice';

/** Options of {@link feedDevice}. */
export interface FeedOptions {
  /** While this is `false`, or after it has failed, the device is lost, as an unplugged gamepad is. It returns at rest. */
  readonly connected$?: Observable<boolean>;
}

/**
 * Feeds the controls of a virtual device from observables, until you unsubscribe or the input is disposed of. When a
 * stream ends or fails, its control goes to rest. So it does at a value that it cannot take. Errors go to
 * `input.errors$`.
 *
 * ```ts
 * const held$ = merge(
 *   fromEvent(panel, 'pointerdown').pipe(map(() => true)),
 *   fromEvent(document, 'pointerup').pipe(map(() => false)),
 * );
 * feedDevice(input.addDevice('Gamepad'), { buttonSouth: held$ });
 * ```
 */
export function feedDevice(
  device: VirtualDevice,
  streams: Readonly<Record<string, Observable<SettableValue>>>,
  { connected$ = NEVER }: FeedOptions = {},
): Subscription {
  checkHas('feedDevice: device', device, 'commit', 'what input.addDevice() gives');
  checkHas('feedDevice: connected$', connected$, 'subscribe', 'an observable');
  const feeds = Object.entries(streams).map(([name, values$]) => {
    checkHas(`feedDevice: ${name}`, values$, 'subscribe', 'an observable');
    return { control: device.control(name), values$ };
  });
  // Streams that share a source hear each message in this order, so its press finds its stick.
  const { groups } = device.shape;
  feeds.sort((a, b) => groups[a.control.node.slots[0]] - groups[b.control.node.slots[0]]);

  const feed = new Feed(device);
  feed.followConnection(connected$);
  for (const { control, values$ } of feeds) feed.follow(control, values$);
  return feed.subscription;
}

class Feed {
  readonly subscription = new Subscription();
  readonly #device: VirtualDevice;
  #latestTime = -Infinity;

  constructor(device: VirtualDevice) {
    this.#device = device;
    relay(this.subscription, device.owner.deviceChanges$, {
      complete: () => this.subscription.unsubscribe(),
    });
  }

  followConnection(connected$: Observable<boolean>): void {
    const device = this.#device;
    const plug = (isConnected: boolean): void => {
      // Without a time it takes effect at once, unless input is still queued.
      const time = this.#latestTime > device.owner.scheduler.now() ? this.#latestTime : undefined;
      if (isConnected) device.reconnect(time);
      else device.disconnect(time);
      this.#nextTime();
    };
    relay(this.subscription, connected$.pipe(map(Boolean), distinctUntilChanged()), {
      next: plug,
      error: (error) => {
        plug(false);
        this.#report(error);
      },
    });
  }

  follow({ name, node }: Control, values$: Observable<SettableValue>): void {
    const device = this.#device;
    let isHeld = false;
    const rest = (): void => {
      if (isHeld) device.cancelControl(node, this.#nextTime());
      isHeld = false;
    };
    const fail = (error: unknown): void => {
      rest();
      this.#report(error);
    };
    const set = (value: SettableValue): void => {
      // A stream of other input may tell of a loss of focus, which must not perform here either.
      if (isHeld && delivery.canceled && !magnitudeOf(value)) return rest();
      device.set(name, value, this.#nextTime());
      // A movement ends by itself, and a position stays where it is.
      isHeld = !node.relative && !node.absolute && magnitudeOf(value) > 0;
    };
    this.subscription.add(rest);
    relay(this.subscription, values$, {
      next: (value) => attempt(() => set(value), fail),
      error: fail,
      complete: rest,
    });
  }

  /** `now()` steps back when a tick delivers older input, and a release must not overtake its press. */
  #nextTime(): number {
    this.#latestTime = Math.max(this.#latestTime, this.#device.owner.scheduler.now());
    return this.#latestTime;
  }

  /** A socket fails with an event, not with an `Error`. */
  #report(cause: unknown): void {
    const { owner, name } = this.#device;
    owner.report(
      cause instanceof Error ? cause : new Error(`A stream that feeds ${name} has failed`, { cause }),
    );
  }
}
