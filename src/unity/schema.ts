import * as v from 'valibot';

function createSchema() {
  const text = v.nullish(v.string());
  const flag = v.nullish(v.boolean());
  // Valibot would accept an array as an object.
  const record = <Entries extends v.ObjectEntries>(entries: Entries) =>
    v.pipe(
      v.custom<Record<string, unknown>>(
        (value) => !Array.isArray(value),
        'Invalid type: Expected Object but received Array',
      ),
      v.looseObject(entries),
    );
  const list = <Item extends v.GenericSchema>(item: Item) => v.nullish(v.array(item));
  const shared = { name: text, id: text, processors: text, interactions: text };
  const binding = record({
    ...shared,
    path: text,
    action: text,
    groups: text,
    isComposite: flag,
    isPartOfComposite: flag,
  });
  const action = record({
    ...shared,
    type: v.nullish(
      v.pipe(
        v.string(),
        v.regex(
          /^\s*(|value|button|passThrough)\s*$/i,
          ({ received }) => `expected Value, Button or PassThrough, not ${received}`,
        ),
      ),
    ),
    expectedControlType: text,
    expectedControlLayout: text,
    initialStateCheck: flag,
    passThrough: flag,
    bindings: list(binding),
  });
  const device = record({ devicePath: text, isOptional: flag, isOR: flag });
  return record({
    name: text,
    maps: list(record({ name: text, id: text, actions: list(action), bindings: list(binding) })),
    actions: list(action),
    controlSchemes: list(record({ name: text, bindingGroup: text, devices: list(device) })),
  });
}

/** A file in any of its formats. Fields that are not listed are kept. */
export type AnyFile = v.InferOutput<ReturnType<typeof createSchema>>;
export type FileAction = NonNullable<AnyFile['actions']>[number];
export type FileBinding = NonNullable<FileAction['bindings']>[number];
export type FileScheme = NonNullable<AnyFile['controlSchemes']>[number];

/** Validates a file, and returns the same object so that nothing in it is lost. */
export function checkFile(json: unknown): AnyFile {
  const { issues } = v.safeParse(createSchema(), json, { abortEarly: true });
  if (!issues) return json as AnyFile;
  const [{ path = [], message }] = issues;
  const where = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  throw new Error(`${where.slice(1) || 'the top level'}: ${message.slice(0, 200)}`);
}
