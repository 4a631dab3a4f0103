import { throwError, type SchedulerLike } from 'rxjs';

/**
 * The delivery in progress. Operators read it to find their scheduler, and to tell a release from a cancel, such as a
 * loss of focus.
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

/** Reports an error as RxJS reports unhandled ones, without interrupting the caller. */
export function reportError(error: unknown): void {
  throwError(() => error).subscribe();
}
