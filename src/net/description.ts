import { AXES_OF, BUTTON_BITS, MAX_UNITS, type Field, type FieldKind } from './fields';

/** A wire as text, which peers compare and saved matches hold. docs/formats.md describes it. */
export function describeFields(fields: readonly Field[]): string {
  return JSON.stringify(
    fields.map(({ name, kind, precision, limitUnits, relative, maxLengthUnits }) => {
      const entry = [name, kind, precision, limitUnits, relative];
      return maxLengthUnits === undefined ? entry : [...entry, maxLengthUnits];
    }),
  );
}

/** The reverse of `describeFields`. Throws if the text is malformed. */
export function parseDescription(description: string): Field[] {
  let entries: unknown;
  try {
    entries = JSON.parse(description);
  } catch (cause) {
    throw new Error('the description of its wire is no JSON', { cause });
  }
  if (!Array.isArray(entries)) throw new Error('the description of its wire is no list');
  const fields = entries.map(parseField);
  if (new Set(fields.map(({ name }) => name)).size < fields.length)
    throw new Error('its wire has two actions of one name');
  return fields;
}

function parseField(entry: unknown, index: number): Field {
  const [name, kind, precision, limitUnits, relative, maxLengthUnits, ...more] = Array.isArray(entry)
    ? (entry as unknown[])
    : [];
  const isWellFormed =
    typeof name === 'string' &&
    isKind(kind) &&
    isWithin(precision, Number.MIN_VALUE, Number.MAX_VALUE) &&
    isWithin(limitUnits, 1, kind === 'button' ? BUTTON_BITS : MAX_UNITS) &&
    typeof relative === 'boolean' &&
    (maxLengthUnits === undefined || isWithin(maxLengthUnits, 1, MAX_UNITS)) &&
    !more.length;
  if (!isWellFormed) throw new Error(`action ${index + 1} of its wire is malformed`);
  return { name, kind, precision, limitUnits, relative, maxLengthUnits };
}

function isKind(value: unknown): value is FieldKind {
  return typeof value === 'string' && Object.hasOwn(AXES_OF, value);
}

function isWithin(value: unknown, min: number, max: number): value is number {
  return typeof value === 'number' && value >= min && value <= max;
}
