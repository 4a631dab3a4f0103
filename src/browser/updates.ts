import { frameLoop, frameScheduler, wallTime, type Pacer } from '../time/FrameLoop';
import type { FrameScheduler } from '../time/FrameScheduler';
import { currentFrame, isSameFrame, type FrameId } from './currentFrame';

/** The calls of `update()` on one scheduler, by all its inputs. */
interface Updates {
  /** How many of them have ticked. */
  ticks: number;
  /** The scheduler's `frame` after the last of them, and the frame in which that was made. */
  last?: { readonly tick: number; readonly frame: FrameId };
}

/** The game's own loop goes before all other frames. */
const GAME: Pacer = { rank: 2 };

const updatesOf = /* @__PURE__ */ new WeakMap<FrameScheduler, Updates>();

/** Makes the `update` of a new input. */
export function createUpdate(scheduler: FrameScheduler): () => void {
  const { ticker } = scheduler;
  const isShared = scheduler === frameScheduler;
  const updates = updatesOf.get(scheduler) ?? { ticks: 0 };
  const otherTicks = (): number => ticker.frame - updates.ticks;
  const otherTicksBefore = otherTicks();
  updatesOf.set(scheduler, updates);

  /** Whether this frame has had its tick: from an earlier call, or from the shared loop just before the game took over. */
  const hasTicked = (frame: FrameId): boolean =>
    updates.last?.tick === ticker.frame
      ? isSameFrame(frame, updates.last.frame)
      : ticker.tickTime >= frame.start;

  return () => {
    if (ticker.isTicking || ticker.isStepped) return;
    if (isShared) frameLoop.takesTurn(GAME);
    else if (otherTicks() > otherTicksBefore) return;
    if (!hasTicked(currentFrame())) {
      const now = isShared ? ticker.now() : wallTime();
      ticker.startAt(now);
      updates.ticks++;
      ticker.tick(now);
    }
    updates.last = { tick: ticker.frame, frame: currentFrame() };
  };
}
