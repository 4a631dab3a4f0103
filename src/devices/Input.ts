import { Observable, ReplaySubject, Subject, Subscription } from 'rxjs';
import { checkHas } from '../checks/check';
import { noteSource } from './warnings';
import { isDev } from '../checks/dev';
import type { FrameScheduler } from '../time/FrameScheduler';
import { EmissionQueue, deliveredBy } from '../time/EmissionQueue';
import type { ChangeQueue } from './queue/ChangeQueue';
import { controlValues, pathValues } from './controlStream';
import { connectSource } from './connectSource';
import { endSafely, shielded } from './faults';
import { queuesOf } from './sourceQueue';
import type { Control } from './state/Control';
import type { ControlEvent, Device, DeviceOptions } from './state/Device';
import { Dispatcher } from './queue/Dispatcher';
import { builtInLayouts, findLayout } from './layouts/layouts';
import type { Layout, LayoutName } from './layouts/layoutTypes';
import { checkPath } from './paths/paths';
import type { ControlPath, ValueAt } from './paths/pathTypes';
import type { InputSettings } from '../math/settings';
import type { ControlValue } from '../math/vector';
import { shapeOf } from './layouts/shape';
import type { Source, SourceHost } from './SourceHost';
import { ValueSubject } from './ValueSubject';
import { VirtualDevice } from './VirtualDevice';

/** A device was connected or disconnected, or its usages or key labels changed. */
export interface DeviceChange {
  readonly type: 'added' | 'disconnected' | 'reconnected' | 'changed';
  readonly device: Device;
}

/** A set of devices, and the queue through which their changes arrive. */
export class Input implements SourceHost {
  readonly scheduler: FrameScheduler;
  readonly settings: InputSettings;
  /** The connected devices on subscription, and then a new list at each change. */
  readonly devices$: Observable<readonly Device[]>;
  readonly deviceChanges$: Observable<DeviceChange>;
  /** Emits each change of a real control. Of one change, directions, axes and positions come before buttons. */
  readonly events$: Observable<ControlEvent>;
  /** Non-fatal errors from sources. A late subscriber gets the last 16. */
  readonly errors$: Observable<Error>;
  /** @internal Other folders reach these two through `dispatchHooks.ts`. */
  readonly queue: ChangeQueue;
  /** @internal */
  readonly dispatcher: Dispatcher;
  /** @internal Closed on disposal. */
  readonly subscriptions = new Subscription();
  /** @internal Whether actions or players have ever been created on it. */
  hasActions = false;
  /** @internal The layouts of its sources, and of the controls of its actions. */
  readonly declaredLayouts = new Set<Layout>();

  readonly #announcements: EmissionQueue;
  readonly #deviceChanges = new Subject<DeviceChange>();
  readonly #lists = new ValueSubject<readonly Device[]>();
  readonly #errors = new ReplaySubject<Error>(16);
  readonly #nameCounts = new Map<string, number>();
  readonly #known = new WeakSet<Device>();
  readonly #update: () => void;
  #devices: readonly Device[] = [];

