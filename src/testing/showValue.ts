import { describeValue } from '../checks/describeValue';
import { isMatcher, nameOf } from './isEqual';

const MAX_TEXT = 60;
const MAX_ITEMS = 4;
const MAX_DEPTH = 2;

/** A value in a few words, on one line. */
export function showValue(value: unknown, depth = 0): string {
  if (typeof value === 'string') return shorten(JSON.stringify(value));
  if (typeof value !== 'object' || value === null) return describeValue(value);
  const name = nameOf(value);
  if (name) return name;
  if (isMatcher(value)) return shorten(value.toAsymmetricMatcher?.() ?? 'a matcher');
  if (value instanceof Error || value instanceof RegExp || value instanceof URL)
    return shorten(value.toString());
  if (value instanceof Date) return value.toJSON();
  if (depth >= MAX_DEPTH || 'subscribe' in value) return describeValue(value);

  const showPart = (part: unknown): string => showValue(part, depth + 1);
  const items = value instanceof ArrayBuffer ? new Uint8Array(value) : value;
  if (isList(items)) {
    const kind = Array.isArray(value) ? '' : `${describeValue(value)} `;
    return `${kind}[${list([...items], showPart)}]`;
  }
  const fields = Object.entries(value);
  return fields.length
    ? `{ ${list(fields, ([key, field]) => `${shorten(key)}: ${showPart(field)}`)} }`
    : describeValue(value);
}

/** Not a generator, which may never end. */
function isList(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value && !('next' in value);
}

function list<T>(items: readonly T[], show: (item: T) => string): string {
  const shown = items.slice(0, MAX_ITEMS).map(show);
  return (items.length > MAX_ITEMS ? [...shown, '…'] : shown).join(', ');
}

function shorten(text: string): string {
  const line = text.replace(/\n\s*/g, ' ');
  return line.length > MAX_TEXT ? `${line.slice(0, MAX_TEXT)}…` : line;
}
