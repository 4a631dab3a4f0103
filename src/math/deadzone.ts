import { ZERO2, vec2, type Vec2 } from './vector';

/** Maps `min…max` to `0…1` and keeps the sign. */
export function applyAxisDeadzone(value: number, min: number, max: number): number {
  const size = Math.abs(value);
  if (size <= min) return 0;
  return Math.sign(value) * (size >= max ? 1 : (size - min) / (max - min));
}

/**
 * Applies the dead zone to the length of the vector at `axes[at]`. Numbers come in objects, as a call would allocate
 * each.
 */
export function applyStickDeadzone(
  axes: ArrayLike<number>,
  at: number,
  { deadzoneMin: min, deadzoneMax: max }: { readonly deadzoneMin: number; readonly deadzoneMax: number },
): Vec2 {
  const x = axes[at];
  const y = axes[at + 1];
  const length = Math.sqrt(x * x + y * y);
  if (length <= min) return ZERO2;
  const size = applyAxisDeadzone(length, min, max);
  return vec2((x / length) * size, (y / length) * size);
}
