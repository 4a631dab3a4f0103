import { hash } from './hash';

/** The bytes ended in the middle of an entry. */
export class CutOff extends Error {
  constructor() {
    super('it ends in the middle of an entry');
  }
}

/** Writes the numbers and texts of our binary formats. docs/formats.md describes each. */
export class ByteWriter {
  length = 0;
  #bytes = new Uint8Array(256);
  readonly #scratch = new DataView(new ArrayBuffer(8));
  readonly #lastTime = new Uint8Array(8);

  byte(value: number): void {
    if (this.length === this.#bytes.length) {
      const larger = new Uint8Array(this.length * 2);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes[this.length] = value;
    this.length++;
  }

  bytes(values: Uint8Array): void {
    for (const value of values) this.byte(value);
  }

  count(value: number): void {
    let rest = value;
    while (rest > 127) {
      this.byte(rest | 128);
      rest >>>= 7;
    }
    this.byte(rest);
  }

  /** 0, -1, 1, -2 … are written as the counts 0, 1, 2, 3 …, so that small ones of either sign take one byte. */
  signed(value: number): void {
    this.count(value < 0 ? -2 * value - 1 : 2 * value);
  }

  uint24(value: number): void {
    for (let shift = 16; shift >= 0; shift -= 8) this.byte(value >>> shift);
  }

  uint32(value: number): void {
    this.byte(value >>> 24);
    this.uint24(value);
  }

  float(value: number, size: 4 | 8): void {
    if (size === 4) this.#scratch.setFloat32(0, value);
    else this.#scratch.setFloat64(0, value);
    for (let i = 0; i < size; i++) this.byte(this.#scratch.getUint8(i));
  }

  /** Writes only the bytes that differ from the previous time, so nothing is rounded. */
  time(value: number): void {
    const last = this.#lastTime;
    const next = new Uint8Array(this.#scratch.buffer);
    this.#scratch.setFloat64(0, value);
    let start = 0;
    let end = 8;
    while (start < end && next[start] === last[start]) start++;
    while (start < end && next[end - 1] === last[end - 1]) end--;
    this.byte((start << 4) | end);
    for (let i = start; i < end; i++) this.byte(next[i]);
    last.set(next);
  }

  text(value: string): void {
    const bytes = new TextEncoder().encode(value);
    this.count(bytes.length);
    this.bytes(bytes);
  }

  /** Writes the hash of all that has been written. */
  seal(): void {
    this.uint32(hash(this.#bytes, this.length));
  }

  /** A view of the bytes written so far, valid until the next write. */
  get written(): Uint8Array {
    return this.#bytes.subarray(0, this.length);
  }

  /** Returns a copy of the bytes written so far, and empties the writer. */
  take(): Uint8Array<ArrayBuffer> {
    const bytes = this.#bytes.slice(0, this.length);
    this.length = 0;
    return bytes;
  }
}

/** Reads what `ByteWriter` wrote, from one array or from packets in turn. */
export class ByteReader {
  offset = 0;
  #bytes: Uint8Array = new Uint8Array();
  #end = 0;
  readonly #scratch = new DataView(new ArrayBuffer(8));
  readonly #lastTime = new DataView(new ArrayBuffer(8));

  get done(): boolean {
    return this.offset >= this.#end;
  }

  open(bytes: Uint8Array, end = bytes.length): void {
    this.#bytes = bytes;
    this.#end = end;
    this.offset = 0;
  }

  byte(): number {
    if (this.done) throw new CutOff();
    this.offset++;
    return this.#bytes[this.offset - 1];
  }

  /** A view of the next bytes. It is shorter if they end before that. */
  upTo(length: number): Uint8Array {
    const bytes = this.#bytes.subarray(this.offset, Math.min(this.#end, this.offset + length));
    this.offset += bytes.length;
    return bytes;
  }

  count(): number {
    let value = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      const byte = this.byte();
      value |= (byte & 127) << shift;
      if (byte < 128) return value;
    }
    throw new Error('a count is too large');
  }

  signed(): number {
    const count = this.count();
    return count % 2 ? -(count + 1) / 2 : count / 2;
  }

  uint24(): number {
    return (this.byte() << 16) | (this.byte() << 8) | this.byte();
  }

  uint32(): number {
    return this.byte() * 2 ** 24 + this.uint24();
  }

  float(size: 4 | 8): number {
    for (let i = 0; i < size; i++) this.#scratch.setUint8(i, this.byte());
    return finite(size === 4 ? this.#scratch.getFloat32(0) : this.#scratch.getFloat64(0), 'value');
  }

  time(): number {
    const range = this.byte();
    const [start, end] = [range >> 4, range & 15];
    if (start > end || end > 8) throw new Error('a time is malformed');
    for (let i = start; i < end; i++) this.#lastTime.setUint8(i, this.byte());
    return finite(this.#lastTime.getFloat64(0), 'time');
  }

  text(maxLength: number): string {
    const length = this.count();
    if (length > maxLength) throw new Error(`a text is over ${maxLength} bytes long`);
    const bytes = this.upTo(length);
    if (bytes.length < length) throw new CutOff();
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  }
}

function finite(value: number, what: string): number {
  if (Number.isFinite(value)) return value;
  throw new Error(`a ${what} is ${value}, not a finite number`);
}

export function toBytes(data: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  throw new TypeError('it is neither a Uint8Array nor an ArrayBuffer');
}
