import type { Codec } from '../Codec';
import type { Inputs } from '../frames';
import { Track } from '../transport/Track';

/** What one peer says that it has. */
export interface Report {
  /** By player, the frames of input that it has. For one who is gone, the fewest that it has heard of. */
  readonly have: readonly number[];
  /** A bit for each player that it has dropped. */
  readonly gone: number;
}

/**
 * Every player's input, and how much of it is beyond doubt.
 *
 * When a player drops, the others may have different amounts of its input, and none may pass any on, since nobody
 * speaks for another. So they agree on the least. That can never undo a confirmed frame, because a frame is confirmed
 * only once every peer has reported that it has it.
 */
export class InputHistory {
  readonly tracks: readonly Track[];
  /** The frames whose input will never change. */
  safe = 0;
  readonly #codec: Codec;
  readonly #self: number;
  /** Of the peers that are still there. */
  readonly #reports = new Map<number, Report>();
  /** For each player who is gone, the fewest frames that anyone is known to have. */
  readonly #least = new Map<number, number>();
  /** The same, once all have agreed. */
  readonly #final = new Map<number, number>();

  constructor(codec: Codec, self: number, players: number) {
    this.tracks = Array.from({ length: players }, () => new Track(codec));
    this.#codec = codec;
    this.#self = self;
    const have = this.tracks.map(() => 0);
    for (const player of this.tracks.keys())
      if (player !== self) this.#reports.set(player, { have, gone: 0 });
  }

  get report(): Report {
    const have = this.tracks.map((track, player) => this.#least.get(player) ?? track.length);
    return { have, gone: this.#gone };
  }

  get #gone(): number {
    return [...this.#least.keys()].reduce((bits, player) => bits | (1 << player), 0);
  }

  /** The frames of ours that a peer has acknowledged. */
  acknowledgedBy(peer: number): number {
    return this.#reports.get(peer)?.have[this.#self] ?? this.tracks[this.#self].length;
  }

  /** Throws if no honest peer could say so. */
  check(peer: number, { have, gone }: Report): void {
    if (have[this.#self] > this.tracks[this.#self].length)
      throw new Error('it acknowledges frames in the future');
    if (have[this.#self] < this.acknowledgedBy(peer)) throw new Error('it takes an acknowledgement back');
    if (this.#newlyGone(gone).some((player) => have[player] < this.safe))
      throw new Error('it would change a confirmed frame');
  }

  /** Gives the players that the peer has dropped, which the caller must drop too. */
  receive(peer: number, report: Report): number[] {
    const gone = this.#newlyGone(report.gone);
    this.#reports.set(peer, report);
    for (const player of gone) this.#lower(player, report.have[player]);
    return gone;
  }

  drop(player: number): void {
    this.#reports.delete(player);
    this.#lower(player, Infinity);
  }

  /** Moves `safe` on, unless the peers have yet to agree on who is gone. */
  update(): void {
    if (this.#final.size < this.#least.size) {
      if ([...this.#reports.values()].some(({ gone }) => gone !== this.#gone)) return;
      for (const [player, frames] of this.#least) this.#final.set(player, frames);
    }
    // A single peer has nobody to disagree with about us.
    const reports = this.#reports.size > 1 ? [...this.#reports.values()] : [];
    const counts = this.tracks.flatMap((track, player) =>
      this.#final.has(player) ? [] : [track.length, ...reports.map(({ have }) => have[player])],
    );
    this.safe = Math.max(this.safe, Math.min(...counts));
  }

  /** The peers that keep `safe` from moving. One that withholds its own input is to blame before any other. */
  blockers(): number[] {
    const peers = [...this.#reports];
    const idle = peers.filter(([peer]) => this.tracks[peer].length <= this.safe);
    const isBehind = ([, { have, gone }]: [number, Report]): boolean =>
      gone !== this.#gone || have.some((frames, player) => frames <= this.safe && !this.#least.has(player));
    return (idle.length ? idle : peers.filter(isBehind)).map(([peer]) => peer);
  }

  /** As far as they are known, and else predicted. */
  inputsAt(frame: number): Inputs {
    const absent = [...this.#least].filter(([, frames]) => frame >= frames).map(([player]) => player);
    const rows = this.tracks.map((track, player) => {
      if (absent.includes(player)) return this.#codec.rest;
      return frame < track.length ? track.at(frame) : this.#codec.predict(track.latest);
    });
    return { rows, absent: absent.sort() };
  }

  /** Our own input is kept until every peer has it. */
  forgetBefore(frame: number): void {
    const acknowledged = [...this.#reports.keys()].map((peer) => this.acknowledgedBy(peer));
    for (const [player, track] of this.tracks.entries())
      track.forgetBefore(player === this.#self ? Math.min(frame, ...acknowledged) : frame);
  }

  #newlyGone(bits: number): number[] {
    return [...this.tracks.keys()].filter((player) => bits & (1 << player) && !this.#final.has(player));
  }

  #lower(player: number, frames: number): void {
    this.#least.set(player, Math.min(frames, this.#least.get(player) ?? this.tracks[player].length));
  }
}
