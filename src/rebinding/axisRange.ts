import type { Action } from '../actions/running/Action';
import { counterpartIn, type Binding } from '../actions/defined/binding';
import type { ControlNode } from '../devices/layouts/shape';
import { findControls } from '../devices/paths/paths';

/** `'signed'` runs from -1 to 1, as steering does. `'positive'` runs from 0 to 1, as a trigger does. */
export type AxisRange = 'signed' | 'positive';

/**
 * The range that a binding of an `axis` action must keep, judged by the game's default for it or, for an added binding,
 * by the action's defaults. Undefined if they disagree or do not tell, and for other types of action.
 */
export function rangeOfBinding(action: Action, binding: Binding): AxisRange | undefined {
  if (action.definition.valueType !== 'axis') return undefined;
  const rangesOf = ({ composite, parts, path }: Binding): (AxisRange | undefined)[] => {
    if (composite?.chord) return parts.slice(-1).flatMap(rangesOf);
    if (composite) return [composite.name === '1DAxis' ? 'signed' : undefined];
    return findControls(path, action.set.layouts).map(rangeOfControl);
  };
  const { bindings } = action.overrides.plan;
  const planned = counterpartIn(bindings, binding);
  const own = planned ? rangesOf(planned) : [];
  const ranges = new Set(own.length ? own : bindings.flatMap(rangesOf));
  return ranges.size === 1 ? [...ranges][0] : undefined;
}

/** Undefined for an axis that may be either, such as a joystick's third. */
export function rangeOfControl(node: ControlNode): AxisRange | undefined {
  if (node.half || node.spec.type === 'button') return 'positive';
  return isPartOfDirection(node) ? 'signed' : undefined;
}

/** Whether a control is an axis or a side of a stick, a d-pad or a movement such as `scroll`. */
export function isPartOfDirection({ parent }: ControlNode): boolean {
  return /stick|dpad|delta/.test(parent?.spec.type ?? '');
}
