import { Observable, Subscription, filter, map, merge, tap } from 'rxjs';
import { fullName, type Controls } from '../actions/defined/controls';
import type { ActionPlan } from '../actions/defined/plans';
import { createActions } from '../actions/running/createActions';
import { findNamed } from '../actions/defined/schemes';
import type { Control } from '../devices/state/Control';
import type { Device } from '../devices/state/Device';
import type { Input } from '../devices/Input';
import type { Users } from './Users';

/** The unpaired devices on which a button goes down. */
export function buttonPresses(users: Users): Observable<Device> {
  return users.deviceUse$.pipe(
    filter(({ pressed, control }) => pressed && control.type === 'button'),
    map(({ device }) => device),
  );
}

/** Newly added devices that have only noisy controls. */
export function newSensors(input: Input): Observable<Device> {
  return input.deviceChanges$.pipe(
    filter(({ type, device }) => type === 'added' && device.shape.roots.every(({ noisy }) => noisy)),
    map(({ device }) => device),
  );
}

/** The unpaired devices on which an action performs. Throws at once if the controls have no such action. */
export function actionPresses(users: Users, controls: Controls, name: string): Observable<Device> {
  const entries = controls.plans.flatMap((map) =>
    map.actions.map((plan) => ({ name: plan.name, id: plan.id, map, plan })),
  );
  const withMap = entries.map((entry) => ({
    ...entry,
    name: fullName({ map: entry.map.name, name: entry.name }),
  }));
  const { map: home, plan } = findNamed('action', name, [...withMap, ...entries]);
  const alone: Controls = { ...controls, plans: [{ ...home, actions: [plan] }] };
  const plain = plainPaths(plan);

  // Catch a plain press before the actions get it, so that the new player gets it too.
  const isPlain = (control: Control): boolean =>
    !control.node.synthetic && plain.some((path) => control.device.find(path).includes(control));
  const plain$ = users.deviceUse$.pipe(
    filter(({ pressed, control }) => pressed && isPlain(control)),
    tap(({ device, control }) => device.noteHeard(control.node)),
    map(({ device }) => device),
  );

  // A hold or a chord needs a running action: one for each free device, so that two people can join at once.
  const performed$ = new Observable<Device>((subscriber) => {
    const listening = new Map<Device, Subscription>();
    const listen = (device: Device): Subscription => {
      const set = createActions(users.input, alone, { devices: [device] });
      const subscription = set.allActions[0].performed$.subscribe(({ binding, control }) => {
        const { noisy, synthetic } = control.node;
        if (!noisy && (synthetic || !plain.includes(binding.path))) subscriber.next(device);
      });
      subscription.add(() => set.dispose());
      return subscription;
    };
    const follow = (free: readonly Device[]): void => {
      for (const [device, subscription] of listening) {
        if (free.includes(device)) continue;
        listening.delete(device);
        subscription.unsubscribe();
      }
      for (const device of free) if (!listening.has(device)) listening.set(device, listen(device));
    };
    const refresh = (): void => follow(users.input.subscriptions.closed ? [] : users.unpairedDevices);
    subscriber.add(merge(users.changes$, users.input.deviceChanges$).subscribe(refresh));
    refresh();
    return () => follow([]);
  });
  return merge(plain$, performed$);
}

function plainPaths({ definition, bindings }: ActionPlan): string[] {
  if (definition.options.interactions?.length) return [];
  return bindings
    .filter(({ composite, interactions }) => !composite && !interactions.length)
    .map(({ path }) => path);
}
