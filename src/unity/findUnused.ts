import { bareId } from '../actions/defined/ids';
import { sameName } from '../devices/layouts/layouts';
import {
  isKnownField,
  type Kind,
  type AnyFile,
  type FileAction,
  type FileBinding,
  type FileScheme,
} from './schema';
import { splitName } from './upgrade';

export type Warn = (cause: string, map?: string, action?: string) => void;

/** The newest `version` of the format that we know. */
const VERSION = 1;
/** Unity's previews wrote these into every file, and it no longer reads them. They say nothing while they are empty. */
const RETIRED = ['chainWithPrevious', 'modifiers', 'continuous', 'basedOn'];

/** Warns of each field that has no effect, with its place in the file as it was written. */
export function findUnused(file: AnyFile, warn: Warn): void {
  const { version, maps, actions, controlSchemes } = file;
  checkFields(file, 'file', '', warn);
  if (version && version !== VERSION)
    warn(`the file has version ${JSON.stringify(version)}, and is read as version ${VERSION}`);

  const mapIds = new Map<string, string | null | undefined>();
  maps?.forEach((map, m) => {
    const name = map.name ?? '';
    const warnOf = (action?: string | null) => (cause: string) => warn(cause, name, action || undefined);
    checkFields(map, 'map', `maps[${m}].`, warnOf());
    const key = name.toLowerCase();
    if (!mapIds.has(key)) mapIds.set(key, map.id);
    else if (map.id && map.id !== mapIds.get(key))
      warn(`maps[${m}].id has no effect: the map is merged into an earlier one of its name`, name);
    map.actions?.forEach((action, a) =>
      checkAction(action, `maps[${m}].actions[${a}].`, warnOf(action.name)),
    );
    const namesById = new Map(
      map.actions?.flatMap(({ id, name }) => (id ? [[bareId(id), name] as const] : [])),
    );
    map.bindings?.forEach((binding, b) =>
      checkBinding(
        binding,
        `maps[${m}].bindings[${b}].`,
        warnOf(namesById.get(bareId(binding.action ?? '')) ?? binding.action),
      ),
    );
  });
  actions?.forEach((action, a) => {
    const { map, name } = splitName(action);
    checkAction(action, `actions[${a}].`, (cause) => warn(cause, map, name));
  });

  const schemeNames = new Set<string>();
  controlSchemes?.forEach((scheme, s) => {
    const name = scheme.name ?? '';
    const warnOfScheme = (cause: string): void => warn(`scheme ${name}: ${cause}`);
    if (schemeNames.has(name))
      warnOfScheme(`controlSchemes[${s}] cannot be chosen by name: an earlier scheme has it`);
    schemeNames.add(name);
    checkScheme(scheme, `controlSchemes[${s}].`, warnOfScheme);
  });
}

function checkFields(record: object, kind: Kind, place: string, warn: Warn): void {
  for (const [field, value] of Object.entries(record)) {
    if (isKnownField(kind, field) || (RETIRED.includes(field) && !value)) continue;
    const why = RETIRED.includes(field) ? 'Unity no longer reads it either' : 'it is not known';
    warn(`the field ${place}${field} has no effect: ${why}`);
  }
}

function checkAction(action: FileAction, place: string, warn: Warn): void {
  const { type, passThrough, expectedControlType, expectedControlLayout, bindings } = action;
  checkFields(action, 'action', place, warn);
  if (passThrough && type?.trim() && !sameName(type.trim(), 'PassThrough'))
    warn(`the field ${place}passThrough has no effect beside "type"`);
  if (expectedControlType && expectedControlLayout && !sameName(expectedControlType, expectedControlLayout))
    warn(`the field ${place}expectedControlLayout has no effect beside "expectedControlType"`);
  bindings?.forEach((binding, b) => {
    checkBinding(binding, `${place}bindings[${b}].`, warn);
    const names = [action.name, splitName(action).name, action.id].map((each) => bareId(each ?? ''));
    if (binding.action && !names.includes(bareId(binding.action)))
      warn(
        `the field ${place}bindings[${b}].action has no effect: the binding is for the action that holds it`,
      );
  });
}

function checkBinding(binding: FileBinding, place: string, warn: Warn): void {
  checkFields(binding, 'binding', place, warn);
  if (binding.isComposite && binding.isPartOfComposite)
    warn(`the field ${place}isPartOfComposite has no effect: a composite cannot be a part`);
}

function checkScheme(scheme: FileScheme, place: string, warn: Warn): void {
  checkFields(scheme, 'scheme', place, warn);
  scheme.devices?.forEach((device, d, devices) => {
    const here = `${place}devices[${d}].`;
    const next = devices.at(d + 1);
    checkFields(device, 'device', here, warn);
    if (d === 0 && device.isOR) warn(`the field ${here}isOR has no effect: no device comes before it`);
    if (device.isOptional && next?.isOR && !next.isOptional)
      warn(`the field ${here}isOptional has no effect: among alternatives, the last decides`);
  });
}
