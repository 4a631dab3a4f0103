import { EMPTY, Observable, merge, startWith, switchMap, type Subscription } from 'rxjs';
import { leavesOf, type Binding } from '../actions/defined/binding';
import { isWildcard } from '../devices/paths/paths';
import type { Device } from '../devices/state/Device';
import { Watch } from '../devices/state/Watch';
import type { Users } from './Users';

/** An action, or the plan of one. */
interface Expected {
  readonly bindings: readonly Binding[];
  readonly enabled?: boolean;
}

/**
 * The press that joins a player or switches a scheme reaches its action only on the next tick, when the browser has
 * long acted on it. So these actions claim their keys and buttons on the free devices in advance. They also watch their
 * positions, which are otherwise known only for the latest event, and not for that of the press.
 */
export function claimFirstPresses(
  users: Users,
  actions: readonly Expected[],
  bindingsChanged$: Observable<unknown> = EMPTY,
): Subscription {
  const claiming$ = new Observable<never>(() => {
    const devices = users.unpairedDevices.filter(
      (each) => each.matches('<Keyboard>') || each.matches('<Pointer>'),
    );
    const watches = actions.flatMap((action) => devices.flatMap((device) => watchesOf(action, device)));
    for (const watch of watches) watch.setEnabled(true);
    return () => watches.forEach((watch) => watch.setEnabled(false));
  });
  return merge(users.changes$, users.input.deviceChanges$, bindingsChanged$)
    .pipe(
      startWith(undefined),
      switchMap(() => claiming$),
    )
    .subscribe();
}

function watchesOf(action: Expected, device: Device): Watch[] {
  const listener = {
    queued: false,
    onChange(): void {},
    get enabled() {
      return action.enabled;
    },
  };
  // A chord's modifier comes first, and by its last key the device is paired.
  return action.bindings
    .filter(({ composite }) => !composite?.chord)
    .flatMap(leavesOf)
    .flatMap(({ path }) => device.find(path).filter(() => !isWildcard(path)))
    .flatMap((control) => {
      if (control.type === 'button') return new Watch(control, listener, { kind: 'binding' });
      return control.node.absolute ? new Watch(control, listener) : [];
    });
}
