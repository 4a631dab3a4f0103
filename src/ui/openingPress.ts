import { Observable, filter, map, type MonoTypeOperatorFunction, type Subscription } from 'rxjs';
import type { Action, ActionEvent } from '../actions/running/Action';
import { interceptChanges } from '../devices/dispatchHooks';
import type { Input } from '../devices/Input';
import { hasDirection } from '../math/direction';
import { ZERO2, type Vec2 } from '../math/vector';
import { madeBeforeNow } from '../rebinding/capture';

// The press that opens a widget must not act in it. The browser clicks a button a tick before the actions hear of
// that Enter, so the press may still be in the queue when the widget subscribes.

/** An action's `performed$`, ignoring a press that began before the subscription, and its hold and release too. */
export function freshPresses(action: Action): Observable<ActionEvent> {
  return new Observable((subscriber) => {
    const isEarly = trackEarlyChanges(action.set.input, subscriber);
    let beganEarly = action.phase === 'started';
    const noteStart = (): void => {
      beganEarly = isEarly();
    };
    subscriber.add(action.started$.subscribe(noteStart));
    return action.performed$.pipe(filter(() => !isEarly() && !beganEarly)).subscribe(subscriber);
  });
}

/** A direction that was pushed before the subscription counts as none, until it has been let go. */
export function freshDirections(input: Input): MonoTypeOperatorFunction<Vec2> {
  return (directions$) =>
    new Observable((subscriber) => {
      const isEarly = trackEarlyChanges(input, subscriber);
      let isStale = false;
      const unlessStale = (direction: Vec2): Vec2 => {
        isStale = hasDirection(direction) && (isStale || isEarly());
        return isStale ? ZERO2 : direction;
      };
      return directions$.pipe(map(unlessStale)).subscribe(subscriber);
    });
}

/** Returns a function that says whether the change that is being delivered was made before this call. */
function trackEarlyChanges(input: Input, subscriptions: Subscription): () => boolean {
  const wasMade = madeBeforeNow(input);
  let isEarly = true;
  const stop = interceptChanges(input, (change) => {
    isEarly = wasMade(change);
  });
  subscriptions.add(stop);
  return () => isEarly;
}
