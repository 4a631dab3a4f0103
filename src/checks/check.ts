import { describeValue, hasMember } from './describeValue';

/** Throws unless `value` is a finite number from `min` to `max`. */
export function checkNumber(name: string, value: number, min = 0, max = Infinity): number {
  if (Number.isFinite(value) && value >= min && value <= max) return value;
  throw rangeError(name, value, min, max);
}

/** Apart from `checkNumber`, so that the check stays small enough to be inlined into each tick. */
function rangeError(name: string, value: unknown, min: number, max: number): RangeError {
  const from = min > -Infinity ? ` from ${min}` : '';
  const to = max < Infinity ? ` to ${max}` : '';
  const isFromForm = typeof value === 'string' && Number.isFinite(parseFloat(value));
  const cure = isFromForm ? '. Convert it with Number(), or read valueAsNumber' : '';
  return new RangeError(`${name} must be a finite number${from}${to}, not ${describeValue(value)}${cure}`);
}

export function checkWhole(name: string, value: number, min = 0, max = Infinity): number {
  if (Number.isInteger(checkNumber(name, value, min, max))) return value;
  throw new RangeError(`${name} must be a whole number, not ${value}`);
}

/** Throws unless `value` is one of `choices`; gives its index. */
export function checkChoice<T>(name: string, value: T, choices: readonly T[]): number {
  if (choices.includes(value)) return choices.indexOf(value);
  const shown = typeof value === typeof choices[0] ? String(value) : describeValue(value);
  throw new RangeError(`${name} must be one of ${choices.join(', ')}, not ${shown}`);
}

/** For plain JavaScript: says why `interactions: hold(400)` fails, before the engine says that it is not iterable. */
export function checkList<T extends Iterable<unknown>>(name: string, list: T): T {
  if (typeof list === 'object' && Symbol.iterator in Object(list)) return list;
  throw new TypeError(`${name} must be an array, not ${describeValue(list)}`);
}

/** For plain JavaScript: throws unless `value` has the `member` by which what is `wanted` is known. */
export function checkHas<T>(name: string, value: T, member: keyof T & string, wanted: string): void {
  if (!hasMember(value, member))
    throw new TypeError(`${name} must be ${wanted}, not ${describeValue(value)}.`);
}
