import { EMPTY, Observable, animationFrames, catchError, timer, type Subscription } from 'rxjs';
import { FrameScheduler } from './FrameScheduler';
import type { FrameSource } from './Ticker';
import { VirtualFrames, isVirtual, wallTime } from './virtualTime';
import { outsideZones } from './zones';

/** Something that has frames. Until it has been silent for `patience` ms, the pacers up to its rank are passed over. */
export type Pacer = { readonly rank: number; patience: number };

type Timer = ReturnType<typeof setTimeout>;

export const PATIENCE = 500;
const WINDOW: Pacer = { rank: 0, patience: 0 };
/** The ms between frames where there are no animation frames. */
const FRAME_TIME = 16;
/** Of a longer frame only this many ms count as silence, since a stall or a hidden tab stops every pacer. */
const LONG_FRAME = 50;

/** Starts a one-shot timer outside Angular's zone. What it returns cancels it, also after a test has swapped the timers. */
export function startTimer(ms: number, work: () => void): () => void {
  const clear = clearTimeout;
  const id = outsideZones(() => setTimeout(work, ms));
  return () => clear(id);
}

/** The time and the frames of the page, the Worker or Node. */
class FrameLoop implements FrameSource {
  readonly frames$ = new Observable<number>((subscriber) => {
    this.#tick = () => subscriber.next(this.now());
    this.#virtualStart = isVirtual() ? wallTime() : 0;
    if (!isVirtual()) this.#request();
    return () => this.#stop();
  });
  #tick: (() => void) | undefined;
  /** The subscription to animation frames, and a second one while it is in doubt. */
  #requests: Subscription[] = [];
  readonly #virtual = new VirtualFrames();
  #virtualStart = 0;
  /** The `setTimeout` that was installed at the latest frame or request, and its time. */
  #timers: unknown;
  #aliveAt = 0;
  #nodeTimer: Partial<Timer> | undefined;
  #now = 0;
  #setBack = 0;
  #pacer = WINDOW;
  #silence = 0;

  /** If the clock is set back while the loop runs, time goes on from where it was. */
  now(): number {
    const time = wallTime();
    this.#setBack = this.#tick ? Math.max(this.#setBack, this.#now - time) : 0;
    this.#now = time + this.#setBack;
    return this.#now;
  }

  /** An input may run for ever, so it holds Node only while something waits, and outlasts a change of timers. */
  wake(isBusy: boolean): void {
    if (isVirtual()) return this.#requestVirtual(isBusy);
    const age = wallTime() - this.#aliveAt;
    const areTimersNew = setTimeout !== this.#timers || age < 0;
    if (areTimersNew) this.#pacer = WINDOW;
    if (areTimersNew || age > LONG_FRAME) this.#request();
    if (isBusy) this.#nodeTimer?.ref?.();
    else this.#nodeTimer?.unref?.();
  }

  onWait(waiting: Subscription): void {
    if (isVirtual()) this.#virtual.endWithRun(waiting);
  }

  /** Notes that a pacer has a frame, and returns whether that frame counts. */
  takesTurn(pacer: Pacer): boolean {
    const { rank, patience } = this.#pacer;
    if (pacer !== this.#pacer && pacer.rank <= rank && this.#silence < patience) return false;
    this.#pacer = pacer;
    this.#silence = 0;
    return true;
  }

  /** Ticks for a pacer's frame, if it counts. */
  onFrame(pacer: Pacer): void {
    const time = wallTime();
    this.#silence += Math.max(0, Math.min(time - this.#aliveAt, LONG_FRAME));
    this.#aliveAt = time;
    if (this.takesTurn(pacer)) this.#tick?.();
  }

  resign(pacer: Pacer): void {
    if (this.#pacer === pacer) this.#pacer = WINDOW;
  }

  /** The first request to be answered is kept. Canceling a live one would put our callback behind the game's. */
  #request(): void {
    const frames$: Observable<unknown> = animationFrames().pipe(catchError(() => this.#timerFrames()));
    const request: Subscription = outsideZones(() =>
      frames$.subscribe(() => {
        for (const other of this.#requests.splice(0, 2, request)) if (other !== request) other.unsubscribe();
        this.#timers = setTimeout;
        this.onFrame(WINDOW);
      }),
    );
    this.#requests.at(1)?.unsubscribe();
    this.#requests = [...this.#requests.slice(0, 1), request];
    this.#timers = setTimeout;
    this.#aliveAt = wallTime();
  }

  /** Without `animate`, a run ends only when it has no timer, so an idle input sets none. */
  #requestVirtual(isBusy: boolean): void {
    const isNeeded = isBusy || frameScheduler.ticker.waiting.everyTick;
    const wait = FRAME_TIME - (Math.abs(wallTime() - this.#virtualStart) % FRAME_TIME);
    // So the first wake in real time asks anew.
    this.#timers = undefined;
    this.#virtual.request(isNeeded ? timer(wait) : EMPTY, () => {
      this.onFrame(WINDOW);
      frameScheduler.ticker.wake();
    });
  }

  /** An interval, since `node:test`'s mock lets a chain of timeouts take only one step in each of its ticks. */
  #timerFrames(): Observable<unknown> {
    return new Observable<void>((subscriber) => {
      const clear = clearInterval;
      let earliest = this.now() - FRAME_TIME / 2;
      const id = outsideZones(() =>
        setInterval(() => {
          // So much time has passed, also where a test has mocked the timers and no clock.
          earliest += FRAME_TIME;
          this.#now = Math.max(this.#now, earliest);
          subscriber.next();
        }, FRAME_TIME),
      );
      this.#nodeTimer = id;
      return () => clear(id);
    });
  }

  #stop(): void {
    this.#tick = undefined;
    this.#virtual.voidRequests();
    for (const request of this.#requests.splice(0)) request.unsubscribe();
    // A scene that restarts makes its next input at once, and its loop goes on.
    if (this.#pacer !== WINDOW) void Promise.resolve().then(() => this.#tick ?? this.resign(this.#pacer));
  }
}

export const frameLoop = /* @__PURE__ */ new FrameLoop();

/** The page's one animation-frame loop. It runs only while an input, a timer or a subscriber needs it. */
export const frameScheduler: FrameScheduler = /* @__PURE__ */ new FrameScheduler(undefined, frameLoop);
