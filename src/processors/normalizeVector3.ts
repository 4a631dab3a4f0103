import { normalized, type Vec3 } from '../math/vector';
import { defineProcessor, type Processor } from './processor';

/**
 * Gives a 3D vector the length 1. Zero stays zero.
 *
 * ```ts
 * fly.pipe(normalizeVector3()).subscribe((direction) => console.log(direction));
 * ```
 */
export function normalizeVector3(): Processor<Vec3> {
  return defineProcessor({ name: 'normalizeVector3', valueType: 'vector3', process: normalized });
}
