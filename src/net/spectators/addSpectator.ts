import type { Observable } from 'rxjs';
import { ByteWriter, toBytes } from '../../formats/bytes';
import { writeInputs } from '../frames';
import { Session, type ConfirmedFrame } from '../rollback/Session';
import type { RollbackSession } from '../rollback/types';
import type { Row } from '../samples';
import type { Link, LinkOptions } from '../transport/link';
import { StreamSender } from '../transport/StreamSender';
import { MAX_STATE, frameStream, toChunks } from './frameStream';
import { serializeJson } from './jsonState';

/** Options of {@link addSpectator}. */
export interface SpectatorFeedOptions<State = unknown> extends LinkOptions {
  /** Turns a state that the game has saved into at most 1 MB. Default: JSON, which takes plain data only. */
  serialize?(this: void, state: State): Uint8Array;
}

/** One spectator, on the machine of the peer that it watches through. */
export interface SpectatorFeed {
  /** Emits once, when the spectator has gone: the cause, or `undefined` if either end has left. */
  readonly ended$: Observable<Error | undefined>;
  /** Disconnects the spectator. Disposing of the session does so too. */
  dispose(): void;
}

/**
 * Sends the state of a match to a `createSpectator` at the other end of a link, and then each frame as it is confirmed.
 * Call it at any time. Nothing that a spectator does or fails to do reaches the match.
 *
 * ```ts
 * const session = createRollback(wire, { player: 0, peers: {}, game });
 * addSpectator(session, link).ended$.subscribe(() => console.log('the spectator has gone'));
 * ```
 */
export function addSpectator<Sample, State = unknown>(
  session: RollbackSession<Sample, never>,
  link: Link,
  options: SpectatorFeedOptions<State> = {},
): SpectatorFeed {
  if (!(session instanceof Session)) throw new TypeError('A session is made by createRollback');
  const { codec, confirmedStates, stepped } = session as Session<Sample, State>;
  const { serialize = serializeJson } = options;
  const stream = new StreamSender(frameStream(codec), link, options);
  const bytes = new ByteWriter();
  let before: readonly Row[] | undefined;

  const pushMessage = (): void => {
    for (const chunk of toChunks(bytes.take())) stream.push(chunk);
  };
  const pushState = ({ frame, rows, state }: ConfirmedFrame<State>): void => {
    const serialized = toBytes(serialize(state));
    if (serialized.length > MAX_STATE) throw new RangeError(`it is over the limit of ${MAX_STATE} bytes`);
    bytes.count(rows.length);
    bytes.count(frame);
    bytes.bytes(serialized);
    pushMessage();
  };
  const pushFrame = (past: ConfirmedFrame<State>): void => {
    writeInputs(bytes, codec, past, before);
    if (past.stateHash !== undefined) bytes.uint32(past.stateHash);
    before = past.rows;
    pushMessage();
  };

  const frames = confirmedStates.subscribe((past) => {
    try {
      if (!before) pushState(past);
    } catch (cause) {
      return stream.connection.drop(`the state cannot be sent: ${(cause as Error).message}`, cause);
    }
    pushFrame(past);
  });
  const steps = stepped.subscribe({
    next() {
      stream.step();
      if (stream.connection.isFinished) steps.unsubscribe();
    },
    complete: () => stream.leave(),
  });
  stream.ended$.subscribe(() => frames.unsubscribe());
  return { ended$: stream.ended$, dispose: () => stream.leave() };
}
