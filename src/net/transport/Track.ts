import type { ByteReader, ByteWriter } from '../../storage/bytes';
import type { Codec } from '../Codec';
import type { Row } from '../samples';

const MAX_RUN = 255;
/** No more rows are added to a packet of this size. With the largest row it still fits one datagram. */
const FULL_PACKET = 600;

/** Some rows that follow each other. */
export interface Run {
  /** The frame of the first. */
  readonly start: number;
  readonly rows: readonly Row[];
}

/** One player's rows, by frame, without a gap. Old ones are forgotten. */
export class Track {
  /** The frames that it has had, which is also the frame that comes next. */
  length = 0;
  latest: Row;
  readonly #codec: Codec;
  readonly #rows: Row[] = [];

  constructor(codec: Codec) {
    this.#codec = codec;
    this.latest = codec.rest;
  }

  /** The earliest frame that it still has. */
  get first(): number {
    return this.length - this.#rows.length;
  }

  at(frame: number): Row {
    return this.#rows[frame - this.first];
  }

  push(row: Row): void {
    this.#rows.push(row);
    this.latest = row;
    this.length++;
  }

  /** Takes what is new of a run. What it has had cannot be changed. */
  extend({ start, rows }: Run): void {
    for (let i = this.length - start; i < rows.length; i++) this.push(rows[i]);
  }

  forgetBefore(frame: number): void {
    if (frame > this.first) this.#rows.splice(0, frame - this.first);
  }

  /** Writes the rows from a frame on, as many as fit. Each packet can be read without any other. */
  writeFrom(bytes: ByteWriter, start: number): void {
    const end = Math.min(this.length, start + MAX_RUN);
    let before = this.#codec.rest;
    bytes.count(start);
    for (let frame = start; frame < end && bytes.length < FULL_PACKET; frame++) {
      this.#codec.write(bytes, this.at(frame), before);
      before = this.at(frame);
    }
  }

  /** Reads the rest of a packet, and changes nothing. Throws if it leaves a gap, or reaches past the frame `most`. */
  read(bytes: ByteReader, most: number): Run {
    const start = bytes.count();
    const rows: Row[] = [];
    while (!bytes.done && rows.length < MAX_RUN)
      rows.push(this.#codec.read(bytes, rows.at(-1) ?? this.#codec.rest));
    if (!bytes.done) throw new Error(`it has over ${MAX_RUN} samples`);
    const end = start + rows.length;
    if (start > this.length || end > most)
      throw new Error(`it reaches frame ${end}, which is too far in the future`);
    return { start, rows };
  }
}
