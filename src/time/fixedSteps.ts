import { Observable, Subject, interval, map, share } from 'rxjs';
import { checkOptions } from '../checks/options';
import { checkHertz, checkMs } from '../checks/units';
import { FrameScheduler } from './FrameScheduler';
import { FRAME_TIME, framesOr, wallTime } from './sharedScheduler';

/** Options of {@link fixedSteps}. */
export interface FixedStepOptions {
  /** Steps per second. Default 60. */
  readonly hz?: number;
  /** The most ms that one frame catches up after a stall. The rest is skipped. Default 250. */
  readonly maxCatchUp?: number;
  /** Each emission runs the steps that are due. Default: animation frames, which stop in a hidden tab. */
  readonly driver$?: Observable<unknown>;
}

/** One step of {@link fixedSteps}. */
export interface FixedStep {
  /** The scheduler's frame, which counts from 1. */
  readonly frame: number;
  /** In ms, on the clock of DOM events. */
  readonly time: number;
  /** The length of a step in ms, which is always the same. */
  readonly delta: number;
}

/** Emits after each step. All subscribers share one loop. */
export interface FixedSteps extends Observable<FixedStep> {
  /** The interpolation factor: progress towards the next step, from 0 to 1. Emits once a frame, after its steps. */
  readonly alpha$: Observable<number>;
}

/** Sums of steps have rounding errors, which must not delay a step to the next frame. */
const ROUNDING = 1e-6;

/**
 * A fixed-timestep loop. Ticks `scheduler` once per step and emits after each, so that every press is seen in exactly
 * one step. The scheduler must have no driver.
 *
 * ```ts
 * const scheduler = new FrameScheduler();
 * const fire = createAction(createInput({ scheduler }), button('<Keyboard>/space'));
 * const steps$ = fixedSteps(scheduler, { hz: 30 });
 * steps$.subscribe(({ delta }) => console.log('simulate', delta, fire.pressedThisFrame));
 * steps$.alpha$.subscribe((alpha) => console.log('draw', alpha));
 * ```
 */
export function fixedSteps(scheduler: FrameScheduler, options: FixedStepOptions = {}): FixedSteps {
  checkOptions('fixedSteps', options, ['hz', 'maxCatchUp', 'driver$']);
  const { hz = 60, maxCatchUp = 250, driver$ = framesOr(interval(FRAME_TIME)) } = options;
  if (!(scheduler instanceof FrameScheduler) || scheduler.driver$ || scheduler.root !== scheduler)
    throw new TypeError(
      'fixedSteps ticks a scheduler that has no driver. Give it and createInput a new FrameScheduler()',
    );
  const delta = 1000 / checkHertz('fixedSteps: hz', hz);
  const maxSteps = Math.max(1, Math.round(checkMs('fixedSteps: maxCatchUp', maxCatchUp) / delta));
  const steps = new Subject<FixedStep>();

  const alpha$ = new Observable<number>((subscriber) => {
    let time = wallTime();
    const runSteps = (): number => {
      const now = wallTime();
      // A test may have set the clock back.
      time = Math.min(time, now);
      const dueSteps = Math.floor((now - time) / delta + ROUNDING);
      const end = time + dueSteps * delta;
      for (let left = Math.min(dueSteps, maxSteps) - 1; left >= 0 && !subscriber.closed; left--) {
        // Skip only time without input, so that each press made during a stall gets its own step.
        const latest = end - left * delta;
        const nextInput = left ? (scheduler.feed?.due ?? Infinity) : Infinity;
        time = Math.min(Math.max(time + delta, nextInput), latest);
        scheduler.tick(time);
        steps.next({ frame: scheduler.frame, time, delta });
      }
      return Math.max(0, (now - end) / delta);
    };
    driver$.pipe(map(runSteps)).subscribe(subscriber);
  }).pipe(share());

  const steps$ = new Observable<FixedStep>((subscriber) => {
    steps.subscribe(subscriber);
    return alpha$.subscribe({
      error: (error) => subscriber.error(error),
      complete: () => subscriber.complete(),
    });
  });
  return Object.assign(steps$, { alpha$ });
}
