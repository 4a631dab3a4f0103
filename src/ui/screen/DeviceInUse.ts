import { Subject, Subscription, fromEvent, type Observable } from 'rxjs';
import type { LiveActionSet } from '../../actions/running/LiveActionSet';
import { usesIn } from '../../devices/controlEvents';
import type { Device } from '../../devices/state/Device';
import { emitAfterChange, interceptChanges } from '../../devices/dispatchHooks';
import { kindOf } from '../../devices/paths/deviceKinds';
import { onScreenPads } from '../touch/OnScreenPad';

/** The device that the player has last used, in the game or in the screen. */
export class DeviceInUse {
  readonly subscriptions = new Subscription();
  readonly #set: LiveActionSet;
  readonly #changes = new Subject<void>();
  #latest: Device | undefined;

  constructor(set: LiveActionSet, screen: HTMLElement) {
    const { input } = set;
    this.#set = set;
    this.#latest = lastPlayedWith(set) ?? (isPhone(screen) ? touchDeviceOf(set) : undefined);
    const stop = interceptChanges(input, (change) => {
      const { device } = change;
      if (device === this.#latest || !set.devices.includes(device) || !usesIn(change).length) return;
      this.#latest = device;
      emitAfterChange(input, this.#changes, undefined);
    });
    // The sources do not hear a press on the screen itself.
    const onPointerUp = ({ pointerType }: PointerEvent): void => {
      const device = pointerType === 'touch' ? touchDeviceOf(set) : undefined;
      if (!device || device === this.#latest) return;
      this.#latest = device;
      this.#changes.next();
    };
    this.subscriptions.add(stop);
    // The footer changes its height with the device, which must not move a button from under the finger.
    this.subscriptions.add(fromEvent<PointerEvent>(screen, 'pointerup').subscribe(onPointerUp));
  }

  /** Nothing until one has been used, or once it is unplugged. */
  get device(): Device | undefined {
    return this.#latest?.connected ? this.#latest : undefined;
  }

  get changes$(): Observable<void> {
    return this.#changes;
  }

  /** The keyboard or gamepad that navigates the screen. Undefined while the player uses touch. */
  get menuDevice(): Device | undefined {
    const { device } = this;
    const { devices } = this.#set;
    if (device && (onScreenPads.has(device) || kindOf(device.shape) === 'touch')) return undefined;
    const isPad = (each: Device): boolean => kindOf(each.shape) === 'pad' && !onScreenPads.has(each);
    if (device && isPad(device)) return device;
    return devices.find((each) => each.matches('<Keyboard>')) ?? devices.find(isPad);
  }
}

function lastPlayedWith({ allActions }: LiveActionSet): Device | undefined {
  const events = allActions.flatMap(({ lastEvent }) =>
    lastEvent && !lastEvent.control.node.noisy ? lastEvent : [],
  );
  return events.sort((a, b) => b.time - a.time).at(0)?.control.device;
}

function touchDeviceOf({ devices, input }: LiveActionSet): Device | undefined {
  const all = [...devices, ...input.devices];
  return all.find((device) => onScreenPads.has(device)) ?? all.find(({ shape }) => kindOf(shape) === 'touch');
}

function isPhone({ ownerDocument }: Element): boolean {
  return !!ownerDocument.defaultView?.matchMedia?.('(pointer: coarse)').matches;
}
