import { checkNumber } from '../../checks/check';

/** Parameters as a Unity file writes them: times in seconds, choices as numbers. */
export type FileParameters = Readonly<Record<string, number | boolean | string | undefined>>;

/** How an interaction, a processor or a composite is written in a file: `name(parameters)`. */
export interface Named {
  readonly name: string;
  readonly parameters?: FileParameters;
}

/** The value type of a control, a composite or a processor. Buttons are axes. */
export type ValueType = 'axis' | 'vector2' | 'vector3';

/** In a file, 0 means the default, so a real zero is written as a tiny number. */
export function nonZero(value: number | undefined): number | undefined {
  return value === 0 ? 1e-6 : value;
}

export function checkParameters({ name, parameters = {} }: Named): void {
  for (const [key, value] of Object.entries(parameters)) {
    if (typeof value === 'number') checkNumber(`${name}: ${key}`, value, -Infinity);
  }
}

/** Copies a description onto a function, whose own `name` is read-only. */
export function describe<F extends object, D extends Named>(operator: F, description: D): F & D {
  checkParameters(description);
  return Object.defineProperties(operator, Object.getOwnPropertyDescriptors(description)) as F & D;
}

export function formatNamed({ name, parameters = {} }: Named): string {
  const given = Object.entries(parameters).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${value}`,
  );
  return given.length ? `${name}(${given.join()})` : name;
}

export function formatList(list: readonly Named[]): string {
  return list.map(formatNamed).join();
}

/** A name, perhaps its parameters in brackets, and a separator or the end. */
const ENTRY = /([^(),;]*)(?:\(([^()]*)\)\s*)?(?:[,;]|$)/gy;

/** Reads `Name(a=1,b=true),Other`. A bare parameter is true. Throws if it is malformed. */
export function parseList(text: string): Required<Named>[] {
  const list: Required<Named>[] = [];
  let read = 0;
  for (const [entry, name, parameters = ''] of text.matchAll(ENTRY)) {
    if (name.trim()) list.push({ name: name.trim(), parameters: parseParameters(parameters) });
    else if (entry.includes('(')) break;
    read += entry.length;
  }
  if (read < text.length)
    throw new Error(`"${text.slice(0, 80)}" is not a list like "Name(a=1,b=true),Other"`);
  return list;
}

function parseParameters(text: string): FileParameters {
  return Object.fromEntries(parsePairs(text));
}

/** The parameters between one entry's parentheses, in their order and with any repeats. */
export function parsePairs(text: string): (readonly [key: string, value: FileParameters[string]])[] {
  const pairs = text.split(/[,;]/).map((pair) => {
    const [key, value = 'true'] = pair.split('=');
    return [key.trim(), parseValue(value.trim())] as const;
  });
  return pairs.filter(([key]) => key);
}

function parseValue(text: string): number | boolean | string {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return text && Number.isFinite(Number(text)) ? Number(text) : text;
}
