import { filter, type Observable } from 'rxjs';
import type { Action, ActionEvent } from '../../actions/running/Action';
import { ancestry } from '../../browser/elements';
import type { Menu } from '../menu/menu';
import { topModalIn, isReachable } from '../menu/reach';
import { freshPresses } from '../openingPress';

export type ShortcutName = 'remove' | 'reset';
/** Gives the work, if it can be done now. */
type Handler = () => (() => void) | undefined;

const MODIFIERS = ['ctrl', 'alt', 'meta'];

/** What the buttons for removing and resetting do, which depends on where the selection is. */
export class Shortcuts {
  readonly #menu: Menu;
  readonly #handlers = { remove: new WeakMap<Node, Handler>(), reset: new WeakMap<Node, Handler>() };

  constructor(menu: Menu) {
    this.#menu = menu;
  }

  /** For the time that the selection is within `element`. */
  register(name: ShortcutName, element: Element, handler: Handler): void {
    this.#handlers[name].set(element, handler);
  }

  find(name: ShortcutName): (() => void) | undefined {
    const handlers = ancestry(this.#menu.selected ?? null).map((node) => this.#handlers[name].get(node));
    return handlers.find(Boolean)?.();
  }
}

/** The presses that are meant for `page`: none while something covers it, and not Ctrl+R, which is the browser's. */
export function pressesFor(page: Element, action: Action): Observable<unknown> {
  const isBrowserShortcut = ({ control: { device } }: ActionEvent): boolean =>
    device.matches('<Keyboard>') && MODIFIERS.some((name) => device.control(name).magnitude > 0);
  return freshPresses(action).pipe(
    filter((event) => !isBrowserShortcut(event) && isReachable(page, topModalIn(page))),
  );
}
