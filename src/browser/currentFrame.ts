import { wallTime } from '../time/FrameLoop';
import { outsideZones } from '../time/zones';

/** Identifies a turn of the game's loop. Neither part is enough: a clock may be coarse, and a message may be late. */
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
let channel: MessageChannel | undefined;

export function currentFrame(): FrameId {
  const now = wallTime();
  const animationFrame = Number(globalThis.document?.timeline?.currentTime);
  const isOnPage = Math.abs(now - animationFrame) < LONGEST_FRAME;
  if (!isEndAwaited) outsideZones(isOnPage ? awaitMessage : awaitMicrotask);
  isEndAwaited = true;
  if (isOnPage) return { task, start: animationFrame, slack: 0 };
  // A Worker's input arrives only between tasks, so its clock tells nothing more.
  return { task, start: 'WorkerGlobalScope' in globalThis ? 0 : now, slack: SAME_TIME };
}

export function isSameFrame(a: FrameId, b: FrameId): boolean {
  return a.task === b.task && Math.abs(a.start - b.start) <= a.slack;
}

/** A timer would not do: the browser delays it by 4 ms when the game's loop is a timer too. */
function awaitMessage(): void {
  channel ??= new MessageChannel();
  channel.port1.onmessage = endTask;
  channel.port2.postMessage(0);
}

function awaitMicrotask(): void {
  void Promise.resolve().then(endTask);
}

function endTask(): void {
  task++;
  isEndAwaited = false;
}
