import type { Input } from '../devices/Input';
import { builtInLayouts, sameName } from '../devices/layouts/layouts';
import type { Layout } from '../devices/layouts/layoutTypes';
import { rangeOf, rangeOfSlot } from '../devices/layouts/ranges';
import { shapeOf, type ControlNode, type Shape } from '../devices/layouts/shape';
import type { SourceHost } from '../devices/SourceHost';
import type { Device } from '../devices/state/Device';
import { limit } from '../math/vector';

// A peer describes its own devices, so it must not get more out of a control than the host expects of that control.

/** Throws if a control without a range would answer to a name or a usage that has a range on the host. */
export function checkRanges(host: SourceHost, layout: Layout): void {
  const shape = shapeOf(layout);
  const known = [...builtInLayouts(), ...(host as Input).declaredLayouts].map(shapeOf);
  const bases = known.filter(({ lineage }) => shape.lineage.includes(lineage[0]));
  for (const node of shape.roots.filter((root) => !rangeOf(shape, root))) {
    const widened = [
      ...namesOf(node).filter((name) => hasRangeIn(bases, name, namesOf)),
      ...usagesOf(node).filter((usage) => hasRangeIn(known, usage, usagesOf)),
    ];
    if (widened.length)
      throw new Error(`its ${layout.name}/${node.name} would widen "${widened[0]}", which is at most 1 here`);
  }
}

/** Cuts a value to the range of its button or axis. */
export function limitToRange(device: Device, control: string, value: number): number {
  const range = rangeOfSlot(device.shape, device.control(control).node.slots[0]);
  return range ? limit(value, ...range) : value;
}

/** Whether some control answers to the word, and all that do have a range. */
function hasRangeIn(
  shapes: readonly Shape[],
  word: string,
  wordsOf: (node: ControlNode) => readonly string[],
): boolean {
  const ranges = shapes.flatMap((shape) =>
    shape.roots
      .filter((node) => wordsOf(node).some((each) => sameName(each, word)))
      .map((node) => rangeOf(shape, node)),
  );
  return ranges.length > 0 && ranges.every(Boolean);
}

function namesOf({ leaf, spec }: ControlNode): readonly string[] {
  return [leaf, ...(spec.aliases ?? [])];
}

function usagesOf({ spec }: ControlNode): readonly string[] {
  return spec.usages ?? [];
}
