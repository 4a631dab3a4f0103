import { filter, fromEvent } from 'rxjs';
import type { Page } from '../Page';
import type { GamepadRegistry } from './GamepadRegistry';
import type { Pad } from './Pad';

/** Up to here a button has been let go. A held trigger wavers, and a worn one does not return to zero. */
const LET_GO = 0.25;

/** Keeps a source's pads at rest while the page lacks the focus. `list` gives their snapshots. */
export function restInBackground(
  page: Page,
  registry: GamepadRegistry,
  list: () => readonly (Gamepad | null)[],
): void {
  const { window, document, host } = page;
  // A test's imitation of a document may not have the method.
  let focused = document.hasFocus?.() ?? true;
  let resting = false;
  /** By pad, the controls that were down in the background, and are not heard until they have been let go. */
  const held = new WeakMap<Pad, number[]>();

  registry.readPad = (pad, gamepad, time) => {
    if (resting) {
      held.set(pad, skipSnapshot(pad, gamepad));
      return;
    }
    const waiting = held.get(pad);
    if (waiting?.length) held.set(pad, skipHeld(pad, gamepad, waiting));
    pad.read(gamepad, time);
  };

  const update = (): void => {
    const isResting = !focused || page.hidden;
    // A hidden tab has no ticks, so what is held on return is noted now. A press after this counts.
    if (resting && !isResting) registry.read(list(), host.scheduler.now());
    resting = isResting;
  };
  const onWindow = (type: 'focus' | 'blur'): void => {
    const own$ = fromEvent(window, type).pipe(filter((event) => event.eventPhase === event.AT_TARGET));
    const listening = own$.subscribe(() => {
      focused = type === 'focus';
      update();
    });
    page.life.add(listening);
  };

  // Not `page.on`, which is deaf in a hidden tab: the focus can come back before the tab is shown.
  onWindow('focus');
  onWindow('blur');
  page.life.add(fromEvent(document, 'visibilitychange').subscribe(update));
  update();
}

/** Tells the game nothing, and returns the buttons that are down. The pad's next `read` sends its sticks. */
function skipSnapshot(pad: Pad, gamepad: Gamepad): number[] {
  pad.last.set(pad.readers.map((read) => read(gamepad)));
  pad.forgetSticks();
  pad.timestamp = NaN;
  return [...pad.last.keys()].filter((i) => pad.last[i] > LET_GO);
}

/** Makes those of `controls` that are still down look unchanged to the pad's next `read`, and returns them. */
function skipHeld(pad: Pad, gamepad: Gamepad, controls: readonly number[]): number[] {
  // A pad that has been taught meanwhile may have fewer controls.
  const stillDown = controls.filter((i) => i < pad.readers.length && pad.readers[i](gamepad) > LET_GO);
  for (const i of stillDown) pad.last[i] = pad.readers[i](gamepad);
  return stillDown;
}
