import type { CompositeBinding } from '../binding';
import { vector2Composite } from './vectorComposite';

function keys(...names: string[]): CompositeBinding {
  const [up, left, down, right] = names.map((name) => `<Keyboard>/${name}`);
  return vector2Composite({ up, left, down, right });
}

/** W, A, S and D as a direction, by position: Z, Q, S and D on a French keyboard. */
export const wasd: CompositeBinding = /* @__PURE__ */ keys('w', 'a', 's', 'd');

/** The arrow keys as a direction. */
export const arrows: CompositeBinding = /* @__PURE__ */ keys(
  'upArrow',
  'leftArrow',
  'downArrow',
  'rightArrow',
);
