import type { ObservableNotification } from 'rxjs';
import { Action } from '../actions/running/Action';
import { fullName } from '../actions/defined/controls';
import { Control } from '../devices/state/Control';
import { Device } from '../devices/state/Device';

export interface Message {
  readonly frame: number;
  readonly notification: ObservableNotification<unknown>;
}

/** Deep equality, in which numbers may differ by rounding. Instances of classes other than `Error` are equal by their fields. */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) < 1e-9;
  if (!isObject(a) || !isObject(b) || Array.isArray(a) !== Array.isArray(b) || depth > 12) return false;
  if (a instanceof Error || b instanceof Error) return textOf(a) === textOf(b);
  if (a instanceof Date || b instanceof Date) return Number(a) === Number(b);
  if (!Array.isArray(a) && isIterable(a) && isIterable(b)) return isEqual([...a], [...b], depth + 1);
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => isEqual(a[key], b[key], depth + 1));
}

/** Draws both as marbles, one above the other, and marks the first frame in which they differ. */
export function drawDifference(
  actual: readonly Message[],
  expected: readonly Message[],
  values: Readonly<Record<string, unknown>>,
  unit: 'frames' | 'ms',
): string {
  const letters = Object.entries(values);
  const letterOf = ({ notification }: Message): string => {
    if (notification.kind !== 'N') return notification.kind === 'C' ? '|' : '#';
    const { value } = notification;
    const known = letters.find(([, each]) => isEqual(each, value))?.[0];
    if (known ?? (typeof value === 'string' && /^\w$/.test(value))) return known ?? (value as string);
    const free =
      [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].find((letter) => !letters.some(([taken]) => taken === letter)) ?? '?';
    return letters[letters.push([free, value]) - 1][0];
  };

  const frames = [...new Set([...expected, ...actual].map(({ frame }) => frame))].sort((a, b) => a - b);
  const rows = ['expected  ', 'actual    '];
  let mark = '';
  let previous = -1;
  for (const frame of frames) {
    const gap = frame - previous - 1;
    const both = [expected, actual].map((messages) => messages.filter((message) => message.frame === frame));
    const cells = both.map((here) =>
      here.length > 1 ? `(${here.map(letterOf).join('')})` : here.map(letterOf).join('') || '-',
    );
    for (const i of [0, 1])
      rows[i] += gap > 24 ? ` ${gap}${unit === 'ms' ? unit : ' frames'} ` : '-'.repeat(gap);
    if (!mark && !isEqual(both[0], both[1])) mark = `${' '.repeat(rows[0].length)}^ frame ${frame}`;
    for (const i of [0, 1]) rows[i] += cells[i].padEnd(Math.max(cells[0].length, cells[1].length));
    previous = frame;
  }

  const drawn = rows.map((row) => row.slice(10).replace(/ \d+(ms| frames) /g, '')).join('');
  const legend = letters
    .filter(([letter]) => drawn.includes(letter))
    .map(([letter, value]) => `${letter} = ${show(value)}`);
  const errors = actual.flatMap(({ notification }) =>
    notification.kind === 'E' ? `# = ${String(notification.error)}` : [],
  );
  return [...rows, mark, ...legend, ...errors].join('\n');
}

/** Like JSON, but shows actions, controls and bindings by name, and stops at a fixed depth, so cycles are safe. */
function show(value: unknown, depth = 0): string {
  if (!isObject(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (value instanceof Action) return fullName(value);
  if (value instanceof Control || ('path' in value && 'parts' in value)) return String(value.path);
  if (value instanceof Device) return value.name;
  if (value instanceof Error || value instanceof Date) return String(value);
  if (depth > 3) return '…';
  if (isIterable(value)) return `[${[...value].map((each) => show(each, depth + 1)).join()}]`;
  const fields = Object.entries(value).filter(([, each]) => each !== undefined);
  return `{${fields.map(([key, each]) => `"${key}":${show(each, depth + 1)}`).join()}}`;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function isIterable(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value;
}

function textOf(value: unknown): string {
  return String(value);
}
