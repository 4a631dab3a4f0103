import { sameName } from '../devices/layouts';
import type { Action } from './Action';
import { withParts, type Binding } from './binding';
import { INTERACTIONS, PROCESSORS, make, type Extensions, type Factories } from './builtIns';
import { fullName } from './controls';
import { formatList, parseList, type Named } from './named';
import type { Override } from './Overrides';
import { bareId } from './schemes';

/** A saved override that was not applied. */
export interface UnmatchedOverride {
  /** As saved: `map/action`. */
  readonly action: string;
  readonly id: string;
  readonly path: string | undefined;
  readonly reason: string;
}

type Entry = Partial<Record<'action' | 'actionId' | 'id' | 'path' | 'interactions' | 'processors', string>>;

const VERSION = 1;
const MAX_LENGTH = 1e6;

export function saveOverrides(actions: readonly Action[]): string {
  const bindings = actions.flatMap((action) =>
    [...action.overrides.all].map(([{ id }, { path = 'null', interactions, processors }]) => ({
      action: fullName(action),
      actionId: action.id,
      id,
      path,
      interactions: interactions ? formatList(interactions) : 'null',
      processors: processors ? formatList(processors) : 'null',
    })),
  );
  return JSON.stringify({ version: VERSION, bindings });
}

/** Replaces all overrides. The whole text is read before anything changes. */
export function loadOverrides(
  text: string,
  actions: readonly Action[],
  own: Extensions,
): UnmatchedOverride[] {
  const owners = new Map<string, [Action, Binding][]>();
  for (const action of actions) {
    for (const binding of withParts(action.overrides.defaults)) {
      owners.set(bareId(binding.id), [...(owners.get(bareId(binding.id)) ?? []), [action, binding]]);
    }
  }
  const unmatched: UnmatchedOverride[] = [];
  const matched: [Action, Binding, Override][] = [];
  for (const { action: name = '', actionId, id = '', path, interactions, processors } of readEntries(text)) {
    try {
      // Unity goes by the binding's id alone. Ours also say whose it is, as ids written by hand may repeat.
      const candidates = owners.get(bareId(id)) ?? [];
      const owner =
        candidates.find(([action]) => action.id === actionId) ??
        candidates.find(([action]) => sameName(fullName(action), name)) ??
        (!actionId && candidates.length === 1 && candidates[0]);
      if (!owner) throw new Error('no binding has this id');
      const override = {
        path,
        interactions: makeAll('interaction', interactions, INTERACTIONS, own.interactions),
        processors: makeAll('processor', processors, PROCESSORS, own.processors),
      };
      owner[0].overrides.check(owner[1], override);
      matched.push([...owner, override]);
    } catch (error) {
      unmatched.push({ action: name, id, path, reason: (error as Error).message });
    }
  }
  for (const action of actions) action.overrides.reset();
  for (const [action, binding, override] of matched) action.overrides.set(binding, override);
  return unmatched;
}

function makeAll<T extends Named>(
  kind: string,
  text: string | undefined,
  builtIn: Factories<T>,
  own?: Factories<T>,
): T[] | undefined {
  return text === undefined ? text : parseList(text).map((named) => make(kind, named, builtIn, own));
}

function readEntries(text: string): Entry[] {
  try {
    if (text.length > MAX_LENGTH) throw new Error(`they are over ${MAX_LENGTH} characters long`);
    const { version = VERSION, bindings } = (JSON.parse(text.trim()) ?? {}) as {
      version?: unknown;
      bindings?: unknown;
    };
    if (version !== VERSION)
      throw new Error(`they have version ${JSON.stringify(version)}, and this release reads ${VERSION}`);
    if (!Array.isArray(bindings)) throw new Error('"bindings" is not a list');
    return bindings.map((saved: Record<string, unknown> | null, index) => {
      const entry: Entry = {};
      for (const key of ['id', 'action', 'actionId', 'path', 'interactions', 'processors'] as const) {
        const value = saved?.[key] ?? (key === 'id' ? undefined : 'null');
        if (typeof value !== 'string') throw new Error(`bindings[${index}].${key} is not a text`);
        if (value !== 'null') entry[key] = value.trim();
      }
      parseList(`${entry.interactions ?? ''},${entry.processors ?? ''}`);
      return entry;
    });
  } catch (cause) {
    throw new Error(`The saved overrides cannot be read: ${(cause as Error).message}`, { cause });
  }
}
