import { vec2, type Vec2 } from '../../math/vector';
import type { Page } from '../Page';
import { mayBeReplayed } from '../platform';
import { finite } from './pointers';

/** One notch by `deltaMode`, at the usual settings: in pixels, lines and pages. */
const NOTCH = [100, 3, 1];
/** One notch in the legacy `wheelDelta`, however far the system would scroll for it. */
const LEGACY_NOTCH = 120;
/** macOS gives a slow notch as 0.1 in 16.16 fixed point, and Chromium multiplies by `kScrollbarPixelsPerCocoaTick`. */
const MAC_STEP = (6554 / 65536) * 40;
/** About one line. A smaller step always comes from a touchpad, except for Firefox's horizontal notch. */
const LEAST_NOTCH = 25;

export type LegacyWheelEvent = WheelEvent & { readonly wheelDeltaX?: number; readonly wheelDeltaY?: number };

/** How far the wheel has turned, with +y up. */
export function notchesOf(page: Page, event: LegacyWheelEvent): Vec2 {
  // Firefox reports lines only if `deltaMode` is read before the deltas.
  const { deltaMode } = event;
  const x = notches(page, deltaMode, event.deltaX, event.wheelDeltaX);
  const y = -notches(page, deltaMode, event.deltaY, event.wheelDeltaY);
  return !y && Math.abs(x) >= 1 && isTurnedByShift(page, event) ? vec2(0, -x) : vec2(x, y);
}

/** Whether a vertical step in pixels looks like whole notches of a wheel. */
export function isNotch({ deltaY, wheelDeltaY = 0 }: LegacyWheelEvent): boolean {
  return deltaY % MAC_STEP === 0 || (Math.abs(deltaY) >= 2 * LEAST_NOTCH && wholeNotches(wheelDeltaY, 1) > 0);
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
