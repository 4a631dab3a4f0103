import type { VirtualDevice } from '../../devices/VirtualDevice';
import { vec2, type Vec2 } from '../../math/vector';
import type { Page } from '../Page';
import { VectorWriter, finite } from './pointers';

/** With more ticks than this for each move on average, ticks are shorter than frames. The margin is for jitter. */
const USUAL_TICKS_PER_MOVE = 1.1;
/** The most for one move. At 60 fps, the moves of a 125 Hz mouse are now and then 1.44 frames apart. */
const MOST_TICKS_PER_MOVE = 1.5;
/** About how many moves the average is taken over. */
const AVERAGED_MOVES = 8;
/** After this many ms without a tick the game has stalled or stopped, and more changes would only fill its queue. */
const LONGEST_FRAME = 250;

/** How far an event has moved, with +y up. */
export function movementOf({ movementX, movementY }: MouseEvent): Vec2 {
  return vec2(finite(movementX), -finite(movementY));
}

/**
 * Writes a pointer's `delta`. A browser merges the moves of one frame into one event. Where a frame has several ticks,
 * one of them would get all of that movement, so there it is taken apart again.
 */
export class DeltaWriter {
  readonly #device: VirtualDevice;
  readonly #delta: VectorWriter;
  #tickTime = -Infinity;
  #tickLength = Infinity;
  #ticksPerMove = 1;

  constructor(page: Page, device: VirtualDevice) {
    this.#device = device;
    this.#delta = new VectorWriter(device, 'delta');
    page.onPoll((time) => {
      if (time > this.#tickTime) this.#tickLength = time - this.#tickTime;
      this.#tickTime = time;
    });
  }

  /**
   * Writes the movement from `start` to `end`, which is the event's time. This may commit the earlier parts, so call it
   * before anything else is written. The caller commits the last part.
   */
  write(movement: Vec2, event: PointerEvent, start: number, end: number): void {
    const ticks = (end - start) / this.#tickLength;
    this.#ticksPerMove += (Math.min(ticks, MOST_TICKS_PER_MOVE) - this.#ticksPerMove) / AVERAGED_MOVES;
    const areTicksShort = this.#ticksPerMove > USUAL_TICKS_PER_MOVE || ticks > MOST_TICKS_PER_MOVE;
    const sinceTick = end - this.#tickTime;
    const isAfterNextTick = sinceTick > this.#tickLength && sinceTick < LONGEST_FRAME;
    if (areTicksShort && isAfterNextTick && this.#delta.wanted) this.#share(movement, event, start, end);
    else this.#delta.write(movement.x, movement.y);
  }

  #share(movement: Vec2, event: PointerEvent, start: number, end: number): void {
    // The method is missing on insecure pages and in older Safari. A synthetic event's list is empty.
    const parts = event.getCoalescedEvents?.() ?? [];
    const steps = parts.map(movementOf);
    const xs = fitToTotal(steps, movement, 'x');
    const ys = fitToTotal(steps, movement, 'y');
    let time = start;
    for (let i = 0; i < parts.length - 1; i++) {
      // By its age, since the event's time may be on another clock than its stamp.
      const age = finite(event.timeStamp - parts[i].timeStamp);
      time = Math.min(Math.max(time, end - age), end);
      this.#delta.write(xs[i], ys[i]);
      this.#device.commit(time);
    }
    this.#delta.write(xs.at(-1) ?? movement.x, ys.at(-1) ?? movement.y);
  }
}

/**
 * No standard says that the coalesced events' movement adds up to their parent's (w3c/pointerlock, issue 74). What is
 * missing is spread evenly, in whole pixels until the last step, so that no rounding error changes the sum.
 */
function fitToTotal(steps: readonly Vec2[], total: Vec2, axis: 'x' | 'y'): number[] {
  let missing = steps.reduce((rest, step) => rest - step[axis], total[axis]);
  return steps.map((step, index) => {
    const stepsLeft = steps.length - index;
    const share = stepsLeft > 1 ? Math.round(missing / stepsLeft) : missing;
    missing -= share;
    return step[axis] + share;
  });
}
