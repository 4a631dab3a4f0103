// What counts as pressed, for actions, interactions, composites, joining, rebinding and operators.

export const DEFAULT_PRESS_POINT = 0.5;

export interface PressThresholds {
  readonly pressPoint: number;
  /** The release point, as a share of the press point. */
  readonly releaseRatio: number;
}

export function isAtPressPoint(magnitude: number, { pressPoint }: PressThresholds): boolean {
  return magnitude >= pressPoint;
}

export function isAtReleasePoint(magnitude: number, { pressPoint, releaseRatio }: PressThresholds): boolean {
  return magnitude <= pressPoint * releaseRatio;
}

/** A button is pressed from the press point, and then stays so down to the release point. */
export function isPressed(magnitude: number, wasPressed: boolean, thresholds: PressThresholds): boolean {
  return wasPressed ? !isAtReleasePoint(magnitude, thresholds) : isAtPressPoint(magnitude, thresholds);
}
