import { defer, filter, take, type Observable } from 'rxjs';
import { warn } from '../checks/dev';
import type { Storable } from './keepStored';

/** Wraps what a store function returns. Warns if there is a change to save before anyone has subscribed to it. */
export function warnIfUnsubscribed<T>(
  name: string,
  owner: Pick<Storable<unknown>, 'changes$' | 'save'>,
  stored$: Observable<T>,
): Observable<T> {
  const initial = owner.save();
  const firstChange$ = owner.changes$.pipe(
    filter(() => owner.save() !== initial),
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
