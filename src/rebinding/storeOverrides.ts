import { Observable } from 'rxjs';
import type { ActionSet } from '../actions/ActionSet';
import type { UnmatchedOverride } from '../actions/savedOverrides';

/** What {@link storeOverrides} did, or could not do. */
export type StoreEvent =
  | { readonly type: 'loaded'; readonly unmatched: readonly UnmatchedOverride[] }
  | { readonly type: 'saved' }
  | { readonly type: 'unreadable' | 'unwritable'; readonly key: string; readonly error: unknown };

/**
 * While subscribed, keeps the overrides of a set or player in `localStorage`: loads them at once, and saves
 * each change. A player's key is `key/index`. What could not be read is never overwritten: the game goes on
 * without saving, until that entry is removed.
 */
export function storeOverrides(
  owner: Pick<ActionSet, 'saveOverrides' | 'loadOverrides' | 'bindingsChanged$'> & {
    readonly index?: number;
  },
  key: string,
  { storage }: { readonly storage?: Pick<Storage, 'getItem' | 'setItem'> } = {},
): Observable<StoreEvent> {
  const fullKey = owner.index === undefined ? key : `${key}/${owner.index}`;
  return new Observable<StoreEvent>((subscriber) => {
    // Where storage is blocked, even naming `localStorage` throws.
    const store = (): Pick<Storage, 'getItem' | 'setItem'> => storage ?? localStorage;
    let first: StoreEvent;
    let readable = false;
    try {
      const text = store().getItem(fullKey);
      first = { type: 'loaded', unmatched: text === null ? [] : owner.loadOverrides(text) };
      readable = true;
    } catch (error) {
      first = { type: 'unreadable', key: fullKey, error };
    }

    let saved = owner.saveOverrides();
    const save = (): void => {
      const text = owner.saveOverrides();
      if (text === saved) return;
      try {
        if (!readable && store().getItem(fullKey) !== null)
          throw new Error(`"${fullKey}" holds something that could not be read`);
        store().setItem(fullKey, text);
      } catch (error) {
        return subscriber.next({ type: 'unwritable', key: fullKey, error });
      }
      [saved, readable] = [text, true];
      subscriber.next({ type: 'saved' });
    };
    subscriber.add(owner.bindingsChanged$.subscribe({ next: save, complete: () => subscriber.complete() }));
    subscriber.next(first);
  });
}
