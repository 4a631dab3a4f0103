import { Subject, Subscription, filter, map, type Observable } from 'rxjs';
import type { Action, ActionEvent } from '../actions/running/Action';
import {
  findMap,
  type ActionSet,
  type ActionsOf,
  type MapKey,
  type MapName,
  type PushOptions,
} from '../actions/running/ActionSet';
import type { ActionMaps, Controls } from '../actions/defined/controls';
import { ValueSubject } from '../devices/ValueSubject';
import type { LiveActionSet } from '../actions/running/LiveActionSet';
import type { UnmatchedOverride } from '../actions/saved/SavedOverrides';
import { findNamed } from '../actions/defined/schemes';
import { shielded } from '../devices/faults';
import type { Device } from '../devices/state/Device';
import type { Input } from '../devices/Input';
import { EmissionQueue } from '../time/EmissionQueue';
import { devicesOf, matchScheme } from './matchScheme';
import { sendMessages, type MessageHandler } from './messages';
import type { Viewport } from './splitScreen';
import type { User, UserChange } from './User';
import type { Users } from './Users';

/** The type of a player of some controls: `PlayerOf<typeof controls>`. */
export type PlayerOf<Defined, Camera = unknown> =
  Defined extends Controls<infer Maps, infer SchemeName> ? Player<Maps, SchemeName, Camera> : never;

/** @internal What a player knows of those that they play with. */
export interface PlayerList {
  readonly users: Users;
  readonly all: readonly { readonly index: number; readonly user: User }[];
}

/** A user with a private instance of the controls. All its streams complete when the player leaves. */
export class Player<
  Maps extends ActionMaps = ActionMaps,
  SchemeName extends string = string,
  Camera = unknown,
