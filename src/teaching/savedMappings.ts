import { takeUntil, type Observable } from 'rxjs';
import * as v from 'valibot';
import { isDev } from '../checks/dev';
import type { GamepadInput, GamepadMapping } from '../browser/pads/mappings';
import { checkControls } from '../browser/pads/customMappings';
import type { Input } from '../devices/Input';
import { checkSchema, listOf, notArray } from '../formats/schema';
import { keepStored, type Storable } from '../storage/keepStored';
import { oneKey } from '../storage/places';
import type { StoringEvent, TextStorage } from '../storage/StoredText';
import { warnIfUnsubscribed } from '../storage/warnings';
import { readSaved } from '../formats/savedText';
import { endOf } from '../operators/support/endOf';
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
  const byKey = (all: readonly GamepadMapping[]): Map<string, GamepadMapping> =>
    new Map(all.map((mapping) => [keyOfMapping(mapping), mapping]));
  const mappings: Storable<GamepadMapping, { type: 'loaded' }> = {
    input,
    owner: input,
    format: { split: (text) => byKey(read(text)), join: (entries) => write([...entries.values()]) },
    changes$: taughtChanges(input).pipe(takeUntil(endOf(input.deviceChanges$))),
    entries: () => byKey(taughtMappings(input)),
    load(entries) {
      if (entries) setTaughtMappings(input, [...entries.values()]);
      return { type: 'loaded' };
    },
  };
  const stored$ = keepStored(mappings, oneKey(mappings, key, storage));
  if (isDev() && process.env.NODE_ENV !== 'production')
    return warnIfUnsubscribed('storePadMappings', mappings, stored$);
  return stored$;
}

function write(mappings: readonly unknown[]): string {
  return JSON.stringify({ version: VERSION, mappings });
}

function read(text: string): GamepadMapping[] {
  if (!text.trim()) return [];
  return readSaved('pad mappings', text, [VERSION], (saved) =>
    checkSchema(createSchema(), saved).mappings.map(({ match, buttons, axes, complete, controls }) => {
      checkControls(controls);
      return {
        match,
        buttons: buttons ?? undefined,
        axes: axes ?? undefined,
        complete: complete === true,
        controls,
      };
    }),
  );
}

function createSchema() {
  const index = v.pipe(v.number(), v.integer(), v.minValue(0));
  const kind = v.optional(index);
  const input = v.pipe(
    v.object({ button: kind, axis: kind, trigger: kind, hat: kind, invert: v.nullish(v.boolean()) }),
    v.check(
      ({ button, axis, trigger, hat }) =>
        [button, axis, trigger, hat].filter((each) => each !== undefined).length === 1,
      'Expected one of button, axis, trigger and hat',
    ),
  ) as v.GenericSchema<unknown, GamepadInput>;
  const mapping = v.object({
    match: v.string(),
    buttons: v.nullish(index),
    axes: v.nullish(index),
    complete: v.optional(v.unknown()),
    controls: notArray(v.pipe(v.record(v.string(), input), v.maxEntries(MAX_CONTROLS))),
  });
  return v.object({ mappings: listOf(mapping, MAX_MAPPINGS) });
}
