import { Observable, defer, type Subscriber } from 'rxjs';
import { isDev } from '../checks/dev';
import { warnIfNoSource } from './warnings';
import { sameValue, type ControlValue } from '../math/vector';
import { deliveredBy } from '../time/EmissionQueue';
import type { ControlNode } from './layouts/shape';
import { isWildcard } from './paths/paths';
import type { Claim } from './state/Claim';
import type { Control } from './state/Control';
import { hasChanged } from './controlEvents';
import type { Device, DeviceOwner } from './state/Device';
import type { Listener } from './state/Listener';
import { Watch } from './state/Watch';

/** Emits the value of the strongest of some controls to one subscriber. Among positions, the latest wins. */
class ControlListener implements Listener {
  queued = false;
  isButton = false;
  readonly #subscriber: Subscriber<ControlValue>;
  readonly #rest: ControlValue;
  #watches: readonly Watch[] = [];
  #driver: Control | undefined;
  #lastValue: ControlValue | undefined;

  constructor(subscriber: Subscriber<ControlValue>, rest: ControlValue) {
    this.#subscriber = subscriber;
    this.#rest = rest;
  }

  follow(controls: readonly Control[], claim?: Claim): void {
    for (const watch of this.#watches) watch.setEnabled(false);
    this.#watches = controls.map((control) => new Watch(control, this, claim));
    for (const watch of this.#watches) watch.setEnabled(true);
    this.isButton = controls.some(({ type }) => type === 'button');
    this.#driver = controls.find((control) => control === this.#driver);
  }

  onChange(): void {
    for (const watch of this.#watches) if (takesOver(watch, this.#driver)) this.#driver = watch.control;
    const driver = this.#watches.find(({ control }) => control === this.#driver);
    const value = driver?.control.value ?? this.#rest;
    const changed = driver?.touched
      ? hasChanged(driver.control, value, this.#lastValue)
      : !sameValue(value, this.#lastValue);
    for (const watch of this.#watches) watch.touched = false;
    if (!changed) return;
    this.#lastValue = value;
    this.#subscriber.next(value);
  }
}

function takesOver({ control, touched }: Watch, driver: Control | undefined): boolean {
  if (!driver || (touched && control.node.absolute)) return true;
  return control.magnitude > driver.magnitude && !driver.node.absolute;
}

/** The value of the strongest control that a path matches on the connected devices. `node` is a control of that path. */
export function pathValues(
  input: DeviceOwner,
  path: string,
  node: ControlNode | undefined,
): Observable<ControlValue> {
  const find = (device: Device): Control[] => device.find(path);
  const values$ = strongestOf(input, find, node, isWildcard(path) ? undefined : { kind: 'stream' });
  return new Observable((subscriber) => {
    if (isDev() && process.env.NODE_ENV !== 'production')
      warnIfNoSource(input, subscriber, () => [['input.control()', [path]]]);
    return values$.subscribe(subscriber);
  });
}

/** The value of one control, which rests while its device is disconnected. */
export function controlValues(control: Control): Observable<ControlValue> {
  const find = (device: Device): Control[] => (device === control.device ? [control] : []);
  return strongestOf(control.device.owner, find, control.node, { kind: 'stream' });
}

function strongestOf(
  input: DeviceOwner,
  find: (device: Device) => readonly Control[],
  node: ControlNode | undefined,
  claim: Claim | undefined,
): Observable<ControlValue> {
  const rest = node ? node.read(new Float64Array(Math.max(...node.slots) + 1), input.settings) : 0;
  return defer(() => {
    let listener: ControlListener;
    const values$ = new Observable<ControlValue>((subscriber) => {
      listener = new ControlListener(subscriber, rest);
      const next = (): void => {
        listener.follow(input.devices.flatMap(find), claim);
        listener.onChange();
      };
      subscriber.add(input.devices$.subscribe({ next, complete: () => subscriber.complete() }));
      return () => listener.follow([]);
    });
    return deliveredBy(input.scheduler, values$, () => listener.queued);
  });
}
