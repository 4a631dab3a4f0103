import type { Input } from '../devices/Input';
import { writeFile } from '../formats/binaryFile';
import { Encoder } from './Encoder';
import { MAGIC } from './format';
import { HeardKeys } from './HeardKeys';
import { InputFollower, type LiveEntry } from './InputFollower';

/** A recording in progress. */
export interface Recorder {
  /** Ends the recording and returns its bytes. A second call returns the same bytes. */
  stop(): Uint8Array<ArrayBuffer>;
}

/**
 * Records an input's devices, their changes and its ticks from now on, starting with the controls that are held.
 * Keys that nothing in the game hears are left out, unless the input has no actions or players at all.
 *
 * ```ts
 * const recorder = record(input);
 * const recording = recorder.stop();
 * ```
 */
export function record(input: Input): Recorder {
  // Actions may yet be created, so until then both recordings are made.
  const whole = new Encoder();
  const heard = new Encoder();
  const heardKeys = new HeardKeys((entry) => heard.write(entry));
  const add = (entry: LiveEntry): void => {
    if (!input.hasActions) whole.write(entry);
    heardKeys.add(entry);
  };
  const follower = new InputFollower(input, add);
  for (const { bytes } of [whole, heard]) bytes.time(follower.startTime);
  follower.start();
  follower.markTicks();

  let result: Uint8Array<ArrayBuffer> | undefined;
  const stop = (): Uint8Array<ArrayBuffer> => {
    if (result) return result;
    follower.subscriptions.unsubscribe();
    add(follower.markAt('end', input.scheduler.timeline.time));
    heardKeys.end();
    result = writeFile(MAGIC, (input.hasActions ? heard : whole).bytes.written);
    return result;
  };
  follower.subscriptions.add(input.deviceChanges$.subscribe({ complete: stop }));
  return { stop };
}
