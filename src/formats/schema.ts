import * as v from 'valibot';

/** A message quotes what it has received, which may be long. */
const MAX_MESSAGE = 200;

/**
 * Throws unless parsed JSON fits the schema, and says where: `maps[0].name: Invalid type…`. Gives the same value back,
 * and not Valibot's copy, so that nothing in it is lost.
 */
export function checkSchema<Schema extends v.GenericSchema>(
  schema: Schema,
  json: unknown,
): v.InferOutput<Schema> {
  const { issues } = v.safeParse(schema, json, { abortEarly: true });
  if (!issues) return json;
  const [{ path = [], message }] = issues;
  const where = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  throw new Error(`${where.replace(/^\./, '') || 'the top level'}: ${message.slice(0, MAX_MESSAGE)}`);
}

/** Valibot's objects and records would accept an array. */
export function notArray<Schema extends v.GenericSchema>(
  schema: Schema,
): v.GenericSchema<unknown, v.InferOutput<Schema>> {
  const message = 'Invalid type: Expected Object but received Array';
  return v.pipe(
    v.custom<unknown>((value) => !Array.isArray(value), message),
    schema,
  );
}

export function listOf<Item extends v.GenericSchema>(
  item: Item,
  most: number,
): v.GenericSchema<unknown, v.InferOutput<Item>[]> {
  return v.pipe(v.array(item), v.maxLength(most));
}

export function numberWithin(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.minValue(min), v.maxValue(max));
}
