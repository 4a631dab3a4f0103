import { filter, type Observable } from 'rxjs';
import type { Action, ActionEvent } from '../../actions/running/Action';
import { ancestry } from '../../browser/elements';
import type { Menu } from '../menu/menu';
import { topModalIn, isReachable } from '../menu/reach';
import { freshPresses } from '../openingPress';

export type ShortcutName = 'remove' | 'reset';
/** Returns what the shortcut would do now, or undefined if there is nothing to do. */
type Handler = () => (() => void) | undefined;

const MODIFIERS = ['ctrl', 'alt', 'meta'];

/** What the buttons for removing and resetting do, which depends on where the selection is. */
export class Shortcuts {
  readonly #menu: Menu;
  readonly #handlers = { remove: new WeakMap<Node, Handler>(), reset: new WeakMap<Node, Handler>() };

  constructor(menu: Menu) {
    this.#menu = menu;
  }

  /** The handler applies while the selection is inside `element`. */
  register(name: ShortcutName, element: Element, handler: Handler): void {
    this.#handlers[name].set(element, handler);
  }

  find(name: ShortcutName): (() => void) | undefined {
    const handlers = ancestry(this.#menu.selected ?? null).map((node) => this.#handlers[name].get(node));
    return handlers.find(Boolean)?.();
  }
}

/** An action's presses, except while something covers `page`, and except browser shortcuts such as Ctrl+R. */
export function pressesFor(page: Element, action: Action): Observable<unknown> {
  const isBrowserShortcut = ({ control: { device } }: ActionEvent): boolean =>
    device.matches('<Keyboard>') && MODIFIERS.some((name) => device.control(name).magnitude > 0);
  return freshPresses(action).pipe(
    filter((event) => !isBrowserShortcut(event) && isReachable(page, topModalIn(page))),
  );
}
