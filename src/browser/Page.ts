import { Subscription } from 'rxjs';
import type { Input, Source } from '../devices/Input';
import type { LayoutName } from '../devices/layouts';
import type { SettableValue, VirtualDevice } from '../devices/VirtualDevice';

/** What the keyboard, mouse and touch sources accept. */
export interface SourceOptions {
  /** Hear only what begins inside this element. Releases count wherever they happen. Default: the window. */
  readonly target?: EventTarget;
  /** Whether what an enabled action is bound to loses its default, such as scrolling. Default `true`. */
  readonly preventDefault?: boolean;
}

type Events = WindowEventMap & DocumentEventMap;

/** What every browser source needs of the page: listeners, event times, and word of lost focus. */
export class Page {
  readonly input: Input;
  readonly window: Window;
  readonly target: EventTarget;
  readonly life = new Subscription();
  readonly #prevents: boolean;
  readonly #devices: VirtualDevice[] = [];
  #time = 0;

  constructor(input: Input, { target, preventDefault = true }: SourceOptions) {
    this.input = input;
    this.window =
      (target as Node | undefined)?.ownerDocument?.defaultView ??
      (target as Window | undefined)?.window ??
      window;
    this.target = target ?? this.window;
    this.#prevents = preventDefault;
  }

  get hidden(): boolean {
    const { hidden, visibilityState } = this.window.document;
    return hidden || visibilityState === 'hidden';
  }

  /** Adds a device that goes when the source does. */
  add(device: LayoutName | VirtualDevice): VirtualDevice {
    const added = typeof device === 'string' ? this.input.addDevice(device) : device;
    this.#devices.push(added);
    this.life.add(() => added.disconnect());
    return added;
  }

  /** Listens while capturing, ahead of the page's own listeners, and not while the tab is hidden. */
  on<Type extends keyof Events>(
    target: EventTarget,
    type: Type,
    handle: (event: Events[Type]) => void,
  ): void {
    this.#listen(target, type, (event) => this.hidden || handle(event as Events[Type]), true);
  }

  /** Hears an event once, whether it happens in the target (which may be outside the document) or elsewhere. */
  onAnywhere<Type extends keyof Events>(
    type: Type,
    handle: (event: Events[Type], inside: boolean) => void,
  ): void {
    const { target, window } = this;
    let last: Event | undefined;
    for (const where of new Set([window, target])) {
      this.on(where, type, (event) => {
        if (event !== last || where === window)
          handle(event, where === target || event.composedPath().includes(target));
        last = where === window ? event : undefined;
      });
    }
  }

  /** When focus is lost, cancels every device and calls `forget`. A hidden tab also drops what is queued. */
  onFocusLoss(forget: () => void): void {
    const lose = (event: Event): void => {
      for (const device of this.#devices) {
        if (this.hidden) this.input.queue.drop(device);
        if (device.connected) device.cancel(this.timeOf(event));
      }
      forget();
    };
    this.#listen(this.window, 'blur', (event) => event.eventPhase === Event.AT_TARGET && lose(event));
    this.#listen(this.window, 'pagehide', lose);
    this.#listen(this.window.document, 'visibilitychange', (event) => this.hidden && lose(event));
  }

  /** Calls `work` if a context menu opened, which is known only once every listener has had its say. */
  onContextMenu(work: (event: Event) => void): void {
    let menu: Event | undefined;
    const check = (): void => {
      if (menu && !menu.defaultPrevented) work(menu);
      menu = undefined;
    };
    this.on(this.window, 'contextmenu', (event) => (menu = event));
    for (const type of ['keydown', 'pointerdown'] as const) this.on(this.window, type, check);
    this.life.add(this.input.dispatcher.pollers.add(check));
  }

  send(device: VirtualDevice, values: Record<string, SettableValue>, event: Event, canceled?: boolean): void {
    device.put(values, this.timeOf(event), canceled);
  }

  /** Prevents the default if an enabled action is bound to the control. */
  claim(event: Event, device: VirtualDevice, control: string): void {
    if (this.#prevents && device.isClaimed(control)) event.preventDefault();
  }

  /** Never earlier than the event before, so that a release cannot overtake its press. */
  timeOf(event: Event): number {
    // Another frame stamps its events on a clock of its own.
    return (this.#time = Math.max(this.#time, this.window === window ? event.timeStamp : performance.now()));
  }

  #listen(target: EventTarget, type: string, listener: (event: Event) => unknown, capture = false): void {
    target.addEventListener(type, listener, { capture, passive: false });
    this.life.add(() => target.removeEventListener(type, listener, { capture }));
  }
}

export function browserSource(options: SourceOptions, start: (page: Page) => void): Source {
  return {
    connect(input) {
      if (typeof window === 'undefined' && !options.target) return;
      const page = new Page(input, options);
      start(page);
      return page.life;
    },
  };
}

/** The element that an event began on, also inside a shadow root. */
export function originOf(event: Event): Partial<HTMLElement> {
  return event.composedPath()[0] as Partial<HTMLElement>;
}

/** Whether an event belongs to a field in which the user types or chooses. */
export function isInField(event: Event): boolean {
  const origin = originOf(event);
  const clicked = /^(button|checkbox|radio|range|submit|reset|file|color|image)$/.test(
    (origin as HTMLInputElement).type,
  );
  return !!(origin.isContentEditable || (origin.matches?.('input,textarea,select') && !clicked));
}
