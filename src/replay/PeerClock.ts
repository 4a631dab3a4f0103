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
   * Updates the offset between the clocks for a packet sent at `sent` and received at `arrived`. Jitter within the
   * delay leaves the offset unchanged, so the sender's spacing is kept exactly.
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
    // Adapt to lag gradually, so that one slow packet does not delay all that follow.
    else if (lead < -this.#delay) this.#offset -= (lead + this.#delay) / 10;
  }

  toLocal(time: number): number {
    return time + (this.#offset ?? 0) + this.#delay;
  }
}
