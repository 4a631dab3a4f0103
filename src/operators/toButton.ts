import { pipe, type OperatorFunction, type SchedulerLike } from 'rxjs';
import { checkValues } from '../checks/values';
import { isDown, type Pressable } from './support/press';
import type { Since } from './define/Since';
import type { TimingOptions } from './define/timing';
import { defineOperator } from './defineOperator';

/** A button at one moment. */
export class ButtonState {
  /** Whether the button is down. */
  readonly value: boolean;
  /** When the button last went down or up. */
  readonly since: Since;
  /** The latest press, if there was one. */
  readonly lastPress: Since | undefined;
  /** The latest release, if there was one. */
  readonly lastRelease: Since | undefined;

  /** @internal */
  constructor(value: boolean, since: Since, before?: ButtonState) {
    this.value = value;
    this.since = since;
    this.lastPress = value ? since : before?.lastPress;
    this.lastRelease = !value && before ? since : before?.lastRelease;
  }

  /** Whether the button was pressed in this frame, even if it has been released again. */
  get pressedThisFrame(): boolean {
    return this.lastPress?.thisFrame ?? false;
  }

  /** Whether the button was released in this frame, even if it has been pressed again. */
  get releasedThisFrame(): boolean {
    return this.lastRelease?.thisFrame ?? false;
  }
}

/**
 * Turns a button's values into states that record its last press and release. Emits for the first value, then on
 * change.
 *
 * ```ts
 * jump.pipe(toButton()).subscribe(({ value, lastPress }) => console.log(value, lastPress?.ms));
 * ```
 */
export function toButton(
  options: TimingOptions | SchedulerLike = {},
): OperatorFunction<Pressable, ButtonState> {
  return pipe(checkValues('toButton', 'button'), buttonStates(options));
}

export function buttonStates(
  options: TimingOptions | SchedulerLike,
): OperatorFunction<Pressable, ButtonState> {
  return defineOperator((context) => {
    let state: ButtonState | undefined;
    return (value) => {
      if (isDown(value) === state?.value) return;
      state = new ButtonState(isDown(value), context.since(), state);
      context.emit(state);
    };
  }, options);
}
