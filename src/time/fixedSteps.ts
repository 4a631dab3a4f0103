import { Observable, filter, map, share } from 'rxjs';
import { checkOptions } from '../checks/options';
import { checkHertz, checkMs } from '../checks/units';
import { deliverAs } from './delivery';
import { frameScheduler } from './FrameLoop';
import { wallTime } from './virtualTime';
import { FrameScheduler } from './FrameScheduler';
import type { Frame } from './Timeline';

/** Options of {@link fixedSteps}. */
export interface FixedStepOptions {
  /** Steps per second. Default 60. */
  readonly hz?: number;
  /** The most ms that one frame catches up after a stall. The rest is skipped. Default 250. */
  readonly maxCatchUp?: number;
  /** Each emission runs the steps that are due. Default: the shared scheduler's frames, which stop in a hidden tab. */
  readonly driver$?: Observable<unknown>;
}

/** One step of {@link fixedSteps}. Its `delta` is always the same. */
export type FixedStep = Frame;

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
  const { hz = 60, maxCatchUp = 250, driver$ = frameScheduler.frames$ } = options;
  if (
    !(scheduler instanceof FrameScheduler) ||
    scheduler.ticker.source ||
    scheduler.ticker.scheduler !== scheduler
  )
    throw new TypeError(
      'fixedSteps ticks a scheduler that has no driver. Give it and createInput a new FrameScheduler()',
    );
  const delta = 1000 / checkHertz('fixedSteps: hz', hz);
  const maxSteps = Math.max(1, Math.round(checkMs('fixedSteps: maxCatchUp', maxCatchUp) / delta));
  const { ticker } = scheduler;

  /** The steps of each frame, and then its alpha. */
  const loop$ = new Observable<FixedStep | number>((subscriber) => {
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
        const nextInput = left ? ticker.changes.due : Infinity;
        time = Math.min(Math.max(time + delta, nextInput), latest);
        scheduler.tick(time);
        // A step is not delivered by the scheduler whose frames run the loop.
        deliverAs(undefined, () => subscriber.next({ frame: scheduler.frame, time, delta }));
      }
      return Math.max(0, (now - end) / delta);
    };
    ticker.startAt(time);
    ticker.isStepped = true;
    driver$.pipe(map(runSteps)).subscribe(subscriber);
    return () => {
      ticker.isStepped = false;
    };
  }).pipe(share());

  const alpha$ = loop$.pipe(filter((each) => typeof each === 'number'));
  return Object.assign(loop$.pipe(filter((each) => typeof each !== 'number')), { alpha$ });
}
