import { DEFAULT_PRESS_POINT } from '../../math/press';

/** A button's value: a boolean, or a number that counts as pressed from 0.5. */
export type Pressable = Pressable_for_events_put_momentary_first;

/** The compiler prints this name when an operator is given the wrong stream, so the name says the cure. */
type Pressable_for_events_put_momentary_first = boolean | number;

export function isDown(value: Pressable): boolean {
  return Number(value) >= DEFAULT_PRESS_POINT;
}

/** Returns a predicate for the values that are a press (or a release). An initial `false` is not a release. */
export function edges(down: boolean): (value: Pressable) => boolean {
  let held = false;
  return (value) => {
    const wasHeld = held;
    held = isDown(value);
    return held !== wasHeld && held === down;
  };
}
