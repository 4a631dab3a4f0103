import { magnitudeOf, normalized, scaled, vec2, type Vec2 } from './vector';

const NAMES = ['up', 'up-right', 'right', 'down-right', 'down', 'down-left', 'left', 'up-left'] as const;

/** One of the eight directions, or `'neutral'`. */
export type DirectionName = (typeof NAMES)[number] | 'neutral';

/**
 * Whether a direction is non-zero.
 *
 * ```ts
 * if (hasDirection(move.value)) console.log('walking');
 * ```
 */
export function hasDirection<T extends number | Vec2>(direction: T): boolean {
  return magnitudeOf(direction) > 0;
}

/**
 * Returns a velocity of `speed` along `direction`, or `undefined` if `velocity` already points that way. Only the
 * directions are compared, not the lengths. With `ignoreZero`, a zero direction also returns `undefined`.
 *
 * ```ts
 * let velocity = { x: 0, y: 0 };
 * velocity = changedVelocity(move.value, velocity, 5) ?? velocity;
 * ```
 */
export function changedVelocity(
  direction: Vec2,
  velocity: Vec2,
  speed: number,
  { ignoreZero = false }: { readonly ignoreZero?: boolean } = {},
): Vec2 | undefined {
  if (ignoreZero && !hasDirection(direction)) return undefined;
  const wanted = normalized(vec2(direction.x, direction.y));
  const present = normalized(vec2(velocity.x, velocity.y));
  return distance(wanted, present) < 1e-5 ? undefined : scaled(wanted, speed);
}

/**
 * The name of the nearest of the eight directions.
 *
 * ```ts
 * directionName({ x: 1, y: -1 }); // 'down-right'
 * ```
 */
export function directionName(direction: Vec2): DirectionName {
  return hasDirection(direction) ? NAMES[Math.round(angleOf(direction) / 45) % 8] : 'neutral';
}

/** Degrees clockwise from up, from 0 to under 360. Zero has the angle 0. */
export function angleOf({ x, y }: Vec2): number {
  return ((Math.atan2(x + 0, y + 0) * 180) / Math.PI + 360) % 360;
}

/** The unit vector at a multiple of 45 degrees, free of the rounding of sine and cosine. */
export function compassVector(angle: number): Vec2 {
  const radians = (angle * Math.PI) / 180;
  const length = angle % 90 ? Math.SQRT1_2 : 1;
  return vec2(Math.round(Math.sin(radians)) * length, Math.round(Math.cos(radians)) * length);
}

export function distance(a: Vec2, b: Vec2): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
