import { readSaved } from '../../formats/savedText';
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

/** One saved override. With none of the last five fields, it overrides fields of a binding. See docs/formats.md. */
export interface Entry {
  readonly action?: string;
  readonly actionId?: string;
  readonly id: string;
  readonly path?: string;
  readonly interactions?: string;
  readonly processors?: string;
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
  return JSON.stringify([entry.actionId, entry.id, entry.option, isChange(entry)]).toLowerCase();
}

/** Writes version 1, which Unity reads too, unless an entry needs version 2. */
export function writeEntries(entries: readonly Entry[]): string {
  const changes = entries.filter(isChange);
  const bindings = entries
    .filter((entry) => !isChange(entry))
    .map((entry) => {
      const { action, actionId, id, path = 'null', interactions = 'null', processors = 'null' } = entry;
      return { action, actionId, id, path, interactions, processors };
    });
  return JSON.stringify(changes.length ? { version: 2, bindings, changes } : { version: 1, bindings });
}

/** Throws if the text is damaged. An empty one, which Unity saves for no overrides, has no entries. */
export function readEntries(text: string): Entry[] {
  if (text?.length < 16 && !text.trim()) return [];
  return readSaved('overrides', text, [1, 2], (saved) => {
    const list = (name: string): Entry[] => {
      const items = saved[name];
      if (!Array.isArray(items)) throw new Error(`"${name}" is not a list`);
      return items.map((item: Record<string, unknown> | null, index) => readEntry(item, `${name}[${index}]`));
    };
    return [...(saved.version === 2 ? list('changes') : []), ...list('bindings')];
  });
}

function readEntry(saved: Record<string, unknown> | null, where: string): Entry {
  const entry = { ...saved };
  for (const key of TEXTS) {
    const value = entry[key] ?? (key === 'id' ? undefined : 'null');
    if (typeof value !== 'string') throw new Error(`${where}.${key} is not a text`);
    entry[key] = value === 'null' && key !== 'id' ? undefined : value.trim();
  }
  const checked = entry as unknown as Entry;
  parseList(`${checked.interactions ?? ''},${checked.processors ?? ''}`);
  return checked;
}
