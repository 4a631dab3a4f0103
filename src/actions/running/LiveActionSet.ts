import { Subject, Subscription, type Observable } from 'rxjs';
import { checkOwner, type Device } from '../../devices/Device';
import type { Input } from '../../devices/Input';
import { sameName } from '../../devices/layouts';
import type { Layout } from '../../devices/layoutTypes';
import type { InputSettings } from '../../devices/settings';
import { FrameScheduler } from '../../time/FrameScheduler';
import { EmissionQueue, deliveredBy } from '../../time/EmissionQueue';
import { Action, type ActionEvent, type ActionOwner } from './Action';
import {
  findMap,
  type ActionSet,
  type ActionsOf,
  type MapClocks,
  type MapName,
  type PushOptions,
} from './ActionSet';
import { withParts } from '../defined/binding';
import { Steps } from '../defined/builtIns';
import { byName, fullName, type ActionMaps, type Controls } from '../defined/controls';
import type { Channel } from './engine/ActionState';
import { MapStack, type Layer } from './MapStack';
import { SavedOverrides, type UnmatchedOverride } from '../saved/SavedOverrides';
import { findNamed, isCalled, type Scheme } from '../defined/schemes';

/** What `createActions` makes. */
export class LiveActionSet implements ActionSet, ActionOwner {
  readonly input: Input;
  readonly controls: Controls;
  readonly actions: ActionsOf<ActionMaps>;
  readonly allActions: readonly Action[];
  readonly events$: Observable<ActionEvent>;
  readonly bindingsChanged$: Observable<void>;
  readonly channel: Channel;
  readonly steps: Steps;
  readonly saved: SavedOverrides;
  readonly live = this;
  settings: InputSettings;
  readonly #stack = new MapStack<Action>();
  readonly #bindingsChanged = new Subject<void>();
  readonly #subscriptions = new Subscription();
  #chosen: readonly Device[] | undefined;
  #scheme: Scheme | undefined;
  /** All that `bindingsChanged$` is about, as of its last emission. */
  #outline = '';

