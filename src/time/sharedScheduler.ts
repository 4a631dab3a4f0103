import { animationFrames, asyncScheduler, catchError, interval, map } from 'rxjs';
import { FrameScheduler } from './FrameScheduler';

/** The clock of DOM events, or virtual time inside `TestScheduler.run`, where RxJS's clock leaves the date. */
function clock(): number {
  const time = asyncScheduler.now();
  return Date.now() - time > 1e6 ? time : performance.now();
}

function createShared(): FrameScheduler {
  // Failing is the only sign that there are no animation frames: `animate` supplies them without a global.
  const scheduler = new FrameScheduler(
    animationFrames().pipe(
      catchError(() => interval(16)),
      map(clock),
    ),
  );
  scheduler.clock = clock;
  return scheduler;
}

/** The page's one animation-frame loop. It runs only while an input, a timer or a subscriber needs it. */
export const frameScheduler: FrameScheduler = /* @__PURE__ */ createShared();
