import { EMPTY, Subject, defer, filter, merge, type Observable, type Subscription } from 'rxjs';
import { findMap, type MapName } from '../actions/ActionSet';
import type { ActionMaps, Controls } from '../actions/controls';
import { createActions } from '../actions/createActions';
import { findNamed, type Scheme } from '../actions/schemes';
import type { Device } from '../devices/Device';
import type { Input } from '../devices/Input';
import { checkChoice, checkNumber } from '../math/check';
import { Outbox, deliveredBy } from '../time/Outbox';
import type { UserChange } from './changes';
import { actionPresses, buttonPresses, isUsable } from './joining';
import { bestScheme, devicesOf, matchScheme } from './matchScheme';
import { Player } from './Player';
import { viewportOf, type SplitScreenOptions } from './splitScreen';
import type { User } from './User';
import { createUsers, type Users, type UsersOptions } from './Users';

/** `'jump'` or `'play/jump'`. */
export type ActionName<Maps extends ActionMaps> = {
  [Map in keyof Maps & string]: (keyof Maps[Map] & string) | `${Map}/${keyof Maps[Map] & string}`;
}[keyof Maps & string];

/** Options of {@link createPlayers}. */
export interface PlayersOptions<
  Maps extends ActionMaps = ActionMaps,
  SchemeName extends string = string,
  Camera = unknown,
> extends UsersOptions {
  /** By `players.add` alone (the default), by any button of a free device, or by an action. */
  readonly join?: 'manual' | 'button' | { readonly action: NoInfer<ActionName<Maps>> };
  /** The most players at once. Default: no limit. */
  readonly max?: number;
  /** The map that a player starts with. Default: the first. */
  readonly map?: NoInfer<MapName<Maps>>;
  /** The scheme that a new player gets if its devices allow. Default: the most specific. */
  readonly scheme?: NoInfer<SchemeName>;
  /** Whether a lone player switches scheme by using a free device, while nobody can join. Default `true`. */
  readonly autoSwitch?: boolean;
  readonly splitScreen?: SplitScreenOptions;
  /** Fills each new player's `camera`. */
  readonly camera?: (index: number) => Camera;
}

/** Options of `players.add`. */
export interface JoinOptions<SchemeName extends string = string> {
  /** They may belong to other players too. Default: free devices that satisfy a scheme. */
  readonly devices?: readonly Device[];
  readonly scheme?: SchemeName;
  /** Default: the lowest free one. */
  readonly index?: number;
}

/** Someone wanted to join and could not. */
export interface RefusedJoin {
  readonly reason: 'full' | 'closed' | 'noScheme';
  /** The device that asked, unless it was `players.add`. */
  readonly device: Device | undefined;
}

/** The players of one input: who joins, with which devices, and on which part of the screen. */
export class Players<
  Maps extends ActionMaps = ActionMaps,
  SchemeName extends string = string,
  Camera = unknown,
