import type { Control } from '../../../devices/state/Control';
import type { Binding } from '../../defined/binding';
import { watchUntil } from './watchUntil';

/** More than any chord has. */
const MAX_PARTS = 1000;

/** Orders the bindings of one button: by their action's priority, and then by the length of their chord. */
export function rankOf({ composite }: Binding, priority: number): number {
  return priority * MAX_PARTS + (composite?.chord ? composite.parts.length : 0);
}

/** Hides a button from bindings of a lower rank until it is let go, even if the chord's own action is disabled meanwhile. */
export function hideButton(control: Control, rank: number): void {
  const before = control.hiddenBy;
  control.hiddenBy = Math.max(rank, before);
  if (before) return;
  watchUntil(
    control,
    () => !control.magnitude,
    () => {
      control.hiddenBy = 0;
    },
  );
}

export function isCtrlOrCmd({ name }: Control): boolean {
  return /^(left|right)?(ctrl|meta)$/i.test(name);
}
