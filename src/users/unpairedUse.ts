import { Observable, share } from 'rxjs';
import { usesIn } from '../devices/controlEvents';
import type { ControlEvent, Device } from '../devices/state/Device';
import { interceptChanges } from '../devices/dispatchHooks';
import type { Input } from '../devices/Input';
import { isAtPressPoint } from '../math/press';
import { magnitudeOf } from '../math/vector';

/** Someone used an unpaired device. The control itself still holds its old value. */
export interface UnpairedUse extends ControlEvent {
  /** Whether the control reaches the press point with this change. */
  readonly pressed: boolean;
}

/** Hooks into the input only while subscribed, and ends with `end$`. */
export function unpairedUse(
  input: Input,
  isPaired: (device: Device) => boolean,
  end$: Observable<unknown>,
): Observable<UnpairedUse> {
  const { settings } = input;
  return new Observable<UnpairedUse>((subscriber) => {
    subscriber.add(end$.subscribe({ complete: () => subscriber.complete() }));
    return interceptChanges(input, (change) => {
      if (isPaired(change.device)) return;
      for (const event of usesIn(change)) {
        const before = change.isUnnamedPress ? 0 : magnitudeOf(event.control.peek());
        const pressed =
          isAtPressPoint(magnitudeOf(event.value), settings) && !isAtPressPoint(before, settings);
        if (!isPaired(change.device)) subscriber.next({ ...event, pressed });
      }
    });
  }).pipe(share());
}

/** Emits an unpaired mouse each time it moves, before any action receives the movement. */
export function unpairedMoves(input: Input, isPaired: (device: Device) => boolean): Observable<Device> {
  return new Observable((subscriber) =>
    interceptChanges(input, (change) => {
      const { device, slots, values, count } = change;
      if (isPaired(device) || !device.matches('<Mouse>') || device.layout === 'VirtualMouse') return;
      const isMove = (slot: number, i: number): boolean =>
        /^(delta|position)$/.test(device.shape.slots[slot].owner.name) && values[i] !== 0 && change.alters(i);
      if (slots.slice(0, count).some(isMove)) subscriber.next(device);
    }),
  );
}
