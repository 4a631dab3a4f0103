/** The element that an event began on, also inside a shadow root. */
export function originOf(event: Event): Partial<HTMLElement> {
  const target = event.target as Partial<HTMLElement> | null;
  return target && !target.shadowRoot ? target : event.composedPath()[0];
}

/** Predicates that tell whether a press is meant for an overlay above its target that the browser has made inert. */
export const inertOverlays = /* @__PURE__ */ new Set<(event: Event) => boolean>();

/** Whether a press began on something that handles pointers itself, such as the on-screen controls. */
export function isIgnored(event: Event): boolean {
  for (const covers of inertOverlays) if (covers(event)) return true;
  return event.composedPath().some(isMarkedIgnored);
}

export function isMarkedIgnored(node: EventTarget): boolean | undefined {
  return (node as Partial<Element>).hasAttribute?.('data-rx-input-ignore');
}

/** A node and its ancestors as rendered, through slots and shadow roots. */
export function ancestry(node: Node | null): Node[] {
  const nodes: Node[] = [];
  while (node) {
    nodes.push(node);
    const { assignedSlot, parentNode, host } = node as Element & ShadowRoot;
    node = assignedSlot ?? parentNode ?? (node.nodeType === node.DOCUMENT_FRAGMENT_NODE ? host : null);
  }
  return nodes;
}

export function isElement(node: EventTarget): node is HTMLElement {
  return 'tagName' in node && 'ownerDocument' in node;
}

export function focusedIn(scope: DocumentOrShadowRoot): Element | null {
  const { activeElement } = scope;
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? activeElement;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return (element.ownerDocument.defaultView ?? window).getComputedStyle(element);
}

/** Whether an element's style lets the user scroll it, whether or not its content overflows. */
export function isScroller(element: Element): boolean {
  return /auto|scroll/.test(styleOf(element).overflow);
}
