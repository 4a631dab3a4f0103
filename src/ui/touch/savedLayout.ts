import { skip, type Observable } from 'rxjs';
import { isDev } from '../../checks/dev';
import type { Device } from '../../devices/state/Device';
import { keepStored, type Storable } from '../../storage/keepStored';
import { oneKey } from '../../storage/places';
import type { StoringEvent, TextStorage } from '../../storage/StoredText';
import { warnIfUnsubscribed } from '../../storage/warnings';
import { joinLayout, readLayout, splitLayout, writeLayout } from './layoutFormat';
import { onScreenPads, type OnScreenPad } from './OnScreenPad';
import type { TouchControls } from './touchControls';

/** What {@link storeTouchLayout} did, or could not do. */
export type TouchStoreEvent = { readonly type: 'loaded' } | StoringEvent;

/**
 * Where the player has put the on-screen controls, their sizes and their opacity, as JSON with a version.
 *
 * ```ts
 * localStorage.setItem('touch', saveTouchLayout(createTouchControls(input)));
 * ```
 */
export function saveTouchLayout(controls: TouchControls): string {
  return writeLayout(padOf(controls).layout);
}

/**
 * Replaces the player's layout of the on-screen controls. An empty text resets it. A damaged one throws and changes
 * nothing.
 *
 * ```ts
 * loadTouchLayout(createTouchControls(input), localStorage.getItem('touch') ?? '');
 * ```
 */
export function loadTouchLayout(controls: TouchControls, text: string): void {
  padOf(controls).change(readLayout(text));
}

/**
 * While subscribed, keeps the player's layout of the on-screen controls in `localStorage`, by the rules of
 * `storeOverrides`.
 *
 * ```ts
 * storeTouchLayout(createTouchControls(input), 'my-game/touch').subscribe();
 * ```
 */
export function storeTouchLayout(
  controls: TouchControls,
  key: string,
  { storage }: { readonly storage?: TextStorage } = {},
): Observable<TouchStoreEvent> {
  return storeLayoutOf(padOf(controls), key, storage);
}

export function storeLayoutOf(
  pad: OnScreenPad,
  key: string,
  storage: TextStorage | undefined,
): Observable<TouchStoreEvent> {
  const layout: Storable<unknown, { type: 'loaded' }> = {
    input: pad.host,
    owner: pad,
    format: {
      split: (text) => splitLayout(readLayout(text)),
      join: (entries) => writeLayout(joinLayout(entries)),
    },
    changes$: pad.layout$.pipe(skip(1)),
    entries: () => splitLayout(pad.layout),
    load(entries) {
      if (entries) pad.change(joinLayout(entries));
      return { type: 'loaded' };
    },
  };
  const stored$ = keepStored(layout, oneKey(layout, key, storage));
  if (isDev() && process.env.NODE_ENV !== 'production')
    return warnIfUnsubscribed('storeTouchLayout', layout, stored$);
  return stored$;
}

function padOf(controls: { readonly device: Device } | undefined): OnScreenPad {
  const pad = controls && onScreenPads.get(controls.device);
  if (!pad) throw new TypeError('A touch layout belongs to what createTouchControls gives');
  return pad;
}
