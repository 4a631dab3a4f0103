import { withParts } from '../actions/defined/binding';
import type { CompositeSpec } from '../actions/defined/composites/types';
import {
  buildControls,
  fullName,
  type Controls,
  type ControlsOptions,
  type MapInput,
  type Warning,
} from '../actions/defined/controls';
import type { FileParameters } from '../operators/support/named';
import { findNoEffect } from '../actions/defined/noEffect';
import { bareId } from '../actions/defined/ids';
import { type Scheme } from '../actions/defined/schemes';
import { builtInLayouts, sameName } from '../devices/layouts/layouts';
import { motionLayouts } from '../devices/layouts/motionLayouts';
import { xrLayouts } from '../devices/layouts/xrLayouts';
import { findUnused, type Warn } from './findUnused';
import { readAction, type BindingGroup } from './readAction';
import { readJson } from './readJson';
import { checkFile, type AnyFile, type FileScheme } from './schema';
import { originals } from './toInputActions';
import { upgrade, type FileMap, type UnityFile } from './upgrade';

/** Your own interactions, processors, composites and layouts, by the names that the file uses. */
export interface FromInputActionsOptions extends Pick<
  ControlsOptions,
  'interactions' | 'processors' | 'layouts'
> {
  readonly composites?: Readonly<Record<string, (parameters: FileParameters) => CompositeSpec>>;
}

/** Explaining a wrong path takes a hundred times as long as reading it. */
const MAX_PROBLEMS = 2000;
const TOO_MANY: Warning = {
  message: `Checking stopped after ${MAX_PROBLEMS} problems; the rest of the file was read as it is`,
};
/** A limit in characters. Each action's and binding's id is made by hashing the names above it. */
const MAX_HASHED = 1e8;

/**
 * Reads a Unity `.inputactions` file of at most 8 MB and 64 levels of nesting. Features that the web lacks, and
 * unknown fields and parameters, do nothing, get a warning, and are written back by `toInputActions`. A file that is
 * broken, or not UTF-8, throws and says why.
 *
 * ```ts
 * const imported = fromInputActions(await (await fetch('Player.inputactions')).text());
 * createActions(input, imported.controls).find('Player/Jump')?.performed$.subscribe(console.log);
 * ```
 */
export function fromInputActions(
  file: string | Uint8Array,
  options: FromInputActionsOptions = {},
): { controls: Controls; warnings: Warning[] } {
  const warnings = new Map<string, Warning>();
  let problems = 0;
  const onWarning = (warning: Warning): void => {
    problems++;
    const kept = problems > MAX_PROBLEMS ? TOO_MANY : warning;
    warnings.set(kept.message, kept);
  };
  const warn: Warn = (cause, map, action) => {
    const where = action === undefined ? map : fullName({ map: map ?? '', name: action });
    onWarning({ message: where ? `${where}: ${cause}` : cause, map, action });
  };

  const { json, document } = readDocument(file, warn);
  const own = options.layouts ?? [];
  const optional = [...xrLayouts, ...motionLayouts].filter(
    ({ name }) => !own.some((each) => sameName(each.name, name)),
  );
  const layouts = [...own, ...builtInLayouts(), ...optional];
  const grouped = document.maps.map((map) => groupBindings(map, warn));
  const maps = document.maps.map(({ name, id }, i): MapInput => ({
    name,
    id: id ?? undefined,
    actions: [...grouped[i]].map(([action, groups]) => {
      const context = { ...options, layouts, warn: (cause: string) => warn(cause, name, action.name) };
      return [action.name, readAction(action, groups, context)];
    }),
  }));
  const controls = buildControls(
    maps,
    document.controlSchemes.map(readScheme),
    {
      ...options,
      name: document.name ?? '',
      onWarning,
    },
    { layouts, findWarnings: findNoEffect, hasTooManyWarnings: () => problems > MAX_PROBLEMS },
  );

  findUnused(json, warn);

  // Store generated ids in the document, so that they survive a round trip through Unity.
  controls.plans.forEach((map, m) => {
    const checkId = (written: string | null | undefined, id: string, action?: string): void => {
      if (written && written !== id)
        warn(`the id "${written}" is taken, so "${id}" stands in for it`, map.name, action);
    };
    checkId(document.maps[m].id, map.id);
    document.maps[m].id = map.id;
    [...grouped[m]].forEach(([action, groups], a) => {
      checkId(action.id, map.actions[a].id, action.name);
      action.id = map.actions[a].id;
      groups.forEach(({ binding, parts }, b) => {
        const written = [binding, ...parts];
        for (const [i, { id }] of withParts([map.actions[a].bindings[b]]).entries()) {
          checkId(written[i].id, id, action.name);
          written[i].id ||= id;
        }
      });
    });
  });
  originals.set(controls, document);
  return { controls, warnings: [...warnings.values()] };
}

