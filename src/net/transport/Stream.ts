import type { ItemCodec } from './SequenceBuffer';

/** Items that are sent one way over a link and acknowledged: samples to a server, or frames to a spectator. */
export interface Stream<Item> {
  readonly codec: ItemCodec<Item>;
  readonly fingerprint: number;
  /** The kinds of its packets. */
  readonly itemsKind: number;
  readonly ackKind: number;
  /** Whether a receiver can drop what it has taken, and begin again with another sender. */
  readonly canRestart: boolean;
}

/** How many items a sender can be ahead of what the receiver has taken. */
export const MAX_WAITING = 1024;
