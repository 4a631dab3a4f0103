import type { Action } from '../actions/running/Action';
import type { Binding } from '../actions/defined/binding';
import { expectationOf, fits, givesActionValue } from '../actions/defined/checkBinding';
import type { Control } from '../devices/state/Control';
import { isOfType, parsePath } from '../devices/paths/paths';
import { isPartOfDirection, rangeOfBinding, rangeOfControl } from './axisRange';

/** Whether a control is at a path, below it, or on a device that the path names alone. */
export function isUnder(control: Control, path: string): boolean {
  const { device, name } = control;
  if (parsePath(path).length === 1) return device.matches(path);
  return device.find(path).some((found) => found === control || name.startsWith(`${found.name}/`));
}

/** Whether a control can be chosen in a step. Sensors and summary controls such as `anyKey` cannot. */
export function isCandidate(
  action: Action,
  step: Binding,
  parent: Binding | undefined,
  control: Control,
  expectedControlType?: string,
): boolean {
  const { definition } = action;
  const { node } = control;
  const expected = expectationOf(definition, step, parent);
  const defaultType = givesActionValue(step, parent) ? definition.valueType : 'button';
  const type = expectedControlType ?? expected.controlType ?? defaultType;
  if (!fits(node, expected)) return false;
  if (node.noisy) return isMouseMove(control, step) && isOfType(node, type);

  const isForAxis = !expectedControlType && /^axis$/i.test(type) && givesActionValue(step, parent);
  const isRealDirection = isPartOfDirection(node) && !node.parent?.synthetic;
  const range = isForAxis && isRealDirection ? rangeOfBinding(action, step) : undefined;
  // A trigger is replaced by one side of a stick, and a stick's axis by a whole axis of the d-pad.
  if (range) return rangeOfControl(node) === range;

  const isDirection = !!node.parent && /stick|delta/.test(node.parent.spec.type);
  if (control.type === 'touch' || (node.synthetic && !isDirection)) return false;
  // One side of a stick or of the wheel serves as a button, and only as that.
  return node.half ? /^button$/i.test(type) : isOfType(node, type);
}

/** Moving the mouse chooses `delta`. It chooses `delta/x` or `delta/y` only if the binding is on one axis now. */
function isMouseMove({ device, name }: Control, { path }: Binding): boolean {
  if (!device.matches('<Mouse>') || device.layout === 'VirtualMouse' || /position/i.test(path)) return false;
  return name === 'delta' || (/^delta\/[xy]$/.test(name) && /delta\/[xy]$/i.test(path));
}

/** A path that finds the control on any device of its kind. It names the hand, and keeps a usage such as `{Player1}`. */
export function pathOf({ device, name }: Control, binding: Binding): string {
  const layout = device.matches('<Gamepad>') ? 'Gamepad' : device.layout;
  const [oldDevice] = binding.path.toLowerCase().split('/');
  const isKept = (usage: string): boolean =>
    /^(Left|Right)Hand$/.test(usage) || oldDevice.includes(`{${usage.toLowerCase()}}`);
  const usages = device.usages.filter(isKept).map((usage) => `{${usage}}`);
  return `<${layout}>${usages.join('')}/${name}`;
}
