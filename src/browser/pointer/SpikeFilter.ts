import { vec2, type Vec2 } from '../../math/vector';
import type { Page } from '../Page';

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
export class SpikeFilter {
  readonly #page: Page;
  #lastLength = 0;
  #lastTime = 0;
  #waiting: { readonly step: Vec2; readonly time: number } | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  /** The movement that counts for this step, or `undefined` if it is held back. */
  filter(step: Vec2, time: number): Vec2 | undefined {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    if (waiting && time - waiting.time < LONGEST_STALL && continues(waiting.step, step))
      return this.#accept(vec2(step.x + waiting.step.x, step.y + waiting.step.y), time);
    if (!this.#isSudden(Math.hypot(step.x, step.y), time)) return this.#accept(step, time);
    this.#waiting = { step, time };
    return undefined;
  }

  #isSudden(length: number, time: number): boolean {
    const moves = Math.max(1, Math.min(time - this.#lastTime, LONGEST_STALL) / MOVE_INTERVAL);
    return this.#page.pointerLocked && length > Math.max(LEAST_SPIKE, this.#lastLength * moves * SPIKE_RATIO);
  }

  #accept(step: Vec2, time: number): Vec2 {
    this.#lastLength = Math.hypot(step.x, step.y);
    this.#lastTime = time;
    return step;
  }
}

/** Whether the second step goes the way of the first, and is not much shorter. */
function continues(first: Vec2, second: Vec2): boolean {
  const along = (first.x * second.x + first.y * second.y) / (first.x ** 2 + first.y ** 2);
  return along * SPIKE_RATIO > 1;
}
