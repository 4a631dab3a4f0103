import type { Change } from './Change';
import type { ChangeQueue } from './ChangeQueue';
import { valueTypeOf, type ControlNode } from '../layouts/shape';

/** Writes a game's value for any type of control into the slots of a change. Throws if the value does not fit. */
export function putValue(change: Change, node: ControlNode, value: unknown, queue: ChangeQueue): void {
  const refuse = (wanted: string): never => {
    const start = `/${change.device.name}/${node.name} takes ${wanted}, not `;
    throw typeof value === 'number'
      ? new RangeError(start + value)
      : new TypeError(start + JSON.stringify(value));
  };
  const type = valueTypeOf(node);
  if (node.spec.type === 'touch') refuse('values for its children, such as press and position');
  if (type === 'axis') {
    const number = typeof value === 'boolean' && node.spec.type === 'button' ? Number(value) : value;
    if (!Number.isFinite(number)) refuse('a finite number');
    putNumber(change, node, number as number, queue);
    return;
  }
  if (!value || typeof value !== 'object') refuse(type === 'vector2' ? '{ x, y }' : '{ x, y, z }');
  for (const child of node.children) {
    const isAxis = child.leaf.length === 1;
    if (isAxis) putValue(change, child, (value as Record<string, unknown>)[child.leaf], queue);
  }
}

function putNumber(change: Change, node: ControlNode, value: number, queue: ChangeQueue): void {
  const { slots, half, parent, leaf, spec } = node;
  if (parent?.spec.type === 'dpad' && spec.type === 'axis') {
    const [up, down, left, right] = slots;
    change.put(leaf === 'x' ? right : up, value > 0 ? 1 : 0);
    change.put(leaf === 'x' ? left : down, value < 0 ? 1 : 0);
  } else if (value !== 0) {
    change.put(slots[0], value * (half || 1));
  } else if (!half) {
    for (const slot of slots) change.put(slot, 0);
  } else {
    // Letting go of one half of an axis leaves the other half alone. An axis that reads 0 may be hidden by a rebind.
    const pending = change.get(slots[0]) ?? queue.pendingValue(change.device, slots[0], change.time);
    if (half * pending >= 0) change.put(slots[0], 0);
  }
}
