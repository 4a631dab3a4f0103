import { AsyncSubject, type Observable } from 'rxjs';
import { limit } from '../../math/vector';
import type { ByteReader } from '../../storage/bytes';
import { Connection, RECEIPT, SAMPLES, type Link, type LinkOptions } from '../transport/Connection';
import { Track } from '../transport/Track';
import { beginMatch, codecOf, type Wire } from '../wire';

/** A client's way to a server's jitter buffer. */
export interface SampleSender<Sample = unknown> {
  /** Emits once, when the server has gone: the cause, or `undefined` if its link completed. */
  readonly ended$: Observable<Error | undefined>;
  /** Call it once a fixed step. It also sends again what has not been acknowledged. */
  send(sample: Sample): void;
  /**
   * The samples that the server has yet to apply, oldest first, to predict with. Give it the buffer's `applied` that
   * came with the state that you predict from; by default it is the latest that the server has told.
   */
  unacknowledged(applied?: number): Sample[];
  dispose(): void;
}

/** A state can arrive this many steps after the receipt of the same step. */
const KEPT = 128;
const MAX_UNAPPLIED = 4096;

/**
 * Sends one player's samples to a server that is in charge of the game.
 *
 * ```ts
 * const sender = createSampleSender(wire, link);
 * sender.send(wire.sample(set)); // once a fixed step
 * ```
 */
export function createSampleSender<Sample>(
  wire: Wire<Sample>,
  link: Link,
  options: LinkOptions = {},
): SampleSender<Sample> {
  const codec = codecOf(wire);
  const track = new Track(codec);
  const ending = new AsyncSubject<Error | undefined>();
  let receipt = { step: -1, applied: 0, received: 0 };

  const read = (bytes: ByteReader): boolean => {
    const step = bytes.count();
    const applied = bytes.count();
    const received = applied + bytes.count();
    if (!bytes.done) throw new Error('it goes on after its end');
    if (received > track.length) throw new Error('it acknowledges samples in the future');
    if (step <= receipt.step) return false;
    if (applied < receipt.applied) throw new Error('it takes an acknowledgement back');
    receipt = { step, applied, received };
    track.forgetBefore(applied - KEPT);
    return true;
  };
  const ended = (error: Error | undefined): void => {
    ending.next(error);
    ending.complete();
  };
  const connection = new Connection(link, options, {
    fingerprint: codec.fingerprint,
    sends: SAMPLES,
    receives: RECEIPT,
    read,
    ended,
  });
  connection.listen();
  beginMatch(wire);

  return {
    ended$: ending.asObservable(),
    send(sample) {
      const row = codec.toRow(sample);
      connection.step();
      if (track.length - receipt.applied > MAX_UNAPPLIED)
        connection.fail(`it has not applied the last ${MAX_UNAPPLIED} samples`);
      if (connection.closed) return;
      track.push(row);
      connection.sendForStep((bytes) => track.writeFrom(bytes, receipt.received));
    },
    unacknowledged(applied = receipt.applied) {
      const first = limit(applied, track.first, track.length);
      return Array.from({ length: track.length - first }, (_, i) => codec.toSample(track.at(first + i)));
    },
    dispose: () => connection.end(),
  };
}
