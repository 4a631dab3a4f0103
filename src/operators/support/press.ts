import { DEFAULT_PRESS_POINT } from '../../math/press';

/** A button's value: a boolean, or a number that counts as pressed from 0.5. */
export type Pressable = boolean | number;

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
