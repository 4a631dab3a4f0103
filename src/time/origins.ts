import type { SchedulerLike } from 'rxjs';

// An operator learns where its values will come from as it subscribes, whatever operators of RxJS lie between.

/** A stream of ours that was subscribed to on an operator's behalf. */
export interface Origin {
  /** The scheduler or clock that delivers its values. */
  readonly scheduler: SchedulerLike | undefined;
  /** Whether it may still emit among the buttons of the present change. */
  readonly awaitsButtons: () => boolean;
  hasEmitted: boolean;
}

let found: Origin[] | undefined;

/** The origins of all that `subscribe` subscribes to. No outer call learns of them. */
export function originsOf(subscribe: () => void): Origin[] {
  const outer = found;
  const origins: Origin[] = [];
  found = origins;
  try {
    subscribe();
  } finally {
    found = outer;
  }
  return origins;
}

/** Returns whether an operator is subscribing, and so has been told. */
export function tellOrigin(origin: Origin): boolean {
  found?.push(origin);
  return !!found;
}
