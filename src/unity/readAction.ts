import type { BindingInput, BindingOptions } from '../actions/defined/binding';
import { BUILT_INS } from '../actions/defined/builtIns';
import type { CompositeSpec } from '../actions/defined/composites/types';
import { ActionDefinition, MAX_PRIORITY } from '../actions/defined/definition';
import type { Extensions, Factories } from '../actions/defined/factories';
import { limit } from '../math/vector';
import type { ValueType } from '../operators/support/named';
import { sameName } from '../devices/layouts/layouts';
import type { Layout } from '../devices/layouts/layoutTypes';
import { findControls } from '../devices/paths/paths';
import { valueTypeOf } from '../devices/layouts/shape';
import { POSES_STAY } from '../devices/layouts/xrLayouts';
import { readList, readNamed } from './readNamed';
import type { FileAction, FileBinding } from './schema';
import { INTERACTIONS, PROCESSORS } from './unityBuiltIns';

/** A binding of a file, with the parts that follow it. */
export interface BindingGroup {
  readonly binding: FileBinding;
  readonly parts: FileBinding[];
}

export interface ReadContext extends Extensions {
  readonly composites?: Factories<CompositeSpec>;
  readonly layouts: readonly Layout[];
  readonly warn: (cause: string) => void;
}

/** By Unity's control type, in lower case: the value type, and whether bindings are checked against the control type. */
const CONTROL_TYPES = /* @__PURE__ */ new Map<string, readonly [ValueType, boolean?]>([
  ['button', ['axis', true]],
  ['key', ['axis', true]],
  ['axis', ['axis', true]],
  ['integer', ['axis', true]],
  ['analog', ['axis']],
  ['digital', ['axis']],
  ['double', ['axis']],
  ['vector2', ['vector2', true]],
  ['stick', ['vector2', true]],
  ['dpad', ['vector2', true]],
  ['delta', ['vector2', true]],
  ['touch', ['vector2', true]],
  ['vector3', ['vector3', true]],
]);

export function readAction(
  action: FileAction & { type: string },
  groups: readonly BindingGroup[],
  context: ReadContext,
): ActionDefinition {
  const type = (['button', 'value', 'passThrough'] as const).find((each) => sameName(each, action.type));
  const expected = action.expectedControlType?.trim() ?? '';
  const [stated, checked] = CONTROL_TYPES.get(expected.toLowerCase()) ?? [];
  if (expected && !stated && !sameName(expected, 'Any')) {
    const isPose = /^(Pose|Quaternion|Bone|Eyes)$/i.test(expected);
    context.warn(`the web has no controls of type ${expected}${isPose ? `: ${POSES_STAY}` : ''}`);
  }

  const bindings = groups.map((group) => readBinding(group, context));
  const valueType = type === 'button' ? type : (stated ?? firstTypeOf(bindings, context.layouts));
  const { id, interactions, processors } = readOptions(action, context, context.warn);
  return new ActionDefinition(valueType, bindings, {
    id,
    type,
    interactions,
    processors,
    expectedControlType: checked ? expected : undefined,
    // Unity checks the initial state of a value action whatever the file says.
    initialStateCheck: action.initialStateCheck || undefined,
    priority: readPriority(action.priority ?? 0, context) || undefined,
  });
}

function readPriority(written: number, { warn }: ReadContext): number {
  const priority = limit(Math.trunc(written), 0, MAX_PRIORITY);
  if (priority !== written)
    warn(`a priority is a whole number from 0 to ${MAX_PRIORITY}, so ${written} counts as ${priority}`);
  return priority;
}

function readBinding({ binding, parts }: BindingGroup, context: ReadContext): BindingInput {
  const groups = (binding.groups ?? '').split(';').map((group) => group.trim());
  const path = binding.path ?? '';
  const warn = (cause: string): void => context.warn(`${cause} (in the binding "${path.slice(0, 80)}")`);
  const options = {
    ...readOptions(binding, context, warn),
    name: binding.name ?? '',
    schemes: groups.filter(Boolean),
  };
  if (!binding.isComposite) return { ...options, path };

  const composite = attempt(context, () => {
    const [named = { name: '' }, ...others] = readList(path, warn);
    for (const { name } of others) warn(`"${name}" has no effect: a binding is one composite`);
    return readNamed('composite', named, BUILT_INS.composites, context.composites, warn);
  });
  if (!composite) return { ...options, composite: { name: path, parts: [], read: () => 0 }, parts: [] };
  const bound = parts.map(
    (part) =>
      [
        partName(composite, part.name?.trim() ?? ''),
        readBinding({ binding: part, parts: [] }, context),
      ] as const,
  );
  return { ...options, composite, parts: bound };
}

/** Unity's chords call their last part by either of two names. */
function partName({ parts, chord }: CompositeSpec, written: string): string {
  const found = parts.find((name) => sameName(name, written));
  if (found) return found;
  return chord && /^(button|binding)$/i.test(written) ? parts[parts.length - 1] : written;
}

function readOptions(
  { id, interactions, processors }: FileAction | FileBinding,
  context: ReadContext,
  warnOfParameter: ReadContext['warn'],
): BindingOptions {
  const makeAll = <T>(
    kind: string,
    text: string | null | undefined,
    builtIn: Factories<T>,
    own?: Factories<T>,
  ): T[] =>
    (attempt(context, () => readList(text ?? '', warnOfParameter)) ?? []).flatMap(
      (named) => attempt(context, () => [readNamed(kind, named, builtIn, own, warnOfParameter)]) ?? [],
    );
  return {
    id: id || undefined,
    interactions: makeAll('interaction', interactions, INTERACTIONS, context.interactions),
    processors: makeAll('processor', processors, PROCESSORS, context.processors),
  };
}

/** Runs `work`. If it throws, warns and returns `undefined`. */
function attempt<T>({ warn }: ReadContext, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    warn((error as Error).message);
  }
}

function firstTypeOf(bindings: readonly BindingInput[], layouts: readonly Layout[]): ValueType {
  for (const binding of bindings) {
    const type = typeOfBinding(binding, layouts);
    if (type) return type;
  }
  return 'axis';
}

function typeOfBinding(binding: BindingInput, layouts: readonly Layout[]): ValueType | undefined {
  if (typeof binding === 'string') return undefined;
  if ('composite' in binding) {
    const { valueType, parts } = binding.composite;
    const last = binding.parts.find(([name]) => name === parts.at(-1));
    return valueType ?? (last && typeOfBinding(last[1], layouts));
  }
  const node = findControls(binding.path, layouts).at(0);
  return node && valueTypeOf(node);
}
