import type { Subscription } from 'rxjs';
import type { FrameScheduler } from './FrameScheduler';

/** Whether a tick is running whose `frames$` has not finished. */
export function isBeforeFrames({ root }: FrameScheduler): boolean {
  return root.halfFrame % 2 === 1;
}

/** Runs work after the input of the running tick and before its `frames$`; if that has passed, in the next tick. */
export function beforeFrames(scheduler: FrameScheduler, work: () => void): Subscription {
  return isBeforeFrames(scheduler) ? scheduler.endOfTick(work) : scheduler.nextTick(work);
}
