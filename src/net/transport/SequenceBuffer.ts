import type { ByteReader, ByteWriter } from '../../formats/bytes';
import { toRanges, type Range } from './ranges';

const MAX_RUN = 255;
/** No more items are added to a packet of this size. With the largest item it still fits one datagram. */
const FULL_PACKET = 600;

/** Encodes each item as its difference from the one before. An item takes at most 570 bytes. */
export interface ItemCodec<Item> {
  /** The baseline for the first item of a packet. */
  readonly rest: Item;
  write(bytes: ByteWriter, item: Item, before: Item): void;
  read(bytes: ByteReader, before: Item): Item;
}

/** Consecutive items. */
export interface Run<Item> {
  /** The index of the first. */
  readonly start: number;
  readonly items: readonly Item[];
}

/** Numbered items that one machine writes and another receives in any order, such as a player's rows by frame. */
export class SequenceBuffer<Item> {
  /** The number of items so far without a gap, which is also the next index. */
  length = 0;
  latest: Item;
  readonly #codec: ItemCodec<Item>;
  readonly #items: Item[] = [];
  /** Items that arrived beyond a gap, by index. */
  readonly #early = new Map<number, Item>();

  constructor(codec: ItemCodec<Item>) {
    this.#codec = codec;
    this.latest = codec.rest;
  }

  /** The earliest index that it still has. */
  get first(): number {
    return this.length - this.#items.length;
  }

  /** The items that it has beyond a gap. */
  get earlyRanges(): Range[] {
    return this.#early.size ? toRanges(this.#early.keys()) : [];
  }

  at(index: number): Item {
    return this.#items[index - this.first];
  }

  push(item: Item): void {
    this.#items.push(item);
    this.latest = item;
    this.length++;
  }

  /** Adds the new items of a run. An item that has already arrived is never replaced. */
  extend({ start, items }: Run<Item>): void {
    for (let i = Math.max(0, this.length - start); i < items.length; i++) {
      const index = start + i;
      if (index === this.length) this.#fillGap(items[i]);
      else if (index > this.length && !this.#early.has(index)) this.#early.set(index, items[i]);
    }
  }

  forgetBefore(index: number): void {
    while (this.#items.length && this.first < index) this.#items.shift();
  }

  /** Writes as many items as fit, and returns the index after the last. Each packet can be read without any other. */
  write(bytes: ByteWriter, start: number, end: number): number {
    const runEnd = Math.min(end, start + MAX_RUN);
    let before = this.#codec.rest;
    let index = start;
    bytes.count(start);
    for (; index < runEnd && bytes.length < FULL_PACKET; index++) {
      this.#codec.write(bytes, this.at(index), before);
      before = this.at(index);
    }
    return index;
  }

  /** Reads the rest of a packet, and changes nothing. Throws if it reaches past `maxEnd`. */
  read(bytes: ByteReader, maxEnd: number): Run<Item> {
    const start = bytes.count();
    const items: Item[] = [];
    let before = this.#codec.rest;
    while (!bytes.done && items.length < MAX_RUN) {
      before = this.#codec.read(bytes, before);
      items.push(before);
    }
    if (!bytes.done) throw new Error(`it has over ${MAX_RUN} samples`);
    const end = start + items.length;
    if (end > maxEnd) throw new Error(`it reaches frame ${end}, which is too far in the future`);
    return { start, items };
  }

  #fillGap(item: Item): void {
    this.push(item);
    const early = this.#early;
    while (early.size && early.has(this.length)) {
      const next = early.get(this.length) as Item;
      early.delete(this.length);
      this.push(next);
    }
  }
}
