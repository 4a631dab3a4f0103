import { Observable } from 'rxjs';

/** A driver for `fixedSteps`. A hidden tab gets no animation frames and few timers, but its worker's timers go on. */
export const metronome$ = new Observable<void>((subscriber) => {
  const worker = new Worker(new URL('./metronome.worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = () => subscriber.next();
  return () => worker.terminate();
});
