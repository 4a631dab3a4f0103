import { drawRest } from '../replay/marbles/notation';
import { isInnerStream, isSameValue, type Difference, type Marble } from './findDifference';
import type { FrameGrid } from './FrameGrid';
import { showValue } from './showValue';
import { DEFAULT_VALUES, isMarbleStream, type Values } from './values';

const HEADINGS = ['expected  ', 'actual    '];
/** How many frames with marbles are drawn before and after the difference, and how many marbles in one. */
const MAX_BEFORE = 40;
const MAX_AFTER = 12;
const MAX_GROUP = 12;
const MAX_LEGEND = 6;

/** Draws both rows, one above the other, and says where and how they first differ. */
export function drawDifference(
  rows: readonly [expected: readonly Marble[], actual: readonly Marble[]],
  difference: Difference,
  values: Values,
  grid: FrameGrid,
): string {
  const letters = new Letters(values, grid);
  const groups = rows.map((marbles) => groupByFrame(marbles, grid));
  const frames = [...new Set(groups.flatMap((group) => [...group.keys()]))].sort((a, b) => a - b);
  const index = frames.indexOf(difference.frame);
  const start = Math.max(0, index - MAX_BEFORE);
  const drawn = frames.slice(start, index + MAX_AFTER + 1);

  let lines = HEADINGS.map((heading) => heading + (start ? '…' : ''));
  let previous = start ? frames[start - 1] : Math.min(0, frames[0]) - 1;
  let column = 0;
  for (const frame of drawn) {
    const rest = drawRest(frame - previous - 1, grid.frameTime);
    const cells = groups.map((group) => drawCell(group.get(frame) ?? [], letters));
    const width = Math.max(...cells.map((cell) => cell.length));
    if (frame === difference.frame) column = lines[0].length + rest.length;
    lines = lines.map((line, row) => line + rest + cells[row].padEnd(width));
    previous = frame;
  }
  const end = previous === frames.at(-1) ? '' : '…';
  const mark = `${' '.repeat(column)}^ frame ${difference.frame}: ${difference.words}`;
  return [...lines.map((line) => line.trimEnd() + end), mark, ...letters.legend.slice(0, MAX_LEGEND)].join(
    '\n',
  );
}

function groupByFrame(marbles: readonly Marble[], grid: FrameGrid): Map<number, Marble[]> {
  const groups = new Map<number, Marble[]>();
  for (const marble of marbles) {
    const frame = grid.frameOf(marble.time);
    const group = groups.get(frame) ?? [];
    group.push(marble);
    groups.set(frame, group);
  }
  return groups;
}

function drawCell(marbles: readonly Marble[], letters: Letters): string {
  const text = marbles
    .slice(0, MAX_GROUP)
    .map(({ sign, value }) => sign ?? letters.letterOf(value))
    .join('');
  if (marbles.length > 1) return `(${text}${marbles.length > MAX_GROUP ? '…' : ''})`;
  return text || '-';
}

/** The test's own letters, and capitals for the values that have none. */
class Letters {
  /** A line for each capital. */
  readonly legend: string[] = [];
  readonly #grid: FrameGrid;
  readonly #values: Map<string, unknown>;

  constructor(values: Values, grid: FrameGrid) {
    this.#grid = grid;
    const own = Object.entries(values).filter(([letter]) => [...letter].length === 1);
    const defaults = Object.entries(DEFAULT_VALUES).filter(([letter]) => !(letter in values));
    this.#values = new Map([...own, ...defaults].map(([letter, value]) => [letter, messagesOf(value)]));
  }

  letterOf(value: unknown): string {
    const known = [...this.#values];
    const found =
      known.find(([, each]) => each === value) ??
      known.find(([, each]) => isSameValue(value, each, this.#grid));
    return found?.[0] ?? this.#add(value);
  }

  #add(value: unknown): string {
    const itself = typeof value === 'string' && /^[a-z]$/i.test(value) ? value : '';
    const letter = [...itself, ...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].find((each) => !this.#values.has(each));
    if (!letter) return '?';
    this.#values.set(letter, value);
    if (letter !== itself && !isInnerStream(value)) this.legend.push(`${letter} = ${showValue(value)}`);
    return letter;
  }
}

/** A `cold` among the values stands for its messages. */
function messagesOf(value: unknown): unknown {
  return isMarbleStream(value) ? value.messages : value;
}
