import { checkChoice } from '../../../checks/check';
import { normalized, vec2, type Vec2 } from '../../../math/vector';
import { composite, type PartInput } from './composite';
import type { CompositeBinding } from '../binding';
import type { CompositeParts } from './types';

/** Digital parts are on or off; `'normalized'` is digital, with diagonals of length 1. */
export type VectorMode = 'normalized' | 'digital' | 'analog';

/** In the order of Unity's numbers, which differs between the two. */
export const MODES_2D: readonly VectorMode[] = ['normalized', 'digital', 'analog'];
export const MODES_3D: readonly VectorMode[] = ['analog', 'normalized', 'digital'];

/**
 * A 2D direction made of four buttons. Opposite buttons cancel out.
 *
 * ```ts
 * const aim = vector2(vector2Composite({ up: '<Keyboard>/i', down: '<Keyboard>/k' }, { mode: 'digital' }));
 * ```
 */
export function vector2Composite<Scheme extends string = never>(
  parts: { readonly [Part in 'up' | 'down' | 'left' | 'right']?: PartInput<Scheme> },
  { mode = 'normalized' }: { readonly mode?: VectorMode } = {},
): CompositeBinding<NoInfer<Scheme>> {
  const parameters = { mode: checkChoice('mode', mode, MODES_2D) };
  const read = (held: CompositeParts): Vec2 => finish(flat(held, mode), mode);
  return composite(
    { name: '2DVector', parameters, parts: ['up', 'down', 'left', 'right'], valueType: 'vector2', read },
    parts,
  );
}

/**
 * A 3D direction made of six buttons; `forward` is +z.
 *
 * ```ts
 * const fly = vector3(vector3Composite({ forward: '<Keyboard>/w', backward: '<Keyboard>/s' }));
 * ```
 */
export function vector3Composite<Scheme extends string = never>(
  parts: { readonly [Part in 'up' | 'down' | 'left' | 'right' | 'forward' | 'backward']?: PartInput<Scheme> },
  { mode = 'analog' }: { readonly mode?: VectorMode } = {},
): CompositeBinding<NoInfer<Scheme>> {
  const parameters = { mode: checkChoice('mode', mode, MODES_3D) };
  const read = (held: CompositeParts): Vec2 =>
    finish({ ...flat(held, mode), z: along(held, mode, 'forward', 'backward') }, mode);
  const names = ['up', 'down', 'left', 'right', 'forward', 'backward'];
  return composite({ name: '3DVector', parameters, parts: names, valueType: 'vector3', read }, parts);
}

function along(held: CompositeParts, mode: VectorMode, plus: string, minus: string): number {
  return mode === 'analog'
    ? held.magnitude(plus) - held.magnitude(minus)
    : Number(held.pressed(plus)) - Number(held.pressed(minus));
}

function flat(held: CompositeParts, mode: VectorMode): Vec2 {
  return vec2(along(held, mode, 'right', 'left'), along(held, mode, 'up', 'down'));
}

function finish<T extends Vec2>(vector: T, mode: VectorMode): T {
  return mode === 'normalized' ? normalized(vector) : vector;
}
