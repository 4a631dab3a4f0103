import {
  EMPTY,
  Subject,
  Subscription,
  concatMap,
  distinctUntilChanged,
  filter,
  pairwise,
  startWith,
  type Observable,
} from 'rxjs';
import { findMap } from '../actions/running/ActionSet';
import { checkControls, type ActionMaps, type Controls } from '../actions/defined/controls';
import { createActions } from '../actions/running/createActions';
import { sameItems } from '../actions/running/engine/sameItems';
import { clocksByMap } from '../actions/running/LiveActionSet';
import { findNamed } from '../actions/defined/schemes';
import { checkOptions } from '../checks/options';
import { allOrNothing, shielded } from '../devices/faults';
import type { Device } from '../devices/state/Device';
import { checkInput, type Input } from '../devices/Input';
import { checkChoice, checkHas, checkNumber } from '../checks/check';
import { ValueSubject } from '../devices/ValueSubject';
import { EmissionQueue } from '../time/EmissionQueue';
import { AutoSwitch } from './AutoSwitch';
import { claimFirstPresses } from './firstPresses';
import { actionPresses, buttonPresses, newSensors } from './joining';
import { DeviceAssigner, type Assignment } from './DeviceAssigner';
import { Player } from './Player';
import type { JoinOptions, PlayersOptions, RefusedJoin } from './playerOptions';
import { SplitScreen } from './splitScreen';
import type { User, UserChange } from './User';
import { createUsers, type Users } from './Users';

/** The players of one input, as they join and leave. */
export class Players<
  Maps extends ActionMaps = ActionMaps,
  SchemeName extends string = string,
  Camera = unknown,
