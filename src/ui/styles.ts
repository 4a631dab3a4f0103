/** The elements whose styles are watched. */
const observed = /* @__PURE__ */ new WeakSet<Element>();
/** By document or shadow root, the styles that it has been given. */
const sheets = /* @__PURE__ */ new WeakMap<DocumentOrShadowRoot, Map<string, CSSStyleSheet>>();

/** Matches everything, and outweighs any likely selector that is made of element names alone. */
const ABOVE_ELEMENTS = ':not(a a a a a a a a)';
/** Matches everything, and outweighs any selector without an id. */
const ABOVE_CLASSES = ':not(#rx-input#rx-input)';

/**
 * Makes a widget's styles lose to any rule that names a class, and win over a page's reset.
 *
 * They sit in a layer, which every rule outside one beats. Resets are outside too, so one rule there, which is just
 * weaker than a class, hands all properties back to the layer. Resets style fields by attribute, which weighs as
 * much as a class, so for those the rule is stronger.
 */
export function isolate(className: string, css: string): string {
  const own = `:where(.${className}, .${className} [class^="${className}-"])`;
  const field = `input${own}${ABOVE_CLASSES}`;
  const fieldParts = [
    'before',
    '-webkit-slider-runnable-track',
    '-webkit-slider-thumb',
    '-moz-range-track',
    '-moz-range-thumb',
  ];
  return `
@layer rx-input { ${own} { all: revert; box-sizing: border-box } ${css} }
${own}${ABOVE_ELEMENTS}, :where(.${className}, dialog${own})${ABOVE_ELEMENTS}::backdrop, ${field} { all: revert-layer }
${fieldParts.map((part) => `${field}::${part} { all: revert-layer }`).join('\n')}`;
}

/** As {@link isolate}, but protects only these declarations of one element. */
export function overrideResets(className: string, declarations: string): string {
  return `:where(.${className})${ABOVE_ELEMENTS} { ${declarations} }`;
}

/** What a widget would otherwise inherit from the page. */
export const PLAIN_TEXT = `letter-spacing: normal; word-spacing: normal; text-align: start; text-indent: 0; text-shadow: none;
  text-transform: none; white-space: normal; word-break: normal; overflow-wrap: normal; hyphens: manual; text-rendering: auto;
  -webkit-text-size-adjust: 100%; text-size-adjust: 100%; -webkit-tap-highlight-color: transparent`;

/** The insets of a phone's notch and rounded corners, in the order of `inset` and `padding`. */
export const SAFE_AREA =
  'env(safe-area-inset-top, 0px) env(safe-area-inset-right, 0px) env(safe-area-inset-bottom, 0px) env(safe-area-inset-left, 0px)';

/**
 * Gives styles to the document or shadow root of an element, and tells whether it could. A content security policy
 * blocks a `<style>`, but not a sheet that a script builds.
 */
export function adoptStyles(element: Element, css: string): boolean {
  const isAdopted = adopt(element, css);
  if (isAdopted) keepAdopted(element, css);
  return isAdopted;
}

/**
 * A page that assigns `adoptedStyleSheets` drops our sheet, and no event tells of that. But the element changes its size
 * then, which is reported before it is drawn.
 */
function keepAdopted(element: Element, css: string): void {
  const view = element.ownerDocument.defaultView;
  if (!view?.ResizeObserver || observed.has(element)) return;
  const observer = new view.ResizeObserver(() => {
    const scope = element.getRootNode() as Document | ShadowRoot;
    const sheet = sheets.get(scope)?.get(css);
    if (!element.isConnected || (sheet && scope.adoptedStyleSheets.includes(sheet))) return;
    // A size that changes again while it is observed would be reported as an error.
    observer.disconnect();
    adopt(element, css);
    view.requestAnimationFrame(() => observer.observe(element));
  });
  observed.add(element);
  observer.observe(element);
}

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
