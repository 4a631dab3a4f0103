import { fromEvent, type Subscription } from 'rxjs';
import type { Input } from '../devices/Input';
import { toMarbles } from '../replay/marbles/toMarbles';
import { RecentInput, canRecord } from '../replay/RecentInput';
import { add, addButton } from './dom';

const COPIED_MS = 10_000;

/** The inspector's button that copies the last seconds of play as the lines of a marble test. */
export function addCopyButton(element: HTMLElement, input: Input): Subscription {
  const recent = new RecentInput(input, COPIED_MS);
  const copy = async (): Promise<void> => {
    marbles.hidden = true;
    const note = input.devices.every(canRecord)
      ? ''
      : '// A device is left out, since it is too large for a recording.\n';
    marbles.textContent = note + toMarbles(recent.recording(), { from: -COPIED_MS });
    try {
      await navigator.clipboard.writeText(marbles.textContent);
      status.textContent = 'Copied';
    } catch {
      // A page on plain HTTP has no clipboard, and an iframe may be refused it.
      status.textContent = 'Copy it from here:';
      marbles.hidden = false;
    }
  };
  const button = addButton(element, 'rx-inspector-copy', `Copy the last ${COPIED_MS / 1000} s as marbles`);
  const status = add(element, 'span', 'rx-inspector-status');
  const marbles = add(element, 'pre', 'rx-inspector-marbles');
  status.setAttribute('role', 'status');
  marbles.tabIndex = 0;
  marbles.hidden = true;
  const subscription = fromEvent(button, 'click').subscribe(() => {
    copy().catch((error: unknown) => {
      status.textContent = String(error);
    });
  });
  subscription.add(recent);
  return subscription;
}
