import type { SchedulerLike } from 'rxjs';
import { hasMember } from '../../checks/describeValue';

/** Options of every operator that measures time. Each also takes a scheduler as its last argument, as RxJS's do. */
export interface TimingOptions {
  /**
   * The scheduler that measures time. Default: the game clock of the operator's source, or else the scheduler that
   * delivers its values. Outside any tick, `asyncScheduler` for time and `frameScheduler` for frames.
   */
  readonly scheduler?: SchedulerLike;
}

/** An operator's options, with a scheduler that stands in their place or after them. */
export function optionsOf<Options extends TimingOptions>(
  options: Options | SchedulerLike,
  scheduler?: SchedulerLike,
): Options {
  if (hasMember(options, 'schedule')) return { scheduler: options } as Options;
  return (scheduler ? { ...options, scheduler } : options) as Options;
}
