import type { SchedulerLike } from 'rxjs';
import type { XRGamepad } from './webxr';

interface Effect {
  readonly duration: number;
  readonly strongMagnitude: number;
  readonly weakMagnitude: number;
}

/** A controller's one motor, in the form of a gamepad's `vibrationActuator`. */
export class Motor {
  readonly #gamepad: XRGamepad;
  readonly #scheduler: SchedulerLike;
  #runsUntil = -Infinity;

  constructor(gamepad: XRGamepad, scheduler: SchedulerLike) {
    this.#gamepad = gamepad;
    this.#scheduler = scheduler;
  }

  get exists(): boolean {
    return !!(this.#gamepad.hapticActuators?.[0]?.pulse ?? this.#gamepad.vibrationActuator);
  }

  async playEffect(type: GamepadHapticEffectType, effect: Effect): Promise<void> {
    const actuator = this.#gamepad.hapticActuators?.[0];
    const { duration, strongMagnitude, weakMagnitude } = effect;
    this.#runsUntil = this.#scheduler.now() + duration;
    if (actuator?.pulse) await actuator.pulse(Math.max(strongMagnitude, weakMagnitude), duration);
    else await this.#gamepad.vibrationActuator?.playEffect(type, effect);
  }

  /** A pulse cannot be stopped, but the next one replaces it. */
  reset(): void {
    if (this.#scheduler.now() >= this.#runsUntil) return;
    const silence = { duration: 0, strongMagnitude: 0, weakMagnitude: 0 };
    this.playEffect('dual-rumble', silence).catch(() => {
      // A disconnected controller has stopped already.
    });
  }
}
