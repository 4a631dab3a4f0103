import type { Input } from '../devices/Input';
import { Encoder } from './Encoder';

/** A recording in progress. */
export interface Recorder {
  /** Ends the recording and returns its bytes. A second call returns the same bytes. */
  stop(): Uint8Array<ArrayBuffer>;
}

/**
 * Records an input's devices, their changes and its ticks from now on, starting with the controls that are held.
 *
 * ```ts
 * const recorder = record(input);
 * const recording = recorder.stop();
 * ```
 */
export function record(input: Input): Recorder {
  const { scheduler } = input;
  const encoder = new Encoder(input);
  let result: Uint8Array<ArrayBuffer> | undefined;
  const stop = (): Uint8Array<ArrayBuffer> => {
    if (result) return result;
    encoder.subscriptions.unsubscribe();
    encoder.mark('end', scheduler.deliveryTime);
    result = encoder.bytes.take();
    return result;
  };
  const onTick = (time: number): void => {
    encoder.mark('tick', time);
    encoder.stopHiddenMovement();
  };
  encoder.subscriptions.add(input.onPoll(onTick));
  encoder.subscriptions.add(input.deviceChanges$.subscribe({ complete: stop }));
  return { stop };
}
