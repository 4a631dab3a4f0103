import type { GamepadInput } from '../browser/pads/mappings';
import { buttonValue, isRestingHat } from '../browser/pads/readers';

/** What a step asks for. A trigger may rest at an end of its axis, and a d-pad may be a hat. */
export type PushKind = 'button' | 'trigger' | 'stick' | 'dpad';

const PUSHED = 0.6;
const BACK = 0.3;
/** How long an axis that may be a slowly pulled trigger must stay in the middle to count as centred, in ms. */
const SETTLE_TIME = 250;

/** Follows one axis through one step, until it has been pushed and has come back. */
class AxisTrack {
  result: GamepadInput | undefined;
  readonly #axis: number;
  readonly #kind: PushKind;
  /** Where it rests: -1, 0 or 1. Unknown while it is off centre, unless a trigger is asked for. */
  #rest: number | undefined;
  /** It has read exactly 0 all along, as a trigger does until it is first moved. */
  readonly #untouched: boolean;
  #first = 0;
  #lowest = Infinity;
  #highest = -Infinity;
  /** The side to which it was first pushed. */
  #side = 0;
  #centredSince: number | undefined;
  /** Whether it was first seen at an end, and not on its way there. */
  #beganAtRest = true;

  constructor(axis: number, kind: PushKind, value: number) {
    this.#axis = axis;
    this.#kind = kind;
    this.#untouched = kind === 'trigger' && value === 0;
    if (kind === 'trigger' && !isRestingHat(value) && Math.abs(value) > PUSHED) this.#rest = Math.sign(value);
    else if (Math.abs(value) < BACK || isRestingHat(value)) this.#rest = 0;
  }

  /** Whether it has travelled. A jump from 0 to an end may only be a trigger telling where it rests. */
  get underWay(): boolean {
    return !this.result && (this.#untouched ? this.#highest - this.#lowest > BACK : this.#side !== 0);
  }

  follow(value: number, time: number): void {
    if (this.result) return;
    if (this.#untouched) this.#followUntouched(value, time);
    else if (this.#rest) this.#followTrigger(value, this.#rest);
    else this.#followCentred(value);
  }

  #followCentred(value: number): void {
    const axis = this.#axis;
    if (Math.abs(value) >= BACK && !isRestingHat(value)) {
      if (this.#rest === 0 && Math.abs(value) > PUSHED) this.#side ||= Math.sign(value);
      return;
    }
    this.#rest = 0;
    if (!this.#side) return;
    if (!isRestingHat(value)) this.result = { axis, invert: this.#side < 0 };
    else if (this.#kind === 'dpad') this.result = { hat: axis };
    else this.#side = 0;
  }

  #followTrigger(value: number, rest: number): void {
    const travel = Math.abs(value - rest);
    if (travel > 1) this.#side = -rest;
    else if (this.#side && travel < BACK) this.result = { trigger: this.#axis, invert: rest > 0 };
  }

  #followUntouched(value: number, time: number): void {
    if ((!value && !this.#first) || isRestingHat(value)) return;
    this.#first ||= value;
    this.#lowest = Math.min(this.#lowest, value);
    this.#highest = Math.max(this.#highest, value);
    if (Math.abs(value) > PUSHED) this.#side ||= Math.sign(value);
    if (!this.#side) return;
    this.#centredSince = Math.abs(value) < BACK / 3 ? (this.#centredSince ?? time) : undefined;
    if (time - (this.#centredSince ?? time) >= SETTLE_TIME) {
      this.result = { axis: this.#axis, invert: this.#side < 0 };
      return;
    }
    // A pull is first seen near the rest and leads away from it, or else it is first seen at or towards its far end.
    const wentAcross = this.#lowest < -PUSHED && this.#highest > PUSHED;
    const depth = value * this.#side;
    if (!wentAcross && (depth > this.#first * this.#side || depth >= 1)) this.#beganAtRest = false;
    const rest = this.#beganAtRest ? this.#side : -this.#side;
    if (wentAcross && Math.abs(value - rest) < BACK) this.result = { trigger: this.#axis, invert: rest > 0 };
  }
}

/** Finds the button or axis that the player pushes and lets go during one step. */
export class PushDetector {
  readonly #kind: PushKind;
  readonly #isFree: (input: GamepadInput) => boolean;
  readonly #axes: AxisTrack[];
  /** The buttons that have been seen up. Some pads have one that is always down. */
  readonly #armed = new Set<number>();
  #pressed: number | undefined;

  constructor(kind: PushKind, gamepad: Gamepad, isFree: (input: GamepadInput) => boolean) {
    this.#kind = kind;
    this.#isFree = isFree;
    this.#axes = gamepad.axes.map((value, axis) => new AxisTrack(axis, kind, value));
    this.follow(gamepad, 0);
  }

  /** Gives what was pushed, once it is let go. A button that is taken counts too; a taken axis does not. */
  follow({ buttons, axes }: Gamepad, time: number): GamepadInput | undefined {
    this.#axes.forEach((track, axis) => track.follow(axes[axis] || 0, time));
    for (const [index, button] of buttons.entries()) {
      if (buttonValue(button) < BACK) this.#armed.add(index);
      else if (buttonValue(button) > PUSHED && this.#armed.has(index)) this.#pressed ??= index;
    }
    const isHeld = this.#pressed !== undefined && buttonValue(buttons[this.#pressed]) >= BACK;
    if (isHeld) return undefined;
    const button = this.#pressed === undefined ? undefined : { button: this.#pressed };
    const axis = this.#axes.map(({ result }) => result).find((result) => result && this.#isFree(result));

    if (this.#kind === 'button' || this.#kind === 'dpad') return button ?? axis;
    if (axis) return axis;
    // Many triggers are a button and an axis at once, and the axis has the finer steps.
    if (this.#kind === 'trigger') return this.#axes.some(({ underWay }) => underWay) ? undefined : button;
    this.#pressed = undefined;
    return button && !this.#isFree(button) ? button : undefined;
  }
}
