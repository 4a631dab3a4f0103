import { isField, originOf } from '../elements';
import type { Page } from '../Page';
import { isModifier } from '../../devices/layouts/keyCodes';

/** For each menu's root element, a predicate: whether the menu takes a key away from the focused field. */
export const menuRoots = /* @__PURE__ */ new WeakMap<EventTarget, (event: KeyboardEvent) => boolean>();

/** Whether a key is typed into a field or through an IME, and so is not game input. */
export function isTyping(event: KeyboardEvent): boolean {
  if (event.keyCode === 229) return true;
  // A real event's flag proves nothing: WebKit sets it on every key after a field lost the focus in mid-composition.
  if (event.isComposing && !event.isTrusted) return true;
  return isField(originOf(event)) && !event.composedPath().some((node) => menuRoots.get(node)?.(event));
}

export function isShortcut({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || altKey;
}

/**
 * Whether a key operates a focused slider or radio button, and so is not game input. The game keeps the keys if the
 * element got the focus from a click. Our own menus operate their controls themselves.
 */
export function operatesControl(event: KeyboardEvent, key: string, clicked: readonly EventTarget[]): boolean {
  const origin = originOf(event) as Partial<HTMLInputElement>;
  if (!/^(leftArrow|rightArrow)$/.test(key) || !/^(range|radio)$/.test(origin.type ?? '')) return false;
  const wasClicked = clicked.some((node) => node === origin || (node as HTMLLabelElement).control === origin);
  return !wasClicked && !isInMenu(event);
}

/** Browser shortcuts, and keys that operate the page's own controls, keep their default action. */
export function belongsToPage(page: Page, event: KeyboardEvent, key: string): boolean {
  // Under pointer lock the player is playing, so Ctrl+S means crouch and walk back.
  if (page.pointerLocked) return false;
  // A modifier alone is no shortcut, and a lone Alt would move the focus to the browser's menu.
  if (isModifier(key)) return false;
  if (isShortcut(event) || /^f(5|11|12)$/.test(key)) return true;
  const origin = originOf(event);
  if (/^(input|select)$/.test(origin.localName ?? '') && isInMenu(event)) return true;
  if (key === 'space') return !!origin.matches?.('button,summary,input');
  if (!/^(tab|enter|numpadEnter)$/.test(key) || origin === page.target) return false;
  return !!origin.matches?.('a[href],button,summary,input,[tabindex]:not(canvas)');
}

function isInMenu(event: Event): boolean {
  return event.composedPath().some((node) => menuRoots.has(node));
}
