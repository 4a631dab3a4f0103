import { filter, fromEvent } from 'rxjs';
import type { Page } from '../Page';
import type { GamepadRegistry } from './GamepadRegistry';

/** Keeps a source's pads at rest while the page lacks the focus. `list` gives their snapshots. */
export function restInBackground(
  page: Page,
  registry: GamepadRegistry,
  list: () => readonly (Gamepad | null)[],
): void {
  const { window, document, host } = page;
  // A test's imitation of a document may not have the method.
  let focused = document.hasFocus?.() ?? true;

  const update = (): void => {
    const wasResting = registry.resting;
    const isResting = !focused || page.hidden;
    // A hidden tab has no ticks, so what is held on return is noted now. A press after this counts.
    if (wasResting && !isResting) registry.read(list(), host.scheduler.now());
    registry.resting = isResting;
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
