import { takeUntil, type Observable } from 'rxjs';
import { isDev } from '../checks/dev';
import type { GamepadInput, GamepadMapping } from '../browser/pads/mappings';
import { checkControls } from '../browser/pads/customMappings';
import type { Input } from '../devices/Input';
import {
  keepStored,
  storageLocation,
  type Storable,
  type StoringEvent,
  type TextStorage,
} from '../storage/keepStored';
import { warnIfUnsubscribed } from '../storage/warnings';
import { readSaved } from '../formats/savedText';
import { endOf } from '../time/endOf';
import { keyOfMapping, setTaughtMappings, taughtChanges, taughtMappings } from './taughtMappings';

/** What {@link storePadMappings} did, or could not do. */
export type PadStoreEvent = { readonly type: 'loaded' } | StoringEvent;

const VERSION = 1;
const MAX_MAPPINGS = 256;
const MAX_CONTROLS = 64;

/**
 * The mappings that `teachPad` has made on an input, as JSON with a version.
 *
 * ```ts
 * localStorage.setItem('pads', savePadMappings(input));
 * ```
 */
export function savePadMappings(input: Input): string {
  return write(taughtMappings(input));
}

/**
 * Replaces an input's taught mappings, also for the pads that are plugged in. An empty text means none. A damaged
 * one throws and changes nothing.
 *
 * ```ts
 * loadPadMappings(input, localStorage.getItem('pads') ?? '');
 * ```
 */
export function loadPadMappings(input: Input, text: string): void {
  setTaughtMappings(input, read(text));
}

/**
 * While subscribed, keeps an input's taught mappings in `localStorage`, by the rules of `storeOverrides`.
 *
 * ```ts
 * storePadMappings(input, 'my-game/pads').subscribe();
 * ```
 */
export function storePadMappings(
  input: Input,
  key: string,
  { storage }: { readonly storage?: TextStorage } = {},
): Observable<PadStoreEvent> {
  const mappings: Storable<{ type: 'loaded' }> = {
    changes$: taughtChanges(input).pipe(takeUntil(endOf(input.deviceChanges$))),
    save: () => savePadMappings(input),
    load(text) {
      if (text !== null) loadPadMappings(input, text);
      return { type: 'loaded' };
    },
    split: (text) => new Map(read(text).map((mapping) => [keyOfMapping(mapping), mapping])),
    join: (entries) => write([...entries.values()]),
  };
  const stored$ = keepStored(mappings, storageLocation(key, storage));
  if (isDev() && process.env.NODE_ENV !== 'production')
    return warnIfUnsubscribed('storePadMappings', mappings, stored$);
  return stored$;
}

function write(mappings: readonly unknown[]): string {
  return JSON.stringify({ version: VERSION, mappings });
}

function read(text: string): GamepadMapping[] {
  if (!text.trim()) return [];
  return readSaved('pad mappings', text, [VERSION], ({ mappings }) => {
    if (!Array.isArray(mappings)) throw new Error('"mappings" is not a list');
    if (mappings.length > MAX_MAPPINGS) throw new Error(`there are over ${MAX_MAPPINGS} of them`);
    return mappings.map((mapping, index) => checkMapping(mapping, `mappings[${index}]`));
  });
}

function checkMapping(saved: unknown, where: string): GamepadMapping {
  const { match, buttons, axes, complete, controls } = (saved ?? {}) as Partial<Record<string, unknown>>;
  if (typeof match !== 'string') throw new Error(`${where}.match is not a text`);
  if (![buttons ?? 0, axes ?? 0].every(isIndex))
    throw new Error(`${where} has a count that is no whole number`);
  if (!isRecord(controls) || Object.keys(controls).length > MAX_CONTROLS)
    throw new Error(`${where}.controls is not an object of at most ${MAX_CONTROLS} controls`);
  for (const [name, input] of Object.entries(controls)) {
    if (!isInput(input)) throw new Error(`${where}.controls["${name}"] is no button, axis, trigger or hat`);
  }
  const mapping = { match, buttons, axes, complete: complete === true, controls } as GamepadMapping;
  checkControls(mapping.controls);
  return mapping;
}

function isInput(input: unknown): input is GamepadInput {
  if (!isRecord(input)) return false;
  const kinds = ['button', 'axis', 'trigger', 'hat'].filter((kind) => kind in input);
  return kinds.length === 1 && isIndex(input[kinds[0]]) && typeof (input.invert ?? false) === 'boolean';
}

function isIndex(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
