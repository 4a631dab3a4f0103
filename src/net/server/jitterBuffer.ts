import { AsyncSubject, type Observable } from 'rxjs';
import { checkDelaySteps } from '../../checks/units';
import type { Codec } from '../Codec';
import { Backlog } from '../queues/Backlog';
import type { Row } from '../samples';
import type { Link, LinkOptions } from '../transport/link';
import { Playout } from '../transport/Playout';
import { StreamReceiver } from '../transport/StreamReceiver';
import { codecOf, type Wire } from '../wire';
import { shielded } from '../../devices/faults';
import { sampleStream } from './sampleStream';

/** Merging samples is cheap, and the player has no control until the backlog is gone, so it is worked off fast. */
const CATCH_UP_SHARE = 4;

/** Options of {@link createJitterBuffer}. */
export interface JitterBufferOptions extends LinkOptions {
  /** How many samples it buffers, so that jitter of up to that many steps does not show. Default 2. */
  readonly delay?: number;
}

/** One client's samples, on the server. */
export interface JitterBuffer<Sample = unknown> {
  /** How many of the client's samples have been taken. Send it along with the game's state. */
  readonly applied: number;
  /** Emits once, when the client has gone: the cause, or `undefined` if it has left or its link completed. */
  readonly ended$: Observable<Error | undefined>;
  /**
   * Call it once a fixed step. If the next sample is late, what is held is repeated; if too many wait, some are merged.
   * No press is lost or doubled either way. After the end, all comes to rest.
   */
  take(): Sample;
  /** Tells the client that the server has left. */
  dispose(): void;
}

/**
 * Turns the packets of one `createSampleSender` into one sample for each step of a server, in order.
 *
 * ```ts
 * const buffer = createJitterBuffer(wire, link);
 * const { move, jump } = buffer.take(); // once a fixed step
 * ```
 */
export function createJitterBuffer<Sample>(
  wire: Wire<Sample>,
  link: Link,
  options: JitterBufferOptions = {},
): JitterBuffer<Sample> {
  return new SampleBuffer(codecOf(wire), link, options);
}

class SampleBuffer<Sample> implements JitterBuffer<Sample> {
  readonly ended$: Observable<Error | undefined>;
  readonly #ended = new AsyncSubject<Error | undefined>();
  readonly #codec: Codec<Sample>;
  readonly #playout: Playout;
  readonly #backlog: Backlog;
  readonly #stream: StreamReceiver<Row>;

  constructor(codec: Codec<Sample>, link: Link, options: JitterBufferOptions) {
    this.ended$ = shielded(this.#ended);
    this.#codec = codec;
    this.#playout = new Playout(checkDelaySteps('delay', options.delay ?? 2), CATCH_UP_SHARE);
    this.#backlog = new Backlog(codec);
    this.#stream = new StreamReceiver(sampleStream(codec), link, options, (error) => {
      this.#ended.next(error);
      this.#ended.complete();
    });
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  get applied(): number {
    return this.#stream.applied;
  }

  take(): Sample {
    const stream = this.#stream;
    for (let due = this.#playout.countDue(stream.waiting); due > 0; due--)
      this.#backlog.add(this.#codec.withoutExcess(stream.take()));
    const sample = this.#codec.toSample(this.#backlog.take());
    stream.step();
    if (stream.connection.closed && !stream.waiting) this.#backlog.releaseAll();
    return sample;
  }

  dispose(): void {
    this.#stream.leave();
  }
}
