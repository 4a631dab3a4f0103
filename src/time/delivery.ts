import { throwError, type SchedulerLike } from 'rxjs';

/**
 * What is being delivered right now. It is how an operator finds its scheduler without being told,
 * and how it tells a release from a loss of focus.
 */
export const delivery: { scheduler: SchedulerLike | undefined; canceled: boolean } = {
  scheduler: undefined,
  canceled: false,
};

/** Runs `work` so that what it emits counts as delivered by `scheduler`. */
export function deliverAs(scheduler: SchedulerLike | undefined, work: () => void): void {
  const outer = delivery.scheduler;
  delivery.scheduler = scheduler;
  try {
    work();
  } finally {
    delivery.scheduler = outer;
  }
}

/** Hands an error to RxJS's report of unhandled errors, so that it stops nothing here. */
export function reportError(error: unknown): void {
  throwError(() => error).subscribe();
}
