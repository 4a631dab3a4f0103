// Every way in which a page can take text.
import { ancestry, isScroller, originOf } from '../elements';
import { platformOf } from '../platform';
import { leavesMenuField } from './menus';

const CLICKED_INPUTS = /^(button|checkbox|radio|range|submit|reset|file|color|image)$/;
const TEXT_ROLES = /^(textbox|searchbox|combobox|spinbutton)$/;

type Editor = Partial<HTMLInputElement> & { readonly editContext?: object | null };

/** Whether a key is typed into a field or through an IME. */
export function isTyping(event: KeyboardEvent): boolean {
  if (event.keyCode === 229) return true;
  // A real event's flag proves nothing: WebKit sets it on every key after a field lost the focus in mid-composition.
  if (event.isComposing && !event.isTrusted) return true;
  return takesText(originOf(event)) && !leavesMenuField(event);
}

/** Whether what is typed goes to this element, which has the focus, or to a field that it hides. */
export function takesText(element: Partial<HTMLElement>): boolean {
  return isField(element) || holdsHiddenCaret(element);
}

/** Whether an element is a field in which the user types or chooses. */
export function isField(element: Editor): boolean {
  const { localName } = element;
  if (localName === 'input') return !CLICKED_INPUTS.test(element.type ?? '');
  if (localName === 'textarea' || localName === 'select' || localName === 'option') return true;
  return (
    !!element.isContentEditable ||
    !!element.editContext ||
    TEXT_ROLES.test(element.getAttribute?.('role') ?? '')
  );
}

/** Whether an element has the focus although it cannot take it, as the host of a closed shadow root does. */
export function hasHiddenFocus(element: Partial<HTMLElement>): boolean {
  if (!mayHideFocus(element) || element.tabIndex >= 0 || element.hasAttribute('tabindex')) return false;
  // Browsers also let these take the focus.
  return element.localName !== 'dialog' && !isScroller(element);
}

/**
 * Whether an element hides a field that has the focus: in a closed shadow root, or one made by `-webkit-user-modify`.
 * No event tells of that, but the editing commands and the selection do. Both stay with a field that has lost the focus,
 * so the selection must be here.
 */
function holdsHiddenCaret(element: Partial<HTMLElement>): boolean {
  if (!mayHideFocus(element) || !element.ownerDocument.queryCommandEnabled?.('insertText')) return false;
  const { anchorNode, anchorOffset = 0 } = element.ownerDocument.getSelection() ?? {};
  // Chromium and WebKit put such a caret just before the outermost host. Firefox gives its real place.
  const caret = anchorNode?.childNodes[anchorOffset] ?? anchorNode ?? null;
  const isInside = ancestry(caret).includes(element);
  if (!hasHiddenFocus(element)) return caret === element || (isInside && !element.contains(caret));
  // Older versions of Firefox keep the caret of an `<input>` out of the document's selection.
  const { firefox } = platformOf(element.ownerDocument.defaultView?.navigator);
  return isInside || firefox || ancestry(element).includes(caret as Node);
}

function mayHideFocus(element: Partial<HTMLElement>): element is HTMLElement {
  return (
    !/^(canvas|a|button|input|summary)$/.test(element.localName ?? '') &&
    !element.shadowRoot &&
    !!element.matches?.(':focus')
  );
}
