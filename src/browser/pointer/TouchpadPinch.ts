// A touchpad's pinch reaches a page in three forms:
//
// | Browser                    | Event                    | Gives                                                      |
// | -------------------------- | ------------------------ | ---------------------------------------------------------- |
// | Chromium; Firefox on macOS | `wheel` with a fake Ctrl | `deltaY`: -100 times the logarithm of the step's scale     |
// | Firefox elsewhere          | The same                 | `deltaY`: -100 times the change of the whole pinch's scale |
// | Safari                     | `gesturechange`          | `scale` of the whole pinch. On macOS a `wheel` may follow  |
//
// See Chromium's `touchpad_pinch_event_queue.cc`, `PinchGestureInput::ComputeDeltaY` in Firefox, and WebKit's
// `PlatformWheelEvent::createFromGesture`.
import type { ControlWriter } from '../../devices/ControlWriter';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import { focusedIn } from '../elements';
import { takesText } from '../owners/typing';
import { keyboards } from '../owners/shortcuts';
import { ownerOfPinch } from '../owners/owner';
import type { Page } from '../Page';
import { isNotch, type LegacyWheelEvent } from './notches';
import { finite } from './pointers';

/** The `deltaY` of a step of 1. */
const STEP_PIXELS = -100;
/** No wheel event marks the end of a pinch, so a pause of this many ms does. */
const LONGEST_PAUSE = 500;

type GestureEvent = Event & { readonly scale: number };

/** Writes `<Mouse>/pinch`, as the logarithm of the scale. */
export class TouchpadPinch {
  readonly #page: Page;
  readonly #mouse: VirtualDevice;
  readonly #pinch: ControlWriter;
  /** The scale since the pinch began. */
  #scale = 1;
  /** When the last step was handled. Steps that wait for a slow frame are stamped before that. */
  #handledAt = -Infinity;
  #isGesture = false;

  constructor(page: Page, mouse: VirtualDevice) {
    this.#page = page;
    this.#mouse = mouse;
    this.#pinch = mouse.writer('pinch');
  }

  /** An iPad sends nothing else for its trackpad. It sends the same for fingers on the screen, which are touches. */
  listenToGestures(): void {
    const page = this.#page;
    const fingers = new Set<number>();
    page.on(page.window, 'pointerdown', ({ pointerType, pointerId, isPrimary }) => {
      if (isPrimary) fingers.clear();
      if (pointerType === 'touch') fingers.add(pointerId);
    });
    for (const type of ['pointerup', 'pointercancel'] as const)
      page.on(page.window, type, ({ pointerId }) => fingers.delete(pointerId));
    const onGesture = (event: Event): void => {
      if (event.type === 'gesturestart') {
        this.#isGesture = !fingers.size;
        this.#scale = 1;
      }
      if (!this.#isGesture) return;
      this.#write(event, this.#stepTo((event as GestureEvent).scale));
      this.#isGesture = event.type !== 'gestureend';
    };
    for (const type of ['gesturestart', 'gesturechange', 'gestureend'])
      page.listen(page.target, type, onGesture, true);
  }

  /** Returns whether the event was a step of a pinch. */
  onWheel(event: LegacyWheelEvent): boolean {
    const { platform } = this.#page;
    const continues = event.timeStamp - this.#handledAt < LONGEST_PAUSE;
    if (!this.#isPinch(event, continues)) return false;
    if (this.#isGesture) {
      this.#write(event, 0);
      return true;
    }
    const step = finite(event.deltaY / STEP_PIXELS);
    // A scale cannot fall to 0, so another pinch must have begun.
    if (!continues || this.#scale + step <= 0) this.#scale = 1;
    this.#handledAt = Math.max(event.timeStamp, this.#page.window.performance.now());
    this.#write(event, platform.firefox && !platform.mac ? this.#stepTo(this.#scale + step) : step);
    return true;
  }

  /** Ctrl is real if we saw it go down. If we may have missed that, it is real for a notch outside a pinch. */
  #isPinch(event: LegacyWheelEvent, continues: boolean): boolean {
    // Firefox reports lines only if `deltaMode` is read before the deltas.
    if (!event.ctrlKey || event.deltaMode !== 0) return false;
    const { host, document } = this.#page;
    const keys = keyboards.get(host);
    if (keys?.down.has('leftCtrl') || keys?.down.has('rightCtrl')) return false;
    const wouldHaveSeenCtrl = !!keys && document.hasFocus() && !takesText(focusedIn(document) ?? {});
    // After a slow frame, Chromium merges many steps into one that claims to be a notch, but is hardly ever whole.
    const isMerged = wouldHaveSeenCtrl && !Number.isInteger(event.deltaY);
    return continues || isMerged || !isNotch(event);
  }

  #stepTo(scale: number): number {
    if (!(scale > 0)) return 0;
    const step = finite(Math.log(scale / this.#scale));
    this.#scale = scale;
    return step;
  }

  #write(event: Event, step: number): void {
    const owner = ownerOfPinch(this.#page, event, this.#pinch.claims);
    if (owner === 'game') event.preventDefault();
    if (owner === 'page' || !step) return;
    this.#pinch.write(step);
    this.#mouse.commit(this.#page.timeOf(event));
  }
}
