import type { NextObserver, Subscription } from 'rxjs';
import type { Change } from './queue/Change';
import type { Newcomer } from './queue/InitialChecks';
import type { Device } from './state/Device';
import type { Input } from './Input';

// The only hooks through which other folders take part in dispatch. A `Change` is reused after delivery, so never keep
// one.

/**
 * For joining, rebinding and prompts: calls `intercept` with each change before it is written, and so before any action
 * sees it. `intercept` may remove slots from the change. Returns a function that removes the hook.
 */
export function interceptChanges(input: Input, intercept: (change: Change) => void): () => void {
  return input.dispatcher.filters.add(intercept);
}

/** For recording: calls `record` with each change before any interceptor. Returns a function that removes the hook. */
export function recordChanges(input: Input, record: (change: Change) => void): () => void {
  const { filters } = input.dispatcher;
  const stopRecording = filters.add(record);
  filters.all = [record, ...filters.all.filter((other) => other !== record)];
  // An observer makes sources write every value at once, rather than lazily.
  const stopObserving = observeChanges(input, () => {});
  return () => {
    stopRecording();
    stopObserving();
  };
}

/**
 * For sending to a host: calls `observe` with each change after the interceptors, before it is written. Returns a
 * function that removes the hook.
 */
export function observeChanges(input: Input, observe: (change: Change) => void): () => void {
  return input.dispatcher.observers.add(observe);
}

/** For replays: queues the press of a key that counts as a use of its keyboard, and changes no control. */
export function queueUnnamedPress(keyboard: Device): void {
  const { queue, scheduler } = keyboard.owner as Input;
  const change = queue.begin(keyboard, scheduler.now());
  change.isUnnamedPress = true;
  queue.push(change);
}

/** For use inside those hooks: emits after the actions have processed the current change. */
export function emitAfterChange<T>(input: Input, observer: NextObserver<T>, value: T): void {
  input.dispatcher.emissions.post(observer, value);
}

/** For actions: has one read the controls that are held, at this instant or in the next tick. */
export function checkSoon(input: Input, newcomer: Newcomer, waitsATick: boolean): Subscription {
  return input.dispatcher.initialChecks.add(newcomer, waitsATick);
}

/** For rebinding: the `serial` of the newest change, delivered or not. */
export function latestSerial(input: Input): number {
  return input.queue.serial;
}

/**
 * For forwarding to a worker: calls `observe` with each change as soon as it is queued. `stateOf` returns the state
 * that a device will have once everything now queued has been delivered.
 */
export function observeQueued(
  input: Input,
  observe: (change: Change) => void,
): { stop: () => void; stateOf: (device: Device) => Float64Array } {
  const { queue } = input;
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
