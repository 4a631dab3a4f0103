import type { Inputs } from '../frames';
import type { Row } from '../samples';
import { Track } from '../transport/Track';
import type { Seating } from './Seating';

/** What one peer says that it has. */
export interface Report {
  /** By machine, the frames of input that it has. For one that is gone, the fewest that it has heard of. */
  readonly have: readonly number[];
  /** A bit for each machine that it has dropped. */
  readonly gone: number;
}

/**
 * Every machine's input, and how much of it is beyond doubt.
 *
 * When a machine drops, the others may have different amounts of its input, and none may pass any on, since nobody
 * speaks for another. So they agree on the least. That can never undo a confirmed frame, because a frame is confirmed
 * only once every peer has reported that it has it.
 */
export class InputHistory {
  /** By machine. A row holds the samples of all of its players. */
  readonly tracks: readonly Track<Row>[];
  /** The frames whose input will never change. */
  safe = 0;
  readonly #seating: Seating;
  readonly #self: number;
  /** Of the peers that are still there. */
  readonly #reports = new Map<number, Report>();
  /** For each machine that is gone, the fewest frames that anyone is known to have. */
  readonly #least = new Map<number, number>();
  /** The same, once all have agreed. */
  readonly #final = new Map<number, number>();

  constructor(seating: Seating) {
    const { self } = seating;
    this.tracks = seating.machines.map(({ codec }) => new Track(codec));
    this.#seating = seating;
    this.#self = self;
    const have = this.tracks.map(() => 0);
    for (const machine of this.tracks.keys())
      if (machine !== self) this.#reports.set(machine, { have, gone: 0 });
  }

  get report(): Report {
    const have = this.tracks.map((track, machine) => this.#least.get(machine) ?? track.length);
    return { have, gone: this.#gone };
  }

  get #gone(): number {
    return [...this.#least.keys()].reduce((bits, machine) => bits | (1 << machine), 0);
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
    if (this.#newlyGone(gone).some((machine) => have[machine] < this.safe))
      throw new Error('it would change a confirmed frame');
  }

  /** Gives the machines that the peer has dropped, which the caller must drop too. */
  receive(peer: number, report: Report): number[] {
    const gone = this.#newlyGone(report.gone);
    this.#reports.set(peer, report);
    for (const machine of gone) this.#lower(machine, report.have[machine]);
    return gone;
  }

  drop(machine: number): void {
    this.#reports.delete(machine);
    this.#lower(machine, Infinity);
  }

  /** Moves `safe` on, unless the peers have yet to agree on who is gone. */
  update(): void {
    if (this.#final.size < this.#least.size) {
      if ([...this.#reports.values()].some(({ gone }) => gone !== this.#gone)) return;
      for (const [machine, frames] of this.#least) this.#final.set(machine, frames);
    }
    // A single peer has nobody to disagree with about us.
    const reports = this.#reports.size > 1 ? [...this.#reports.values()] : [];
    const counts = this.tracks.flatMap((track, machine) =>
      this.#final.has(machine) ? [] : [track.length, ...reports.map(({ have }) => have[machine])],
    );
    this.safe = Math.max(this.safe, Math.min(...counts));
  }

  /** The peers that keep `safe` from moving. One that withholds its own input is to blame before any other. */
  blockers(): number[] {
    const peers = [...this.#reports];
    const idle = peers.filter(([peer]) => this.tracks[peer].length <= this.safe);
    const isBehind = ([, { have, gone }]: [number, Report]): boolean =>
      gone !== this.#gone || have.some((frames, machine) => frames <= this.safe && !this.#least.has(machine));
    return (idle.length ? idle : peers.filter(isBehind)).map(([peer]) => peer);
  }

  /** As far as they are known, and else predicted. */
  inputsAt(frame: number): Inputs {
    const rows = this.tracks.map((_, machine) => this.#rowAt(machine, frame));
    const absent = [...this.#least].filter(([, frames]) => frame >= frames).map(([machine]) => machine);
    return { rows: this.#seating.splitRows(rows), absent: this.#seating.playersOf(absent) };
  }

  /** Our own input is kept until every peer has it, and a peer's last row in case it drops with a button held. */
  forgetBefore(frame: number): void {
    const acknowledged = [...this.#reports.keys()].map((peer) => this.acknowledgedBy(peer));
    for (const [machine, track] of this.tracks.entries())
      track.forgetBefore(machine === this.#self ? Math.min(frame, ...acknowledged) : frame - 1);
  }

  #rowAt(machine: number, frame: number): Row {
    const { codec } = this.#seating.machines[machine];
    const track = this.tracks[machine];
    const end = this.#least.get(machine) ?? Infinity;
    if (frame === end && frame > 0) return codec.letGo(track.at(frame - 1));
    if (frame >= end) return codec.rest;
    return frame < track.length ? track.at(frame) : codec.predict(track.latest);
  }

  #newlyGone(bits: number): number[] {
    return [...this.tracks.keys()].filter((machine) => bits & (1 << machine) && !this.#final.has(machine));
  }

  #lower(machine: number, frames: number): void {
    this.#least.set(machine, Math.min(frames, this.#least.get(machine) ?? this.tracks[machine].length));
  }
}
