import { ZERO2, vec2, type Vec2 } from './vector';

/** Maps `min…max` to `0…1` and keeps the sign. */
export function applyAxisDeadzone(value: number, min: number, max: number): number {
  const size = Math.abs(value);
  if (size <= min) return 0;
  return Math.sign(value) * (size >= max ? 1 : (size - min) / (max - min));
}

/** The same for a vector's length; keeps the direction. */
export function applyStickDeadzone(x: number, y: number, min: number, max: number): Vec2 {
  const length = Math.sqrt(x * x + y * y);
  if (length <= min) return ZERO2;
  const size = applyAxisDeadzone(length, min, max);
  return vec2((x / length) * size, (y / length) * size);
}
