import { MAX_LENGTH, readSaved } from '../../formats/savedText';
import { parseList } from '../../operators/support/named';

/** A whole binding, as it is saved. A composite has `parts`. */
export interface SavedBinding {
  readonly name: string;
  readonly path: string;
  readonly schemes: readonly string[];
  readonly interactions: string;
  readonly processors: string;
  readonly parts?: readonly SavedBinding[];
}

/** A binding as the game had defined it. */
export interface DefaultBinding extends SavedBinding {
  readonly id: string;
  readonly parts?: readonly DefaultBinding[];
}

/** What an action was like when its overrides were saved. By this they are matched after an update. */
export interface Defaults {
  /** All the game's maps. */
  readonly maps: readonly string[];
  /** The other maps that had an action of this name. */
  readonly namesakes: readonly string[];
  /** A hash of the names of its map's actions, or `''` if that would not tell the map from another. */
  readonly mapHash: string;
  /** The actions that already had this one's name in their `formerly`. */
  readonly heirs: readonly string[];
  /** Its own former names, so that an older version of the game can find it too. */
  readonly formerly: readonly string[];
  readonly bindings: readonly DefaultBinding[];
}

/** An action, or a part of its composite, that has a control by default. */
export interface Sharer {
  readonly action: string;
  readonly actionId: string;
  readonly part: string;
}

/** One saved override. With none of the last five fields, it overrides fields of a binding. See docs/formats.md. */
export interface Entry {
  readonly action?: string;
  readonly actionId?: string;
  readonly id: string;
  readonly path?: string;
  readonly interactions?: string;
  readonly processors?: string;
  /** Missing in Unity's texts, and in those of 0.1.0. */
  readonly defaults?: Defaults;
  /** What was on the chosen control already, so that the player knew of it. A text without `defaults` does not say. */
  readonly shares?: readonly Sharer[] | 'unknown';
  /** Whether loading has moved this default off a key of the player's. It holds only while that default stays. */
  readonly gaveWay?: true;
  /** In a store, of an override for a device that the player did not have: whether it is to go to that device. */
  readonly waits?: boolean;
  readonly add?: SavedBinding;
  readonly replace?: SavedBinding;
  readonly remove?: true;
  readonly option?: string;
  readonly value?: number | boolean;
}

const TEXTS = ['id', 'action', 'actionId', 'path', 'interactions', 'processors'] as const;

/** Whether the entry needs version 2 of the format. */
export function isChange({ add, replace, remove, option }: Entry): boolean {
  return !!(add ?? replace ?? remove ?? option);
}

/** Two entries with the same key override the same thing. */
export function keyOfEntry(entry: Entry): string {
  return JSON.stringify([
    entry.action,
    entry.actionId,
    entry.id,
    entry.option?.toLowerCase(),
    isChange(entry),
  ]);
}

/** Whether two entries set the same, whichever version of the game they were saved by. */
export function isSameEntry(a: Entry, b: Entry): boolean {
  const describe = ({ path, interactions, processors, add, replace, remove, value, shares }: Entry): string =>
    JSON.stringify([path, interactions, processors, add, replace, remove, value, shares]);
  return describe(a) === describe(b);
}

/** Writes version 1, which Unity reads too, unless an entry needs version 2. */
export function writeEntries(entries: readonly Entry[]): string {
  const text = write(entries, true);
  // Without the defaults, overrides outlast fewer updates. But past the limit they could not be read at all.
  return text.length > MAX_LENGTH ? writeWithoutDefaults(entries) : text;
}

export function writeWithoutDefaults(entries: readonly Entry[]): string {
  return write(entries, false);
}

function write(entries: readonly Entry[], withDefaults: boolean): string {
  const indices = new Map<Defaults, number>();
  const indexOf = ({ defaults }: Entry): number | undefined => {
    if (!defaults || !withDefaults) return undefined;
    if (!indices.has(defaults)) indices.set(defaults, indices.size);
    return indices.get(defaults);
  };
  const bindings = entries
    .filter((entry) => !isChange(entry))
    .map((entry) => {
      const { action, actionId, id, path = 'null', interactions = 'null', processors = 'null' } = entry;
      const { shares, gaveWay, waits } = entry;
      return {
        action,
        actionId,
        id,
        path,
        interactions,
        processors,
        shares,
        gaveWay,
        waits,
        defaults: indexOf(entry),
      };
    });
  const changes = entries.filter(isChange).map((entry) => ({ ...entry, defaults: indexOf(entry) }));
  const lists = changes.length ? { version: 2, bindings, changes } : { version: 1, bindings };
  return JSON.stringify(entries.length && withDefaults ? { ...lists, defaults: [...indices.keys()] } : lists);
}

/** Throws if the text is damaged. An empty one, which Unity saves for no overrides, has no entries. */
export function readEntries(text: string): Entry[] {
  if (text?.length < 16 && !text.trim()) return [];
  return readSaved('overrides', text, [1, 2], (saved) => {
    // These only help after an update. An entry whose defaults make no sense is still matched by its id.
    const defaults = [saved.defaults].flat().map((each) => (isDefaults(each) ? each : undefined));
    const list = (name: string): Entry[] => {
      const items = saved[name];
      if (!Array.isArray(items)) throw new Error(`"${name}" is not a list`);
      return items.map((item: Fields, index) => readEntry(item, `${name}[${index}]`, defaults));
    };
    return [...(saved.version === 2 ? list('changes') : []), ...list('bindings')];
  });
}

type Fields = Record<string, unknown> | null | undefined;

function readEntry(saved: Fields, where: string, defaults: readonly (Defaults | undefined)[]): Entry {
  const entry = { ...saved };
  for (const key of TEXTS) {
    const value = entry[key] ?? (key === 'id' ? undefined : 'null');
    if (typeof value !== 'string') throw new Error(`${where}.${key} is not a text`);
    entry[key] = value === 'null' && key !== 'id' ? undefined : value.trim();
  }
  if (!isText(entry.option ?? '')) throw new Error(`${where}.option is not a text`);
  entry.option ??= undefined;
  entry.defaults = typeof entry.defaults === 'number' ? defaults[entry.defaults] : undefined;
  if (!isListOf(entry.shares ?? [], (each) => hasTexts(each, ['action', 'actionId', 'part'])))
    entry.shares = 'unknown';
  const checked = entry as unknown as Entry;
  parseList(`${checked.interactions ?? ''},${checked.processors ?? ''}`);
  return checked;
}

function isDefaults(saved: unknown): saved is Defaults {
  const { maps, mapHash, namesakes, heirs, formerly, bindings } = { ...(saved as Fields) };
  const isLeaf = (binding: unknown): boolean =>
    hasTexts(binding, ['id', 'name', 'path', 'interactions', 'processors']) &&
    isListOf((binding as Fields)?.schemes, isText);
  const isPart = (part: unknown): boolean => isLeaf(part) && (part as Fields)?.parts === undefined;
  return (
    isText(mapHash) &&
    [maps, namesakes, heirs, formerly].every((names) => isListOf(names, isText)) &&
    isListOf(bindings, (binding) => isLeaf(binding) && isListOf((binding as Fields)?.parts ?? [], isPart))
  );
}

function isText(value: unknown): boolean {
  return typeof value === 'string';
}

function hasTexts(value: unknown, keys: readonly string[]): boolean {
  return keys.every((key) => isText((value as Fields)?.[key]));
}

function isListOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isItem);
}
