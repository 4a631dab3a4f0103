import { literal } from './literal';
import { CANCEL, drawRest } from './notation';
import type { Scene, Step } from './readScene';
import type { Cue } from './Track';

/** Without `t`, `f` and `x`, which have a meaning, and `m` and `s`, which after a digit would be read as a time. */
const LETTERS = 'abcdeghijklnopqruvwyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const MAX_LINES = 1000;
const MAX_CHARACTERS = 5_000_000;

/** One call of `play`. */
export class Line {
  readonly target: Omit<Cue, 'value'>;
  /** Its place among the lines. */
  index = 0;
  readonly cells: { readonly character: string; readonly frame: number; readonly early: number }[] = [];
  /** By the code of each value, its letter. */
  readonly letters = new Map<string, string>();

  constructor({ track, control }: Cue) {
    this.target = { track, control };
  }

  /** A line has one character for each frame: a group in brackets would take the room of the next. */
  accepts({ frame, value }: Step): boolean {
    return frame !== this.cells.at(-1)?.frame && !!this.#characterOf(value);
  }

  add({ frame, early, value }: Step): void {
    const character = this.#characterOf(value) as string;
    if (LETTERS.includes(character)) this.letters.set(literal(value), character);
    this.cells.push({ character, frame, early });
  }

  #characterOf(value: unknown): string | undefined {
    const code = literal(value);
    if (value === CANCEL) return CANCEL;
    return /^\d$/.test(code) ? code : (this.letters.get(code) ?? LETTERS.at(this.letters.size));
  }
}

/** Gives each step a line. Values of one instant are played in the order of their lines, so a control may need several. */
export function layOutLines({ steps, tracks }: Scene): Line[] {
  const lines: Line[] = [];
  /** By track and control. The line that was used last comes first. */
  const linesOf = new Map(tracks.map((track) => [track, new Map<Cue['control'], Line[]>()]));
  const ownLines = ({ track, control }: Cue): Line[] => {
    const own = linesOf.get(track)?.get(control) ?? [];
    linesOf.get(track)?.set(control, own);
    return own;
  };
  const insert = (cue: Cue, index: number): Line => {
    if (lines.length === MAX_LINES) throw tooLong(`${MAX_LINES} lines`);
    const line = new Line(cue);
    lines.splice(index, 0, line);
    for (const [i, each] of lines.entries()) each.index = i;
    ownLines(cue).push(line);
    return line;
  };

  const order = (a: Step, b: Step): number =>
    tracks.indexOf(a.track) - tracks.indexOf(b.track) || rankOf(a) - rankOf(b);
  for (const step of [...steps].sort(order)) if (!ownLines(step).length) insert(step, lines.length);

  let last: { readonly step: Step; readonly line: Line } | undefined;
  for (const step of steps) {
    const after = last?.step.frame === step.frame && last.step.early === step.early ? last.line.index : -1;
    const own = ownLines(step);
    const line =
      own.find((each) => each.index > after && each.accepts(step)) ??
      insert(step, Math.max(after, ...own.map(({ index }) => index)) + 1);
    line.add(step);
    own.unshift(...own.splice(own.indexOf(line), 1));
    last = { step, line };
  }
  return lines.filter(({ cells }) => cells.length);
}

/** The order in which one instant usually has them: a connect, then axes, then buttons. */
function rankOf({ control, value }: Cue): number {
  if (control) return control.spec.type === 'button' ? 2 : 1;
  return value === 1 ? 0 : 3;
}

/** The marble of each line. Their columns are the same frames. */
export function drawLines(lines: readonly Line[], frameTime: number): string[] {
  const frames = [...new Set(lines.flatMap(({ cells }) => cells.map(({ frame }) => frame)))].sort(
    (a, b) => a - b,
  );
  const columns = new Map<number, number>();
  let blank = '';
  for (const [i, frame] of frames.entries()) {
    const rest = frame - (i ? frames[i - 1] + 1 : 0);
    blank += drawRest(rest, frameTime);
    columns.set(frame, blank.length);
    blank += '-';
  }
  if (blank.length * lines.length > MAX_CHARACTERS) throw tooLong(`${MAX_CHARACTERS} characters`);
  return lines.map(({ cells }) => {
    let marble = '';
    for (const { frame, character } of cells)
      marble += blank.slice(marble.length, columns.get(frame)) + character;
    return marble;
  });
}

function tooLong(limit: string): RangeError {
  return new RangeError(`toMarbles: this would take over ${limit}. Choose a part, as with { from: -10000 }`);
}
