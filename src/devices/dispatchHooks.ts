import type { NextObserver } from 'rxjs';
import type { Change } from './queue/Change';
import type { Device } from './state/Device';
import type { Input } from './Input';

// The only ways in which other folders take part in the dispatch of changes. A `Change` is reused once it has been
// delivered, so nobody may keep one.

/**
 * For joining, rebinding and prompts: shows each change before it is written, and so before any action hears it.
 * `intercept` may take slots out of it. The result stops it.
 */
export function interceptChanges(input: Input, intercept: (change: Change) => void): () => void {
  return input.dispatcher.filters.add(intercept);
}

/** For recording: shows each change as its device made it, before anyone can intercept it. The result stops it. */
export function recordChanges(input: Input, record: (change: Change) => void): () => void {
  const { filters } = input.dispatcher;
  const stopRecording = filters.add(record);
  filters.all = [record, ...filters.all.filter((other) => other !== record)];
  // While there is an observer, sources write every value and leave none to be found when it is asked for.
  const stopObserving = observeChanges(input, () => {});
  return () => {
    stopRecording();
    stopObserving();
  };
}

/** For sending to a host: shows each change as the actions will get it, before it is written. The result stops it. */
export function observeChanges(input: Input, observe: (change: Change) => void): () => void {
  return input.dispatcher.observers.add(observe);
}

/** For all of those: emits once the actions have heard the change that is being shown. */
export function emitAfterChange<T>(input: Input, observer: NextObserver<T>, value: T): void {
  input.dispatcher.emissions.post(observer, value);
}

/** For rebinding: the `serial` of the latest change that has been begun, delivered or not. */
export function latestSerial(input: Input): number {
  return input.queue.serial;
}

/** For recordings and peers, which keep queues of their own: delivers the change that `fill` makes, at once. */
export function deliverNow(input: Input, device: Device, fill: (change: Change) => void): void {
  const { queue, dispatcher, scheduler } = input;
  const change = queue.begin(device, scheduler.deliveryTime);
  fill(change);
  dispatcher.apply(change);
  queue.recycle(change);
}

/**
 * For forwarding to a worker: shows each change as soon as it is queued. `stateOf` gives what a device will hold once
 * all that is queued by now has been delivered.
 */
export function observeQueued(
  input: Input,
  observe: (change: Change) => void,
): { stop(): void; stateOf(device: Device): Float64Array } {
  const { queue } = input;
  if (queue.onPush) throw new Error('This input is forwarded to a worker already');
  const stopObserving = observeChanges(input, () => {});
  queue.onPush = observe;
  return {
    stop(): void {
      queue.onPush = undefined;
      stopObserving();
    },
    stateOf(device: Device): Float64Array {
      device.catchUp(device.state.keys());
      return device.state.map((_, slot) => queue.pendingValue(device, slot));
    },
  };
}
