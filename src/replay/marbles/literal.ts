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
    ? `{ ${fields.map(([key, field]) => `${keyOf(key)}: ${literal(field)}`).join(', ')} }`
    : '{}';
}

function keyOf(key: string): string {
  // Without the brackets, this key would set the prototype.
  if (key === '__proto__') return `[${quote(key)}]`;
  return /^[a-z_]\w*$/i.test(key) ? key : quote(key);
}

/** Also escapes what is invisible or reorders the line, and what would end a `<script>`. */
function quote(text: string): string {
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(
      /[\p{C}\p{Zl}\p{Zp}]|<(?=[/!])/gu,
      (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
    );
  return `'${escaped}'`;
}
