import { Subscription } from 'rxjs';
import { checkHas } from '../checks/check';
import { isDev, warn } from '../checks/dev';
import { allOrNothing } from '../devices/faults';
import type { ControlWriter } from '../devices/ControlWriter';
import type { Device } from '../devices/state/Device';
import type { Source, SourceHost } from '../devices/SourceHost';
import type { VirtualDevice } from '../devices/VirtualDevice';
import { MIN_DATE_STAMP } from '../math/units';
import { outsideZones } from '../time/zones';
import { stopsOutOfView } from './outOfView';
import { isNative, platformOf, type Platform } from './platform';

/** Options of the keyboard, mouse and touch sources. */
export interface SourceOptions {
  /**
   * Only input that begins inside this element, document or window counts. It may belong to another frame. Releases
   * count wherever they happen. Default: the window.
   */
  readonly target?: EventTarget;
  /**
   * Whether to prevent the browser's default, such as scrolling, for the presses that the game takes. Default `true`.
   */
  readonly preventDefault?: boolean;
}

/** One object of options may serve the keyboard, the mouse and touch. */
export const SOURCE_OPTIONS = ['target', 'preventDefault', 'units', 'dropSpikes'] as const;

/** For how many ms it holds that timestamps are on our clock. */
const CHECK_HOLDS = 16;

/** The latest timestamp of any real event. Event order is more reliable: a click may be stamped before its Shift. */
let latestStamp = 0;

/** The page that each browser device belongs to. */
export const pages = /* @__PURE__ */ new WeakMap<Device, Page>();

/** Elements that every source treats as inside its target, such as a controls screen. */
export const alwaysInside = /* @__PURE__ */ new WeakSet<EventTarget>();

/** Events that our virtual cursor has dispatched. They are not input. */
export const ownEvents = /* @__PURE__ */ new WeakSet<Event>();

/** Documents whose pointer lock was ended by us, rather than by the player's Escape. */
export const ownUnlocks = /* @__PURE__ */ new WeakSet<Document>();

/** Elements on which a click requests pointer lock, and so is not input. */
export const awaitingLock = /* @__PURE__ */ new WeakSet<EventTarget>();

type Events = WindowEventMap & DocumentEventMap;

