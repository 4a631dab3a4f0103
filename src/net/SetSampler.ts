import type { Action } from '../actions/running/Action';
import type { Ticker } from '../time/Ticker';
import type { ActionSampler } from './actionSamplers';
import type { Row } from './samples';

/** A tick of a scheduler, and how many matches had begun on the wire by then. */
interface TickStamp {
  readonly frame: number;
  readonly time: number;
  readonly matches: number;
}

/** A set that was sampled within this many ms is still playing, so a new match on its wire does not clear its input. */
const MAX_STEP_TIME = 60;
/** After this many ms and ticks without a sample, the game counts as idle. A hitch is as long, but has few ticks. */
const IDLE_TIME = 2000;
const IDLE_TICKS = 30;

/**
 * Samples the actions of one set. While the game takes no samples, as in a menu, input is not buffered: the next sample has
 * what is held, and what happened in the tick just before it.
 */
export class SetSampler {
  readonly #samplers: readonly ActionSampler[];
  readonly #ticker: Ticker | undefined;
  readonly #countMatches: () => number;
  #sampledAt: TickStamp;
  /** The latest tick with a sample, or with a change while the game was idle. */
  #updatedAt: TickStamp;
  /** Whether that tick was so long that it delivered the input of a whole pause. */
  #wasLongTick = false;

  constructor(actions: readonly Action[], samplers: readonly ActionSampler[], countMatches: () => number) {
    this.#samplers = samplers;
    this.#ticker = actions.at(0)?.state.scheduler.ticker;
    this.#countMatches = countMatches;
    this.#sampledAt = this.#now();
    this.#updatedAt = this.#sampledAt;
    for (const [i, action] of actions.entries()) {
      action.subscribe((value) => {
        if (this.#isIdle()) this.#forgetEarlierTicks();
        samplers[i].add(value);
      });
    }
  }

  take(): Row {
    if (this.#isIdle()) {
      this.#forgetEarlierTicks();
      if (this.#wasLongTick) this.#clear();
    }
    this.#sampledAt = this.#now();
    this.#updatedAt = this.#sampledAt;
    this.#wasLongTick = false;
    const row: number[] = [];
    for (const sampler of this.#samplers) sampler.takeInto(row);
    return row;
  }

  #isIdle(): boolean {
    const { frame, time, matches } = this.#now();
    const since = this.#sampledAt;
    if (matches !== since.matches) return time - since.time > MAX_STEP_TIME;
    return time - since.time > IDLE_TIME && frame - since.frame > IDLE_TICKS;
  }

  #forgetEarlierTicks(): void {
    const now = this.#now();
    const before = this.#updatedAt;
    const ticks = now.frame - before.frame;
    if (!ticks && now.matches === before.matches) return;
    this.#clear();
    this.#updatedAt = now;
    if (ticks) this.#wasLongTick = (now.time - before.time) / ticks > MAX_STEP_TIME;
  }

  #clear(): void {
    for (const sampler of this.#samplers) sampler.clear();
  }

  #now(): TickStamp {
    const ticker = this.#ticker;
    // A scheduler has no tick time until its first tick.
    const time = ticker ? ticker.tickTime || ticker.time : 0;
    return { frame: ticker?.frame ?? 0, time, matches: this.#countMatches() };
  }
}
