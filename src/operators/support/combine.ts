import type { Observable } from 'rxjs';
import type { OperatorContext } from '../define/OperatorContext';

/** The latest value of each stream. */
export type Latest<T> = readonly (T | undefined)[];

/**
 * Returns the handler for the values of several streams, which calls `onChange` once for each change. A stream that
 * emits twice in one change, as `momentary` does, counts twice, so that no press is lost.
 */
export function oncePerChange<T>(
  context: OperatorContext<never>,
  onChange: (latest: Latest<T>) => void,
): (index: number, value: T) => void {
  const latest: T[] = [];
  const changed = new Set<number>();
  const flush = (): void => {
    if (!changed.size) return;
    changed.clear();
    onChange(latest);
  };
  return (index, value) => {
    if (changed.has(index)) flush();
    latest[index] = value;
    changed.add(index);
    context.afterChange(flush);
  };
}

/** The same for a source, which has the index 0, and its second streams. Returns the source's handler. */
export function combineWith<T>(
  context: OperatorContext<never>,
  others: readonly Observable<T>[],
  onChange: (latest: Latest<T>) => void,
): (value: T) => void {
  const onValue = oncePerChange(context, onChange);
  others.forEach((other$, i) => context.listen(other$, (value) => onValue(i + 1, value)));
  return (value) => onValue(0, value);
}
