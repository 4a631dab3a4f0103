import { isInRange } from '../browser/pads/axisValues';
import type { GamepadInput } from '../browser/pads/mappings';
import { buttonValue } from '../browser/pads/readers';
import { HatTracker } from './HatTracker';

/** What a step asks for. A trigger may rest at an end of its axis, and a d-pad may be a hat. */
export type PushKind = 'button' | 'trigger' | 'stick' | 'dpad';

const PUSH_THRESHOLD = 0.6;
const REST_THRESHOLD = 0.3;
/** How long an axis that may be a slowly pulled trigger must stay in the middle to count as centred, in ms. */
const SETTLE_TIME = 250;

/** Follows one axis through one step, until it has been pushed and has come back. */
class AxisTracker {
  result: GamepadInput | undefined;
  readonly #axis: number;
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
    this.#untouched = kind === 'trigger' && value === 0;
    if (kind === 'trigger' && Math.abs(value) > PUSH_THRESHOLD) this.#rest = Math.sign(value);
    else if (Math.abs(value) < REST_THRESHOLD) this.#rest = 0;
  }

  /**
   * Whether a push has begun. A jump from 0 to an end does not count: it may be a trigger's first report of its rest
   * position.
   */
  get isMoving(): boolean {
    return (
      !this.result && (this.#untouched ? this.#highest - this.#lowest > REST_THRESHOLD : this.#side !== 0)
    );
  }

  update(value: number, time: number): void {
    if (this.result) return;
    if (this.#untouched) this.#updateUntouched(value, time);
    else if (this.#rest) this.#updateTrigger(value, this.#rest);
    else this.#updateCentred(value);
  }

  #updateCentred(value: number): void {
    if (Math.abs(value) >= REST_THRESHOLD) {
      if (this.#rest === 0 && Math.abs(value) > PUSH_THRESHOLD) this.#side ||= Math.sign(value);
      return;
    }
    this.#rest = 0;
    if (this.#side) this.result = { axis: this.#axis, invert: this.#side < 0 };
  }

  #updateTrigger(value: number, rest: number): void {
    const travel = Math.abs(value - rest);
    if (travel > 1) this.#side = -rest;
    else if (this.#side && travel < REST_THRESHOLD) this.result = { trigger: this.#axis, invert: rest > 0 };
  }

  #updateUntouched(value: number, time: number): void {
    if (!value && !this.#first) return;
    this.#first ||= value;
    this.#lowest = Math.min(this.#lowest, value);
    this.#highest = Math.max(this.#highest, value);
    if (Math.abs(value) > PUSH_THRESHOLD) this.#side ||= Math.sign(value);
    if (!this.#side) return;
    this.#centredSince = Math.abs(value) < REST_THRESHOLD / 3 ? (this.#centredSince ?? time) : undefined;
    if (time - (this.#centredSince ?? time) >= SETTLE_TIME) {
      this.result = { axis: this.#axis, invert: this.#side < 0 };
      return;
    }
    // A trigger's first value is near its rest position if it then moves away from that end. Otherwise the first
    // value was already near the pulled end.
    const wentAcross = this.#lowest < -PUSH_THRESHOLD && this.#highest > PUSH_THRESHOLD;
    const depth = value * this.#side;
    if (!wentAcross && (depth > this.#first * this.#side || depth >= 1)) this.#beganAtRest = false;
    const rest = this.#beganAtRest ? this.#side : -this.#side;
    if (wentAcross && Math.abs(value - rest) < REST_THRESHOLD)
      this.result = { trigger: this.#axis, invert: rest > 0 };
  }
}

/** Finds the button or axis that the player pushes and lets go during one step. */
export class PushDetector {
  readonly #kind: PushKind;
  readonly #isFree: (input: GamepadInput) => boolean;
  /** By index. An axis is followed from its first value that is in range. */
  readonly #axes = new Map<number, AxisTracker>();
  readonly #hats: HatTracker[];
  /** The buttons that have been seen up. Some pads have one that is always down. */
  readonly #armed = new Set<number>();
  #pressed: number | undefined;

  constructor(kind: PushKind, gamepad: Gamepad, time: number, isFree: (input: GamepadInput) => boolean) {
    this.#kind = kind;
    this.#isFree = isFree;
    this.#hats = gamepad.axes.map(() => new HatTracker());
    this.update(gamepad, time);
  }

  /**
   * Returns what was pushed, once it is released. That may be a button that is mapped already, but never such an
   * axis.
   */
  update({ buttons, axes }: Gamepad, time: number): GamepadInput | undefined {
    for (const index of this.#hats.keys()) this.#updateAxis(index, axes[index], time);
    for (const [index, button] of buttons.entries()) {
      if (buttonValue(button) < REST_THRESHOLD) this.#armed.add(index);
      else if (buttonValue(button) > PUSH_THRESHOLD && this.#armed.has(index)) this.#pressed ??= index;
    }
    const isHeld = this.#pressed !== undefined && buttonValue(buttons[this.#pressed]) >= REST_THRESHOLD;
    if (isHeld) return undefined;
    const button = this.#pressed === undefined ? undefined : { button: this.#pressed };
    const trackers = this.#hats.flatMap((_, index) => this.#axes.get(index) ?? []);
    const hats = this.#hats.flatMap(({ isTapped }, hat) =>
      isTapped && this.#kind === 'dpad' ? { hat } : [],
    );
    const results = [...hats, ...trackers.map(({ result }) => result)];
    const axis = results.find((result) => result && this.#isFree(result));

    if (this.#kind === 'button' || this.#kind === 'dpad') return button ?? axis;
    if (axis) return axis;
    // Many triggers are a button and an axis at once, and the axis has the finer steps.
    if (this.#kind === 'trigger') return trackers.some(({ isMoving }) => isMoving) ? undefined : button;
    this.#pressed = undefined;
    return button && !this.#isFree(button) ? button : undefined;
  }

  #updateAxis(index: number, value: number, time: number): void {
    this.#hats[index].update(value, time);
    if (this.#hats[index].isResting) this.#axes.delete(index);
    if (!isInRange(value)) return;
    const tracker = this.#axes.get(index) ?? new AxisTracker(index, this.#kind, value);
    this.#axes.set(index, tracker);
    tracker.update(value, time);
  }
}
