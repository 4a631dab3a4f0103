import { Subject, type Observable, type Subscription } from 'rxjs';
import type { Source, SourceHost } from '../devices/SourceHost';
import { Playback } from './Playback';
import { readRecording } from './readRecording';

/** A recording, ready to feed an input. It plays from the scheduler's `now()` at the moment when it is connected. */
export interface Replay extends Source {
  /** In ms. */
  readonly duration: number;
  /** The recorded ticks, in ms from the start. Tick a new scheduler at these times to get the same frames. */
  readonly tickTimes: readonly number[];
  /** Whether the bytes were cut off. It then plays up to the cut, and reports that on `input.errors$`. */
  readonly truncated: boolean;
  /** Emits when a playback has ended and has canceled the controls that were still held. */
  readonly ended$: Observable<void>;
}

/**
 * Makes a source that plays a recording. Throws if the bytes are not a recording, are damaged, or have a newer version.
 *
 * ```ts
 * const ghost = createActions(createInput({ sources: [replay(bytes)] }), controls);
 * ```
 */
export function replay(recording: Uint8Array | ArrayBuffer): Replay {
  const { bytes, tickTimes, duration, truncated } = readRecording(recording);
  const ended = new Subject<void>();
  const connect = (host: SourceHost): Subscription => {
    if (truncated)
      host.report(
        new Error(`The recording is cut off; it plays up to the cut, at ${Math.round(duration)} ms`),
      );
    return new Playback(host, bytes, () => ended.next()).subscriptions;
  };
  return { duration, tickTimes, truncated, ended$: ended.asObservable(), connect };
}
