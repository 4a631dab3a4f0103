import { add, addButton } from '../dom';

/** Runs of the scripts that break only at spaces and hyphens. Chinese, Japanese and Thai break anywhere. */
const WORD = /[!-,.-\u00ac\u00ae-\u0dff\u1e00-\u1fff]+/g;

/**
 * Sets a text, and puts the length of its longest word in `--_letters`. The styles shrink text whose longest word
 * would not fit.
 */
export function setText(element: HTMLElement, text: string): void {
  const letters = Math.max(1, ...(text.match(WORD) ?? []).map(({ length }) => length));
  element.textContent = text;
  element.style.setProperty('--_letters', String(letters));
}

export function addText(
  parent: Element,
  tag: keyof HTMLElementTagNameMap,
  name: string,
  text = '',
): HTMLElement {
  const element = add(parent, tag, `rx-controls-${name} rx-controls-text`);
  setText(element, text);
  return element;
}

export function addTextButton(
  parent: Element,
  name: string,
  text: string,
  onClick: () => void,
): HTMLButtonElement {
  const button = addButton(parent, `rx-controls-${name} rx-controls-text`, '', onClick);
  setText(button, text);
  return button;
}

/** Gives a button that shows only a symbol a name for screen readers and a tooltip. */
export function setAccessibleName(button: HTMLElement, label: string): void {
  button.setAttribute('aria-label', label);
  button.title = label;
}

/** Adds a list under a heading, or without one. */
export function addSection(parent: Element, title?: string): { section: HTMLElement; list: HTMLElement } {
  const section = add(parent, 'div', 'rx-controls-section');
  if (title) addText(section, 'h3', 'heading', title);
  return { section, list: add(section, 'ul', 'rx-controls-list') };
}