  constructor(
    input: Input,
    controls: Controls,
    devices?: readonly Device[],
    scheme?: string,
    clock?: MapClocks,
  ) {
    input.checkAlive();
    const { scheduler } = input;
    const clocks = clocksByMap(input, controls, clock);
    this.input = input;
    this.controls = controls;
    this.steps = new Steps(controls.extensions);
    this.settings = input.settings;
    this.#scheme = this.#findScheme(scheme);
    this.#choose(devices);
    this.channel = { emissions: new EmissionQueue(scheduler), events: new Subject() };
    this.events$ = deliveredBy(scheduler, this.channel.events) as Observable<ActionEvent>;
    this.bindingsChanged$ = deliveredBy(scheduler, this.#bindingsChanged);
    const maps = controls.plans.map(({ name, actions }) => ({
      name,
      actions: actions.map((plan) => new Action(this, name, plan, clocks.get(name) ?? scheduler)),
    }));
    this.allActions = maps.flatMap(({ actions }) => actions);
    this.actions = byName(maps, ({ actions }) => byName(actions, (action) => action));
    this.saved = new SavedOverrides(this);
    this.#subscriptions.add(
      input.deviceChanges$.subscribe({
        next: ({ type, device }) => {
          if (this.#chosen && !this.#chosen.includes(device)) return;
          // New labels change nothing that the outline has, but they change the prompts.
          if (type === 'changed') this.#outline = '';
          this.relink();
        },
        complete: () => this.dispose(),
      }),
    );
    this.relink();
  }

  /** Keeps Vue from putting a proxy around it. */
  get [Symbol.toStringTag](): string {
    return 'ActionSet';
  }

  get devices(): readonly Device[] {
    return this.#chosen?.filter(({ connected }) => connected) ?? this.input.devices;
  }

  get scheme(): string | undefined {
    return this.#scheme?.name;
  }

  get group(): string | undefined {
    return this.#scheme?.group;
  }

  get layouts(): Layout[] {
    return [...this.controls.layouts, ...this.input.layouts];
  }

  get missingActions(): Action[] {
    const isCovered = ({ unmasked, isTaken }: Action): boolean =>
      withParts(unmasked).some(({ path }) => this.devices.some((device) => device.find(path).some(isTaken)));
    return this.allActions.filter(
      (action) => action.definition.options.required && !action.controls.length && !isCovered(action),
    );
  }

  find(name: string): Action | undefined {
    const all = this.allActions;
    return (
      all.find((action) => fullName(action) === name || action.name === name) ??
      all.find((action) => sameName(fullName(action), name) || isCalled(action, name))
    );
  }

  enable(map?: MapName<ActionMaps>): void {
    this.setEnabled(this.#inMap(map), true);
  }

  disable(map?: MapName<ActionMaps>): void {
    this.setEnabled(this.#inMap(map), false);
  }

  switchMap(map: MapName<ActionMaps>): void {
    const wanted = this.#inMap(map);
    const others = this.allActions.filter((action) => !wanted.includes(action));
    this.batch(() => {
      this.setEnabledBeneath(others, false);
      this.setEnabledBeneath(wanted, true);
      this.setEnabled(wanted, true);
    });
  }

  /** In a batch: like `setEnabled`, but for an action of a pushed map it only says what a pop is to leave. */
  setEnabledBeneath(actions: readonly Action[], enabled: boolean): void {
    const { beneath } = this.#stack;
    for (const action of actions) {
      if (beneath.has(action)) beneath.set(action, enabled);
      else this.setEnabled([action], enabled);
    }
  }

  pushMap(map: MapName<ActionMaps>, { exclusive = false }: PushOptions = {}): Subscription {
    return this.pushLayer({ actions: this.#inMap(map), exclusive });
  }

  /** An exclusive layer without actions makes the set deaf. */
  pushLayer(layer: Layer<Action>): Subscription {
    const shift = (actions: readonly Action[], enabled: boolean): void =>
      this.batch(() => {
        this.setEnabled(actions, enabled);
        this.relink();
        for (const { definition, engine } of this.allActions)
          if (definition.valueType === 'button') engine.skipPickUp();
      });
    this.#stack.push(layer);
    shift(layer.actions, true);
    return new Subscription(() => shift(this.#stack.pop(layer), false));
  }

  setDevices(devices?: readonly Device[]): void {
    this.#choose(devices);
    this.relink();
  }

  setScheme(name?: string): void {
    const scheme = this.#findScheme(name);
    if (scheme === this.#scheme) return;
    this.#scheme = scheme;
    this.batch(() => {
      for (const { engine } of this.allActions) engine.interrupt();
      this.relink();
    });
  }

  saveOverrides(): string {
    return this.saved.save();
  }

  loadOverrides(text: string): UnmatchedOverride[] {
    const unmatched = this.saved.load(text);
    this.relink();
    return unmatched;
  }

  resetOverrides(): void {
    this.saved.reset();
    this.relink();
  }

  dispose(): void {
    if (this.#subscriptions.closed) return;
    const { emissions, events } = this.channel;
    this.#subscriptions.unsubscribe();
    this.disable();
    emissions.finish(() => {
      for (const { state } of this.allActions) state.complete();
      events.complete();
      this.#bindingsChanged.complete();
    });
  }

  batch(work: () => void): void {
    this.channel.emissions.batch(work);
  }

  /** Every action changes before any subscriber hears, so a subscriber that switches back has the last word. */
  setEnabled(actions: readonly Action[], enabled: boolean): void {
    const isStacked = actions.some((action) => this.#stack.beneath.has(action));
    this.batch(() => {
      for (const { engine } of actions) engine.setEnabled(enabled && !this.#subscriptions.closed);
      if (isStacked) this.relink();
    });
  }

  /** With pushed maps, this can change what the others hear. */
  relink(changed: readonly Action[] = this.allActions): void {
    const { devices, group, settings } = this;
    this.batch(() => {
      this.#stack.walk(this.#stack.layers.length ? this.allActions : changed, (action, isTaken) => {
        action.isTaken = isTaken;
        action.engine.relink(action.unmasked, { devices, group, isTaken });
        if (action.engine.settings !== settings) action.engine.setSettings(settings);
      });
      this.channel.emissions.post({ next: () => this.#announce() }, undefined);
    });
  }

  /** Only for a real change: several steps then give one emission, and a subscriber that changes nothing ends it. */
  #announce(): void {
    const names = this.devices.map(({ name }) => name);
    const actions = this.allActions.map((action) => `${action.unmasked.length} ${String(action)}`);
    const outline = JSON.stringify([this.scheme, names, actions, this.saved.save()]);
    if (outline === this.#outline) return;
    this.#outline = outline;
    this.#bindingsChanged.next();
  }

  #inMap(map: MapName<ActionMaps> | undefined): readonly Action[] {
    return map === undefined ? this.allActions : Object.values(this.actions[findMap(this.controls, map)]);
  }

  #findScheme(name: string | undefined): Scheme | undefined {
    return name === undefined ? name : findNamed('scheme', name, this.controls.schemes);
  }

  #choose(devices: readonly Device[] | undefined): void {
    for (const device of devices ?? []) checkOwner(this.input, device);
    this.#chosen = devices && [...new Set(devices)];
  }
}

/** Throws for a map that does not exist, and for a clock that the input's scheduler does not move. */
export function clocksByMap(
  input: Input,
  controls: Controls,
  given: MapClocks = {},
): Map<string, FrameScheduler> {
  const named =
    given instanceof FrameScheduler
      ? controls.plans.map(({ name }) => [name, given] as const)
      : Object.entries(given);
  const clocks = new Map<string, FrameScheduler>();
  for (const [map, clock = input.scheduler] of named) {
    if (clock.root !== input.scheduler)
      throw new TypeError('a clock is made by createClock(input.scheduler)');
    clocks.set(findMap(controls, map), clock);
  }
  return clocks;
}
