import type { ByteReader, ByteWriter } from '../../formats/bytes';

/** The indices from `start` up to, but not including, `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Keeps an acknowledgement small. The items of any further ranges are just sent again. */
const MAX_RANGES = 64;

/** Groups indices into ranges, in rising order. */
export function toRanges(indices: Iterable<number>): Range[] {
  const ranges: { start: number; end: number }[] = [];
  for (const index of [...indices].sort((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last?.end === index) last.end++;
    else ranges.push({ start: index, end: index + 1 });
  }
  return ranges;
}

/** The indices from `start` to `end` that are in none of the ranges. */
export function gapsBetween(ranges: readonly Range[], start: number, end: number): Range[] {
  const starts = [start, ...ranges.map((range) => range.end)];
  return starts.map((gapStart, i) => ({ start: gapStart, end: ranges[i]?.start ?? end }));
}

export function countInRanges(ranges: readonly Range[]): number {
  return ranges.reduce((count, { start, end }) => count + end - start, 0);
}

/** Writes each range as the gap before it and its length. The first gap begins at `from`. */
export function writeRanges(bytes: ByteWriter, ranges: readonly Range[], from: number): void {
  let previousEnd = from;
  for (const { start, end } of ranges.slice(0, MAX_RANGES)) {
    bytes.count(start - previousEnd);
    bytes.count(end - start);
    previousEnd = end;
  }
}

/** Reads the rest of a packet. */
export function readRanges(bytes: ByteReader, from: number): Range[] {
  const ranges: Range[] = [];
  while (!bytes.done) {
    if (ranges.length === MAX_RANGES) throw new Error(`it acknowledges over ${MAX_RANGES} ranges`);
    const start = (ranges.at(-1)?.end ?? from) + bytes.count();
    ranges.push({ start, end: start + bytes.count() });
  }
  return ranges;
}