> {
  readonly users: Users;
  /** Each player who joins from now on. It has not yet heard the press with which it joined. */
  readonly joined$: Observable<Player<Maps, SchemeName, Camera>>;
  /** The present players, then each who joins. */
  readonly each$: Observable<Player<Maps, SchemeName, Camera>>;
  readonly left$: Observable<Player<Maps, SchemeName, Camera>>;
  readonly refused$: Observable<RefusedJoin>;

  readonly #controls: Controls<Maps, SchemeName>;
  readonly #options: PlayersOptions<Maps, SchemeName, Camera>;
  readonly #map: string | undefined;
  readonly #preferred: Scheme[];
  readonly #outbox: Outbox;
  readonly #joined = new Subject<Player<Maps, SchemeName, Camera>>();
  readonly #left = new Subject<Player<Maps, SchemeName, Camera>>();
  readonly #refused = new Subject<RefusedJoin>();
  readonly #byUser = new Map<User, Player<Maps, SchemeName, Camera>>();
  /** Those who were given no devices and have no scheme: alone, they take whatever they use. */
  readonly #roaming = new WeakSet<User>();
  /** The indices of players who are being added; a subscriber to `users.changes$` may add another meanwhile. */
  readonly #reserved = new Set<number>();
  #all: readonly Player<Maps, SchemeName, Camera>[] = [];
  #open: boolean;
  #switching: Subscription | undefined;

  /** @internal */
  constructor(
    input: Input,
    controls: Controls<Maps, SchemeName>,
    options: PlayersOptions<Maps, SchemeName, Camera>,
  ) {
    const { join = 'manual', max = Infinity, map, scheme, splitScreen } = options;
    if (max !== Infinity) checkNumber('max', max);
    if (typeof join === 'string') checkChoice('join', join, ['manual', 'button']);
    checkNumber('splitScreen.count', splitScreen?.count ?? 1, 1);
    this.#controls = controls;
    this.#options = options;
    this.#map = map === undefined ? controls.plans[0]?.name : findMap(controls, map);
    this.#preferred = scheme === undefined ? [] : [findNamed('scheme', scheme, controls.schemes)];
    this.#open = join !== 'manual';
    this.#outbox = new Outbox(input.scheduler);
    this.users = createUsers(input, options);
    this.joined$ = this.#joined.asObservable();
    this.left$ = this.#left.asObservable();
    this.refused$ = this.#refused.asObservable();
    this.each$ = deliveredBy(
      input.scheduler,
      presentAndFuture(() => this.all, this.joined$),
    );

    let asking$: Observable<Device> = EMPTY;
    try {
      if (join !== 'manual')
        asking$ =
          join === 'button' ? buttonPresses(this.users) : actionPresses(this.users, controls, join.action);
    } catch (error) {
      this.users.dispose();
      throw error;
    }
    const joining = asking$.subscribe((device) => this.#join(device));
    this.users.changes$.subscribe({
      next: (change) => this.#hear(change),
      complete: () => {
        joining.unsubscribe();
        this.#outbox.finish(() =>
          [this.#joined, this.#left, this.#refused].forEach((subject) => subject.complete()),
        );
      },
    });
  }

  /** In the order of their indices. */
  get all(): readonly Player<Maps, SchemeName, Camera>[] {
    return this.#all.filter(({ user }) => user.valid);
  }

  /** Whether players can join by button or action at present. */
  get joiningOpen(): boolean {
    return this.#open;
  }

  /** Whether there is at most one player, and nobody can join. */
  get isSinglePlayer(): boolean {
    return this.all.length < 2 && !this.#open;
  }

  /** Adds a player by hand, also while joining is closed. Throws if the game is full or the index is taken. */
  add({ devices, scheme, index }: JoinOptions<SchemeName> = {}): Player<Maps, SchemeName, Camera> {
    const asked = scheme === undefined ? undefined : findNamed('scheme', scheme, this.#controls.schemes);
    if (index !== undefined && (!Number.isInteger(index) || index < 0 || this.#taken().has(index))) {
      throw new RangeError(`${index} is not a free player index`);
    }
    if (this.#refuse(this.#isFull() && 'full'))
      throw new Error(`No more than ${this.#options.max} players can join`);
    const free = this.users.unpairedDevices;
    const given = devices ?? [];
    const match = asked
      ? matchScheme(asked, [...given, ...free])
      : devices?.length === 0
        ? undefined
        : this.#bestScheme(free, given);
    const roaming = !devices && !this.#controls.schemes.length;
    // Given both a scheme and its devices, the game has chosen: only a required device is added.
    const wanted =
      match?.devices.filter((_, i) => !(asked && devices && match.scheme.requirements[i].optional)) ?? [];
    const taken = roaming
      ? free.filter((device) => isUsable(this.#controls, device))
      : wanted.filter((device) => !!device);
    const player = this.#create([...given, ...taken], match?.scheme.name, index);
    if (roaming) this.#roaming.add(player.user);
    return player;
  }

  /** Lets players join by button or action again. */
  openJoining(): void {
    this.#open = (this.#options.join ?? 'manual') !== 'manual';
    this.#watchLonePlayer();
  }

  closeJoining(): void {
    this.#open = false;
    this.#watchLonePlayer();
  }

  byIndex(index: number): Player<Maps, SchemeName, Camera> | undefined {
    return this.all.find((player) => player.index === index);
  }

  /** The first player who has this device. */
  byDevice(device: Device): Player<Maps, SchemeName, Camera> | undefined {
    return this.all.find(({ devices }) => devices.includes(device));
  }

  /** Makes every player leave, and completes the streams. */
  dispose(): void {
    this.users.dispose();
  }

  #taken(): Set<number> {
    return new Set([...this.all.map(({ index }) => index), ...this.#reserved]);
  }

  #isFull(): boolean {
    return this.#taken().size >= (this.#options.max ?? Infinity);
  }

  #refuse(reason: RefusedJoin['reason'] | false, device?: Device): boolean {
    if (reason) this.#outbox.send(this.#refused, { reason, device });
    return !!reason;
  }

  #bestScheme(free: readonly Device[], needed: readonly Device[]): ReturnType<typeof bestScheme> {
    return bestScheme(this.#preferred, free, needed) ?? bestScheme(this.#controls.schemes, free, needed);
  }

  #join(device: Device): void {
    const free = this.users.unpairedDevices;
    // A lone player is about to switch to this device, which is no refusal.
    if (!free.includes(device) || (this.#switching && this.#switchTo(device))) return;
    const match = this.#bestScheme(free, [device]);
    const fits = this.#controls.schemes.length ? match : isUsable(this.#controls, device);
    if (
      this.#refuse((!this.#open && 'closed') || (this.#isFull() && 'full') || (!fits && 'noScheme'), device)
    )
      return;
    this.#create(match ? devicesOf(match) : [device], match?.scheme.name);
  }

  #create(
    devices: readonly Device[],
    scheme: string | undefined,
    wanted?: number,
  ): Player<Maps, SchemeName, Camera> {
    const taken = this.#taken();
    let index = wanted ?? 0;
    while (taken.has(index)) index++;
    const camera = this.#options.camera?.(index) as Camera;
    let user: User;
    try {
      this.#reserved.add(index);
      user = this.users.add(devices);
    } finally {
      this.#reserved.delete(index);
    }
    const set = createActions(this.users.input, this.#controls, {
      devices: [],
      scheme: scheme as SchemeName,
      enabled: false,
    });
    const player = new Player(this.users, user, set, index, camera);
    // A subscriber to `users.changes$` can turn a user away.
    if (!user.valid) {
      player.hear({ type: 'removed', user });
      return player;
    }
    this.#outbox.batch(() => {
      this.#byUser.set(user, player);
      this.#all = [...this.#all, player].sort((a, b) => a.index - b.index);
      this.#outbox.post(this.#joined, player);
      if (this.#map !== undefined) player.switchMap(this.#map);
      user.attach(set);
      this.#arrange();
    });
    return player;
  }

  #hear(change: UserChange): void {
    const player = this.#byUser.get(change.user);
    player?.hear(change);
    if (!player || change.type !== 'removed') return;
    this.#outbox.batch(() => {
      this.#byUser.delete(change.user);
      this.#all = this.#all.filter((other) => other !== player);
      this.#outbox.post(this.#left, player);
      this.#arrange();
    });
  }

  #arrange(): void {
    const { count, keepAspect } = this.#options.splitScreen ?? {};
    const all = this.#all;
    const screens = count ? Math.max(count, (all.at(-1)?.index ?? 0) + 1) : all.length;
    this.#watchLonePlayer();
    all.forEach((player, place) => {
      const screen = count ? player.index : place;
      // If a subscriber has added or removed a player meanwhile, all are placed already.
      if (all === this.#all) player.place(screen, viewportOf(screen, screens, keepAspect));
    });
  }

  /** Unpaired devices are watched only while someone could switch to them. */
  #watchLonePlayer(): void {
    if (this.#options.autoSwitch !== false && this.#all.length === 1 && !this.#open) {
      this.#switching ??= this.users.unpairedUse$.subscribe(({ device }) => this.#switchTo(device));
    } else {
      this.#switching?.unsubscribe();
      this.#switching = undefined;
    }
  }

  #switchTo(device: Device): boolean {
    const user = this.all[0]?.user;
    if (!user || user.devices.includes(device)) return false;
    const match = bestScheme(
      this.#controls.schemes,
      [...user.devices, ...this.users.unpairedDevices],
      [device],
    );
    if (match) {
      user.pair(devicesOf(match), { replace: true });
      if (user.valid) user.activateScheme(match.scheme.name);
    } else if (this.#roaming.has(user) && isUsable(this.#controls, device)) user.pair(device);
    return user.devices.includes(device);
  }
}

/** Each item once, whether it is there at subscription, comes later, or comes while the present ones are being told. */
function presentAndFuture<T extends object>(
  present: () => readonly T[],
  future$: Observable<T>,
): Observable<T> {
  return defer(() => {
    const told = new WeakSet<T>();
    return merge(future$, present()).pipe(filter((item) => !told.has(item) && !!told.add(item)));
  });
}

/** Gives each player their own devices and a private instance of the controls. */
export function createPlayers<Maps extends ActionMaps, SchemeName extends string, Camera = unknown>(
  input: Input,
  controls: Controls<Maps, SchemeName>,
  options: PlayersOptions<Maps, SchemeName, Camera> = {},
): Players<Maps, SchemeName, Camera> {
  return new Players(input, controls, options);
}
