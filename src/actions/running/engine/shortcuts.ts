import type { Control } from '../../../devices/state/Control';
import type { InputSettings } from '../../../math/settings';
import { Watch } from '../../../devices/state/Watch';
import type { ControlValue } from '../../../math/vector';

/** For each held button, the length of the longest chord that it completed. */
const shadows = /* @__PURE__ */ new WeakMap<Control, number>();

/** Hides a button from shorter chords until it is let go, even if the chord's own action is disabled meanwhile. */
export function shadow(control: Control, length: number): void {
  const before = shadows.get(control);
  shadows.set(control, Math.max(length, before ?? 0));
  if (before) return;
  const onChange = (): void => {
    if (control.magnitude) return;
    shadows.delete(control);
    watch.setEnabled(false);
  };
  const watch = new Watch(control, { queued: false, onChange });
  watch.setEnabled(true);
}

export function readUnlessShadowed(
  control: Control,
  chordLength: number,
  settings: InputSettings,
): ControlValue {
  return (shadows.get(control) ?? 0) > chordLength ? 0 : control.read(settings);
}
