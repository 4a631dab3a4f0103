import { Subscription } from 'rxjs';
import type { ControlWriter } from '../devices/ControlWriter';
import type { Device } from '../devices/state/Device';
import type { Source } from '../devices/Input';
import type { SourceHost } from '../devices/SourceHost';
import type { VirtualDevice } from '../devices/VirtualDevice';
import { outsideZones } from '../time/zones';
import { platformOf, type Platform } from './platform';

/** What the keyboard, mouse and touch sources accept. */
export interface SourceOptions {
  /**
   * Hear only what begins inside this element, document or window, which may be another frame's. Releases count
   * wherever they happen. Default: the window.
   */
  readonly target?: EventTarget;
  /** Whether what an enabled action is bound to loses its default, such as scrolling. Default `true`. */
  readonly preventDefault?: boolean;
}

/** No page has been open for as long as the date has been counting. */
const A_DATE = 1e12;

/** Of any real event. Their order is surer than their stamps, by which a click may come before its Shift. */
let latestStamp = 0;

/** The page on which a browser source hears a device. */
export const pages = /* @__PURE__ */ new WeakMap<Device, Page>();

/** The keys that the keyboard source of an input holds. */
export const heldKeysOf = /* @__PURE__ */ new WeakMap<SourceHost, ReadonlyMap<string, unknown>>();

/** Elements that every source hears as if they lay inside its target, as a controls screen must be. */
export const heardByAll = /* @__PURE__ */ new WeakSet<EventTarget>();

/** What our own cursor has sent to the page, and is no input. */
export const ownEvents = /* @__PURE__ */ new WeakSet<Event>();

/** The documents whose pointer lock we have ended ourselves, and not the player by Escape. */
export const ownUnlocks = /* @__PURE__ */ new WeakSet<Document>();

/** Elements on which a click takes the pointer lock, and so is no input. */
export const awaitingLock = /* @__PURE__ */ new WeakSet<EventTarget>();

type Events = WindowEventMap & DocumentEventMap;

/** What every browser source needs of the page: listeners, event times, and word of lost focus. */
export class Page {
  readonly host: SourceHost;
  readonly window: Window;
  readonly document: Document;
  readonly platform: Platform;
  readonly target: EventTarget;
  /** The target, if it is an element. */
  readonly element: HTMLElement | undefined;
  /** The option `preventDefault`. */
  readonly prevents: boolean;
  readonly life = new Subscription();
  /** A field, since asking the document costs as much as reading a pad. */
  hidden: boolean;
  readonly #isOwnWindow: boolean;
  /** Whether it is a test's imitation of a page, such as jsdom. */
  readonly #isImitated: boolean;
  readonly #devices: VirtualDevice[] = [];
  #time = 0;

