import { OperatorClock } from './OperatorClock';
import type { Run } from './timed';

/** An operator's clock that counts frames too, and carries that count on in the same way. */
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
