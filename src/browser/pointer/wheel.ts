import type { VirtualDevice } from '../../devices/VirtualDevice';
import { isField, isIgnored, originOf } from '../elements';
import { heldKeysOf, type Page } from '../Page';
import { mayBeReplayed } from '../platform';
import { VectorWriter, finite } from './pointers';

/** One notch by `deltaMode`, at the usual settings: in pixels, lines and pages. */
const NOTCH = [100, 3, 1];
/** One notch in the legacy `wheelDelta`, however far the system would scroll for it. */
const LEGACY_NOTCH = 120;
/** macOS gives a slow notch as 0.1 in 16.16 fixed point, and Chromium multiplies by `kScrollbarPixelsPerCocoaTick`. */
const MAC_STEP = (6554 / 65536) * 40;
/** About one line. A smaller step always comes from a touchpad, except for Firefox's horizontal notch. */
const LEAST_NOTCH = 25;
/** Browsers report a pinch as a wheel with Ctrl, whose `deltaY` is this times the logarithm of the scale. */
const PINCH_PIXELS = -100;

type LegacyWheelEvent = WheelEvent & { readonly wheelDeltaX?: number; readonly wheelDeltaY?: number };

export function wheelListener(page: Page, mouse: VirtualDevice): (event: WheelEvent) => void {
  const scroll = new VectorWriter(mouse, 'scroll');
  const pinch = mouse.writer('pinch');
  return (event: LegacyWheelEvent) => {
    if (isIgnored(event)) return;
    // Firefox reports lines only if `deltaMode` is read before the deltas.
    const { deltaMode } = event;
    if (deltaMode === 0 && isPinch(page, event)) {
      pinch.write(finite(event.deltaY / PINCH_PIXELS));
      page.claim(event, pinch);
      if (pinch.bound) return mouse.commit(page.timeOf(event));
    }
    let x = notches(page, deltaMode, event.deltaX, event.wheelDeltaX);
    let y = -notches(page, deltaMode, event.deltaY, event.wheelDeltaY);
    if (!y && Math.abs(x) >= 1 && isTurnedByShift(page, event)) [x, y] = [0, -x];
    // Ctrl with the wheel, or a touchpad pinch, is the browser's zoom.
    const zooms = (event.ctrlKey || event.metaKey) && !page.pointerLocked;
    if (!zooms && !isField(originOf(event))) page.claim(event, y ? scroll.y : scroll.x);
    scroll.write(x, y);
    mouse.commit(page.timeOf(event));
  };
}

/** A pinch is a wheel with a fake Ctrl. Ctrl is real if we saw it go down, or if the wheel moved by a whole notch. */
function isPinch({ host }: Page, { ctrlKey, deltaY, wheelDeltaY = 0 }: LegacyWheelEvent): boolean {
  const held = heldKeysOf.get(host);
  if (!ctrlKey || held?.has('leftCtrl') || held?.has('rightCtrl')) return false;
  return deltaY % MAC_STEP !== 0 && (Math.abs(deltaY) < 2 * LEAST_NOTCH || !wholeNotches(wheelDeltaY, 1));
}

/** While Shift is held, macOS and WebKitGTK report the wheel as if it turned sideways. */
function isTurnedByShift({ platform }: Page, event: LegacyWheelEvent): boolean {
  if (!event.shiftKey || isTouchpad(event.deltaX, event.wheelDeltaX)) return false;
  return platform.mac || (!platform.chromium && !platform.firefox) || mayBeReplayed(platform, event);
}

/** A notch of a wheel counts 1, however much or little the system would scroll for it. */
function notches({ platform, window }: Page, mode: number, delta: number, legacy = 0): number {
  const share = finite(delta / (NOTCH[mode] ?? NOTCH[0]));
  const isLongEnough = Math.abs(delta) >= LEAST_NOTCH || platform.firefox;
  const mayBeWheel = mode !== 0 || (isLongEnough && !isTouchpad(delta, legacy));
  // Chromium divides `wheelDelta` by the page's zoom.
  const counted = mayBeWheel && (wholeNotches(legacy, 1) || wholeNotches(legacy, window.devicePixelRatio));
  if (counted) return counted * Math.sign(share);
  const isSlowNotch = mode === 1 ? Number.isInteger(delta) : delta % MAC_STEP === 0;
  return isSlowNotch && Math.abs(share) < 1 ? Math.sign(share) : share;
}

/** The number of notches if that is whole, apart from rounding; otherwise 0. */
function wholeNotches(legacy: number, zoom: number): number {
  const amount = Math.abs(legacy) * zoom;
  const count = Math.round(amount / LEGACY_NOTCH);
  return Math.abs(amount - count * LEGACY_NOTCH) < zoom ? count : 0;
}

/** For a touchpad, `wheelDelta` is three times the pixels, rounded. */
function isTouchpad(delta: number, legacy = 0): boolean {
  return Math.abs(legacy + 3 * delta) < 3;
}
