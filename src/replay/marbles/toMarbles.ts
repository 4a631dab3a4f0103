import { checkNumber } from '../../checks/check';
import { call } from '../../formats/code';
import { readRecording } from '../readRecording';
import { drawLines, layOutLines, type Line } from './layOutLines';
import { Code, literal } from './literal';
import { DEFAULT_FRAME_TIME } from './notation';
import { readScene, type Scene } from './readScene';
import { writeDevices } from './writeDevices';

/** Options of {@link toMarbles}. Both are ms from the recording's start or, if negative, from its end. */
export interface ToMarblesOptions {
  readonly from?: number;
  readonly to?: number;
}

/**
 * Gives the `play` lines that repeat a recording in a marble test, as text to paste. A character is one recorded frame.
 * Comments at the top say what the lines cannot repeat exactly.
 *
 * ```ts
 * console.log(toMarbles(bytes, { from: -5000 })); // the last five seconds
 * ```
 */
export function toMarbles(recording: Uint8Array | ArrayBuffer, options: ToMarblesOptions = {}): string {
  const { bytes, tickTimes, duration, truncated } = readRecording(recording);
  const timeOf = (name: string, ms: number): number =>
    checkNumber(`toMarbles: ${name}`, ms, -Infinity) < 0 ? duration + ms : ms;
  const [from, to] = [timeOf('from', options.from ?? 0), timeOf('to', options.to ?? duration)];
  if (from > Math.min(to, duration))
    throw new RangeError(
      `toMarbles: there is nothing from ${from} to ${to} ms of ${Math.round(duration)} ms`,
    );

  const scene = readScene(bytes, tickTimes, from, to);
  const lines = layOutLines(scene);
  const devices = writeDevices(scene, lines);
  const heads = lines.map(({ target: { track, control } }) =>
    literal(control ? `<${track.shape.layout.name}>/${control.name}` : devices.variables.get(track)),
  );
  const width = Math.max(...heads.map((head) => head.length));
  // The spaces are inside the marble, where a formatter leaves them.
  const plays = drawLines(lines, scene.frames.frameTime).map((marble, i) => {
    const aligned = literal(' '.repeat(width - heads[i].length) + marble);
    const device = devices.variables.get(lines[i].target.track);
    return `${call('play', heads[i], aligned, optionsOf(lines[i], device))};`;
  });
  const notes = notesOf(scene, truncated).map((note) => `// ${note}`);
  return [...notes, ...devices.code, ...plays].join('\n');
}

function optionsOf({ target, cells, letters }: Line, device: Code | undefined): string {
  const early = cells.map((cell) => cell.early);
  const values = [...letters].map(([code, letter]) => [letter, new Code(code)] as const);
  return literal({
    device: target.control && device,
    values: values.length ? Object.fromEntries(values) : undefined,
    early: new Set(early).size > 1 ? early : early[0] || undefined,
  });
}

/** A note holds numbers and our own words, and nothing else of the recording. */
function notesOf({ frames, losses, steps }: Scene, isCutOff: boolean): string[] {
  const error = steps.length && frames.errorBetween(steps[0].frame, steps[steps.length - 1].frame);
  const notes = [
    [
      frames.frameTime !== DEFAULT_FRAME_TIME,
      `Give marbleTest the recording's frames: { frameTime: ${frames.frameTime} }`,
    ],
    [!steps.length, 'There is no input here.'],
    [isCutOff, 'The recording is cut off, and ends here.'],
    [
      error,
      `The frames were uneven. Each value is in its frame, but a time can be off by ${Math.ceil(error)} ms.`,
    ],
    [frames.stalls, `Stalls, which keep their time and so have more frames than they had: ${frames.stalls}.`],
    [losses.held, `Values that were held before frame 0, and begin there: ${losses.held}.`],
    [
      losses.afterFrame,
      `Changes that came after a frame's end, and are played in the next: ${losses.afterFrame}.`,
    ],
    [
      losses.split,
      `Changes of several controls, which are played one after the other, buttons last: ${losses.split}.`,
    ],
    [
      losses.unnamed,
      `Presses that are left out, since the recording does not name their keys: ${losses.unnamed}.`,
    ],
    [
      losses.redescribed,
      `Changes of a device's labels or usages, which apply from the start: ${losses.redescribed}.`,
    ],
  ] as const;
  return notes.filter(([applies]) => applies).map(([, note]) => note);
}
