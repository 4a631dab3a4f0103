// What the page has a use for: its controls and its scrolling panels.
import { isElement, originOf, styleOf } from '../elements';
import { isField, takesText } from './typing';

const CONTROLS = 'a[href],area[href],button,input,summary,audio[controls],video[controls]';
const BUTTON_ROLES = /^(button|link|checkbox|switch)$/;
/** Left and Right work these too. */
const ROW_ROLES = /^(range|radio|tab)$/;
/** Every arrow works these too. */
const LIST_ROLES = /^(slider|listbox|option|menu|menuitem|menuitemcheckbox|menuitemradio|treeitem)$/;

/** Every key that works some control. */
export const CONTROL_KEYS = /^(space|enter|numpadEnter|tab)$|Arrow$/;

/** Whether a press on an element works it: a button, a link, a field, or what has the role of one. */
export function isControl(element: HTMLElement): boolean {
  if (element.localName === 'label') return !!(element as HTMLLabelElement).control;
  const role = element.getAttribute('role') ?? '';
  const hasRole = [BUTTON_ROLES, ROW_ROLES, LIST_ROLES].some((roles) => roles.test(role));
  return hasRole || element.matches(CONTROLS) || takesText(element);
}

/** The keys that work a control while it has the focus. */
export function keysOf(control: Partial<HTMLInputElement>): RegExp {
  const role = control.getAttribute?.('role') ?? control.type ?? '';
  if (LIST_ROLES.test(role)) return CONTROL_KEYS;
  if (ROW_ROLES.test(role)) return /^(space|enter|numpadEnter|tab|leftArrow|rightArrow)$/;
  return /^(space|enter|numpadEnter|tab)$/;
}

/** Whether an element is a drop-down list that shows no options. Outside `:is()`, an unknown selector would throw. */
export function isClosedList(element: HTMLElement): boolean {
  const { localName, multiple, size } = element as HTMLSelectElement;
  return localName === 'select' && !multiple && size <= 1 && !element.matches(':is(:open)');
}

/** Whether the browser would close a modal dialog or a popover for this Escape. */
export function closesDialog(event: KeyboardEvent): boolean {
  const closable = ':is(dialog:modal, :popover-open:not([popover=manual]))';
  const scopes = event.isTrusted ? (event.composedPath() as Partial<Document>[]) : [];
  return scopes.some((scope) => 'activeElement' in scope && scope.querySelector?.(closable));
}

/**
 * The elements of an event path that may be the page's, innermost first. The game's surface is the source's target,
 * without what is inside it, or an element with `data-rx-input-listen`, with all but the fields inside it.
 */
export function pageElements(
  path: readonly EventTarget[],
  target: EventTarget | undefined,
): { elements: HTMLElement[]; isOnSurface: boolean } {
  const elements = path.filter(isElement);
  if (elements.some((element) => element.hasAttribute('data-rx-input-listen')))
    return { elements: elements.filter(isField), isOnSurface: true };
  const end = elements.indexOf(target as HTMLElement);
  return { elements: end < 0 ? elements : elements.slice(0, end), isOnSurface: end >= 0 };
}

/** Whether an element other than the page itself has more content than it shows, and lets the user scroll to it. */
export function isScrollingPanel(element: HTMLElement): boolean {
  const { documentElement, body } = element.ownerDocument;
  if (element === documentElement || element === body) return false;
  const { overflowX, overflowY } = styleOf(element);
  return (
    (/auto|scroll/.test(overflowY) && element.scrollHeight > element.clientHeight) ||
    (/auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth)
  );
}

/** Whether a press is on the scroll bar of a panel or of the page. */
export function isOnScrollbar(event: MouseEvent, target: EventTarget): boolean {
  const origin = originOf(event) as HTMLElement;
  if (!event.isTrusted || origin === target || !isElement(origin)) return false;
  const isRoot = origin === origin.ownerDocument.documentElement;
  if (!(isRoot ? hasScrollingPage(origin.ownerDocument) : isScrollingPanel(origin))) return false;
  const [x, y] = isRoot ? [event.clientX, event.clientY] : [event.offsetX, event.offsetY];
  return x < 0 || x >= origin.clientWidth || y >= origin.clientHeight;
}

/** Whether the browser would scroll something for a drag at the start of this event path. */
export function mayScrollUnder(path: readonly EventTarget[]): boolean {
  const elements = path.filter(isElement);
  const panel = elements.findIndex(isScrollingPanel);
  const inside = panel < 0 ? elements : elements.slice(0, panel + 1);
  if (inside.some((element) => styleOf(element).touchAction === 'none')) return false;
  return panel >= 0 || hasScrollingPage(elements[0].ownerDocument);
}

function hasScrollingPage({ scrollingElement: root, documentElement, body }: Document): boolean {
  if (!root || [documentElement, body].some((element) => /^(hidden|clip)$/.test(styleOf(element).overflow)))
    return false;
  return root.scrollHeight > root.clientHeight || root.scrollWidth > root.clientWidth;
}

/** Whether the page intends a drag: of text in a field, or of an element marked as draggable. */
export function isIntendedDrag(event: Event): boolean {
  const origin = originOf(event);
  return isField(origin) || !!origin.closest?.('[draggable=true]');
}
