import { Subscription, defaultIfEmpty, defer, take, type ObservableInput } from 'rxjs';
import type { ActionSet } from '../actions/running/ActionSet';
import { findNamed } from '../actions/defined/schemes';
import { endSafely } from '../devices/faults';
import type { Device } from '../devices/state/Device';
import type { Input } from '../devices/Input';
import { reportError } from '../time/delivery';
import type { EmissionQueue } from '../time/EmissionQueue';
import type { Account } from './account';
import { devicesOf, matchScheme, type SchemeMatch } from './matchScheme';

/** A change to a user, or to the devices paired with them. */
export type UserChange =
  | {
      readonly type: 'devicePaired' | 'deviceUnpaired' | 'deviceLost' | 'deviceRegained';
      readonly user: User;
      readonly device: Device;
    }
  | {
      readonly type:
        | 'added'
        | 'removed'
        | 'schemeChanged'
        | 'controlsChanged'
        | 'accountChanged'
        | 'accountSelectionInProgress'
        | 'accountSelectionCompleted'
        | 'accountSelectionCanceled';
      readonly user: User;
      readonly device?: undefined;
    };

/** The part of `Users` that a user needs. */
export interface UserList {
  readonly input: Input;
  readonly all: readonly User[];
  readonly unpairedDevices: readonly Device[];
  readonly pickAccount: ((user: User) => ObservableInput<Account | undefined>) | undefined;
  readonly emissions: EmissionQueue;
  checkPairable(device: Device): void;
  post(change: UserChange): void;
  forget(user: User): void;
}

/** A person and the devices that they hold. Changing a removed user throws. */
export class User {
  /** Never 0, and never used again. */
  readonly id: number;
  /** @internal Whether removing the user disposes its actions, as for a player. */
  ownsActions = false;
  readonly #users: UserList;
  #valid = true;
  #devices: readonly Device[] = [];
  #lost: readonly Device[] = [];
  #account: Account | undefined;
  #actions: ActionSet | undefined;
  #attachment: Subscription | undefined;
  #selection: Subscription | undefined;