function readDocument(file: string | Uint8Array, warn: Warn): { json: AnyFile; document: UnityFile } {
  try {
    const json = checkFile(readJson(file));
    if (!json.maps && !json.actions) warn('the file has neither "maps" nor "actions"');
    const document = upgrade(json);
    checkNames(document);
    return { json, document };
  } catch (cause) {
    throw new Error(`Cannot read the .inputactions file: ${(cause as Error).message}`, { cause });
  }
}

function checkNames({ maps }: UnityFile): void {
  let hashed = 0;
  for (const { name, actions, bindings } of maps) {
    const named = [...actions, ...bindings];
    const longest = named.reduce((most, each) => Math.max(most, `${each.name}${each.id}`.length), 0);
    hashed += (name.length + longest) * named.length;
  }
  if (hashed > MAX_HASHED)
    throw new Error(
      `its longest name times its actions and bindings is over the limit of ${MAX_HASHED} characters`,
    );
}

/** Sorts a map's flat list of bindings by action, each composite with the parts that follow it. */
function groupBindings(map: FileMap, warn: Warn): Map<FileMap['actions'][number], BindingGroup[]> {
  const byAction = new Map<FileMap['actions'][number], BindingGroup[]>();
  const byName = new Map<string, BindingGroup[]>();
  const byId = new Map<string, BindingGroup[]>();
  for (const action of map.actions) {
    const groups = byName.get(action.name.toLowerCase()) ?? [];
    if (byName.has(action.name.toLowerCase()))
      warn('the map has this action twice; the first gets all bindings', map.name, action.name);
    else byAction.set(action, groups);
    byName.set(action.name.toLowerCase(), groups);
    if (action.id) byId.set(bareId(action.id), groups);
  }

  const prefix = `${map.name.toLowerCase()}/`;
  const groupsOf = (action: string): BindingGroup[] | undefined => {
    const key = action.toLowerCase();
    return (
      byName.get(key) ??
      byId.get(bareId(key.trim())) ??
      byName.get(key.trim()) ??
      (key.startsWith(prefix) ? byName.get(key.slice(prefix.length)) : undefined)
    );
  };

  let composite: BindingGroup | undefined;
  /** Those of the latest binding's action. */
  let groups: BindingGroup[] | undefined;
  for (const binding of map.bindings) {
    const action = binding.action ?? '';
    if (binding.isPartOfComposite && !binding.isComposite) {
      const part = `the part "${binding.name ?? ''}"`;
      composite?.parts.push(binding);
      if (!composite) warn(`${part} follows no composite`, map.name, action);
      else if (action && groupsOf(action) !== groups)
        warn(
          `${part} names the action "${action}", but is for that of its composite`,
          map.name,
          composite.binding.action ?? '',
        );
      continue;
    }
    const group = { binding, parts: [] };
    groups = groupsOf(action);
    if (groups) groups.push(group);
    else
      warn(
        `the binding "${binding.path ?? ''}" is for an action that the map does not have`,
        map.name,
        action,
      );
    composite = binding.isComposite ? group : undefined;
  }
  return byAction;
}

function readScheme({ name, bindingGroup, devices }: FileScheme): Scheme {
  const requirements: { paths: string[]; optional: boolean }[] = [];
  for (const { devicePath, isOptional, isOR } of devices ?? []) {
    if (!isOR || !requirements.length) requirements.push({ paths: [], optional: false });
    const last = requirements[requirements.length - 1];
    last.paths.push(devicePath?.trim() ?? '');
    last.optional = !!isOptional;
  }
  return { name: name ?? '', group: (bindingGroup || name)?.trim() ?? '', requirements };
}
