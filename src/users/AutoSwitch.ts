import { map, merge, type Observable, type Subscription } from 'rxjs';
import type { Device } from '../devices/state/Device';
import type { DeviceAssigner } from './DeviceAssigner';
import { unpairedMoves } from './unpairedUse';
import type { User } from './User';
import type { Users } from './Users';

/** Switches a lone player to each free device that they use. Free devices are watched only while there is such a player. */
export class AutoSwitch {
  readonly #assigner: DeviceAssigner;
  readonly #usedDevices$: Observable<Device>;
  #user: User | undefined;
  #watching: Subscription | undefined;

  constructor(users: Users, assigner: DeviceAssigner, onMouseMove = false) {
    const used$ = users.deviceUse$.pipe(map(({ device }) => device));
    const isPaired = (device: Device): boolean => users.byDevice(device).length > 0;
    this.#assigner = assigner;
    this.#usedDevices$ = onMouseMove ? merge(used$, unpairedMoves(users.input, isPaired)) : used$;
  }

  /** Follows the lone player's user, or nobody. */
  follow(user: User | undefined): void {
    this.#user = user;
    if (user) {
      this.#watching ??= this.#usedDevices$.subscribe((device) => this.switchTo(device));
    } else {
      this.#watching?.unsubscribe();
      this.#watching = undefined;
    }
  }

  /** Returns whether a lone player now has the device. */
  switchTo(device: Device): boolean {
    return !!this.#user?.valid && this.#assigner.switchTo(this.#user, device);
  }
}
