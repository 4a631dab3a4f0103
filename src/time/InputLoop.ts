import { Observable, asyncScheduler, filter, interval } from 'rxjs';
import { FRAME_TIME, frameScheduler, framesOr, isVirtual, wallTime } from './sharedScheduler';
import { FrameMarker, type FrameTime } from './FrameMarker';
import type { Loop } from './FrameScheduler';
import { outsideZones } from './zones';

/** If the frame's time is unknown, calls of `update` within this many ms count as one frame. */
export const SAME_FRAME = 4;

/** Identifies the installed timers, real or fake. Fake timers always replace `setTimeout`. */
function presentTimers(): unknown {
  return isVirtual() ? asyncScheduler : setTimeout;
}

/**
 * An input keeps the shared scheduler running until it is disposed, which may be never. So this loop lets Node exit,
 * stays out of Angular's zone, and survives a test that swaps in fake timers and a fake clock.
 */
class InputLoop implements Loop {
  #timers: unknown;
  /** Without animation frames: the running timer, and the `Date.now()` at which it is due. */
  #timer: Partial<Pick<NodeJS.Timeout, 'ref' | 'unref'>> | undefined;
  #timerDue = 0;
  /** By how much the clock has been set back while the scheduler was running. */
  #setBack = 0;
  /** The last result of `now`. Waiting input may be stamped with it, so the clock must go on from there. */
  #now = 0;
  readonly #lastFrame: FrameMarker;
  /** Whether `update` has ticked since the loop's last frame. */
  #updated = false;

  constructor(frameTime: FrameTime) {
    this.#lastFrame = new FrameMarker(frameTime);
  }

  update(): void {
    if (this.#lastFrame.isSameFrame(this.#updated ? SAME_FRAME : 0)) return;
    this.#updated = true;
    frameScheduler.tick(this.now());
    this.#lastFrame.mark();
  }

  now(): number {
    const time = wallTime();
    const latest = Math.max(this.#now, frameScheduler.deliveryTime);
    this.#setBack = frameScheduler.driving ? Math.max(this.#setBack, latest - time) : 0;
    this.#now = time + this.#setBack;
    return this.#now;
  }

  frames(): Observable<unknown> {
    const frames$ = framesOr(isVirtual() ? interval(FRAME_TIME) : this.#timerFrames());
    const ticks$ = frames$.pipe(filter(() => this.#needsTick()));
    this.#timers = presentTimers();
    return new Observable((subscriber) => outsideZones(() => ticks$.subscribe(subscriber)));
  }

  needsRestart(isNewInput: boolean): boolean {
    this.#holdProcess();
    // The fakes of Vitest and Jest have a `clock`, and a test can clear them at any moment.
    return presentTimers() !== this.#timers || (isVirtual() ? isNewInput : 'clock' in setTimeout);
  }

  #needsTick(): boolean {
    const updated = this.#updated;
    this.#updated = false;
    this.#lastFrame.mark();
    return !updated;
  }

  /** A restart keeps the previous deadline, so that frequent restarts cannot postpone the tick for ever. */
  #timerFrames(): Observable<void> {
    return new Observable((beats) => {
      const clear = clearTimeout;
      let timer: ReturnType<typeof setTimeout>;
      const wait = (): void => {
        const left = this.#timerDue - Date.now();
        const delay = left > 0 && left < FRAME_TIME ? left : FRAME_TIME;
        this.#timerDue = Date.now() + delay;
        timer = setTimeout(onTimeout, delay);
        this.#timer = timer;
        this.#holdProcess();
      };
      const onTimeout = (): void => {
        this.#timerDue = 0;
        wait();
        beats.next();
      };
      wait();
      return () => clear(timer);
    });
  }

  #holdProcess(): void {
    const { waiting, feed } = frameScheduler;
    if (waiting || (feed && feed.due < Infinity)) this.#timer?.ref?.();
    else this.#timer?.unref?.();
  }
}

export function useInputLoop(frameTime: FrameTime): void {
  if (!(frameScheduler.loop instanceof InputLoop)) frameScheduler.loop = new InputLoop(frameTime);
}
