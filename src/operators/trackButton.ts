import { Subscription, type Observable, type SchedulerLike } from 'rxjs';
import { checkValues } from '../checks/values';
import { delivery } from '../time/delivery';
import { frameScheduler } from '../time/FrameLoop';
import type { Pressable } from './support/press';
import type { Since, Span } from './define/Since';
import { checkSpan } from './support/span';
import type { TimingOptions } from './define/timing';
import { buttonStates, type ButtonState } from './toButton';

/** A button for a game loop to poll. */
export interface ButtonTracker {
  /** Whether there was a press within `span` that has not been accepted. */
  pressedWithin(span: Span): boolean;
  /** Whether there was a release within `span` that has not been accepted. */
  releasedWithin(span: Span): boolean;
  /** Like `pressedWithin`, and accepts that press, so that it is reported once only. */
  acceptPress(span: Span): boolean;
  /** Like `releasedWithin`, and accepts that release. */
  acceptRelease(span: Span): boolean;
  /** Unsubscribes from the source. */
  dispose(): void;
}

/**
 * Tracks a button for polling, so that a game loop can ask for a recent press and consume it once.
 *
 * ```ts
 * const tracker = trackButton(jump);
 * input.scheduler.frames$.subscribe(() => {
 *   if (grounded$.value && tracker.acceptPress({ frames: 6 })) console.log('leap');
 * });
 * ```
 */
export function trackButton(
  source$: Observable<Pressable>,
  options: TimingOptions | SchedulerLike = {},
): ButtonTracker {
  const accepted = new WeakSet<Since>();
  const subscription = new Subscription();
  let state: ButtonState | undefined;
  let counting: Subscription | undefined;
  const within = (edge: Since | undefined, span: Span): boolean => {
    checkSpan('trackButton', span);
    return !!edge && !accepted.has(edge) && edge.within(span);
  };
  const accept = (edge: Since | undefined, span: Span): boolean => {
    if (!within(edge, span) || !edge) return false;
    accepted.add(edge);
    return true;
  };
  subscription.add(
    source$.pipe(checkValues('trackButton', 'button'), buttonStates(options)).subscribe({
      next(next) {
        state = next;
        // No input keeps the shared scheduler running for this source, but frames must advance for a press to expire.
        if (delivery.scheduler || counting) return;
        counting = frameScheduler.frames$.subscribe();
        subscription.add(counting);
      },
    }),
  );
  return {
    pressedWithin: (span) => within(state?.lastPress, span),
    releasedWithin: (span) => within(state?.lastRelease, span),
    acceptPress: (span) => accept(state?.lastPress, span),
    acceptRelease: (span) => accept(state?.lastRelease, span),
    dispose: () => subscription.unsubscribe(),
  };
}
