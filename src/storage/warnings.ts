import { defer, filter, take, type Observable } from 'rxjs';
import { warn } from '../checks/dev';
import { changesBetween } from './entries';
import type { Storable } from './keepStored';

/** Wraps what a store function returns. Warns if there is a change to save before anyone has subscribed to it. */
export function warnIfUnsubscribed<Entry, T>(
  name: string,
  state: Storable<Entry, unknown>,
  stored$: Observable<T>,
): Observable<T> {
  const initial = state.entries();
  const firstChange$ = state.changes$.pipe(
    filter(() => changesBetween(initial, state.entries(), state.format).size > 0),
    take(1),
  );
  const watching = firstChange$.subscribe(() =>
    warn(
      `${name}: a change was not saved, because it works only while subscribed. Write ${name}(…).subscribe().`,
    ),
  );
  return defer(() => {
    watching.unsubscribe();
    return stored$;
  });
}
