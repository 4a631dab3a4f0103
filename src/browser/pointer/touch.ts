import { Subscription } from 'rxjs';
import { checkOptions } from '../../checks/options';
import type { Source } from '../../devices/SourceHost';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import { distance } from '../../math/direction';
import { vec2, type Vec2 } from '../../math/vector';
import { isIgnored } from '../elements';
import { ownerOfTouch, type Owner } from '../owners/owner';
import { SOURCE_OPTIONS, browserSource, type Page } from '../Page';
import { Finger } from './Finger';
import { unitsOf } from './geometry';
import { cssUnits, locator, type Locator, type PointerOptions, type Units } from './pointers';
import { preventTapThrough } from './preventTapThrough';

/** One finger, from when it lands until it lifts. */
interface Touch {
  /** The touch's own finger, plus `primaryTouch` for the first finger down. */
  readonly fingers: readonly Finger[];
  readonly start: PointerEvent;
  readonly startTime: number;
  readonly owner: Owner;
  last: PointerEvent;
  moved: boolean;
}

const MAX_FINGERS = 10;
/** In CSS pixels of the viewport, whatever the units of positions. */
const TAP_RADIUS = 5;

/**
 * A source for the touchscreen, which is added on the first touch. A drag that begins on a canvas or on the
 * target does not scroll the page while the game listens to touches.
 *
 * ```ts
 * createInput({ sources: [touch({ target: canvas, units: 'canvas' })] });
 * ```
 */
export function touch(options: PointerOptions = {}): Source {
  checkOptions('touch', options, SOURCE_OPTIONS);
  const units = unitsOf(options);
  return browserSource('touch', options, (page) => {
    let screen: Touchscreen | undefined;
    page.on(page.target, 'pointerdown', (event) => {
      if (event.pointerType !== 'touch') return;
      screen?.follow(event);
      if (isIgnored(event)) return preventTapThrough(page, event);
      screen ??= new Touchscreen(page, units);
      screen.press(event);
    });
    // The browser looks for such a listener before it tells of a touch, so it cannot be added later.
    if (page.prevents) page.on(page.target, 'touchmove', (event) => screen?.keepTouches(event));
  });
}

class Touchscreen {
  readonly #page: Page;
  readonly #device: VirtualDevice;
  readonly #locateForDelta: Locator;
  readonly #primary: Finger;
  readonly #fingers: Finger[];
  readonly #touches = Array<Touch | undefined>(MAX_FINGERS).fill(undefined);
  /** By pointer id, the presses that are not heard yet, since the browser may take them to scroll. */
  readonly #waiting = new Map<number, { press: PointerEvent; listening: Subscription }>();
  #count = 0;
  /** Whether the browser has canceled the first finger, so that `primaryTouch` must end as canceled too. */
  #isPrimaryCanceled = false;
  /** Subscribed only while a finger is down, so that mouse moves cost the touchscreen nothing. */
  #following: Subscription | undefined;

  constructor(page: Page, units: Units) {
    const device = page.own(page.host.addDevice('Touchscreen'));
    const locate = locator(page, units);
    this.#page = page;
    this.#device = device;
    this.#locateForDelta = units === cssUnits ? clientPoint : locate;
    this.#primary = new Finger(device, 'primaryTouch', locate);
    this.#fingers = this.#touches.map((_, index) => new Finger(device, `touch${index}`, locate));
    page.onFocusLoss(() => {
      this.#touches.forEach((_, index) => this.#forget(index));
      this.#stopWaiting();
    });
  }

