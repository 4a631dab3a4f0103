import * as v from 'valibot';
import { checkSchema, numberWithin } from '../formats/schema';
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
  let fields: Field[];
  try {
    fields = checkSchema(createSchema(), JSON.parse(description)).map(
      ([name, kind, precision, limitUnits, relative, maxLengthUnits]) => ({
        name,
        kind,
        precision,
        limitUnits,
        relative,
        maxLengthUnits,
      }),
    );
  } catch (cause) {
    throw new Error(`the description of its wire is malformed: ${(cause as Error).message}`, { cause });
  }
  if (new Set(fields.map(({ name }) => name)).size < fields.length)
    throw new Error('its wire has two actions of one name');
  return fields;
}

function createSchema() {
  const units = numberWithin(1, MAX_UNITS);
  const field = v.pipe(
    v.strictTuple([
      v.string(),
      v.picklist(Object.keys(AXES_OF) as FieldKind[]),
      numberWithin(Number.MIN_VALUE, Number.MAX_VALUE),
      units,
      v.boolean(),
      v.optional(units),
    ]),
    v.check(
      ([, kind, , limit]) => kind !== 'button' || limit <= BUTTON_BITS,
      'The limit is too high for a button',
    ),
  );
  return v.array(field);
}
