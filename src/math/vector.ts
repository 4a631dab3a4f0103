/** A direction or a position. Vectors of three.js, Pixi and Phaser fit. Directions have +y up. */
export interface Vec2 {
  readonly x: number;
  readonly y: number;
}

/** A direction in space. */
export interface Vec3 extends Vec2 {
  readonly z: number;
}

/** One finger: where it is, in CSS pixels, and whether it is down. */
export interface TouchPoint extends Vec2 {
  readonly pressed: boolean;
}

/** The value of a control. Buttons are numbers from 0 to 1. */
export type ControlValue = number | Vec2 | Vec3;

export const ZERO2: Vec2 = /* @__PURE__ */ Object.freeze({ x: 0, y: 0 });
export const ZERO3: Vec3 = /* @__PURE__ */ Object.freeze({ x: 0, y: 0, z: 0 });

/** Adding 0 turns -0 into 0, which tests and `Object.is` tell apart. */
export function vec2(x: number, y: number): Vec2 {
  return { x: x + 0, y: y + 0 };
}

export function magnitudeOf(value: boolean | ControlValue): number {
  if (typeof value === 'number') return Math.abs(value);
  if (typeof value === 'boolean') return value ? 1 : 0;
  const { x, y, z = 0, pressed } = value as Vec2 & Partial<Vec3 & TouchPoint>;
  if (pressed !== undefined) return pressed ? 1 : 0;
  return Math.sqrt(x * x + y * y + z * z);
}

export function sameValue(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const p = a as Partial<Vec3 & TouchPoint>;
  const q = b as typeof p;
  if (p.x === undefined) return a === b;
  return p.x === q.x && p.y === q.y && p.z === q.z && p.pressed === q.pressed;
}

/** Multiplies each component by its own factor. */
export function scaled<T extends Vec2>(vector: T, x: number, y = x, z = x): T {
  const flat = vec2(vector.x * x, vector.y * y);
  return ('z' in vector ? { ...flat, z: (vector.z as number) * z + 0 } : flat) as T;
}

export function normalized<T extends Vec2>(vector: T): T {
  return scaled(vector, 1 / (magnitudeOf(vector) || 1));
}

/** A value as an operator keeps and emits it. Of a vector, only the components are left, and of a finger `pressed` too. */
export type Plain<T> = T extends TouchPoint ? TouchPoint : T extends Vec3 ? Vec3 : T extends Vec2 ? Vec2 : T;

/** Copies a vector, so that its source cannot change it later. NaN, as from normalizing zero, becomes 0. */
export function snapshot<T extends boolean | ControlValue>(value: T): Plain<T> {
  if (typeof value !== 'object') return (Number.isNaN(value) ? 0 : value) as Plain<T>;
  const { x, y, z, pressed } = value as Vec2 & Partial<Vec3 & TouchPoint>;
  const flat = { x: x || 0, y: y || 0 };
  if (pressed !== undefined) return { ...flat, pressed } as Plain<T>;
  return (z === undefined ? flat : { ...flat, z: z || 0 }) as Plain<T>;
}

export function limit(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}
