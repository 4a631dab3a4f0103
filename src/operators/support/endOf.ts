import { endWith, ignoreElements, type Observable } from 'rxjs';

/** Emits once when a stream completes. For `takeUntil`, which ignores completion. */
export function endOf(stream$: Observable<unknown>): Observable<unknown> {
  return stream$.pipe(ignoreElements(), endWith(0));
}
