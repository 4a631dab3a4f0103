import { Observable, type OperatorFunction } from 'rxjs';
import { deliverAs, delivery } from '../../time/delivery';
import type { FrameScheduler } from '../../time/FrameScheduler';
import { relay } from './relay';

/** A value and the index of its stream: 0 for the source, and 1 and up for the others. */
export interface Indexed<T> {
  readonly index: number;
  readonly value: T;
}

/**
 * Merges other streams into the source, for an operator that emits for any of them but uses its source's clock. Until
 * the source has emitted, their values are delivered in real time. Completes with the source.
 */
export function withOthers<T>(others: readonly Observable<T>[]): OperatorFunction<T, Indexed<T>> {
  return (source$) =>
    new Observable((subscriber) => {
      /** The others' initial values wait for the source's initial value, which decides the clock. */
      const initial = new Map<number, T>();
      let isSubscribing = true;
      let hasSourceEmitted = false;
      let realTime: FrameScheduler | undefined;
      const error = (cause: unknown): void => subscriber.error(cause);
      const emit = (index: number, value: T): void => {
        isSubscribing = false;
        emitInitial();
        subscriber.next({ index, value });
      };
      const emitInitial = (): void => {
        for (const [index, value] of initial) {
          initial.delete(index);
          subscriber.next({ index, value });
        }
      };
      const onOther = (index: number, value: T): void => {
        realTime = hasSourceEmitted
          ? undefined
          : (delivery.scheduler as FrameScheduler | undefined)?.ticker.scheduler;
        if (isSubscribing && !initial.has(index)) initial.set(index, value);
        else deliverAs(realTime, () => emit(index, value));
      };
      others.forEach((other$, i) =>
        relay(subscriber, other$, { next: (value) => onOther(i + 1, value), error }),
      );
      relay(subscriber, source$, {
        next(value) {
          hasSourceEmitted = true;
          emit(0, value);
        },
        error,
        complete() {
          deliverAs(realTime, emitInitial);
          subscriber.complete();
        },
      });
      isSubscribing = false;
      deliverAs(realTime, emitInitial);
    });
}
