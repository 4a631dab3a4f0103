import { ancestry, focusedIn, isElement } from '../../browser/elements';

export const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex]:not([tabindex="-1"])';

/** The topmost modal dialog, or else the fullscreen element. Either blocks the rest of the page. */
export function topModalIn(root: Element): Element | undefined {
  const { ownerDocument } = root;
  const scopes = new Set([ownerDocument, root.getRootNode() as ParentNode]);
  const focused = focusedIn(ownerDocument);
  const ancestors = ancestry(focused).filter(isElement);
  const others = [...scopes].flatMap((scope) => [
    ...scope.querySelectorAll('dialog[open],[aria-modal=true]'),
  ]);
  // The browser keeps the focus inside the topmost.
  return (
    ancestors.find(isModal) ?? others.filter(isModal).at(-1) ?? ownerDocument.fullscreenElement ?? undefined
  );
}

/** Whether a person could click or tab to an element. */
export function isReachable(element: Element, modal: Element | undefined): boolean {
  const ancestors = ancestry(element);
  if (modal && !ancestors.includes(modal)) return false;
  // A modal dialog does not inherit `inert` from its ancestors.
  const within = modal ? ancestors.slice(0, ancestors.indexOf(modal) + 1) : ancestors;
  if (within.some((node) => (node as Partial<Element>).hasAttribute?.('inert'))) return false;
  return isShown(element) && !element.matches(':disabled');
}

export function isShown(element: Element): boolean {
  if (!element.getClientRects().length) return false;
  // What a closed <details> holds can have a box and still not be drawn.
  return element.checkVisibility?.() !== false && getComputedStyle(element).visibility === 'visible';
}

function isModal(element: Element): boolean {
  // Outside `:is()`, a selector that the browser does not know would throw.
  if (element.localName === 'dialog' && element.matches(':is(:modal)')) return true;
  return element.getAttribute('aria-modal') === 'true' && isShown(element);
}
