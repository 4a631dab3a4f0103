// What one raw value of an axis can be. A hat runs clockwise from -1 (up) in steps of 2/7, and rests on a further step.

/** The index of a hat where axes are numbered by their HID usage. */
export const HID_HAT = 9;
/** A little over 1, since some sticks overshoot. */
const AXIS_LIMIT = 1.1;
/** Enough for a value that was rounded to two decimals. */
const STEP_TOLERANCE = 0.02;

/** Whether a stick or a trigger can have this value. If not, it is a hat at rest or a faulty reading, such as NaN. */
export function isInRange(value: number): boolean {
  return Math.abs(value) <= AXIS_LIMIT;
}

/** How many steps of 45° a hat's value is from up. */
export function hatSteps(value: number): number {
  return (value + 1) * 3.5;
}

/** Whether a hat can have this very value, as a direction or at rest. */
export function isHatValue(value: number): boolean {
  const steps = hatSteps(value);
  return Math.abs(steps - Math.round(steps)) < STEP_TOLERANCE;
}
