import type { Observable, Subscription } from 'rxjs';
import type { Since } from './Since';

/**
 * What {@link defineOperator} gives to one subscription of an operator. Unsubscribe from what a function returns to
 * cancel it. All of that ends with the subscription, and the operator completes once its source has and nothing waits.
 */
export interface OperatorContext<R> {
  emit(this: void, value: R): void;
  /** Emits, unless `value` is the very one that was emitted last. */
  emitIfChanged(this: void, value: R): void;

  /** The time in ms on the operator's clock: that of the input or of the timer. Any two readings can be compared. */
  now(this: void): number;
  /** This moment, which can later tell how many ms and frames ago it was. */
  since(this: void): Since;
  /** Whether the present value comes from a loss of focus or a disabled action, and not from a player letting go. */
  isCanceled(this: void): boolean;

  /** Runs `work` in `ms`. */
  after(this: void, ms: number, work: () => void): Subscription;
  /** Runs `work` as the frame begins that is `frames` after this one, before its input. */
  afterFrames(this: void, frames: number, work: () => void): Subscription;
  /** Runs `work` in the next frame, after its input and before its `frames$`. */
  nextFrame(this: void, work: () => void): Subscription;
  /** The same as `nextFrame`, but in this frame if its `frames$` is still to come. */
  endOfFrame(this: void, work: () => void): Subscription;
  /**
   * Runs `work` once the present change, such as one poll of a gamepad, has reached all of the operator's streams.
   * Outside a change it runs when the handler has returned. The same function runs once, however often it was given.
   */
  afterChange(this: void, work: () => void): void;

  /** Listens to a second stream, which never changes the clock. Its error is passed on, and its completion ignored. */
  listen<S>(this: void, stream$: Observable<S>, onValue: (value: S) => void): Subscription;
}