  press(event: PointerEvent): void {
    const page = this.#page;
    const owner = ownerOfTouch(page, event, this.#primary.press.claims);
    // The browser's primary finger is alone on the screen, so any that still waits has lost its end event.
    if (event.isPrimary) this.#stopWaiting();
    if (owner === 'page') return;
    if (owner === 'unknown') this.#waitForTap(event);
    else this.#land(event, owner);
    const usesTaps = [this.#primary, this.#fingers[0]].some(({ press, tap }) => press.wanted || tap.wanted);
    if (usesTaps) preventTapThrough(page, event);
  }

  /** Prevents a default action that would end a touch of the game's, unless nothing listens to touches. */
  keepTouches(event: Event): void {
    const isGames = this.#touches.some((touch) => touch?.owner === 'game');
    if (isGames && event.cancelable && this.#device.isHeard) event.preventDefault();
  }

  /** The browser cancels a touch that it takes to scroll. One that lifts instead is heard then, with all that wait. */
  #waitForTap(press: PointerEvent): void {
    const page = this.#page;
    const listening = new Subscription(() => this.#waiting.delete(press.pointerId));
    const onEnd = (event: PointerEvent): void => {
      if (event.pointerId !== press.pointerId) return;
      if (event.type === 'pointercancel') return listening.unsubscribe();
      for (const waiting of this.#waiting.values()) this.#land(waiting.press, 'nobody');
      this.#stopWaiting();
      this.follow(event);
    };
    for (const type of ['pointerup', 'pointercancel'] as const)
      listening.add(page.on(page.window, type, onEnd));
    this.#waiting.get(press.pointerId)?.listening.unsubscribe();
    this.#waiting.set(press.pointerId, { press, listening });
  }

  #stopWaiting(): void {
    for (const { listening } of this.#waiting.values()) listening.unsubscribe();
  }

  #land(event: PointerEvent, owner: Owner): void {
    const index = this.#touches.indexOf(undefined);
    if (index < 0) return;
    const isFirst = !this.#touches.some(Boolean);
    const fingers = isFirst ? [this.#fingers[index], this.#primary] : [this.#fingers[index]];
    const startTime = this.#page.timeOf(event);
    this.#touches[index] = { fingers, start: event, startTime, owner, last: event, moved: false };
    this.#count++;
    if (isFirst) this.#isPrimaryCanceled = false;
    for (const finger of fingers) finger.land(event, this.#count);
    this.#device.commit(startTime);
    this.#following ??= this.#listen();
  }

  follow(event: PointerEvent): void {
    const index = this.#touches.findIndex((touch) => touch?.start.pointerId === event.pointerId);
    const touch = this.#touches[index];
    if (!touch || event.pointerType !== 'touch') return;
    const time = this.#page.timeOf(event);
    if (event.type === 'pointermove') {
      this.#move(touch, event);
      for (const finger of touch.fingers) finger.move(event);
      return this.#device.commit(time);
    }
    this.#forget(index);
    // A finger that goes down while still listed has lost its end event, so treat that as a cancel.
    if (event.type === 'pointerup') this.#lift(touch, event, time);
    else this.#cancel(touch, time);
  }

  /** The same, and also beside the game if an enabled action is bound to the touch. */
  #claim(event: Event): void {
    this.keepTouches(event);
    const fingers = [this.#primary, ...this.#fingers.filter((_, index) => this.#touches[index])];
    for (const { press, delta } of event.cancelable ? fingers : []) {
      this.#page.claim(event, press);
      this.#page.claim(event, delta.x);
    }
  }

  #move(touch: Touch, event: PointerEvent): void {
    const from = this.#locateForDelta(touch.last);
    const to = this.#locateForDelta(event);
    for (const { delta } of touch.fingers) delta.write(to.x - from.x, from.y - to.y);
    touch.last = event;
    touch.moved ||= distance(clientPoint(event), clientPoint(touch.start)) > TAP_RADIUS;
  }

  #lift(touch: Touch, event: PointerEvent, time: number): void {
    const released = this.#releasedWith(touch);
    if (this.#isPrimaryCanceled && released.includes(this.#primary)) {
      this.#primary.lift();
      this.#device.commit(time, true);
    }
    this.#move(touch, event);
    for (const finger of touch.fingers) finger.place(event);
    for (const finger of released) finger.lift();
    const isTap = !touch.moved && time - touch.startTime <= this.#page.host.settings.tapTime;
    const tapping = touch.fingers.filter((finger) => released.includes(finger));
    for (const value of isTap ? [1, 0] : [0]) {
      for (const { tap } of tapping) tap.write(value);
      this.#device.commit(time);
    }
  }

  #cancel(touch: Touch, time: number): void {
    this.#isPrimaryCanceled ||= touch.fingers.includes(this.#primary);
    for (const finger of this.#releasedWith(touch)) finger.lift();
    this.#device.commit(time, true);
  }

  /** `primaryTouch` is released with the last finger, whichever that is. */
  #releasedWith({ fingers: [own] }: Touch): Finger[] {
    return this.#touches.some(Boolean) ? [own] : [own, this.#primary];
  }

  #listen(): Subscription {
    const listening = new Subscription();
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
      listening.add(this.#page.onAnywhere(type, (event) => this.follow(event)));
    // A long press would open a menu, select, or begin a drag.
    for (const type of ['contextmenu', 'selectstart', 'dragstart'] as const)
      listening.add(this.#page.onAnywhere(type, (event) => this.#claim(event)));
    return listening;
  }

  #forget(index: number): void {
    this.#touches[index] = undefined;
    if (this.#touches.some(Boolean)) return;
    this.#following?.unsubscribe();
    this.#following = undefined;
  }
}

function clientPoint({ clientX, clientY }: MouseEvent): Vec2 {
  return vec2(clientX, clientY);
}
