import { Subscription, fromEvent } from 'rxjs';
import type { Action } from '../../actions/running/Action';
import { originOf } from '../../browser/elements';
import { hasShortcutFlag } from '../../browser/keyboard/modifierFlags';
import { menuRoots } from '../../browser/owners/menus';
import { isTyping } from '../../browser/owners/typing';
import type { Control } from '../../devices/state/Control';
import { keyOfCode } from '../../devices/layouts/keyCodes';
import { leavesField } from './formControls';

/** Shares the keyboard between a menu and the browser, which acts on a key a tick before the menu hears of it. */
export class MenuKeys {
  readonly subscriptions = new Subscription();
  /** The keys that were last pressed while a modal blocked the menu. Such a press may have closed that modal. */
  readonly #blockedKeys = new Set<string>();

  constructor(root: HTMLElement, actions: readonly Action[], isBlocked: () => boolean) {
    const uses = ({ code }: KeyboardEvent): boolean =>
      actions.some(
        ({ enabled, controls }) => enabled && controls.some((each) => isKey(each, keyOfCode(code))),
      ) && !isBlocked();
    // The browser would click, scroll or change a value too, so the keys that work this menu lose their default.
    const preventDefault = (event: KeyboardEvent): void => {
      if (uses(event) && !isTyping(event) && !hasShortcutFlag(event)) event.preventDefault();
    };
    const trackBlocked = ({ code }: KeyboardEvent): void => {
      if (isBlocked()) this.#blockedKeys.add(keyOfCode(code));
      else this.#blockedKeys.delete(keyOfCode(code));
    };
    menuRoots.set(root, { uses, leavesField: (event) => leavesField(originOf(event), event) });
    this.subscriptions.add(() => menuRoots.delete(root));
    // The key that opened the menu went down elsewhere. Its `keypress` or `keyup` would click the newly focused
    // element.
    for (const type of ['keydown', 'keypress', 'keyup'])
      this.subscriptions.add(fromEvent<KeyboardEvent>(root, type).subscribe(preventDefault));
    this.subscriptions.add(
      fromEvent<KeyboardEvent>(root.ownerDocument, 'keydown', { capture: true }).subscribe(trackBlocked),
    );
  }

  wasBlocked(control: Control): boolean {
    return [...this.#blockedKeys].some((key) => isKey(control, key));
  }
}

function isKey({ device, name }: Control, key: string): boolean {
  return name === key && device.matches('<Keyboard>');
}
