import type { Page } from '../Page';
import type { GamepadRegistry } from './GamepadRegistry';
import type { Pad } from './Pad';
import type { PadPoller } from './PadPoller';

/** At or below this, a button counts as released. A held trigger wavers, and a worn one does not return to zero. */
const RELEASE_POINT = 0.25;

/** Keeps a source's gamepads at rest while the page lacks the focus. */
export function restInBackground(page: Page, registry: GamepadRegistry, poller: PadPoller): void {
  const { window, document, host } = page;
  // A simulated document may lack `hasFocus`.
  let focused = document.hasFocus?.() ?? true;
  let resting = false;
  /** By gamepad, the controls that were down in the background. They are ignored until released. */
  const held = new WeakMap<Pad, number[]>();

  registry.readPad = (pad, gamepad, since, time) => {
    if (resting) {
      held.set(pad, skipSnapshot(pad, gamepad));
      return;
    }
    const waiting = held.get(pad);
    if (waiting?.length) held.set(pad, skipHeld(pad, gamepad, waiting));
    pad.read(gamepad, since, time);
  };

  const update = (): void => {
    const isResting = !focused || page.hidden;
    // A hidden tab has no ticks, so record now what is held on return. Later presses count.
    if (resting && !isResting) poller.read(host.scheduler.now());
    resting = isResting;
  };
  const onWindow = (type: 'focus' | 'blur'): void => {
    page.listen(window, type, (event) => {
      if (event.eventPhase !== event.AT_TARGET) return;
      focused = type === 'focus';
      update();
    });
  };

  // `page.on` ignores events in a hidden tab, and the focus can return before the tab is shown.
  onWindow('focus');
  onWindow('blur');
  page.listen(document, 'visibilitychange', update);
  update();
}

/** Reads a snapshot without sending it, and returns the buttons that are down. The next `read` sends the sticks. */
function skipSnapshot(pad: Pad, gamepad: Gamepad): number[] {
  pad.last.set(pad.readers.map((read) => read(gamepad)));
  pad.forgetSticks();
  pad.timestamp = NaN;
  return [...pad.last.keys()].filter((i) => pad.last[i] > RELEASE_POINT);
}

/** Hides the `controls` that are still down from the gamepad's next `read`, and returns them. */
function skipHeld(pad: Pad, gamepad: Gamepad, controls: readonly number[]): number[] {
  // A gamepad that has been remapped meanwhile may have fewer controls.
  const stillDown = controls.filter((i) => i < pad.readers.length && pad.readers[i](gamepad) > RELEASE_POINT);
  for (const i of stillDown) pad.last[i] = pad.readers[i](gamepad);
  return stillDown;
}
