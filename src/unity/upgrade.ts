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

/** Lifts the older formats to today's, and merges maps of one name as Unity does. Unknown fields stay where they are. */
export function upgrade({ actions: loose, ...file }: AnyFile): UnityFile {
  const maps = new Map<string, FileMap>();
  const mapNamed = (name: string, fields: object = {}): FileMap => {
    const key = name.toLowerCase();
    if (!maps.has(key)) maps.set(key, { name, id: '', ...fields, actions: [], bindings: [] });
    return maps.get(key)!;
  };
  const addAction = (
    map: FileMap,
    name: string,
    { bindings, passThrough, expectedControlLayout, ...action }: FileAction,
  ): void => {
    const expectedControlType = action.expectedControlType || expectedControlLayout || '';
    const implied = passThrough
      ? 'PassThrough'
      : /^(button|key)$/i.test(expectedControlType)
        ? 'Button'
        : 'Value';
    map.actions.push({ ...action, name, type: action.type?.trim() || implied, expectedControlType });
    for (const binding of bindings ?? []) map.bindings.push(tidy({ ...binding, action: name }));
  };

  for (const { name, actions, bindings, ...fields } of file.maps ?? []) {
    const map = mapNamed(name ?? '', fields);
    for (const action of actions ?? []) addAction(map, action.name ?? '', action);
    for (const binding of bindings ?? []) map.bindings.push(tidy(binding));
  }
  for (const action of loose ?? []) {
    const [, map = 'default', name] = /^(?:([^/]*)\/)?(.*)$/s.exec(action.name ?? '')!;
    addAction(mapNamed(map), name, action);
  }
  return { ...file, maps: [...maps.values()], controlSchemes: file.controlSchemes ?? [] };
}

function tidy(binding: FileBinding): FileBinding {
  const { path, isComposite } = binding;
  if (!path) return { ...binding };
  // Spaces inside a display name, `#(…)`, are meant.
  const pieces = isComposite || path.includes('#(') ? [path] : path.split(/([<>{}/])/);
  return { ...binding, path: pieces.map((piece) => piece.trim()).join('') };
}
