import { checkNumber } from '../checks/check';
import { checkMs } from '../checks/units';
import { frameScheduler } from './FrameLoop';
import { FrameScheduler } from './FrameScheduler';
import { GameTime } from './GameTime';
import type { Timeline } from './Timeline';

/** Game time: a scheduler that follows a parent scheduler at its own speed, from its time. Input is never delayed. */
export class Clock extends FrameScheduler {
  readonly #parent: Timeline;
  readonly #gameTime: GameTime;
  #speed = 1;
  #runningHitStops = 0;

  /** @internal */
  constructor({ ticker, timeline }: FrameScheduler) {
    super();
    this.#parent = timeline;
    this.#gameTime = new GameTime(this, timeline, ticker);
    this.ticker = ticker;
    this.timeline = this.#gameTime;
  }

  /** 1 is real time, 0.25 is slow motion and 0 pauses. It can be changed at any moment. */
  get speed(): number {
    return this.#speed;
  }

  set speed(speed: number) {
    this.#speed = checkNumber('clock: speed', speed);
    this.#setRate();
  }

  /** Freezes the clock for `ms` of the parent scheduler's time, whatever `speed` is or becomes. Calls may overlap. */
  hitStop(ms: number): void {
    this.#parent.at(this.#parent.now() + checkMs('hitStop: ms', ms), () => {
      this.#runningHitStops--;
      this.#setRate();
    });
    this.#runningHitStops++;
    this.#setRate();
  }

  /** Always throws. Tick the parent scheduler instead. */
  override tick(): never {
    throw new Error('A clock cannot be ticked: tick the scheduler that it follows');
  }

  #setRate(): void {
    this.#gameTime.setRate(this.#runningHitStops ? 0 : this.#speed);
  }
}

/**
 * Makes a clock for pause, slow motion and hit-stop. Give it to `createActions` or `createPlayers`, and their
 * interactions and operators measure game time.
 *
 * ```ts
 * const clock = createClock(input.scheduler);
 * createActions(input, controls, { clock });
 * clock.speed = 0.25;
 * ```
 */
export function createClock(scheduler: FrameScheduler = frameScheduler): Clock {
  if (!(scheduler instanceof FrameScheduler))
    throw new TypeError('A clock follows a FrameScheduler, such as input.scheduler');
  return new Clock(scheduler);
}
