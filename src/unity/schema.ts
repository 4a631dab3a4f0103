import * as v from 'valibot';
import { checkSchema, notArray } from '../formats/schema';

function createSchema() {
  const text = v.nullish(v.string());
  const flag = v.nullish(v.boolean());
  const record = <Entries extends v.ObjectEntries>(entries: Entries) => notArray(v.looseObject(entries));
  const list = <Entries extends v.ObjectEntries>(entries: Entries) => v.nullish(v.array(record(entries)));
  const shared = { name: text, id: text, processors: text, interactions: text };
  const binding = {
    ...shared,
    path: text,
    action: text,
    groups: text,
    isComposite: flag,
    isPartOfComposite: flag,
  };
  const action = {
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
  };
  const device = { devicePath: text, isOptional: flag, isOR: flag };
  const map = { name: text, id: text, actions: list(action), bindings: list(binding) };
  const scheme = { name: text, bindingGroup: text, devices: list(device) };
  const file = {
    name: text,
    version: v.optional(v.unknown()),
    maps: list(map),
    actions: list(action),
    controlSchemes: list(scheme),
  };
  const fields: Record<Kind, object> = { file, map, action, binding, scheme, device };
  return { schema: record(file), fields };
}

const FILE = /* @__PURE__ */ createSchema();

/** The kinds of object in a file. */
export type Kind = 'file' | 'map' | 'action' | 'binding' | 'scheme' | 'device';

/** A file in any of its formats. Fields that are not listed are kept. */
export type AnyFile = v.InferOutput<typeof FILE.schema>;
export type FileAction = NonNullable<AnyFile['actions']>[number];
export type FileBinding = NonNullable<FileAction['bindings']>[number];
export type FileScheme = NonNullable<AnyFile['controlSchemes']>[number];

export function checkFile(json: unknown): AnyFile {
  return checkSchema(FILE.schema, json);
}

export function isKnownField(kind: Kind, field: string): boolean {
  return Object.hasOwn(FILE.fields[kind], field);
}
