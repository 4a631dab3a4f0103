import type { Observable, Subscription } from 'rxjs';

/** One tick. */
export interface Frame {
  /** Counts from 1. */
  readonly frame: number;
  /** In ms, on the clock of DOM events unless it is game time. */
  readonly time: number;
  /** The ms since the previous tick. 0 on the first tick, and on the first after the scheduler has been idle. */
  readonly delta: number;
}

/** What the library itself needs of a scheduler, on real time or on game time. */
export interface Timeline {
  readonly frames$: Observable<Frame>;
  readonly frame: number;
  /** The time of the latest delivery. Between ticks `now()` may run on, while input with earlier times still waits. */
  readonly time: number;
  now(): number;
  at(time: number, work: () => void): Subscription;
  /** Runs work as the tick of that frame begins. */
  atFrame(frame: number, work: () => void): Subscription;
  /** Runs work after the input of the running tick. */
  endOfTick(work: () => void): Subscription;
  /** Whether an event belongs to this frame, given the ticker's `halfFrame` when it was delivered. */
  isThisFrame(halfFrame: number): boolean;
}

/** Runs work at the time of the next tick: after that tick's input and before its `frames$`. */
export function nextTick(timeline: Timeline, work: () => void): Subscription {
  const waiting: Subscription = timeline.atFrame(timeline.frame + 1, () =>
    waiting.add(timeline.endOfTick(work)),
  );
  return waiting;
}
