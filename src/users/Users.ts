import { Subject, tap, type Observable, type ObservableInput, type Subscription } from 'rxjs';
import { checkOptions } from '../checks/options';
import { shielded } from '../devices/faults';
import { checkOwner, type Device } from '../devices/state/Device';
import { checkInput, type DeviceChange, type Input } from '../devices/Input';
import { ValueSubject } from '../devices/ValueSubject';
import { EmissionQueue } from '../time/EmissionQueue';
import type { Account } from './account';
import { unpairedUse, type UnpairedUse } from './unpairedUse';
import { User, type UserChange } from './User';

/** Options of {@link createUsers}. */
export interface UsersOptions {
  /** The game's account picker, for `user.selectAccount()`. Emit an account, or none to cancel. */
  readonly pickAccount?: (user: User) => ObservableInput<Account | undefined>;
}

/** Tracks which user has which devices of one input. */
export class Users {
  readonly input: Input;
  /** The users on subscription, and then a new list after each change of users, pairing, schemes or accounts. */
  readonly all$: Observable<readonly User[]>;
  /** Every change of users and pairing. Replaying it from the start gives the current users and their devices. */
  readonly changes$: Observable<UserChange>;
  /** Emits each deliberate use of an unpaired device, before any action receives it. */
  readonly unpairedUse$: Observable<UnpairedUse>;
  /** @internal The same, for subscribers who act on the device alone. A recording does not name the key for them. */
  readonly deviceUse$: Observable<UnpairedUse>;
  /** @internal */
  readonly pickAccount: UsersOptions['pickAccount'];
  /** @internal */
  readonly emissions: EmissionQueue;
  readonly #changes = new Subject<UserChange>();
  readonly #lists = new ValueSubject<readonly User[]>();
  /** How many users have each paired device. */
  readonly #holders = new Map<Device, number>();
  readonly #subscriptions: Subscription;
  #all: readonly User[] = [];
  #lastId = 0;
  #changeCount = 0;

  /** @internal */
  constructor(input: Input, options: UsersOptions) {
    this.input = input;
    this.pickAccount = options.pickAccount;
    this.emissions = new EmissionQueue(input.scheduler);
    this.all$ = this.#lists.asObservable(input.scheduler, () => this.#all);
    this.changes$ = shielded(this.#changes);
    this.deviceUse$ = unpairedUse(input, (device) => this.#holders.has(device), this.changes$);
    this.unpairedUse$ = shielded(
      this.deviceUse$.pipe(tap(({ device, control }) => device.noteHeard(control.node))),
    );
    input.checkAlive();
    this.#subscriptions = input.deviceChanges$.subscribe({
      next: (change) => this.emissions.batch(() => this.#follow(change)),
      complete: () => this.dispose(),
    });
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  get all(): readonly User[] {
    return this.#all;
  }

  get unpairedDevices(): Device[] {
    return this.input.devices.filter((device) => !this.#holders.has(device));
  }

  /** Adds a user, with or without devices. */
  add(devices: Device | readonly Device[] = []): User {
    if (this.#subscriptions.closed) throw new Error('These users have been disposed');
    for (const device of [devices].flat()) this.checkPairable(device);
    this.#lastId++;
    const user = new User(this, this.#lastId);
    this.emissions.batch(() => {
      this.#all = [...this.#all, user];
      this.post({ type: 'added', user });
      user.pair(devices);
    });
    return user;
  }

  /** The users who have this device. */
  byDevice(device: Device): User[] {
    return this.#all.filter(({ devices }) => devices.includes(device));
  }

  /** Removes every user and completes the streams. */
  dispose(): void {
    this.#subscriptions.unsubscribe();
    for (const user of this.#all) if (user.valid) user.remove();
    this.emissions.finish(() => {
      this.#changes.complete();
      this.#lists.end.complete();
    });
  }

  /** @internal */
  checkPairable(device: Device): void {
    checkOwner(this.input, device);
    if (!device.connected) throw new Error(`${device.name} is not connected`);
  }

  /** @internal */
  post(change: UserChange): void {
    if (change.type === 'devicePaired' || change.type === 'deviceUnpaired') {
      const count = (this.#holders.get(change.device) ?? 0) + (change.type === 'devicePaired' ? 1 : -1);
      if (count) this.#holders.set(change.device, count);
      else this.#holders.delete(change.device);
    }
    this.emissions.post(this.#changes, change);
    if (change.type !== 'controlsChanged') this.#postList();
    this.emissions.flush();
  }

  /** @internal */
  forget(user: User): void {
    this.#all = this.#all.filter((other) => other !== user);
  }

  /** One list for several changes in a row, such as `added` and `devicePaired`, since a user shows only its last state. */
  #postList(): void {
    const subscribers = this.#lists.current;
    this.#changeCount++;
    const sendIfLast = (count: number): void => {
      if (count === this.#changeCount) subscribers.next([...this.#all]);
    };
    this.emissions.post({ next: sendIfLast }, this.#changeCount);
  }

  #follow({ type, device }: DeviceChange): void {
    if (type === 'disconnected') for (const user of this.#all) user.lose(device);
    else if (type !== 'changed') {
      const lost = this.#all.flatMap(({ lostDevices }) => lostDevices);
      // Two gamepads of the same model cannot be told apart, so either can replace the lost one.
      const isAlike = (other: Device): boolean =>
        !!device.origin && other.origin === device.origin && other.product === device.product;
      const returned = lost.includes(device)
        ? device
        : lost.find((other) => !!other.product && isAlike(other));
      if (returned) for (const user of this.#all) user.regain(returned, device);
    }
  }
}

/**
 * Starts keeping track of users on an input.
 *
 * ```ts
 * const users = createUsers(input);
 * users.unpairedUse$.subscribe(({ device }) => users.add(device));
 * ```
 */
export function createUsers(input: Input, options: UsersOptions = {}): Users {
  checkInput('createUsers', input);
  checkOptions('createUsers', options, ['pickAccount']);
  return new Users(input, options);
}
