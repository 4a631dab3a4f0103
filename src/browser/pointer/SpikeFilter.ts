import type { Page } from '../Page';
import type { StepWriter } from './pointers';

/** In pixels. A smaller step is never a spike. */
const LEAST_SPIKE = 200;
/** A spike is at least this many times as long as the steps before and after it. */
const SPIKE_RATIO = 6;
/** The ms between two moves of a mouse that keeps moving. */
const MOVE_INTERVAL = 20;
/** The most ms of movement that we expect a busy page to get in one event. */
const LONGEST_STALL = 100;

/**
 * Drops the single huge steps that browsers sometimes report under pointer lock. A huge step is held back until the
 * next one shows whether it was the start of a real flick.
 */
export class SpikeFilter implements StepWriter {
  readonly #page: Page;
  readonly #delta: StepWriter;
  #lastLength = 0;
  #lastTime = 0;
  #waiting: { readonly x: number; readonly y: number; readonly time: number } | undefined;

  constructor(page: Page, delta: StepWriter) {
    this.#page = page;
    this.#delta = delta;
  }

  write(x: number, y: number, time: number): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    const goesOn = waiting && time - waiting.time < LONGEST_STALL && continues(waiting.x, waiting.y, x, y);
    if (goesOn) this.#accept(x + waiting.x, y + waiting.y, time);
    else if (this.#isSudden(Math.hypot(x, y), time)) this.#waiting = { x, y, time };
    else this.#accept(x, y, time);
  }

  #isSudden(length: number, time: number): boolean {
    const moves = Math.max(1, Math.min(time - this.#lastTime, LONGEST_STALL) / MOVE_INTERVAL);
    return this.#page.pointerLocked && length > Math.max(LEAST_SPIKE, this.#lastLength * moves * SPIKE_RATIO);
  }

  #accept(x: number, y: number, time: number): void {
    this.#lastLength = Math.hypot(x, y);
    this.#lastTime = time;
    this.#delta.write(x, y, time);
  }
}

/** Whether the second step goes the way of the first, and is not much shorter. */
function continues(firstX: number, firstY: number, x: number, y: number): boolean {
  const along = (firstX * x + firstY * y) / (firstX ** 2 + firstY ** 2);
  return along * SPIKE_RATIO > 1;
}
