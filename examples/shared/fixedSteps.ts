import { Observable } from 'rxjs';
import type { FrameScheduler } from 'rx-input';

export const STEP = 1000 / 60;

/** Ticks a scheduler 60 times a second, also while the tab is hidden, and emits after each tick. */
export function fixedSteps(scheduler: FrameScheduler): Observable<void> {
  return new Observable((subscriber) => {
    const metronome = new Worker(new URL('./metronome.ts', import.meta.url), { type: 'module' });
    let time = performance.now();
    metronome.onmessage = () => {
      const now = performance.now();
      // After a long pause, skip ahead rather than run every step that was missed.
      time = Math.max(time, now - 250);
      while (time + STEP <= now) {
        time += STEP;
        scheduler.tick(time);
        subscriber.next();
      }
    };
    return () => metronome.terminate();
  });
}