  /** @internal */
  constructor(users: UserList, id: number) {
    this.#users = users;
    this.id = id;
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  /** The user's index in `users.all`, which shifts when another leaves; -1 once removed. */
  get index(): number {
    return this.#users.all.indexOf(this);
  }

  /** `false` once removed. */
  get valid(): boolean {
    return this.#valid;
  }

  get devices(): readonly Device[] {
    return this.#devices;
  }

  /** Devices that were unplugged while paired. Each is paired again when it reconnects. */
  get lostDevices(): readonly Device[] {
    return this.#lost;
  }

  get account(): Account | undefined {
    return this.#account;
  }

  /** The attached set of actions. */
  get actions(): ActionSet | undefined {
    return this.#actions;
  }

  get scheme(): string | undefined {
    return this.#actions?.scheme;
  }

  /** How the user's devices match the active scheme. */
  get match(): SchemeMatch | undefined {
    const scheme = this.#actions?.controls.schemes.find(({ name }) => name === this.scheme);
    return scheme && matchScheme(scheme, this.#devices);
  }

  /** Whether the active scheme lacks a required device. */
  get hasMissingDevices(): boolean {
    return !!this.match?.missing.length;
  }

  /** Pairs one or several devices. `replace` unpairs the others. Pairing twice does nothing. */
  pair(devices: Device | readonly Device[], { replace = false }: { readonly replace?: boolean } = {}): void {
    const wanted = [devices].flat();
    for (const device of wanted) this.#users.checkPairable(device);
    this.#change(() => {
      const hasNewDevice = wanted.some((device) => !this.#devices.includes(device));
      this.#setDevices(replace ? wanted : [...this.#devices, ...wanted]);
      if (replace) this.#lost = [];
      else if (hasNewDevice) this.#forgetLostIfSatisfied();
    });
  }

  /** Unpairs one device, or all. This also removes a device from `lostDevices`. */
  unpair(device?: Device): void {
    const stays = (other: Device): boolean => !!device && other !== device;
    this.#change(() => {
      this.#lost = this.#lost.filter(stays);
      this.#setDevices(this.#devices.filter(stays));
    });
  }

  /** Makes the set listen only to this user's devices. The previously attached set is left with no devices. */
  attach(actions: ActionSet | undefined): void {
    if (actions && actions.input !== this.#users.input)
      throw new Error('These actions belong to another input');
    const holder = actions && this.#users.all.find((user) => user.actions === actions);
    if (holder && holder !== this) throw new Error(`These actions are attached to user ${holder.id}`);
    this.#change(() => {
      const before = this.#actions;
      if (actions === before) return;
      let { scheme } = this;
      let notified = false;
      const notify = (): void => {
        notified = true;
        if (scheme !== actions?.scheme) this.#post({ type: 'schemeChanged' });
        scheme = actions?.scheme;
        this.#post({ type: 'controlsChanged' });
      };
      this.#attachment?.unsubscribe();
      this.#actions = actions;
      this.#attachment = actions?.bindingsChanged$.subscribe(notify);
      before?.setDevices([]);
      actions?.setDevices(this.#devices);
      if (!notified) notify();
    });
  }

  /**
   * Activates a scheme of the attached actions, or none. `pairMissing` pairs any free devices that the scheme still
   * needs.
   */
  activateScheme(
    name: string | undefined,
    { pairMissing = false }: { readonly pairMissing?: boolean } = {},
  ): void {
    this.#change(() => {
      const actions = this.#actions;
      if (!actions) throw new Error(`User ${this.id} has no actions attached, and so no schemes`);
      const scheme = name === undefined ? name : findNamed('scheme', name, actions.controls.schemes);
      if (scheme && pairMissing) {
        this.#setDevices([
          ...this.#devices,
          ...devicesOf(matchScheme(scheme, [...this.#devices, ...this.#users.unpairedDevices])),
        ]);
      }
      actions.setScheme(name);
      this.#forgetLostIfSatisfied();
    });
  }

  setAccount(account: Account | undefined): void {
    this.#change(() => {
      const before = this.#account;
      this.#account = account;
      if (before?.id !== account?.id || before?.name !== account?.name)
        this.#post({ type: 'accountChanged' });
    });
  }

  /** Calls the game's `pickAccount`, and reports progress on `changes$`. Cancels a selection in progress. */
  selectAccount(): void {
    this.#change(() => {
      const { pickAccount } = this.#users;
      if (!pickAccount) throw new Error('selectAccount needs the pickAccount option of createUsers');
      this.#selection?.unsubscribe();
      this.#post({ type: 'accountSelectionInProgress' });
      let picked: Account | undefined;
      const selection = new Subscription(() => this.#endSelection(picked));
      this.#selection = selection;
      const answer$ = defer(() => pickAccount(this)).pipe(take(1), defaultIfEmpty(undefined));
      const asking = answer$.subscribe({
        next: (account) => {
          picked = account;
        },
        error: reportError,
      });
      selection.add(() => endSafely(asking));
      asking.add(() => selection.unsubscribe());
    });
  }

  /** Unpairs the user's devices and removes the user. The attached actions go back to all devices and no scheme. */
  remove(): void {
    this.#change(() => {
      const actions = this.#actions;
      this.#selection?.unsubscribe();
      this.#attachment?.unsubscribe();
      this.#actions = undefined;
      this.unpair();
      this.#valid = false;
      this.#users.forget(this);
      this.#post({ type: 'removed' });
      if (this.ownsActions) return actions?.dispose();
      actions?.setDevices();
      actions?.setScheme();
    });
  }

  /** In JSON, a user is its id, its index, its scheme and the names of its devices. */
  toJSON(): { id: number; index: number; scheme: string | undefined; devices: string[] } {
    return {
      id: this.id,
      index: this.index,
      scheme: this.scheme,
      devices: this.#devices.map(({ name }) => name),
    };
  }

  /** @internal Runs `work`, and notifies subscribers only once it has finished. */
  batch(work: () => void): void {
    const set = this.#actions?.live;
    this.#users.emissions.batch(() => (set ? set.batch(work) : work()));
  }

  /** @internal */
  lose(device: Device): void {
    if (!this.#devices.includes(device)) return;
    this.#lost = [...this.#lost, device];
    this.#post({ type: 'deviceLost', device });
    this.#setDevices(this.#devices.filter((other) => other !== device));
  }

  /** @internal Replaces `lost` with `device`, which may be the same device. */
  regain(lost: Device, device: Device): void {
    if (!this.#lost.includes(lost)) return;
    this.#lost = this.#lost.filter((other) => other !== lost);
    this.#post({ type: 'deviceRegained', device });
    this.#setDevices([...this.#devices, device]);
  }

  #endSelection(picked: Account | undefined): void {
    this.#users.emissions.batch(() => {
      if (picked) this.setAccount(picked);
      this.#post({ type: picked ? 'accountSelectionCompleted' : 'accountSelectionCanceled' });
    });
  }

  #change(work: () => void): void {
    if (!this.#valid) throw new Error(`User ${this.id} has been removed`);
    this.batch(work);
  }

  #post(change: Omit<UserChange, 'user'>): void {
    this.#users.post({ ...change, user: this } as UserChange);
  }

  /** The actions are updated last, since their subscribers may change this user again. */
  #setDevices(wanted: readonly Device[]): void {
    const before = this.#devices;
    const gone = before.filter((device) => !wanted.includes(device));
    const added = [...new Set(wanted)].filter((device) => !before.includes(device));
    if (!gone.length && !added.length) return;
    this.#devices = [...before.filter((device) => wanted.includes(device)), ...added];
    for (const device of gone) this.#post({ type: 'deviceUnpaired', device });
    for (const device of added) this.#post({ type: 'devicePaired', device });
    this.#actions?.setDevices(this.#devices);
  }

  #forgetLostIfSatisfied(): void {
    if (this.match?.missing.length === 0) this.#lost = [];
  }
}
