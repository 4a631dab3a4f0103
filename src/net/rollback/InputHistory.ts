import type { FrameInputs } from '../frames';
import type { Row } from '../samples';
import { SequenceBuffer } from '../transport/SequenceBuffer';
import type { PlayerMap } from './PlayerMap';

/** A peer's report of the input that it has received. */
export interface Report {
  /** By machine, the number of frames received. For a dropped machine, the lowest number that any peer has reported. */
  readonly received: readonly number[];
  /** A bit for each machine that it has dropped. */
  readonly dropped: number;
}

/**
 * Every machine's input, and how many frames of it are confirmed.
 *
 * When a machine drops, the others may have received different amounts of its input. Peers never forward each
 * other's input, so they agree on the lowest amount. That can never undo a confirmed frame, because a frame is confirmed
 * only once every peer has reported that it has it.
 */
export class InputHistory {
  /** By machine. A row holds the samples of all of its players. */
  readonly buffers: readonly SequenceBuffer<Row>[];
  /** The number of frames whose input can no longer change. */
  confirmedCount = 0;
  readonly #playerMap: PlayerMap;
  readonly #self: number;
  /** The latest report of each peer that is still in the match. */
  readonly #reports = new Map<number, Report>();
  /** For each dropped machine, the frame at which its input ends: the lowest count reported so far. */
  readonly #dropFrames = new Map<number, number>();
  /** The drop frames that all peers have agreed on. */
  readonly #agreedDropFrames = new Map<number, number>();

  constructor(playerMap: PlayerMap) {
    const { self } = playerMap;
    this.buffers = playerMap.machines.map(({ codec }) => new SequenceBuffer(codec));
    this.#playerMap = playerMap;
    this.#self = self;
    const received = this.buffers.map(() => 0);
    for (const machine of this.buffers.keys())
      if (machine !== self) this.#reports.set(machine, { received, dropped: 0 });
  }

  get report(): Report {
    const received = this.buffers.map((buffer, machine) => this.#dropFrames.get(machine) ?? buffer.length);
    return { received, dropped: this.#dropped };
  }

  get #dropped(): number {
    return [...this.#dropFrames.keys()].reduce((bits, machine) => bits | (1 << machine), 0);
  }

  /** How many of our frames a peer has acknowledged. */
  acknowledgedBy(peer: number): number {
    return this.#reports.get(peer)?.received[this.#self] ?? this.buffers[this.#self].length;
  }

  /** Throws if the report contradicts what we know. */
  check(peer: number, { received, dropped }: Report): void {
    if (received[this.#self] > this.buffers[this.#self].length)
      throw new Error('it acknowledges frames in the future');
    if (received[this.#self] < this.acknowledgedBy(peer)) throw new Error('it takes an acknowledgement back');
    if (this.#newlyDropped(dropped).some((machine) => received[machine] < this.confirmedCount))
      throw new Error('it would change a confirmed frame');
  }

  /** Returns the machines that the peer has dropped, which the caller must drop too. */
  receive(peer: number, report: Report): number[] {
    const dropped = this.#newlyDropped(report.dropped);
    this.#reports.set(peer, report);
    for (const machine of dropped) this.#lowerDropFrame(machine, report.received[machine]);
    return dropped;
  }

  drop(machine: number): void {
    this.#reports.delete(machine);
    this.#lowerDropFrame(machine, Infinity);
  }

  /** Advances `confirmedCount`, unless the peers still disagree on who was dropped. */
  update(): void {
    if (this.#agreedDropFrames.size < this.#dropFrames.size) {
      if ([...this.#reports.values()].some(({ dropped }) => dropped !== this.#dropped)) return;
      for (const [machine, frames] of this.#dropFrames) this.#agreedDropFrames.set(machine, frames);
    }
    // With only one peer, no third machine could have less of the input than we do.
    const reports = this.#reports.size > 1 ? [...this.#reports.values()] : [];
    const counts = this.buffers.flatMap((buffer, machine) =>
      this.#agreedDropFrames.has(machine)
        ? []
        : [buffer.length, ...reports.map(({ received }) => received[machine])],
    );
    this.confirmedCount = Math.max(this.confirmedCount, Math.min(...counts));
  }

  /** The peers that hold up `confirmedCount`: those whose input is missing, or else those whose acks are. */
  blockers(): number[] {
    const peers = [...this.#reports];
    const idle = peers.filter(([peer]) => this.buffers[peer].length <= this.confirmedCount);
    const isBehind = ([, { received, dropped }]: [number, Report]): boolean =>
      dropped !== this.#dropped ||
      received.some((frames, machine) => frames <= this.confirmedCount && !this.#dropFrames.has(machine));
    return (idle.length ? idle : peers.filter(isBehind)).map(([peer]) => peer);
  }

  /** The real input where it has arrived, and a prediction elsewhere. */
  inputsAt(frame: number): FrameInputs {
    const rows = this.buffers.map((_, machine) => this.#rowAt(machine, frame));
    const absent = [...this.#dropFrames].filter(([, frames]) => frame >= frames).map(([machine]) => machine);
    return { rows: this.#playerMap.splitRows(rows), absent: this.#playerMap.playersOf(absent) };
  }

  /** Our own input is kept until every peer has it, and a peer's last row in case it drops with a button held. */
  forgetBefore(frame: number): void {
    const acknowledged = [...this.#reports.keys()].map((peer) => this.acknowledgedBy(peer));
    for (const [machine, buffer] of this.buffers.entries())
      buffer.forgetBefore(machine === this.#self ? Math.min(frame, ...acknowledged) : frame - 1);
  }

  #rowAt(machine: number, frame: number): Row {
    const { codec } = this.#playerMap.machines[machine];
    const buffer = this.buffers[machine];
    const end = this.#dropFrames.get(machine) ?? Infinity;
    if (frame === end && frame > 0) return codec.releaseAll(buffer.at(frame - 1));
    if (frame >= end) return codec.rest;
    return frame < buffer.length ? buffer.at(frame) : codec.predict(buffer.latest);
  }

  #newlyDropped(bits: number): number[] {
    return [...this.buffers.keys()].filter(
      (machine) => bits & (1 << machine) && !this.#agreedDropFrames.has(machine),
    );
  }

  #lowerDropFrame(machine: number, frames: number): void {
    this.#dropFrames.set(
      machine,
      Math.min(frames, this.#dropFrames.get(machine) ?? this.buffers[machine].length),
    );
  }
}