> implements ActionSet<Maps, SchemeName> {
  /** The player's number, which never changes. A new player gets the lowest free one. */
  readonly index: number;
  readonly user: User;
  readonly input: Input;
  readonly controls: Controls<Maps, SchemeName>;
  readonly actions: ActionsOf<Maps>;
  readonly allActions: readonly Action[];
  readonly events$: Observable<ActionEvent>;
  readonly bindingsChanged$: Observable<void>;
  readonly deviceLost$: Observable<Device>;
  readonly deviceRegained$: Observable<Device>;
  readonly schemeChanged$: Observable<SchemeName | undefined>;
  /** The current viewport, then its changes as players join and leave. */
  readonly viewport$: Observable<Viewport>;
  /** Holds the game's own camera object. */
  camera: Camera;
  /** @internal */
  readonly live: LiveActionSet;
  /** @internal */
  readonly players: PlayerList;

  readonly #set: ActionSet<Maps, SchemeName>;
  readonly #changes = new Subject<UserChange>();
  readonly #viewports = new ValueSubject<Viewport>();
  readonly #emissions: EmissionQueue;
  /** The maps that this player has pushed. */
  readonly #layers = new Set<{ readonly map: string }>();
  #viewport: Viewport = { x: 0, y: 0, width: 1, height: 1 };
  #screenIndex = 0;
  #map: string | undefined;
  #active = true;

  /** @internal */
  constructor(
    players: PlayerList,
    user: User,
    set: ActionSet<Maps, SchemeName>,
    index: number,
    camera: Camera,
  ) {
    const of = (type: UserChange['type']): Observable<UserChange> =>
      shielded(this.#changes).pipe(filter((change) => change.type === type));
    this.players = players;
    this.#set = set;
    this.live = set.live as LiveActionSet;
    this.index = index;
    this.user = user;
    this.camera = camera;
    this.input = set.input;
    this.controls = set.controls;
    this.actions = set.actions;
    this.allActions = set.allActions;
    this.events$ = set.events$;
    this.bindingsChanged$ = set.bindingsChanged$;
    this.deviceLost$ = of('deviceLost').pipe(map(({ device }) => device as Device));
    this.deviceRegained$ = of('deviceRegained').pipe(map(({ device }) => device as Device));
    this.schemeChanged$ = of('schemeChanged').pipe(map(() => this.scheme));
    this.#emissions = new EmissionQueue(set.input.scheduler);
    this.viewport$ = this.#viewports.asObservable(set.input.scheduler, () => this.#viewport);
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  get devices(): readonly Device[] {
    return this.user.devices;
  }

  get scheme(): SchemeName | undefined {
    return this.#set.scheme;
  }

  /** The current map. */
  get map(): MapKey<Maps> | undefined {
    return this.#map as MapKey<Maps> | undefined;
  }

  /** `false` while deactivated, and after leaving. */
  get active(): boolean {
    return this.#active && this.user.valid;
  }

  /** Whether the scheme lacks a required device. */
  get hasMissingDevices(): boolean {
    return this.user.hasMissingDevices;
  }

  get missingActions(): readonly Action[] {
    return this.#set.missingActions;
  }

  /** The player's position on the split screen. */
  get screenIndex(): number {
    return this.#screenIndex;
  }

  get viewport(): Viewport {
    return this.#viewport;
  }

  /** Enables the current map and the pushed maps again. */
  activate(): void {
    this.#active = true;
    this.live.batch(() => {
      this.#setEnabledBeneath(this.#map, true);
      for (const map of this.#ownMaps()) this.#set.enable(map);
    });
  }

  /** Disables the current map and the pushed maps. Maps that the game enabled itself stay on. */
  deactivate(): void {
    this.#active = false;
    this.live.batch(() => this.#ownMaps().forEach((map) => this.#set.disable(map)));
  }

  /** Replaces the current map. Maps that the game enabled or pushed stay on. */
  switchMap(map: MapName<Maps>): void {
    const before = this.#map;
    const name = findMap(this.controls, map);
    this.#map = name;
    this.live.batch(() => {
      // An inactive player's current map is off already, unless the game has enabled it.
      const isOurs = this.#active || [...this.#layers].some((layer) => layer.map === before);
      if (before !== name && isOurs) this.#setEnabledBeneath(before, false);
      if (!this.#active) return;
      this.#setEnabledBeneath(name, true);
      this.#set.enable(name);
    });
  }

  /** Enables a map on top of the others, for this player alone. See {@link ActionSet.pushMap}. */
  pushMap(map: MapName<Maps>, options?: PushOptions): Subscription {
    const layer = { map: findMap(this.controls, map) };
    let pushed: Subscription;
    this.live.batch(() => {
      pushed = this.#set.pushMap(map, options);
      this.#layers.add(layer);
      if (!this.#active) this.#set.disable(map);
    });
    return new Subscription(() => {
      this.#layers.delete(layer);
      pushed.unsubscribe();
    });
  }

  /** Switches scheme. Keeps the devices that the scheme can use, and pairs any free ones that it still needs. */
  setScheme(scheme?: SchemeName): void {
    const wanted = scheme === undefined ? undefined : findNamed('scheme', scheme, this.controls.schemes);
    const candidates = [...this.devices, ...this.players.users.unpairedDevices];
    this.user.batch(() => {
      if (wanted) this.setDevices(devicesOf(matchScheme(wanted, candidates)));
      if (this.user.valid) this.user.activateScheme(scheme);
    });
  }

  /** Replaces the paired devices. Without an argument, keeps them and adds all free devices. */
  setDevices(devices: readonly Device[] = [...this.devices, ...this.players.users.unpairedDevices]): void {
    this.user.pair(devices, { replace: true });
  }

  /** Calls the handler's `onJump`, `onJumpStarted`, `onMove`, `onDeviceLost` and so on, until unsubscribed or the player leaves. */
  connect(handler: MessageHandler<Maps>): Subscription {
    return sendMessages(this, handler);
  }

  /** Cancels held actions, frees the player's devices and completes its streams. A second call does nothing. */
  leave(): void {
    this.#set.dispose();
    if (this.user.valid) this.user.remove();
  }

  /** The same as `leave`. */
  dispose(): void {
    this.leave();
  }

  find(name: string): Action | undefined {
    return this.#set.find(name);
  }

  enable(map?: MapName<Maps>): void {
    this.#set.enable(map);
  }

  disable(map?: MapName<Maps>): void {
    this.#set.disable(map);
  }

  saveOverrides(): string {
    return this.#set.saveOverrides();
  }

  loadOverrides(text: string): UnmatchedOverride[] {
    return this.#set.loadOverrides(text);
  }

  resetOverrides(): void {
    this.#set.resetOverrides();
  }

  /** In JSON, a player is its index, its scheme and the names of its devices. */
  toJSON(): { index: number; scheme: string | undefined; devices: string[] } {
    return { index: this.index, scheme: this.scheme, devices: this.devices.map(({ name }) => name) };
  }

  /** @internal */
  onUserChange(change: UserChange): void {
    this.#changes.next(change);
    if (change.type !== 'removed') return;
    this.#set.dispose();
    this.#changes.complete();
    this.#emissions.finish(() => this.#viewports.end.complete());
  }

  /** @internal */
  setViewport(screenIndex: number, viewport: Viewport): void {
    const { x, y, width, height } = this.viewport;
    this.#screenIndex = screenIndex;
    if (x === viewport.x && y === viewport.y && width === viewport.width && height === viewport.height)
      return;
    this.#viewport = viewport;
    this.#emissions.send(this.#viewports.current, viewport);
  }

  #setEnabledBeneath(map: string | undefined, enabled: boolean): void {
    if (map !== undefined) this.live.setEnabledBeneath(Object.values(this.live.actions[map]), enabled);
  }

  #ownMaps(): string[] {
    const pushed = [...this.#layers].map(({ map }) => map);
    return this.#map === undefined ? pushed : [this.#map, ...pushed];
  }
}
