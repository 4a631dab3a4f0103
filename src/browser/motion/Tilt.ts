import { limit, magnitudeOf, vec2, type Vec2, type Vec3 } from '../../math/vector';

/** Turns the direction of gravity into a stick: it points to the edge of the screen that has been lowered. */
export class Tilt {
  /** In radians. */
  readonly #range: number;
  #centre: Vec2 | undefined;

  constructor(degrees: number) {
    this.#range = (degrees * Math.PI) / 180;
  }

  /** The next reading becomes the centre. */
  recenter(): void {
    this.#centre = undefined;
  }

  /** Returns `undefined` in free fall, where gravity has no direction. */
  stickOf(gravity: Vec3): Vec2 | undefined {
    if (magnitudeOf(gravity) < 0.1) return undefined;
    const { x, y, z } = gravity;
    // The x angle works both for a phone held flat like a tray and for one held upright like a steering wheel.
    const angles = vec2(Math.atan2(x, Math.hypot(y, z)), Math.atan2(y, -z));
    this.#centre ??= angles;
    return vec2(this.#toAxis(angles.x - this.#centre.x), this.#toAxis(angles.y - this.#centre.y));
  }

  /** Maps an angle to -1…1. It wraps the angle first, for a player who lies on their back. */
  #toAxis(angle: number): number {
    const turned = Math.atan2(Math.sin(angle), Math.cos(angle));
    return limit(turned / this.#range, -1, 1);
  }
}
