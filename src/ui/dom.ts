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

/** A widget's root, with its default styles. They sit in a layer, so any rule of the page wins over them. */
export function addWidget(parent: Element, className: string, css: string): HTMLElement {
  const root = add(parent, 'div', className);
  root.setAttribute('data-rx-input-ignore', '');
  add(root, 'style', '', `@layer rx-input {${css}}`);
  return root;
}