  /** @internal */
  constructor(scheduler: FrameScheduler, settings: InputSettings, update: () => void) {
    this.#update = update;
    this.scheduler = scheduler;
    this.settings = settings;
    this.dispatcher = new Dispatcher(scheduler, this);
    this.queue = this.dispatcher.queue;
    this.#announcements = new EmissionQueue(scheduler);
    this.devices$ = this.#lists.asObservable(scheduler, () => this.#devices);
    this.deviceChanges$ = shielded(this.#deviceChanges);
    this.errors$ = shielded(this.#errors);
    this.subscriptions.add(this.dispatcher.handle);
    this.events$ = this.eventsOf();
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  /** The connected devices. */
  get devices(): readonly Device[] {
    return this.#devices;
  }

  /** @internal The built-in layouts, the declared ones, and those of the connected devices. */
  get layouts(): Layout[] {
    const connected = this.#devices.map(({ shape }) => shape.layout);
    return [...new Set([...builtInLayouts(), ...this.declaredLayouts, ...connected])];
  }

  /** A control's value as a stream: the current value, then changes. If the path matches several, the strongest wins. */
  control<Path extends ControlPath>(path: Path): Observable<ValueAt<Path>> {
    return pathValues(this, path, checkPath(path, this.layouts).at(0)) as Observable<ValueAt<Path>>;
  }

  /**
   * Call this at the top of your own game loop, at any rate: the calls are then the frames, and each press is in one of
   * them. A second call in the same frame does nothing, nor does a call on a scheduler that other code of yours ticks.
   *
   * ```ts
   * requestAnimationFrame(function frame() {
   *   input.update();
   *   if (jump.pressedThisFrame) console.log('jump');
   *   requestAnimationFrame(frame);
   * });
   * ```
   */
  update(): void {
    if (!this.subscriptions.closed) this.#update();
  }

  /** Adds a virtual device for your code to feed. It appears in `devices` at once. */
  addDevice(layout: LayoutName | Layout, options: DeviceOptions = {}): VirtualDevice {
    this.checkAlive();
    const shape = shapeOf(findLayout(layout));
    const name = this.#freeName(options.name?.replace(/[^\w-]/g, '') || shape.layout.name);
    const device = new VirtualDevice(this, this.dispatcher, shape, name, options);
    if (options.connected !== false) this.plug(device, true);
    return device;
  }

  /** Adds a source to a running input. Unsubscribe to remove the source and disconnect its devices. */
  addSource(source: Source): Subscription {
    this.checkAlive();
    checkHas('A source', source, 'connect', 'what a function such as keyboard() gives');
    const subscription = new Subscription();
    // Subscribers hear of its devices afterwards, so what they add is not taken for the source's.
    this.#announcements.batch(() => {
      subscription.add(connectSource(this, source));
      this.subscriptions.add(subscription);
    });
    if (isDev() && process.env.NODE_ENV !== 'production') noteSource(this, source.maker);
    return subscription;
  }

  /** For sources: calls `poll` at the start of each tick, with the tick's time. */
  onPoll(poll: (time: number) => void): Subscription {
    const polling = new Subscription(this.dispatcher.pollers.add(poll));
    this.scheduler.ticker.wake();
    return polling;
  }

  /** For sources: emits a non-fatal error on `errors$`. */
  report(error: Error): void {
    this.#errors.next(error);
  }

  /** Cancels held controls, removes every listener and timer, and completes all streams that depend on this input. */
  dispose(): void {
    endSafely(this.subscriptions);
    for (const queue of queuesOf(this)) queue.unsubscribe();
    this.#announcements.finish(() => {
      this.#deviceChanges.complete();
      this.#errors.complete();
      const hadDevices = this.#devices.length > 0;
      this.#devices = [];
      if (hadDevices) this.#lists.current.next(this.#devices);
      this.#lists.end.complete();
    });
  }

  /** @internal */
  follows(device: Device): boolean {
    return this.dispatcher.observers.all.length > 0 || this.dispatcher.rawEvents.follows(device);
  }

  /** @internal The raw events of one device, or of all. */
  eventsOf(device?: Device): Observable<ControlEvent> {
    const events$ = new Observable<ControlEvent>((subscriber) => {
      subscriber.add(this.deviceChanges$.subscribe({ complete: () => subscriber.complete() }));
      return this.dispatcher.rawEvents.followers.add({ subscriber, device });
    });
    return deliveredBy(this.scheduler, shielded(events$), () => true);
  }

  /** @internal */
  valuesOf(control: Control): Observable<ControlValue> {
    return controlValues(control);
  }

  /** @internal */
  plug(device: Device, present: boolean): void {
    device.present = present;
    this.#devices = present ? [...this.#devices, device] : this.#devices.filter((other) => other !== device);
    const arrival = this.#known.has(device) ? 'reconnected' : 'added';
    this.#known.add(device);
    this.announce(present ? arrival : 'disconnected', device);
  }

  /** @internal */
  announce(type: DeviceChange['type'], device: Device): void {
    if (type === 'changed') this.#devices = [...this.#devices];
    const subscribers = this.#lists.current;
    const next = (devices: readonly Device[]): void => {
      this.#deviceChanges.next({ type, device });
      subscribers.next(devices);
    };
    this.#announcements.send({ next }, this.#devices);
  }

  /** @internal Called for each action, set of actions and group of players. */
  declareControls(layouts: readonly Layout[]): void {
    this.hasActions = true;
    for (const layout of layouts) this.declaredLayouts.add(layout);
  }

  /** @internal */
  checkAlive(): void {
    if (this.subscriptions.closed) throw new Error('This input has been disposed');
  }

  /** `Gamepad`, then `Gamepad1`, and so on. */
  #freeName(base: string): string {
    for (let count = this.#nameCounts.get(base) ?? 0; ; count++) {
      const name = base + (count || '');
      this.#nameCounts.set(base, count + 1);
      if (!this.#devices.some((device) => device.name === name)) return name;
    }
  }
}

export function checkInput(caller: string, input: Input): void {
  checkHas(`${caller}: input`, input, 'addDevice', 'what createInput() gives');
}
