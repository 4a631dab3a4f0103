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
  onClick: () => void,
): HTMLButtonElement {
  const button = add(parent, 'button', className, text);
  button.type = 'button';
  button.addEventListener('click', onClick);
  return button;
}

/** A widget's root, with its default styles. They sit in a layer, so any rule of the page wins over them. */
export function addWidget(
  parent: Element,
  className: string,
  css: string,
  tag: 'div' | 'dialog' = 'div',
): HTMLElement {
  const root = add(parent, tag, className);
  const layered = `@layer rx-input {${css}}`;
  root.setAttribute('data-rx-input-ignore', '');
  const adopted = adopt(root, layered);
  // What is not in the page yet may end up in a shadow root, which the document's sheets do not reach.
  if (!adopted || !root.isConnected) add(root, 'style', '', layered);
  return root;
}

/** By document or shadow root, the styles that it has been given. */
const sheets = /* @__PURE__ */ new WeakMap<DocumentOrShadowRoot, Map<string, CSSStyleSheet>>();

/** A content security policy blocks a `<style>`, but not a sheet that a script builds. Tells whether it could. */
function adopt(element: Element, css: string): boolean {
  const { ownerDocument } = element;
  const scope = element.isConnected ? (element.getRootNode() as Document | ShadowRoot) : ownerDocument;
  if (!ownerDocument.defaultView || !scope.adoptedStyleSheets) return false;
  const known = sheets.get(scope) ?? new Map<string, CSSStyleSheet>();
  const sheet = known.get(css) ?? new ownerDocument.defaultView.CSSStyleSheet();
  if (!known.has(css)) sheet.replaceSync(css);
  sheets.set(scope, known.set(css, sheet));
  if (!scope.adoptedStyleSheets.includes(sheet))
    scope.adoptedStyleSheets = [sheet, ...scope.adoptedStyleSheets];
  return true;
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}