  constructor(host: SourceHost, { target, preventDefault = true }: SourceOptions) {
    this.host = host;
    this.window = windowOf(target ?? undefined);
    this.document = this.window.document;
    this.platform = platformOf(this.window.navigator);
    this.target = target ?? this.window;
    this.element = 'tagName' in this.target ? (this.target as HTMLElement) : undefined;
    this.hidden = isHidden(this.document);
    this.prevents = preventDefault;
    this.#isOwnWindow = this.window === globalThis.window;
    this.#isImitated = !String(this.window.document.constructor).includes('[native code]');
    this.#listen(this.document, 'visibilitychange', () => {
      this.hidden = isHidden(this.document);
    });
  }

  get pointerLocked(): boolean {
    return !!this.document.pointerLockElement;
  }

  /** Makes a device one that is canceled when the focus is lost, and that goes when the source does. */
  own(device: VirtualDevice): VirtualDevice {
    this.#devices.push(device);
    pages.set(device, this);
    this.life.add(() => device.disconnect());
    return device;
  }

  /** Listens while capturing, ahead of the page's own listeners, and not while the tab is hidden. */
  on<Type extends keyof Events>(
    target: EventTarget,
    type: Type,
    handle: (event: Events[Type]) => void,
  ): Subscription {
    const listener = (event: Event): void => {
      if (!this.hidden && !ownEvents.has(event)) handle(event as Events[Type]);
    };
    return this.#listen(target, type, listener, true);
  }

  /** Hears an event once, whether it happens in the target (which may be outside the document) or elsewhere. */
  onAnywhere<Type extends keyof Events>(
    type: Type,
    handle: (event: Events[Type], inside: boolean) => void,
  ): Subscription {
    const { target, window } = this;
    const isHome = (node: EventTarget): boolean => node === target || heardByAll.has(node);
    let heardInside: Event | undefined;
    const listening = this.on(window, type, (event) => {
      const inside = target === window || event.target === target || event.composedPath().some(isHome);
      heardInside = inside ? event : undefined;
      handle(event, inside);
    });
    if (target === window) return listening;
    const hearAtTarget = (event: Events[Type]): void => {
      if (event !== heardInside) handle(event, true);
      heardInside = undefined;
    };
    listening.add(this.on(target, type, hearAtTarget));
    return listening;
  }

  onPoll(poll: (time: number) => void): void {
    this.life.add(this.host.onPoll(poll));
  }

  /** When focus is lost, cancels every device and calls `forget`. A hidden tab also drops what is queued. */
  onFocusLoss(forget: (event: Event) => void): void {
    const lose = (event: Event): void => {
      forget(event);
      for (const device of this.#devices) {
        if (device.connected) device.cancel(this.timeOf(event), { dropQueued: this.hidden });
      }
    };
    this.#listen(this.window, 'blur', (event) => event.eventPhase === event.AT_TARGET && lose(event));
    this.#listen(this.window, 'pagehide', lose);
    this.#listen(this.document, 'visibilitychange', (event) => this.hidden && lose(event));
  }

  /** Prevents the default if an enabled action is bound to the control. */
  claim(event: Event, control: ControlWriter): void {
    if (this.prevents && control.bound) event.preventDefault();
  }

  /** Never earlier than the event before, so that a release cannot overtake its press. */
  timeOf(event: Event): number {
    this.#time = Math.max(this.#time, this.#stampOf(event));
    return this.#time;
  }

  #stampOf(event: Event): number {
    // Another frame stamps its events on a clock of its own.
    if (!this.#isOwnWindow && !this.#isImitated) return performance.now();
    if (event.isTrusted && !this.#isImitated) {
      latestStamp = Math.max(latestStamp, event.timeStamp);
      // Under fake timers a real event comes from the future.
      return Math.min(latestStamp, performance.now());
    }
    // What a test dispatches may bear the date, or real time under fake timers, unless the test has set the stamp.
    const isSet = Object.hasOwn(event, 'timeStamp') && event.timeStamp < A_DATE;
    const isOnOurClock = !this.#isImitated && event.timeStamp <= performance.now();
    return isSet || isOnOurClock ? event.timeStamp : this.host.scheduler.now();
  }

  #listen(
    target: EventTarget,
    type: string,
    listener: (event: Event) => unknown,
    capture = false,
  ): Subscription {
    outsideZones(() => target.addEventListener(type, listener, { capture, passive: false }));
    const listening = new Subscription(() => target.removeEventListener(type, listener, { capture }));
    this.life.add(listening);
    return listening;
  }
}

/** A source that does nothing where there is no page, as on a server. */
export function browserSource(options: SourceOptions, start: (page: Page) => void): Source {
  return {
    connect(host: SourceHost) {
      if (typeof window === 'undefined' && !options.target) return;
      const page = new Page(host, options);
      start(page);
      return page.life;
    },
  };
}

function windowOf(
  target: Partial<Pick<Document, 'defaultView'> & Pick<Window, 'window'> & Node> = {},
): Window {
  return target.ownerDocument?.defaultView ?? target.defaultView ?? target.window ?? window;
}

/** A plain jsdom document calls itself hidden, in the state `prerender`. */
function isHidden({ hidden, visibilityState }: Document): boolean {
  return visibilityState === 'hidden' || (hidden && (visibilityState as string) !== 'prerender');
}
