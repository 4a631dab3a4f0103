import type { Action } from '../actions/Action';
import { schemesOf, type Binding } from '../actions/binding';
import { expectationOf, fits, givesActionValue } from '../actions/checkBinding';
import type { Control } from '../devices/Control';
import { sameName } from '../devices/layouts';
import { isOfType, parsePath } from '../devices/paths';

/** Whether a control is at a path, below it, or on a device that the path names alone. */
export function isUnder(control: Control, path: string): boolean {
  const { device, name } = control;
  if (parsePath(path).length === 1) return device.matches(path);
  return device.find(path).some((found) => found === control || name.startsWith(`${found.name}/`));
}

/** Whether a player could mean this control for a binding. Noisy controls never count, nor `anyKey` and its like. */
export function isCandidate(
  action: Action,
  binding: Binding,
  control: Control,
  expectedControlType?: string,
): boolean {
  const { node, device } = control;
  const { definition, overrides, set } = action;
  const parent = overrides.parentOf(binding);
  const expected = expectationOf(definition, binding, parent);
  const isDirection = !!node.parent && /stick|delta/.test(node.parent.spec.type);
  if (node.noisy || control.type === 'touch' || (node.synthetic && !isDirection) || !fits(node, expected))
    return false;

  // A keyboard binding stays one: only the devices of the binding's own schemes count.
  const groups = schemesOf(binding, parent);
  const schemes = set.controls.schemes.filter(({ group }) => groups.some((each) => sameName(each, group)));
  const paths = schemes.flatMap(({ requirements }) =>
    requirements.flatMap((requirement) => requirement.paths),
  );
  if (paths.length && !paths.some((path) => device.matches(path))) return false;

  const usual = givesActionValue(binding, parent) ? definition.valueType : 'button';
  const type = expectedControlType ?? expected.controlType ?? usual;
  // One side of a stick or of the wheel serves as a button, and only as that.
  return node.half ? /^button$/i.test(type) : isOfType(node, type);
}

/** A path that finds the control on any device of its kind, and keeps a usage such as `{Player1}`. */
export function pathOf({ device, name }: Control, binding: Binding): string {
  const layout = device.matches('<Gamepad>') ? 'Gamepad' : device.layout;
  const usages = device.usages.filter((usage) =>
    binding.path.toLowerCase().split('/')[0].includes(`{${usage.toLowerCase()}}`),
  );
  return `<${layout}>${usages.map((usage) => `{${usage}}`).join('')}/${name}`;
}
