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
import { readAction, type BindingGroup } from './readAction';
import { readJson } from './readJson';
import { checkFile, type FileScheme } from './schema';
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

type Warn = (cause: string, map?: string, action?: string) => void;

/**
 * Reads a Unity `.inputactions` file of at most 8 MB and 64 levels of nesting. Features that the web lacks do nothing,
 * get a warning, and are written back by `toInputActions`. A file that is broken, or not UTF-8, throws and says why.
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

  const document = readDocument(file, warn);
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

  // Store generated ids in the document, so that they survive a round trip through Unity.
  controls.plans.forEach((map, m) => {
    document.maps[m].id = map.id;
    [...grouped[m]].forEach(([action, groups], a) => {
      action.id = map.actions[a].id;
      groups.forEach(({ binding, parts }, b) => {
        const written = [binding, ...parts];
        for (const [i, { id }] of withParts([map.actions[a].bindings[b]]).entries()) written[i].id ||= id;
      });
    });
  });
  originals.set(controls, document);
  return { controls, warnings: [...warnings.values()] };
}

function readDocument(file: string | Uint8Array, warn: Warn): UnityFile {
  try {
    const json = checkFile(readJson(file));
    if (!json.maps && !json.actions) warn('the file has neither "maps" nor "actions"');
    const document = upgrade(json);
    checkNames(document);
    return document;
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

  let composite: BindingGroup | undefined;
  for (const binding of map.bindings) {
    const action = binding.action ?? '';
    if (binding.isPartOfComposite && !binding.isComposite) {
      if (composite) composite.parts.push(binding);
      else warn(`the part "${binding.name ?? ''}" follows no composite`, map.name, action);
      continue;
    }
    const group = { binding, parts: [] };
    const key = action.toLowerCase();
    const prefix = `${map.name.toLowerCase()}/`;
    const groups =
      byName.get(key) ??
      byId.get(bareId(key.trim())) ??
      byName.get(key.trim()) ??
      (key.startsWith(prefix) && byName.get(key.slice(prefix.length)));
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
