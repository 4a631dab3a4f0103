import type { AnyFile, FileAction, FileBinding, FileScheme } from './schema';

export interface FileMap {
  name: string;
  id?: string | null;
  actions: (FileAction & { name: string; type: string })[];
  bindings: FileBinding[];
}

/** A file in today's format. */
export interface UnityFile {
  name?: string | null;
  maps: FileMap[];
  controlSchemes: FileScheme[];
}

/** Upgrades older formats to the current one, and merges maps of the same name as Unity does. Unknown fields are kept. */
export function upgrade({ actions: loose, ...file }: AnyFile): UnityFile {
  const maps = new Map<string, FileMap>();
  const mapNamed = (name: string, fields: Readonly<Record<string, unknown>> = {}): FileMap => {
    const key = name.toLowerCase();
    const map = maps.get(key) ?? { name, id: '', ...fields, actions: [], bindings: [] };
    for (const [field, value] of Object.entries(fields))
      if (!(field in map)) Object.assign(map, { [field]: value });
    maps.set(key, map);
    return map;
  };
  const addAction = (
    map: FileMap,
    name: string,
    { bindings, passThrough, expectedControlLayout, ...action }: FileAction,
  ): void => {
    const expectedControlType = action.expectedControlType || expectedControlLayout || '';
    const implied = passThrough ? 'PassThrough' : typeFor(expectedControlType);
    map.actions.push({ ...action, name, type: action.type?.trim() || implied, expectedControlType });
    for (const binding of bindings ?? []) map.bindings.push(tidy({ ...binding, action: name }));
  };

  for (const { name, actions, bindings, ...fields } of file.maps ?? []) {
    const map = mapNamed(name ?? '', fields);
    for (const action of actions ?? []) addAction(map, action.name ?? '', action);
    for (const binding of bindings ?? []) map.bindings.push(tidy(binding));
  }
  for (const action of loose ?? []) {
    const { map, name } = splitName(action);
    addAction(mapNamed(map), name, action);
  }
  return { ...file, maps: [...maps.values()], controlSchemes: file.controlSchemes ?? [] };
}

/** An action at the top level of an older file is named `map/action`. */
export function splitName(action: FileAction): { map: string; name: string } {
  const fullName = action.name ?? '';
  const slash = fullName.indexOf('/');
  return { map: slash < 0 ? 'default' : fullName.slice(0, slash), name: fullName.slice(slash + 1) };
}

function typeFor(controlType: string): string {
  return /^(button|key)$/i.test(controlType) ? 'Button' : 'Value';
}

function tidy(binding: FileBinding): FileBinding {
  const { path, isComposite } = binding;
  if (!path) return { ...binding };
  // Spaces inside a display name, `#(…)`, are significant.
  const pieces = isComposite || path.includes('#(') ? [path] : path.split(/([<>{}/])/);
  return { ...binding, path: pieces.map((piece) => piece.trim()).join('') };
}
