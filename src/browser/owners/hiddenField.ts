import { originOf } from '../elements';
import type { Page } from '../Page';
import { hasHiddenFocus, takesText } from './typing';

/**
 * A field in a closed shadow root is known by the selection. A script may clear that, and in Chromium the field goes on
 * taking text. So this remembers the field, and returns a test for whether a key is typed into it.
 */
export function followHiddenField(page: Page): (event: KeyboardEvent, key: string) => boolean {
  let host: Partial<HTMLElement> | undefined;
  const lookAgain = (event: Event): void => {
    const origin = originOf(event);
    if (event.type === 'focusin' || origin === host) host = undefined;
    // The selection follows the focus only after this event.
    page.onNextPoll(() => {
      if (hasHiddenFocus(origin) && takesText(origin)) host = origin;
    });
  };
  page.on(page.window, 'focusin', lookAgain);
  // Within one shadow root, a click or Tab moves the focus without a `focusin` on the window.
  page.on(page.window, 'pointerdown', (event) => hasHiddenFocus(originOf(event)) && lookAgain(event));
  return (event, key) => {
    const isTyped = !!host && originOf(event) === host;
    if (key === 'tab' && event.type === 'keydown') lookAgain(event);
    return isTyped;
  };
}
