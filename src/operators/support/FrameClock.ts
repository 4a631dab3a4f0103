import { OperatorClock } from './OperatorClock';
import type { Run } from './timed';

/** An `OperatorClock` that also counts frames, and keeps that count continuous when the scheduler changes. */
export class FrameClock extends OperatorClock {
  readonly run: Run<never>;
  #frameOffset = 0;

  constructor(run: Run<never>) {
    super(run);
    const carryTimeOn = run.onMove;
    this.run = run;
    run.onMove = (timers, frames) => {
      carryTimeOn?.(timers, frames);
      this.#frameOffset += frames.frame - run.frames.frame;
    };
  }

  get frame(): number {
    return this.run.frames.frame + this.#frameOffset;
  }
}
