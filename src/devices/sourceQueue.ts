import type { Unsubscribable } from 'rxjs';
import { addFeed } from '../time/feeds';
import { isBeforeFrames } from '../time/tickPhases';
import type { SourceHost } from './SourceHost';

/** A source's own list of timed input, such as a file or a network buffer. See {@link addSourceQueue}. */
export interface SourceQueue {
  /**
   * Returns the time of the next item, or `undefined` if there is none. To keep an item in a certain frame, use the
   * arguments: the time that the current tick delivers up to, and whether that tick has emitted `frames$`.
   */
  nextTime(tickTime: number, isAfterFrames: boolean): number | undefined;
  /** Takes the next item out and commits it. `scheduler.now()` is the item's time. */
  commitNext(): void;
}

/** Connects a {@link SourceQueue} to an input. Unsubscribe to remove the queue. */
export interface SourceQueueHandle extends Unsubscribable {
  /** Call this when `nextTime` has changed outside `commitNext`, as when a packet arrives. */
  update(): void;
}

/**
 * For a source that has its input ahead of time: each item is asked for when it is due, in order with all other input
 * and before the timers of its time. The list may be of any length, since it never waits in the input's own queue.
 *
 * ```ts
 * const taps = [100, 250, 900];
 * addSourceQueue(input, {
 *   nextTime: () => taps.at(0),
 *   commitNext() {
 *     taps.shift();
 *     pad.toggle('buttonSouth');
 *   },
 * });
 * ```
 */
export function addSourceQueue(host: SourceHost, queue: SourceQueue): SourceQueueHandle {
  const { scheduler } = host;
  const handle = addFeed(scheduler, {
    get due() {
      return queue.nextTime(scheduler.tickTime, !isBeforeFrames(scheduler)) ?? Infinity;
    },
    poll(): void {},
    deliver(): void {
      // No other delivery has caused this input, so what is committed gets the depth 0.
      scheduler.depth = -1;
      try {
        queue.commitNext();
      } finally {
        handle.update();
      }
    },
  });
  handle.update();
  return handle;
}
