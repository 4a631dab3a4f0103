import type { Control } from '../../../devices/state/Control';
import { Watch } from '../../../devices/state/Watch';

/** Calls `end` at the first change of a control after which `isOver`, whether or not any action hears it by then. */
export function watchUntil(control: Control, isOver: () => boolean, end: () => void): void {
  const onChange = (): void => {
    if (!isOver()) return;
    end();
    watch.setEnabled(false);
  };
  const watch = new Watch(control, { queued: false, onChange });
  watch.setEnabled(true);
}
