import { checkedCall, isUnchecked } from '../../../checks/calls/checkedCall';
import { normalized, type Vec3 } from '../../../math/vector';
import { defineProcessor, type Processor } from './processor';

/**
 * Gives a 3D vector the length 1. Zero stays zero.
 *
 * ```ts
 * fly.pipe(normalizeVector3()).subscribe((direction) => console.log(direction));
 * ```
 */
export function normalizeVector3(): Processor<Vec3> {
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('normalizeVector3', normalizeVector3, arguments);
  return defineProcessor({ name: 'normalizeVector3', valueType: 'vector3', process: normalized });
}
