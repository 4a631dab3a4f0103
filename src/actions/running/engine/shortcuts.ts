import type { Control } from '../../../devices/state/Control';
import { Watch } from '../../../devices/state/Watch';

/** Hides a button from shorter bindings until it is let go, even if the chord's own action is disabled meanwhile. */
export function hideButton(control: Control, chordLength: number): void {
  const before = control.hiddenBy;
  control.hiddenBy = Math.max(chordLength, before);
  if (before) return;
  const onChange = (): void => {
    if (control.magnitude) return;
    control.hiddenBy = 0;
    watch.setEnabled(false);
  };
  const watch = new Watch(control, { queued: false, onChange });
  watch.setEnabled(true);
}

export function isCtrlOrCmd({ name }: Control): boolean {
  return /^(left|right)?(ctrl|meta)$/i.test(name);
}
