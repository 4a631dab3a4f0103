import { Subscription, type Unsubscribable } from 'rxjs';
import { checkNumber } from '../checks/check';
import { reportError } from '../time/delivery';
import type { SourceHost } from './SourceHost';

/** No other delivery has caused a source's input, so what it commits gets the depth 0. */
const UNCAUSED = -1;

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

/** Connects a {@link SourceQueue} to an input. Unsubscribe to remove the queue before the input is disposed. */
export interface SourceQueueHandle extends Unsubscribable {
  /** Call this when `nextTime` has changed outside `commitNext`, as when a packet arrives. */
  update(): void;
}

const queues = /* @__PURE__ */ new WeakMap<SourceHost, Set<Subscription>>();

/** An input's queues, so that they can end with it, or with a source that throws. */
export function queuesOf(host: SourceHost): Set<Subscription> {
  const found = queues.get(host) ?? new Set();
  queues.set(host, found);
  return found;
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
  const { ticker } = host.scheduler;
  /** Asks for the next time. A queue that throws is asked again in the next tick. */
  const update = (): void => {
    if (subscription.closed) return;
    handle.setDue(Infinity, UNCAUSED);
    try {
      const time = queue.nextTime(ticker.tickTime, !ticker.isBeforeFrames) ?? Infinity;
      if (time !== Infinity)
        handle.setDue(checkNumber('addSourceQueue: nextTime', time, -Infinity), UNCAUSED);
    } catch (error) {
      reportError(error);
    }
  };
  const handle = ticker.addQueue({
    poll: update,
    afterFrames: update,
    needsTick: () => true,
    deliver(): void {
      handle.setDue(Infinity, UNCAUSED);
      queue.commitNext();
      update();
    },
  });
  const subscription = new Subscription(() => {
    queuesOf(host).delete(subscription);
    handle.unsubscribe();
  });
  queuesOf(host).add(subscription);
  const updateAndWake = (): void => {
    update();
    ticker.wake();
  };
  updateAndWake();
  return { update: updateAndWake, unsubscribe: () => subscription.unsubscribe() };
}
