import { adoptStyles, isolate } from './styles';

/** Makes an element inside `parent`. Its text stays text. */
export function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  className = '',
  text = '',
): HTMLElementTagNameMap[Tag] {
  const element = parent.ownerDocument.createElement(tag);
  if (className) element.className = className;
  element.textContent = text;
  return parent.appendChild(element);
}

export function addButton(
  parent: Element,
  className: string,
  text: string,
  onClick?: () => void,
): HTMLButtonElement {
  const button = add(parent, 'button', className, text);
  // As `type=button` would, this keeps it from submitting a form. CSS frameworks style that attribute.
  button.setAttribute('form', '');
  if (onClick) button.addEventListener('click', onClick);
  return button;
}

/** A widget's root, with its default styles. The classes of all its elements begin with `className`. */
export function addWidget(
  parent: Element,
  className: string,
  css: string,
  tag: 'div' | 'dialog' = 'div',
): HTMLElement {
  const root = add(parent, tag, className);
  const isolated = isolate(className, css);
  root.setAttribute('data-rx-input-ignore', '');
  const adopted = adoptStyles(root, isolated);
  // What is not in the page yet may end up in a shadow root, which the document's sheets do not reach.
  if (!adopted || !root.isConnected) add(root, 'style', '', isolated);
  return root;
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}
