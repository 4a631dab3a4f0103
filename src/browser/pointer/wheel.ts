import type { VirtualDevice } from '../../devices/VirtualDevice';
import { isField, isIgnored, originOf } from '../elements';
import type { Page } from '../Page';
import { VectorWriter, finite } from './pointers';

/** One notch by `deltaMode`, at the usual settings: in pixels, lines and pages. */
const NOTCH = [100, 3, 1];
/** macOS gives a slow notch as 0.1 in 16.16 fixed point, and Chromium multiplies by `kScrollbarPixelsPerCocoaTick`. */
const MAC_STEP = (6554 / 65536) * 40;
/** About one line. A smaller step is a touchpad's, whatever else the event says. */
const LEAST_NOTCH = 25;

type LegacyWheelEvent = WheelEvent & { readonly wheelDeltaX?: number; readonly wheelDeltaY?: number };

export function listenToWheel(page: Page, mouse: VirtualDevice): void {
  const scroll = new VectorWriter(mouse, 'scroll');
  page.on(page.target, 'wheel', (event: LegacyWheelEvent) => {
    if (isIgnored(event)) return;
    // Firefox reports lines only to those who ask for the mode first.
    const { deltaMode } = event;
    const x = notches(deltaMode, event.deltaX, event.wheelDeltaX);
    const y = -notches(deltaMode, event.deltaY, event.wheelDeltaY);
    // With Ctrl, and from a pinch on a touchpad, it is the browser's zoom.
    const zooms = (event.ctrlKey || event.metaKey) && !page.pointerLocked;
    if (!zooms && !isField(originOf(event))) page.claim(event, y ? scroll.y : scroll.x);
    scroll.write(x, y);
    mouse.commit(page.timeOf(event));
  });
}

/** A notch of a wheel counts at least 1, however little the system would scroll for it. */
function notches(mode: number, delta: number, legacy = 0): number {
  const share = finite(delta / (NOTCH[mode] ?? NOTCH[0]));
  return Math.abs(share) < 1 && isNotch(mode, delta, legacy) ? Math.sign(share) : share;
}

function isNotch(mode: number, delta: number, legacy: number): boolean {
  if (mode === 1) return Number.isInteger(delta);
  if (delta % MAC_STEP === 0) return true;
  // The old `wheelDelta` counts 120 for a notch, and three times the pixels for a touchpad.
  return Math.abs(legacy) === 120 && Math.abs(delta) >= LEAST_NOTCH && legacy !== -3 * delta;
}
