import { key, quote } from '../../formats/code';

/** Code that is written as it is, such as the name of a variable. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Writes data as JavaScript. Whatever a text holds, it stays a string. Fields that are `undefined` are left out. */
export function literal(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Map) return `new Map(${literal([...value])})`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return fields.length
    ? `{ ${fields.map(([name, field]) => `${key(name)}: ${literal(field)}`).join(', ')} }`
    : '{}';
}
