import { Observable } from 'rxjs';
import { sameValue, type ControlValue } from '../math/vector';
import { deliveredBy } from '../time/Outbox';
import type { Control } from './Control';
import { isNews } from './controlEvents';
import type { Input } from './Input';
import { Watch, type Listener } from './Watch';

/** The value of the strongest control at a path, on whichever devices are there. */
export function controlStream(input: Input, path: string, rest: ControlValue): Observable<ControlValue> {
  const values$ = new Observable<ControlValue>((subscriber) => {
    let watches: Watch[] = [];
    let driver: Control | undefined;
    let shown: ControlValue | undefined;
    const listener: Listener = {
      queued: false,
      hear() {
        const moved = watches.filter((watch) => watch.touched).map(({ control }) => control);
        for (const watch of watches) {
          const { control } = watch;
          const latest = watch.touched && control.node.absolute;
          if (!driver || latest || (control.magnitude > driver.magnitude && !driver.node.absolute))
            driver = control;
          watch.touched = false;
        }
        const value = driver?.value ?? rest;
        if (driver && moved.includes(driver) ? isNews(driver, value, shown) : !sameValue(value, shown)) {
          subscriber.next((shown = value));
        }
      },
    };
    const watch = (controls: Control[]): void => {
      for (const old of watches) old.turn(false);
      watches = controls.map((control) => new Watch(control, listener));
      for (const each of watches) each.turn(true);
      if (!controls.includes(driver!)) driver = undefined;
    };
    const resolve = (): void => {
      watch(input.devices.flatMap((device) => device.find(path)));
      listener.hear(false);
    };
    subscriber.add(input.deviceChanges$.subscribe({ next: resolve, complete: () => subscriber.complete() }));
    resolve();
    return () => watch([]);
  });
  return deliveredBy(input.scheduler, values$);
}
