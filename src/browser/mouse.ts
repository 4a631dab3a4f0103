import type { Source } from '../devices/Input';
import type { SettableValue, VirtualDevice } from '../devices/VirtualDevice';
import { vec2 } from '../math/vector';
import { browserSource, isInField, type Page } from './Page';
import { contactOf, finite, isIgnored, positionOf, type PointerOptions } from './pointers';

/** By bit of `buttons`. */
const BUTTONS = {
  Mouse: ['leftButton', 'rightButton', 'middleButton', 'backButton', 'forwardButton'],
  Pen: ['tip', 'barrel1', 'barrel2', 'barrel3', 'barrel4', 'eraser'],
};
/** The bit of `buttons` by `button`, which has middle and right the other way round. */
const BITS = [1, 4, 2, 8, 16, 32];
/** One notch of the wheel by `deltaMode`: in pixels, lines and pages. */
const NOTCH = [100, 3, 1];

/** The mouse, and a pen from when one is first used. */
export function mouse(options: PointerOptions = {}): Source {
  return browserSource(options, (page) => {
    const device = page.add('Mouse');
    const pointers = { Mouse: new Pointer(page, options, device), Pen: undefined as Pointer | undefined };
    const both = (work: (pointer: Pointer) => void): void =>
      Object.values(pointers).forEach((each) => each && work(each));

    // The menu takes the release of the button that opened it. The next move tells of the others.
    page.onContextMenu((event) => both((pointer) => pointer.cancel(event, BITS[2])));
    page.onFocusLoss(() => both((pointer) => (pointer.held = 0)));

    // The imitation mouse events after a touch have no pointer events, so they are never heard.
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      page.onAnywhere(type, (event, inside) => {
        if (event.pointerType === 'touch') return;
        if (event.pointerType !== 'pen') return pointers.Mouse.hear(event, inside);
        if (inside) pointers.Pen ??= new Pointer(page, options, page.add('Pen'));
        pointers.Pen?.hear(event, inside);
      });
    }

    const claim = (event: MouseEvent, control: string): void => {
      if (!isInField(event) && !isIgnored(event)) page.claim(event, device, control);
    };
    page.on(page.target, 'contextmenu', (event) => claim(event, 'rightButton'));
    for (const type of ['mousedown', 'mouseup', 'auxclick'] as const) {
      page.on(page.target, type, (event) => {
        // Only mouse events count clicks. The left button keeps its default, which moves the focus.
        if (type === 'mousedown' && pointers.Mouse.held)
          page.send(device, { clickCount: finite(event.detail) }, event);
        const name = BUTTONS.Mouse[Math.log2(BITS[event.button])];
        if (event.button && name) claim(event, name);
      });
    }

    page.on(page.target, 'wheel', (event) => {
      if (isIgnored(event)) return;
      const notch = NOTCH[event.deltaMode] ?? NOTCH[0];
      const scroll = vec2(finite(event.deltaX / notch), finite(-event.deltaY / notch));
      // With Ctrl, and from a pinch on a touchpad, it is the browser's zoom.
      if (!event.ctrlKey && !event.metaKey) claim(event, scroll.y ? 'scroll/y' : 'scroll/x');
      page.send(device, { scroll }, event);
    });
  });
}

/** The mouse or the pen. Buttons are read from `buttons`, since a second button gives no `pointerdown`. */
class Pointer {
  held = 0;
  readonly #page: Page;
  readonly #options: PointerOptions;
  readonly #device: VirtualDevice;

  constructor(page: Page, options: PointerOptions, device: VirtualDevice) {
    this.#page = page;
    this.#options = options;
    this.#device = device;
  }

  cancel(event: Event, buttons = this.held): void {
    if (!(this.held & buttons)) return;
    const values = this.#change(this.held & ~buttons);
    this.#page.send(this.#device, this.held ? values : { ...values, pressure: 0 }, event, true);
  }

  hear(event: PointerEvent, inside: boolean): void {
    const { type } = event;
    const page = this.#page;
    if (type === 'pointercancel') return this.cancel(event);
    if (!inside && !this.held) return;

    const own = BITS[event.button] ?? 0;
    const reported =
      type === 'pointerdown'
        ? event.buttons | own
        : type === 'pointerup'
          ? event.buttons & ~own
          : event.buttons;
    // A button that is gone though this event is not about it came up where we could not see it.
    this.cancel(event, ~reported & ~(type === 'pointerdown' ? 0 : own));
    // A drag that began elsewhere presses nothing here.
    const begins = type === 'pointerdown' && inside && !isIgnored(event);
    const values = { ...this.#change(begins || this.held ? reported : 0), ...contactOf(event) };

    if (!page.window.document.pointerLockElement)
      Object.assign(values, { position: positionOf(page, event, this.#options) });
    if (type === 'pointermove')
      Object.assign(values, { delta: vec2(finite(event.movementX), finite(-event.movementY)) });
    if (this.#device.layout === 'Pen') {
      Object.assign(values, {
        tilt: vec2(finite(event.tiltX / 90), finite(-event.tiltY / 90)),
        twist: finite(event.twist / 360),
      });
    }
    page.send(this.#device, values, event);
  }

  #change(buttons: number): Record<string, SettableValue> {
    this.held = buttons;
    return Object.fromEntries(
      BUTTONS[this.#device.layout as 'Pen'].map((name, bit) => [name, (buttons >> bit) & 1]),
    );
  }
}
