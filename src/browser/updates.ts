import { PATIENCE, frameLoop, frameScheduler, type Pacer } from '../time/FrameLoop';
import { wallTime } from '../time/virtualTime';
import type { FrameScheduler } from '../time/FrameScheduler';
import { currentFrame, isSameFrame, type FrameId } from './currentFrame';

/** Calls that are further apart than this many ms are no game loop. */
const SLOWEST_FRAME = 2500;

/** The calls of `update()` on one scheduler, by all its inputs. As a pacer, they go before all other frames. */
class Updates implements Pacer {
  readonly rank = 2;
  patience = PATIENCE;
  readonly #scheduler: FrameScheduler;
  #ticks = 0;
  /** The scheduler's `frame` after the last call, and the frame in which that call was made. */
  #last: { readonly tick: number; readonly frame: FrameId } | undefined;
  /** When the game's last frame began, and how long the one before it was. */
  #frameAt = NaN;
  #frameLength = NaN;

  constructor(scheduler: FrameScheduler) {
    this.#scheduler = scheduler;
  }

  /** How often anything else has ticked the scheduler. */
  get otherTicks(): number {
    return this.#scheduler.frame - this.#ticks;
  }

  /** Whether the latest tick was one of the game's frames. */
  get areFrames(): boolean {
    return this.#last?.tick === this.#scheduler.frame;
  }

  update(): void {
    const { ticker } = this.#scheduler;
    const isShared = this.#scheduler === frameScheduler;
    const frame = currentFrame();
    const isRepeat = this.areFrames && !!this.#last && isSameFrame(frame, this.#last.frame);
    // First, since a loop that finds its timers swapped forgets whose turn it is.
    ticker.wake();
    if (isShared) frameLoop.takesTurn(this);
    if (isRepeat) return;
    const now = isShared ? ticker.now() : wallTime();
    this.#notePace(now);
    // The shared loop may have had this frame's tick, just before the game takes over.
    const hasTicked = !this.areFrames && ticker.tickTime >= frame.start && ticker.changes.due > now;
    if (!hasTicked) {
      ticker.startAt(now);
      this.#ticks++;
      ticker.tick(now);
    }
    this.#last = { tick: ticker.frame, frame: currentFrame() };
  }

  /** Two long frames of about one length are a slow loop, and not a pause. */
  #notePace(now: number): void {
    const length = now - this.#frameAt;
    const isSteady = Math.abs(length - this.#frameLength) < length / 10;
    // A hidden tab slows a timer too, but there the shared loop has no frames to take over with.
    const needsLonger = !this.areFrames || this.patience > PATIENCE;
    const isSlowLoop = isSteady && needsLonger && length < SLOWEST_FRAME;
    this.patience = Math.max(PATIENCE, isSlowLoop ? 1.5 * length : 0);
    this.#frameAt = now;
    this.#frameLength = length;
  }
}

const updatesOf = /* @__PURE__ */ new WeakMap<FrameScheduler, Updates>();

/** Makes the `update` of a new input. */
export function createUpdate(scheduler: FrameScheduler): () => void {
  const { ticker } = scheduler;
  const updates = updatesOf.get(scheduler) ?? new Updates(scheduler);
  const created = { time: wallTime(), halfFrame: ticker.halfFrame, otherTicks: updates.otherTicks };
  let isFirst = true;
  updatesOf.set(scheduler, updates);
  return () => {
    const isTickedByGame = scheduler !== frameScheduler && updates.otherTicks > created.otherTicks;
    if (ticker.isTicking || ticker.isStepped || isTickedByGame) return;
    // If the game's loop starts a little after its input, its first frame has the presses of the ticks in between.
    const isLateStart = isFirst && !updates.areFrames && wallTime() - created.time < PATIENCE;
    isFirst = false;
    updates.update();
    if (isLateStart) ticker.frameSince = Math.min(ticker.frameSince, created.halfFrame);
  };
}
