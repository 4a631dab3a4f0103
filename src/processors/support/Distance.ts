import { magnitudeOf, scaled, type ControlValue, type Vec3 } from '../../math/vector';

/** Adds up steps and held values, which may be numbers or vectors. Both forms of `perSecond` count with it. */
export class Distance {
  /** The time up to which a held value has been counted. */
  countedUpTo = 0;
  #sum: ControlValue = 0;

  add(step: ControlValue): void {
    if (magnitudeOf(step)) this.#sum = plus(this.#sum, step);
  }

  /** Adds value × `rate` × the seconds from the previous call to `now`. */
  addHeld(value: ControlValue, rate: number, now: number): void {
    const seconds = (now - this.countedUpTo) / 1000;
    this.countedUpTo = now;
    this.add(times(value, rate * seconds));
  }

  /** Returns the sum, and resets it. */
  take(): ControlValue {
    const sum = this.#sum;
    this.#sum = 0;
    return sum;
  }
}

export function times<T extends ControlValue>(value: T, factor: number): T {
  return (typeof value === 'number' ? value * factor + 0 : scaled(value, factor)) as T;
}

/** When added to a vector, a number counts as its x. */
function plus(a: ControlValue, b: ControlValue): ControlValue {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  const [p, q] = [a, b].map((each): Partial<Vec3> => (typeof each === 'number' ? { x: each } : each));
  const along = (axis: keyof Vec3): number => (p[axis] ?? 0) + (q[axis] ?? 0);
  const flat = { x: along('x'), y: along('y') };
  return 'z' in p || 'z' in q ? { ...flat, z: along('z') } : flat;
}
