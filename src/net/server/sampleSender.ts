import type { Observable } from 'rxjs';
import { limit } from '../../math/vector';
import type { Link, LinkOptions } from '../transport/link';
import { StreamSender } from '../transport/StreamSender';
import { beginMatch, codecOf, type Wire } from '../wire';
import { LagMonitor } from './LagMonitor';
import { sampleStream } from './sampleStream';

/** Sends a client's samples to a server's jitter buffer. */
export interface SampleSender<Sample = unknown> {
  /** Emits once, when the server has gone: the cause, or `undefined` if it has left or its link completed. */
  readonly ended$: Observable<Error | undefined>;
  /** Call it once a fixed step. It also sends again what has not been acknowledged. */
  send(sample: Sample): void;
  /**
   * The samples that the server has yet to apply, oldest first, to predict with. Give it the buffer's `applied` that
   * came with the state that you predict from; by default it is the latest that the server has told.
   */
  unacknowledged(applied?: number): Sample[];
  /** Tells the server that this client has left. */
  dispose(): void;
}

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
  const stream = new StreamSender(sampleStream(codec), link, options);
  const lagMonitor = new LagMonitor(stream);
  const { buffer } = stream;
  beginMatch(wire);

  return {
    ended$: stream.ended$,
    send(sample) {
      stream.push(codec.toRow(sample));
      stream.step();
      lagMonitor.step();
    },
    unacknowledged(applied = stream.applied) {
      const first = limit(applied, buffer.first, buffer.length);
      return Array.from({ length: buffer.length - first }, (_, i) => codec.toSample(buffer.at(first + i)));
    },
    dispose: () => stream.leave(),
  };
}
