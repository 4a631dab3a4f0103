const MAX_TEXT = 40;
const MAX_KEYS = 4;

export function hasMember(value: unknown, member: string): boolean {
  return typeof value === 'object' && value !== null && member in value;
}

/** A value as a message shows it: `the string "400"`, `a stream`, `{ x, y }`. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, MAX_TEXT))}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (hasMember(value, 'subscribe')) return 'a stream';
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (tag !== 'Object') return `${/^([AEIO]|HTML)/.test(tag) ? 'an' : 'a'} ${tag}`;
  const keys = Object.keys(value);
  const shown = keys.length > MAX_KEYS ? [...keys.slice(0, MAX_KEYS), '…'] : keys;
  return shown.length ? `{ ${shown.join(', ')} }` : 'an object';
}
