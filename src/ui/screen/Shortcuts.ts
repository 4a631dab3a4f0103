import { filter, type Observable } from 'rxjs';
import type { Action, ActionEvent } from '../../actions/running/Action';
import { ancestry } from '../../browser/elements';
import type { Menu } from '../menu/menu';
import { barrierIn, isReachable } from '../menu/reach';
import { freshPresses } from '../openingPress';

export type ShortcutName = 'remove' | 'reset';
/** Gives the work, if it can be done now. */
type Offer = () => (() => void) | undefined;

const MODIFIERS = ['ctrl', 'alt', 'meta'];

/** What the buttons for removing and resetting do, which depends on where the selection is. */
export class Shortcuts {
  readonly #menu: Menu;
  readonly #offers = { remove: new WeakMap<Node, Offer>(), reset: new WeakMap<Node, Offer>() };

  constructor(menu: Menu) {
    this.#menu = menu;
  }

  /** For the time that the selection is within `element`. */
  offer(name: ShortcutName, element: Element, offer: Offer): void {
    this.#offers[name].set(element, offer);
  }

  find(name: ShortcutName): (() => void) | undefined {
    const offers = ancestry(this.#menu.selected ?? null).map((node) => this.#offers[name].get(node));
    return offers.find(Boolean)?.();
  }
}

/** The presses that are meant for `page`: none while something covers it, and not Ctrl+R, which is the browser's. */
export function pressesFor(page: Element, action: Action): Observable<unknown> {
  const isBrowsers = ({ control: { device } }: ActionEvent): boolean =>
    device.matches('<Keyboard>') && MODIFIERS.some((name) => device.control(name).magnitude > 0);
  return freshPresses(action).pipe(
    filter((event) => !isBrowsers(event) && isReachable(page, barrierIn(page))),
  );
}
