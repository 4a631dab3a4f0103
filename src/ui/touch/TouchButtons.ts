import type { Page } from '../../browser/Page';

/** Writes a value to the gamepad's control. */
export type Send<T> = (value: T, event: Event, canceled?: boolean) => void;

interface Button {
  readonly element: HTMLElement;
  readonly send: Send<number>;
  /** Where it was when the last finger landed. */
  box?: DOMRect;
}

/** The on-screen buttons. A thumb holds one until it lifts, or slides onto another. */
export class TouchButtons {
  readonly #all: Button[] = [];
  readonly #byFinger = new Map<number, Button>();

  constructor(page: Page) {
    page.onAnywhere('pointermove', (event) => this.#slide(event));
    for (const type of ['pointerup', 'pointercancel'] as const)
      page.onAnywhere(type, (event) => this.#hold(event, undefined));
    page.onFocusLoss(() => {
      this.#byFinger.clear();
      for (const { element } of this.#all) element.removeAttribute('data-active');
    });
  }

  /** Gives what a press on the button must call. */
  add(element: HTMLElement, send: Send<number>): (event: PointerEvent) => void {
    const button: Button = { element, send };
    this.#all.push(button);
    return (event) => {
      for (const each of this.#all) each.box = each.element.getBoundingClientRect();
      this.#hold(event, button);
    };
  }

  #slide(event: PointerEvent): void {
    const held = this.#byFinger.get(event.pointerId);
    if (!held) return;
    const { clientX: x, clientY: y } = event;
    const isUnder = ({ box }: Button): boolean =>
      !!box && x > box.left && x < box.right && y > box.top && y < box.bottom;
    if (!isUnder(held)) this.#hold(event, this.#all.find(isUnder) ?? held);
  }

  #hold(event: PointerEvent, button: Button | undefined): void {
    const before = this.#byFinger.get(event.pointerId);
    if (button === before) return;
    if (button) this.#byFinger.set(event.pointerId, button);
    else this.#byFinger.delete(event.pointerId);
    for (const changed of [before, button]) {
      const isHeld = [...this.#byFinger.values()].some((each) => each === changed);
      changed?.element.toggleAttribute('data-active', isHeld);
      changed?.send(isHeld ? 1 : 0, event, !isHeld && event.type === 'pointercancel');
    }
  }
}
