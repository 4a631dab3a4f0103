import { EMPTY, NEVER, Observable, defer, fromEvent, ignoreElements, merge, takeUntil, timer } from 'rxjs';
import { Device } from '../../devices/Device';
import { checkNumber } from '../../checks/check';
import { endOf } from '../../time/endOf';

/** Options of {@link rumble}. */
export interface RumbleOptions {
  /** The low-frequency motor, 0 to 1. Default 1. */
  readonly strong?: number;
  /** The high-frequency motor, 0 to 1. Default 1. */
  readonly weak?: number;
  /** In ms. Default 200. */
  readonly duration?: number;
}

/** Browsers may refuse a longer effect, so a long one is renewed. */
const LONGEST = 4000;
/** The effects of each device that are under way. The last one plays. */
const running = /* @__PURE__ */ new WeakMap<Device, Set<() => void>>();

/**
 * Rumbles a device, or a player's devices, while subscribed, and completes after `duration`. It stops early when
 * the player leaves or the window loses focus, and does nothing where rumble is not supported.
 *
 * ```ts
 * rumble(player, { strong: 1, weak: 0.3, duration: 150 }).subscribe();
 * ```
 */
export function rumble(
  target: Device | { readonly devices: readonly Device[]; readonly bindingsChanged$: Observable<unknown> },
  { strong = 1, weak = 1, duration = 200 }: RumbleOptions = {},
): Observable<never> {
  checkNumber('rumble: duration', duration);
  const strongMagnitude = Math.min(1, checkNumber('rumble: strong', strong));
  const weakMagnitude = Math.min(1, checkNumber('rumble: weak', weak));

  const shake = (device: Device): Observable<never> =>
    new Observable<never>((subscriber) => {
      const { scheduler, deviceChanges$ } = device.owner;
      const end = scheduler.now() + duration;
      const effects = running.get(device) ?? new Set();
      const play = (): void => {
        const left = Math.min(LONGEST, Math.max(0, Math.round(end - scheduler.now())));
        command(device, (motor) =>
          motor.playEffect('dual-rumble', { duration: left, strongMagnitude, weakMagnitude }),
        );
      };
      const playLast = (): void => [...effects].at(-1)?.();
      effects.add(play);
      running.set(device, effects);
      play();
      subscriber.add(timer(LONGEST - 100, LONGEST - 100, scheduler).subscribe(playLast));
      subscriber.add(
        timer(duration, scheduler)
          .pipe(takeUntil(endOf(deviceChanges$)), ignoreElements())
          .subscribe(subscriber),
      );
      return () => {
        effects.delete(play);
        if (effects.size) playLast();
        else command(device, (motor) => motor.reset());
      };
    });

  return defer(() => {
    const devices = (target instanceof Device ? [target] : target.devices).filter(
      (each) => each.connected && each.haptics?.(),
    );
    if (!devices.length) return EMPTY;
    const left$ = target instanceof Device ? NEVER : endOf(target.bindingsChanged$);
    return merge(...devices.map(shake)).pipe(takeUntil(merge(left$, focusLosses())));
  });
}

function focusLosses(): Observable<unknown> {
  if (typeof document === 'undefined') return NEVER;
  return merge(fromEvent(window, 'blur'), fromEvent(document, 'visibilitychange'));
}

/** A motor may be missing a method, throw or reject; the game goes on without it. */
function command(device: Device, work: (motor: GamepadHapticActuator) => unknown): void {
  new Promise((resolve) => resolve(work(device.haptics?.() as GamepadHapticActuator))).catch(() => {});
}
