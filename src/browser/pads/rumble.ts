import { EMPTY, NEVER, Observable, defer, fromEvent, merge, takeUntil, timer, type Subscription } from 'rxjs';
import { checkOptions } from '../../checks/options';
import { checkMs, checkShare } from '../../checks/units';
import { Device } from '../../devices/state/Device';
import { endOf } from '../../operators/support/endOf';

/** Options of {@link rumble}. */
export interface RumbleOptions {
  /** The low-frequency motor, 0 to 1. Default 1. */
  readonly strong?: number;
  /** The high-frequency motor, 0 to 1. Default 1. */
  readonly weak?: number;
  /** The motor in the left trigger, 0 to 1, if the gamepad has one. Default 0. */
  readonly leftTrigger?: number;
  /** The motor in the right trigger, 0 to 1, if the gamepad has one. Default 0. */
  readonly rightTrigger?: number;
  /** In ms. With `Infinity` it lasts until you unsubscribe. Default 200. */
  readonly duration?: number;
}

export type Motor = GamepadHapticActuator & {
  readonly effects?: readonly string[];
  /** A worker has no window, so a forwarded motor tells when the page loses the focus. */
  readonly focusLosses$?: Observable<unknown>;
};
type Strengths = Readonly<
  Record<'strongMagnitude' | 'weakMagnitude' | 'leftTrigger' | 'rightTrigger', number>
>;

/** Browsers may refuse a longer effect, so a long one is renewed. */
const MAX_DURATION = 4000;
/** The running effects of each device. Only the last one plays. */
const running = /* @__PURE__ */ new WeakMap<Device, Set<() => void>>();

/**
 * Vibrates a device, or a player's devices, while subscribed, and completes after `duration`. The effect follows a
 * player who switches gamepads. It stops early when no gamepad is left or the window loses focus, and does nothing
 * where rumble is not supported.
 *
 * ```ts
 * rumble(player, { strong: 1, weak: 0.3, duration: 150 }).subscribe();
 * rumble(player, { strong: 0, weak: 0.2, rightTrigger: 1, duration: 80 }).subscribe();
 * ```
 */
export function rumble(
  target: Device | { readonly devices: readonly Device[]; readonly bindingsChanged$: Observable<unknown> },
  options: RumbleOptions = {},
): Observable<never> {
  checkOptions('rumble', options, ['duration', 'strong', 'weak', 'leftTrigger', 'rightTrigger']);
  const { strong = 1, weak = 1, leftTrigger = 0, rightTrigger = 0, duration = 200 } = options;
  if (duration !== Infinity) checkMs('rumble: duration', duration);
  const strengths: Strengths = {
    strongMagnitude: checkStrength('strong', strong),
    weakMagnitude: checkStrength('weak', weak),
    leftTrigger: checkStrength('leftTrigger', leftTrigger),
    rightTrigger: checkStrength('rightTrigger', rightTrigger),
  };
  const presentDevices = (): Device[] =>
    (target instanceof Device ? [target] : target.devices).filter(
      (each) => each.connected && each.haptics?.(),
    );

  return defer(() => {
    const [first] = presentDevices();
    if (!first) return EMPTY;
    const { scheduler, deviceChanges$ } = first.owner;
    const end = scheduler.now() + duration;
    const changes$ = target instanceof Device ? deviceChanges$ : target.bindingsChanged$;
    const effects$ = new Observable<never>((subscriber) => {
      const effects = new Map<Device, Subscription>();
      const follow = (devices: readonly Device[]): void => {
        for (const [device, subscription] of effects) {
          if (devices.includes(device)) continue;
          effects.delete(device);
          subscription.unsubscribe();
        }
        for (const device of devices)
          if (!effects.has(device)) effects.set(device, startEffect(device, strengths, end));
        if (!devices.length) subscriber.complete();
      };
      follow(presentDevices());
      subscriber.add(changes$.subscribe(() => follow(presentDevices())));
      return () => follow([]);
    });
    const timeout$ = duration === Infinity ? NEVER : timer(duration, scheduler);
    const { focusLosses$ = focusLosses() } = first.haptics?.() as Motor;
    const stops = [timeout$, endOf(changes$), endOf(deviceChanges$), focusLosses$];
    return effects$.pipe(takeUntil(merge(...stops)));
  });
}

function checkStrength(name: string, strength: number): number {
  return Math.min(1, checkShare(`rumble: ${name}`, strength));
}

/** Plays an effect until the time `end`. Unsubscribing stops it, and resumes the effect that it interrupted. */
function startEffect(device: Device, strengths: Strengths, end: number): Subscription {
  const { scheduler } = device.owner;
  const effects = running.get(device) ?? new Set();
  const play = (): void => {
    const duration = Math.min(MAX_DURATION, Math.max(0, Math.round(end - scheduler.now())));
    command(device, (motor) => playOn(motor, strengths, duration));
  };
  const playLast = (): void => [...effects].at(-1)?.();
  effects.add(play);
  running.set(device, effects);
  play();
  const subscription = timer(MAX_DURATION - 100, MAX_DURATION - 100, scheduler).subscribe(playLast);
  subscription.add(() => {
    effects.delete(play);
    if (effects.size) playLast();
    else command(device, (motor) => motor.reset());
  });
  return subscription;
}

/** "trigger-rumble" drives all four motors. An actuator lists it in `effects` if the gamepad has trigger motors. */
function playOn(motor: Motor, strengths: Strengths, duration: number): unknown {
  const { strongMagnitude, weakMagnitude, leftTrigger, rightTrigger } = strengths;
  const usesTriggers = (leftTrigger > 0 || rightTrigger > 0) && motor.effects?.includes('trigger-rumble');
  if (usesTriggers) return motor.playEffect('trigger-rumble', { duration, ...strengths });
  return motor.playEffect('dual-rumble', { duration, strongMagnitude, weakMagnitude });
}

export function focusLosses(): Observable<unknown> {
  if (typeof document === 'undefined') return NEVER;
  return merge(fromEvent(window, 'blur'), fromEvent(document, 'visibilitychange'));
}

/** A motor may be missing a method, throw or reject; the game goes on without it. */
export function command(device: Device, work: (motor: Motor) => unknown): void {
  new Promise((resolve) => resolve(work(device.haptics?.() as Motor))).catch(() => {});
}
