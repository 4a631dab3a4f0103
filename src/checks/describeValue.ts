import type { Observable } from 'rxjs';

const MAX_TEXT = 40;
const MAX_KEYS = 4;

/** RxJS has `isObservable`, but a bundle keeps an import from RxJS even after it has dropped the code that used it. */
export function isObservable(value: unknown): value is Observable<unknown> {
  const { pipe, subscribe } = (value ?? {}) as Partial<Observable<unknown>>;
  return typeof pipe === 'function' && typeof subscribe === 'function';
}

/** A value as a message shows it: `the string "400"`, `a stream`, `{ x, y }`. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, MAX_TEXT))}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (isObservable(value)) return 'a stream';
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (tag !== 'Object') return `${/^([AEIO]|HTML)/.test(tag) ? 'an' : 'a'} ${tag}`;
  const keys = Object.keys(value);
  const shown = keys.length > MAX_KEYS ? [...keys.slice(0, MAX_KEYS), '…'] : keys;
  return shown.length ? `{ ${shown.join(', ')} }` : 'an object';
}

/** The same, and for a number that came as text, as from a slider, the cure. */
export function describeNonNumber(value: unknown): string {
  const isNumeric = typeof value === 'string' && Number.isFinite(parseFloat(value));
  return describeValue(value) + (isNumeric ? '. Convert it with Number(), or read valueAsNumber' : '');
}
