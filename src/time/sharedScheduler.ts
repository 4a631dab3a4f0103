import { animationFrames, asyncScheduler, catchError, defer, interval, map, type Observable } from 'rxjs';
import { FrameScheduler, type Loop } from './FrameScheduler';

export const FRAME_TIME = 16;

/** Detects `TestScheduler.run`, in which RxJS's clock is far behind `Date.now()`. */
export function isVirtual(): boolean {
  return Date.now() - asyncScheduler.now() > 1e6;
}

/** The clock of DOM events, or virtual time. */
export function wallTime(): number {
  return isVirtual() ? asyncScheduler.now() : performance.now();
}

/** Animation frames, or `fallback$` if they fail. Testing for the global would miss `TestScheduler`'s `animate`. */
export function framesOr(fallback$: Observable<unknown>): Observable<unknown> {
  return animationFrames().pipe(catchError(() => fallback$));
}

/** The first input replaces this simple loop with one that is safe to run for ever. See `InputLoop`. */
function createShared(): FrameScheduler & { loop: Loop } {
  const driver$: Observable<number> = defer(() => scheduler.loop.frames()).pipe(
    map(() => scheduler.loop.now()),
  );
  const scheduler = new FrameScheduler(driver$) as FrameScheduler & { loop: Loop };
  scheduler.loop = { now: wallTime, frames: () => framesOr(interval(FRAME_TIME)) };
  return scheduler;
}

/** The page's one animation-frame loop. It runs only while an input, a timer or a subscriber needs it. */
export const frameScheduler: FrameScheduler = /* @__PURE__ */ createShared();
