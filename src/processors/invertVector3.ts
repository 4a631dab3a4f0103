import { scaled, type Vec3 } from '../math/vector';
import { defineProcessor, type Processor } from './processor';

/**
 * Flips the chosen components of a 3D vector; by default all.
 *
 * ```ts
 * fly.pipe(invertVector3(false, false, true)).subscribe(({ z }) => console.log(z));
 * ```
 */
export function invertVector3(invertX = true, invertY = true, invertZ = true): Processor<Vec3> {
  return defineProcessor({
    name: 'invertVector3',
    valueType: 'vector3',
    parameters: { invertX, invertY, invertZ },
    process: (value) => scaled(value, invertX ? -1 : 1, invertY ? -1 : 1, invertZ ? -1 : 1),
  });
}
