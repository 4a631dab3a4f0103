import { scaled, type Vec3 } from '../math/vector';
import { defineProcessor, type Processor } from './processor';

/**
 * Multiplies each component of a 3D vector by its own factor.
 *
 * ```ts
 * fly.pipe(scaleVector3(1, 0.5, 1)).subscribe((speed) => console.log(speed));
 * ```
 */
export function scaleVector3(x = 1, y = 1, z = 1): Processor<Vec3> {
  return defineProcessor({
    name: 'scaleVector3',
    valueType: 'vector3',
    parameters: { x, y, z },
    process: (value) => scaled(value, x, y, z),
  });
}
