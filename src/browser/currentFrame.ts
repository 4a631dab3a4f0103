import { wallTime } from '../time/virtualTime';
import { outsideZones } from '../time/zones';
import { isNative } from './platform';

/** Identifies a turn of the game's loop. Neither part is enough: a clock may be coarse, and the next task may be late. */
export interface FrameId {
  /** Counts tasks. On a page, all callbacks of one animation frame are one task. */
  readonly task: number;
  /** When the frame began, as far as that is known. */
  readonly start: number;
  /** By how many ms `start` may differ within one frame. */
  readonly slack: number;
}

/** Where no animation frame tells its time, a clock that moves by more ms than this is a test's next frame. */
const SAME_TIME = 2;
/** An animation frame that began more ms ago than this has stopped, as in XR, or the clock is a test's. */
const LONGEST_FRAME = 500;

let task = 0;
let isEndAwaited = false;
let signal: HTMLDetailsElement | undefined;

export function currentFrame(): FrameId {
  const now = wallTime();
  // happy-dom has a timeline too, but that is only the clock.
  const animationFrame = isNative(globalThis.HTMLDetailsElement)
    ? Number(document.timeline.currentTime)
    : NaN;
  const isOnPage = Math.abs(now - animationFrame) < LONGEST_FRAME;
  if (!isEndAwaited) outsideZones(isOnPage ? awaitTask : awaitMicrotask);
  isEndAwaited = true;
  if (isOnPage) return { task, start: animationFrame, slack: 0 };
  // A Worker's input arrives only between tasks, so its clock tells nothing more.
  return { task, start: 'WorkerGlobalScope' in globalThis ? 0 : now, slack: SAME_TIME };
}

export function isSameFrame(a: FrameId, b: FrameId): boolean {
  return a.task === b.task && Math.abs(a.start - b.start) <= a.slack;
}

/**
 * A `<details>` outside the page fires `toggle` in a task of its own, without delay. A nested timer waits 4 ms, and
 * WebKit passes a channel's message through another process, so a fast loop overtakes both.
 */
function awaitTask(): void {
  signal ??= document.createElement('details');
  signal.ontoggle = endTask;
  signal.open = !signal.open;
}

function awaitMicrotask(): void {
  void Promise.resolve().then(endTask);
}

function endTask(): void {
  task++;
  isEndAwaited = false;
}
