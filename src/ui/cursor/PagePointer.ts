import { ancestry, isElement, isMarkedIgnored, isScroller } from '../../browser/elements';
import { isOnControl, isOverPanel } from '../../browser/owners/owner';
import { ownEvents } from '../../browser/Page';
import { limit, type Vec2 } from '../../math/vector';
import { activate, slideTo } from '../menu/formControls';
import { FOCUSABLE } from '../menu/reach';

/** Does to the page what a mouse would, as far as a script can. */
export class PagePointer {
  readonly #document: Document;
  readonly #target: Element | undefined;
  #place: Vec2 = { x: 0, y: 0 };
  /** The element under the pointer, followed by its ancestors. */
  #hovered: readonly Element[] = [];
  /** As `#hovered`, for where the button went down, while it is held. */
  #pressed: readonly Element[] | undefined;

  constructor(document: Document, target: Element | undefined) {
    this.#document = document;
    this.#target = target;
  }

  /** Whether a press here is the page's, as that of a mouse would be. */
  get pageHasPress(): boolean {
    return this.#hovered.some(isMarkedIgnored) || isOnControl(this.#hovered, this.#target);
  }

  get pageHasWheel(): boolean {
    return this.#hovered.some(isMarkedIgnored) || isOverPanel(this.#hovered, this.#target);
  }

  moveTo(place: Vec2): void {
    this.#place = place;
    this.refresh();
    this.#send(this.#hovered[0], 'move');
    this.#slide();
  }

  /** The page can also move under a pointer that stands still. */
  refresh(): void {
    this.#hover(elementsAround(elementAt(this.#document, this.#place)));
  }

  /** Presses what the last `refresh` found under the pointer. */
  press(): void {
    const [target] = this.#hovered;
    this.#pressed = this.#hovered;
    if (isDisabled(this.#hovered) || !this.#send(target, 'down')) return;
    const focusable = this.#hovered.find((element) => element.matches(FOCUSABLE));
    (focusable as HTMLElement | undefined)?.focus({ preventScroll: true });
    this.#slide();
  }

  /** With `canceled`, the player did not let go, and nothing is clicked. */
  release(canceled: boolean): void {
    const pressed = this.#pressed;
    if (!pressed) return;
    this.#pressed = undefined;
    if (canceled) {
      this.#dispatch(pressed[0], 'pointercancel');
      return;
    }
    this.refresh();
    this.#send(this.#hovered[0], 'up');
    const clicked = this.#hovered.find((element) => pressed.includes(element));
    if (isDisabled(pressed)) return;
    if (clicked?.localName === 'select') activate(clicked as HTMLElement);
    else this.#dispatch(clicked, 'click', { detail: 1 });
  }

  /** Scrolls the innermost element that can go that way, by CSS pixels with +y down. */
  scroll({ x, y }: Vec2): void {
    const wheel = new WheelEvent('wheel', { ...this.#init(), deltaX: x, deltaY: y });
    ownEvents.add(wheel);
    if (this.#hovered[0]?.dispatchEvent(wheel) === false) return;
    const scrollers = [...this.#hovered.filter(isScroller), this.#document.scrollingElement];
    for (const element of scrollers) if (element && scrolls(element, x, y)) break;
    this.refresh();
  }

  leave(): void {
    this.release(true);
    this.#hover([]);
  }

  #hover(next: readonly Element[]): void {
    const before = this.#hovered;
    if (next[0] === before[0]) return;
    this.#hovered = next;
    this.#send(before[0], 'out', { relatedTarget: next[0] });
    for (const element of before.filter((each) => !next.includes(each))) {
      element.removeAttribute('data-hover');
      this.#send(element, 'leave', { bubbles: false, relatedTarget: next[0] });
    }
    this.#send(next[0], 'over', { relatedTarget: before[0] });
    for (const element of next.filter((each) => !before.includes(each)).reverse()) {
      element.setAttribute('data-hover', '');
      this.#send(element, 'enter', { bubbles: false, relatedTarget: before[0] });
    }
  }

  /** Only real events move a slider. */
  #slide(): void {
    const slider = this.#pressed?.[0];
    if (!slider?.matches('input[type=range]:enabled')) return;
    const { left, width } = slider.getBoundingClientRect();
    slideTo(slider as HTMLInputElement, limit((this.#place.x - left) / width, 0, 1));
  }

  /** Sends a pointer event and its mouse event, and tells whether the default stands. */
  #send(target: Element | undefined, kind: string, more?: PointerEventInit): boolean {
    const stands = this.#dispatch(target, `pointer${kind}`, more);
    return this.#dispatch(target, `mouse${kind}`, more) && stands;
  }

  #dispatch(target: Element | undefined, type: string, more?: PointerEventInit): boolean {
    const init = { ...this.#init(), pointerId: 1, pointerType: 'mouse', isPrimary: true, ...more };
    const event = type.startsWith('mouse') ? new MouseEvent(type, init) : new PointerEvent(type, init);
    ownEvents.add(event);
    return target?.dispatchEvent(event) ?? false;
  }

  #init(): MouseEventInit {
    const { x: clientX, y: clientY } = this.#place;
    const view = this.#document.defaultView;
    const buttons = this.#pressed ? 1 : 0;
    return { bubbles: true, cancelable: true, composed: true, view, clientX, clientY, buttons };
  }
}

function elementAt(scope: DocumentOrShadowRoot, place: Vec2): Element | null {
  const element = scope.elementFromPoint(place.x, place.y);
  const inner = element?.shadowRoot;
  return inner && inner !== scope ? (elementAt(inner, place) ?? element) : element;
}

function elementsAround(element: Element | null): Element[] {
  return ancestry(element).filter(isElement);
}

function isDisabled(elements: readonly Element[]): boolean {
  return elements.some((element) => element.matches(':disabled:not(fieldset)'));
}

function scrolls(element: Element, left: number, top: number): boolean {
  const { scrollLeft, scrollTop } = element;
  element.scrollBy({ left, top, behavior: 'instant' });
  return element.scrollLeft !== scrollLeft || element.scrollTop !== scrollTop;
}
