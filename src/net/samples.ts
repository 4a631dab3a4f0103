import type { ActionDefinition } from '../actions/defined/definition';
import type { Vec2, Vec3 } from '../math/vector';

/** A button in one step. `pressed` and `released` are both true for a tap inside the step. */
export interface ButtonSample {
  readonly held: boolean;
  readonly pressed: boolean;
  readonly released: boolean;
}

/** What an action whose value is a `T` travels as. */
export type Sampled<T> = T extends boolean
  ? ButtonSample
  : T extends number
    ? number
    : T extends Vec3
      ? Vec3
      : T extends Vec2
        ? Vec2
        : unknown;

/** One step of a map's actions, by name. */
export type SampleOf<Actions> = {
  readonly [Name in keyof Actions]: Actions[Name] extends ActionDefinition<infer T> ? Sampled<T> : never;
};

/** A sample as it travels: a whole number for each button and each component. */
export type Row = readonly number[];

/** The bits of a button's column. */
export const HELD = 1;
export const PRESSED = 2;
export const RELEASED = 4;