/** The page services that every browser source needs: listeners, event times, and notice of lost focus. */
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
  readonly subscriptions = new Subscription();
  /** Cached, since reading it from the document costs as much as reading a gamepad. */
  hidden: boolean;
  readonly #isOwnWindow: boolean;
  /** Whether the page is simulated, as by jsdom. */
  readonly #isSimulated: boolean;
  readonly #devices: VirtualDevice[] = [];
  #time = 0;
  /** When, and in which frame, an event's timestamp was last found to be on our clock. */
  #checkedAt = 0;
  #checkedFrame = NaN;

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
    this.#isSimulated = !isNative(this.document.constructor);
    this.listen(this.document, 'visibilitychange', () => {
      this.hidden = isHidden(this.document);
    });
  }

  /** The last result of `timeOf`. */
  get latestTime(): number {
    return this.#time;
  }

  get pointerLocked(): boolean {
    return !!this.document.pointerLockElement;
  }

  /** Registers a device, so that it is canceled when focus is lost and disconnected when the source stops. */
  own(device: VirtualDevice): VirtualDevice {
    this.#devices.push(device);
    pages.set(device, this);
    this.subscriptions.add(() => device.disconnect());
    return device;
  }

  /** Listens in the capture phase, before the page's own listeners. Ignores events while the tab is hidden. */
  on<Type extends keyof Events>(
    target: EventTarget,
    type: Type,
    handle: (event: Events[Type]) => void,
  ): Subscription {
    const listener = (event: Event): void => {
      if (!this.hidden && !ownEvents.has(event)) handle(event as Events[Type]);
    };
    return this.listen(target, type, listener, true);
  }

  /** Handles each event once, whether it happens in the target (which may be outside the document) or elsewhere. */
  onAnywhere<Type extends keyof Events>(
    type: Type,
    handle: (event: Events[Type], inside: boolean) => void,
  ): Subscription {
    const { target, window } = this;
    const isInside = (node: EventTarget): boolean => node === target || alwaysInside.has(node);
    let handledInside: Event | undefined;
    const listening = this.on(window, type, (event) => {
      const inside = target === window || event.target === target || event.composedPath().some(isInside);
      handledInside = inside ? event : undefined;
      handle(event, inside);
    });
    if (target === window) return listening;
    const onTargetEvent = (event: Events[Type]): void => {
      if (event !== handledInside) handle(event, true);
      handledInside = undefined;
    };
    listening.add(this.on(target, type, onTargetEvent));
    return listening;
  }

  onPoll(poll: (time: number) => void): void {
    this.subscriptions.add(this.host.onPoll(poll));
  }

  /** Calls `work` once, at the start of the next tick. */
  onNextPoll(work: () => void): void {
    const waiting = this.host.onPoll(() => {
      waiting.unsubscribe();
      work();
    });
    this.subscriptions.add(waiting);
  }

  /**
   * When focus is lost, calls `forget` and cancels every device. A hidden tab also drops queued input, and so does an
   * iframe that was stopped out of view.
   */
  onFocusLoss(forget: (event: Event) => void): void {
    const lose = (event: Event, dropQueued = this.hidden, time = this.timeOf(event)): void => {
      forget(event);
      for (const device of this.#devices) {
        if (device.connected) device.cancel(time, { dropQueued });
      }
    };
    this.listen(this.window, 'blur', (event) => event.eventPhase === event.AT_TARGET && lose(event));
    this.listen(this.window, 'pagehide', lose);
    this.listen(this.document, 'visibilitychange', (event) => this.hidden && lose(event));
    this.subscriptions.add(
      stopsOutOfView(this.host).subscribe((lastTick) => lose(new Event('visibilitychange'), true, lastTick)),
    );
  }

  /** Prevents the default if an enabled action is bound to the control. */
  claim(event: Event, control: ControlWriter): void {
    if (this.prevents && control.bound) event.preventDefault();
  }

  /** An event's time, never earlier than the previous event's, so that a release cannot overtake its press. */
  timeOf(event: Event): number {
    this.#time = Math.max(this.#time, this.#stampOf(event));
    return this.#time;
  }

  #stampOf(event: Event): number {
    const { timeStamp } = event;
    if (!this.#isSimulated) {
      // Another frame's timestamps are on a different clock, but their age holds.
      if (!this.#isOwnWindow)
        return performance.now() - (event.isTrusted ? this.window.performance.now() - timeStamp : 0);
      const isPast = this.#isPast(timeStamp);
      if (event.isTrusted) {
        latestStamp = Math.max(latestStamp, timeStamp);
        return isPast ? latestStamp : performance.now();
      }
      if (isPast) return timeStamp;
    }
    // A synthetic event may be stamped with the date, or with real time under fake timers, unless the test set the
    // stamp.
    const isSet = Object.hasOwn(event, 'timeStamp') && timeStamp < MIN_DATE_STAMP;
    return isSet ? timeStamp : this.host.scheduler.now();
  }

  /** Under fake timers an event's timestamp may lie in the future. The clock is slow to read, so once a frame will do. */
  #isPast(timeStamp: number): boolean {
    const { frame } = this.host.scheduler;
    if (frame === this.#checkedFrame && timeStamp < this.#checkedAt + CHECK_HOLDS) return true;
    this.#checkedAt = performance.now();
    this.#checkedFrame = timeStamp <= this.#checkedAt ? frame : NaN;
    return timeStamp <= this.#checkedAt;
  }

  /** Listens until the source stops, also while the tab is hidden. */
  listen(
    target: EventTarget,
    type: string,
    listener: (event: Event) => unknown,
    capture = false,
  ): Subscription {
    outsideZones(() => target.addEventListener(type, listener, { capture, passive: false }));
    const listening = new Subscription(() => target.removeEventListener(type, listener, { capture }));
    this.subscriptions.add(listening);
    return listening;
  }
}

/** A source that does nothing where there is no page, as on a server. `maker` names the function that the game called. */
export function browserSource(maker: string, options: SourceOptions, start: (page: Page) => void): Source {
  if (options.target) checkHas(`${maker}: target`, options.target, 'addEventListener', 'an element');
  if (options.target === null && isDev() && process.env.NODE_ENV !== 'production')
    warn(
      `${maker}: target must be an element, not null. Is the element in the page yet, and is its id right?`,
    );
  return {
    maker,
    connect(host) {
      if (typeof window === 'undefined' && !options.target) return;
      const page = new Page(host, options);
      return allOrNothing((subscriptions) => {
        subscriptions.add(page.subscriptions);
        start(page);
        return subscriptions;
      });
    },
  };
}

function windowOf(
  target: Partial<Pick<Document, 'defaultView'> & Pick<Window, 'window'> & Node> = {},
): Window {
  return target.ownerDocument?.defaultView ?? target.defaultView ?? target.window ?? window;
}

/** A plain jsdom document reports `hidden`, with the state `prerender`. */
function isHidden({ hidden, visibilityState }: Document): boolean {
  return visibilityState === 'hidden' || (hidden && (visibilityState as string) !== 'prerender');
}
