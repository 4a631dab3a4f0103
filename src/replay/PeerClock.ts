/** How far a peer's clock may jump ahead of ours from one packet to the next, in ms. */
const MAX_LEAD = 30_000;

/** Maps a peer's times to ours. The two clocks have different origins, and drift. */
export class PeerClock {
  readonly #delay: number;
  #offset: number | undefined;

  constructor(delay: number) {
    this.#delay = delay;
  }

  /**
   * Notes that a packet stamped `sent` came at `arrived`. While jitter stays within the delay the offset
   * stands still, and so the sender's spacing is kept exactly.
   */
  sync(sent: number, arrived: number): void {
    const offset = arrived - sent;
    this.#offset ??= offset;
    const lead = this.#offset - offset;
    if (!(lead <= MAX_LEAD))
      throw new Error(
        `its time jumped ${Math.round(lead / 1000)} s into the future; the limit is ${MAX_LEAD / 1000} s`,
      );
    if (lead > this.#delay) this.#offset = offset + this.#delay;
    // One slow packet should not slow all that follow; a lasting change is caught up with.
    else if (lead < -this.#delay) this.#offset -= (lead + this.#delay) / 10;
  }

  toLocal(time: number): number {
    return time + (this.#offset ?? 0) + this.#delay;
  }
}
