import * as v from 'valibot';
import { checkSchema, notArray } from '../formats/schema';

function createSchema() {
  const text = v.nullish(v.string());
  const flag = v.nullish(v.boolean());
  const record = <Entries extends v.ObjectEntries>(entries: Entries) => notArray(v.looseObject(entries));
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
    priority: v.nullish(v.number()),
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

export function checkFile(json: unknown): AnyFile {
  return checkSchema(createSchema(), json);
}