> {
  readonly users: Users;
  /** The players on subscription, and then a new list whenever one joins or leaves. */
  readonly all$: Observable<readonly Player<Maps, SchemeName, Camera>[]>;
  /** Emits each player who joins from now on, before their actions receive the press that joined them. */
  readonly joined$: Observable<Player<Maps, SchemeName, Camera>>;
  /** Emits the current players, then each who joins. */
  readonly each$: Observable<Player<Maps, SchemeName, Camera>>;
  readonly left$: Observable<Player<Maps, SchemeName, Camera>>;
  readonly refused$: Observable<RefusedJoin>;

  readonly #controls: Controls<Maps, SchemeName>;
  readonly #options: PlayersOptions<Maps, SchemeName, Camera>;
  readonly #map: string | undefined;
  readonly #assigner: DeviceAssigner;
  readonly #switcher: AutoSwitch;
  readonly #splitScreen: SplitScreen;
  readonly #emissions: EmissionQueue;
  readonly #lists = new ValueSubject<readonly Player<Maps, SchemeName, Camera>[]>();
  readonly #joined = new Subject<Player<Maps, SchemeName, Camera>>();
  readonly #left = new Subject<Player<Maps, SchemeName, Camera>>();
  readonly #refused = new Subject<RefusedJoin>();
  readonly #byUser = new Map<User, Player<Maps, SchemeName, Camera>>();
  /** The indices of players who are being added; a subscriber to `users.changes$` may add another meanwhile. */
  readonly #reserved = new Set<number>();
  #autoSwitch: boolean;
  #all: readonly Player<Maps, SchemeName, Camera>[] = [];
  #open: boolean;
  #claims = Subscription.EMPTY;

  /** @internal */
  constructor(
    input: Input,
    controls: Controls<Maps, SchemeName>,
    options: PlayersOptions<Maps, SchemeName, Camera>,
  ) {
    const { join = 'manual', max = Infinity, map, scheme, splitScreen } = options;
    if (max !== Infinity) checkNumber('max', max);
    if (typeof join === 'string') checkChoice('join', join, ['manual', 'button']);
    else checkHas('join', join, 'action', "'manual', 'button' or { action }");
    this.#splitScreen = new SplitScreen(splitScreen);
    clocksByMap(input, controls, options.clock);
    this.#autoSwitch = options.autoSwitch !== false;
    this.#controls = controls;
    this.#options = options;
    this.#map = map === undefined ? controls.plans[0]?.name : findMap(controls, map);
    const preferred = scheme === undefined ? [] : [findNamed('scheme', scheme, controls.schemes)];
    this.#open = join !== 'manual';
    this.#emissions = new EmissionQueue(input.scheduler);
    this.users = createUsers(input, { pickAccount: options.pickAccount });
    this.#assigner = new DeviceAssigner(this.users, controls, preferred);
    this.#switcher = new AutoSwitch(this.users, this.#assigner, options.switchOnMouseMove);
    this.joined$ = shielded(this.#joined);
    this.left$ = shielded(this.#left);
    this.refused$ = shielded(this.#refused);
    // A player is gone from `all` a moment before their leaving is posted.
    this.all$ = this.#lists
      .asObservable(input.scheduler, () => this.all)
      .pipe(distinctUntilChanged(sameItems));
    this.each$ = this.all$.pipe(
      startWith<readonly Player<Maps, SchemeName, Camera>[]>([]),
      pairwise(),
      concatMap(([before, present]) => present.filter((player) => !before.includes(player))),
      filter(({ user }) => user.valid),
    );

    let joinRequests$: Observable<Device> = EMPTY;
    try {
      if (join === 'button') joinRequests$ = buttonPresses(this.users);
      else if (join !== 'manual') joinRequests$ = actionPresses(this.users, controls, join.action);
    } catch (error) {
      this.users.dispose();
      throw error;
    }
    input.declareControls(controls.layouts);
    const joining = new Subscription();
    joining.add(joinRequests$.subscribe((device) => this.#join(device)));
    joining.add(newSensors(input).subscribe((sensor) => this.#offer(sensor)));
    this.#watchFreeDevices();
    this.users.changes$.subscribe({
      next: (change) => this.#onUserChange(change),
      complete: () => {
        joining.unsubscribe();
        this.#switcher.follow(undefined);
        this.#claims.unsubscribe();
        this.#emissions.finish(() =>
          [this.#joined, this.#left, this.#refused, this.#lists.end].forEach((subject) => subject.complete()),
        );
      },
    });
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  /** The current players, ordered by index. */
  get all(): readonly Player<Maps, SchemeName, Camera>[] {
    return this.#all.filter(({ user }) => user.valid);
  }

  /** Whether players can currently join by button or action. */
  get joiningOpen(): boolean {
    return this.#open;
  }

  /** Whether a lone player switches scheme by using a free device. Can be changed during play. */
  get autoSwitch(): boolean {
    return this.#autoSwitch;
  }

  set autoSwitch(on: boolean) {
    this.#autoSwitch = on;
    this.#watchFreeDevices();
  }

  /** Adds a player manually, even while joining is closed. Throws if the game is full or the index is taken. */
  add(options: JoinOptions<SchemeName> = {}): Player<Maps, SchemeName, Camera> {
    checkOptions('players.add', options, ['devices', 'scheme', 'index', 'screenIndex']);
    const { devices, scheme, index, screenIndex } = options;
    const asked = scheme === undefined ? undefined : findNamed('scheme', scheme, this.#controls.schemes);
    if (index !== undefined && (!Number.isInteger(index) || index < 0 || this.#taken().has(index))) {
      throw new RangeError(`${index} is not a free player index`);
    }
    if (screenIndex !== undefined && !(Number.isInteger(screenIndex) && screenIndex >= 0)) {
      throw new RangeError(`screenIndex must be a whole number from 0, not ${screenIndex}`);
    }
    if (this.#isFull()) {
      this.#refuse('full');
      throw new Error(`No more than ${this.#options.max} players can join`);
    }
    return this.#create(this.#assigner.forManualJoin(devices, asked), index, screenIndex);
  }

  /** Lets players join by button or action again. */
  openJoining(): void {
    this.#open = (this.#options.join ?? 'manual') !== 'manual';
    this.#watchFreeDevices();
  }

  closeJoining(): void {
    this.#open = false;
    this.#watchFreeDevices();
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

  #refuse(reason: RefusedJoin['reason'], device?: Device): void {
    this.#emissions.send(this.#refused, { reason, device });
  }

  #join(device: Device): void {
    if (!this.users.unpairedDevices.includes(device)) return;
    // Do not report a refused join if a lone player switches to this device.
    if (this.#switcher.switchTo(device)) return;
    const assignment = this.#assigner.forDevice(device);
    if (!this.#open) this.#refuse('closed', device);
    else if (this.#isFull()) this.#refuse('full', device);
    else if (!assignment) this.#refuse('noScheme', device);
    else this.#create(assignment);
  }

  #create(
    { devices, scheme, roams }: Assignment,
    wanted?: number,
    screen?: number,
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
    if (roams) this.#assigner.roaming.add(user);
    const set = allOrNothing((made) => {
      made.add(() => user.valid && user.remove());
      return createActions(this.users.input, this.#controls, {
        devices: [],
        scheme: scheme as SchemeName,
        enabled: false,
        clock: this.#options.clock,
      });
    });
    const player = new Player(this, user, set, index, camera);
    user.ownsActions = true;
    if (screen !== undefined) this.#splitScreen.reserve(player, screen);
    // A subscriber to `users.changes$` may have removed the user already.
    if (!user.valid) {
      player.onUserChange({ type: 'removed', user });
      return player;
    }
    this.#emissions.batch(() => {
      this.#byUser.set(user, player);
      this.#all = [...this.#all, player].sort((a, b) => a.index - b.index);
      this.#emissions.post(this.#joined, player);
      this.#emissions.post(this.#lists.current, this.all);
      if (this.#map !== undefined) player.switchMap(this.#map);
      user.attach(set);
      this.#onJoinOrLeave();
    });
    return player;
  }

  #onUserChange(change: UserChange): void {
    const player = this.#byUser.get(change.user);
    player?.onUserChange(change);
    if (!player || change.type !== 'removed') return;
    this.#emissions.batch(() => {
      this.#byUser.delete(change.user);
      this.#all = this.#all.filter((other) => other !== player);
      this.#emissions.post(this.#left, player);
      this.#emissions.post(this.#lists.current, this.all);
      this.#onJoinOrLeave();
    });
  }

  #onJoinOrLeave(): void {
    this.#watchFreeDevices();
    this.#splitScreen.arrange(this.#all);
  }

  #watchFreeDevices(): void {
    const canSwitch = this.#autoSwitch && this.#all.length === 1 && !this.#open;
    const lone = canSwitch ? this.#all[0] : undefined;
    const canJoin = this.#open && this.#options.join === 'button' && !this.#isFull();
    const firstMap = this.#controls.plans.find(({ name }) => name === this.#map);
    this.#switcher.follow(lone?.user);
    this.#claims.unsubscribe();
    if (lone) this.#claims = claimFirstPresses(this.users, lone.allActions, lone.bindingsChanged$);
    else if (canJoin && firstMap) this.#claims = claimFirstPresses(this.users, firstMap.actions);
  }

  #offer(sensor: Device): void {
    if (this.#open || this.all.length > 1) return;
    for (const { user } of this.all) this.#assigner.offerSensor(user, sensor);
  }
}

/**
 * Gives each player their own devices and a private instance of the controls.
 *
 * ```ts
 * createPlayers(input, controls, { join: 'button', max: 4 }).each$.subscribe(({ index, actions }) => {
 *   actions.play.jump.performed$.subscribe(() => console.log(index, 'jumps'));
 * });
 * ```
 */
export function createPlayers<Maps extends ActionMaps, SchemeName extends string, Camera = unknown>(
  input: Input,
  controls: Controls<Maps, SchemeName>,
  options: PlayersOptions<Maps, SchemeName, Camera> = {},
): Players<Maps, SchemeName, Camera> {
  checkInput('createPlayers', input);
  checkControls('createPlayers', controls);
  checkOptions('createPlayers', options, [
    'join',
    'max',
    'map',
    'scheme',
    'autoSwitch',
    'switchOnMouseMove',
    'clock',
    'splitScreen',
    'camera',
    'pickAccount',
  ]);
  return new Players(input, controls, options);
}
