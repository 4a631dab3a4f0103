/** Characters that are invisible, end a line, or could end a script element. */
const UNSAFE = /[\p{Cc}\p{Cf}\u2028\u2029]|<(?=\/|!)/gu;

/** A string literal that is safe in code and in a comment. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replace(/\\"/g, '"').replace(/'/g, "\\'");
  return `'${escaped.replace(UNSAFE, unicodeEscape)}'`;
}

function unicodeEscape(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

/** Written plainly, `__proto__` would set the prototype. */
export function key(name: string): string {
  if (name === '__proto__') return `[${quote(name)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
}

/** Items between brackets, on one line if they are short and else one a line. */
function group(open: string, items: readonly string[], close: string, padding = ''): string {
  const line = items.join(', ');
  if (line.length < 96 && !line.includes('\n'))
    return line ? open + padding + line + padding + close : open + close;
  return `${open}\n${items.map((item) => `  ${item.replace(/\n/g, '\n  ')},\n`).join('')}${close}`;
}

export function list(items: readonly string[]): string {
  return group('[', items, ']');
}

/** An object literal, without the entries that have no value. */
export function object(
  entries: readonly (readonly [string, string | number | boolean | undefined])[],
  spread?: string,
): string {
  const given = entries.flatMap(([name, value]) => (value === undefined ? [] : `${key(name)}: ${value}`));
  return group('{', spread ? [`...${spread}`, ...given] : given, '}', ' ');
}

/** A call, without trailing arguments that are `undefined` or `{}`. */
export function call(name: string, ...values: (string | number | boolean | undefined)[]): string {
  while (values.length && (values.at(-1) === undefined || values.at(-1) === '{}')) values.pop();
  return `${name}(${values.map(String).join(', ')})`;
}
