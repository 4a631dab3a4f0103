import { endWith, ignoreElements, type Observable } from 'rxjs';

/** Emits once, when a stream completes: for `takeUntil`, which does not heed completion. */
export function endOf(stream$: Observable<unknown>): Observable<unknown> {
  return stream$.pipe(ignoreElements(), endWith(0));
}
