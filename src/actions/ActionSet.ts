import { Subject, Subscription, type Observable } from 'rxjs';
import type { Device } from '../devices/Device';
import type { Input } from '../devices/Input';
import { sameName, type Layout } from '../devices/layouts';
import { Outbox } from '../time/Outbox';
import { Action, type ActionEvent } from './Action';
import { byName, fullName, type ActionMaps, type Controls } from './controls';
import type { ActionDefinition } from './definition';
import type { Channel } from './engine/ActionState';
import { loadOverrides, saveOverrides, type UnmatchedOverride } from './savedOverrides';
import { findNamed, isCalled, type Scheme } from './schemes';

/** The live actions of some maps, with their value types. */
export type ActionsOf<Maps extends ActionMaps> = {
  readonly [Map in keyof Maps]: {
    readonly [Name in keyof Maps[Map]]: Maps[Map][Name] extends ActionDefinition<infer T> ? Action<T> : never;
  };
};

/** A map's name, or its id as `{ id }`. */
export type MapName<Maps extends ActionMaps> = (keyof Maps & string) | { readonly id: string };

/** One running instance of some controls, with its own state and overrides. */
export interface ActionSet<Maps extends ActionMaps = ActionMaps, SchemeName extends string = string> {
  readonly input: Input;
  readonly controls: Controls<Maps, SchemeName>;
  /** By map and name. */
  readonly actions: ActionsOf<Maps>;
  readonly allActions: readonly Action[];
  /** The `required` actions that have no control at present. */
  readonly missingActions: readonly Action[];
  /** The connected devices that it hears. */
  readonly devices: readonly Device[];
  readonly scheme: SchemeName | undefined;
  /** The events of all its actions. */
  readonly events$: Observable<ActionEvent>;
  /** Emits when its overrides, scheme or devices have changed. */
  readonly bindingsChanged$: Observable<void>;
  /** By `'map/action'`, `'action'` or id, in any letter case. */
  find(name: string): Action | undefined;
  /** One map, or all. */
  enable(map?: MapName<Maps>): void;
  /** One map, or all. What is under way is canceled. */
  disable(map?: MapName<Maps>): void;
  /** Enables this map and disables the others. */
  switchMap(map: MapName<Maps>): void;
  /** Hears only these devices; without any given, all. */
  setDevices(devices?: readonly Device[]): void;
  /** Uses only this scheme's bindings; without one, all. What is under way is canceled. */
  setScheme(scheme?: SchemeName): void;
  /** The overrides as JSON: Unity's format, with a version. */
  saveOverrides(): string;
  /** Replaces the overrides, and gives the entries that no longer fit. A damaged text throws and changes nothing. */
  loadOverrides(text: string): UnmatchedOverride[];
  resetOverrides(): void;
  /** Cancels what is under way and completes all its streams. */
  dispose(): void;
}

export class LiveActionSet implements ActionSet {
  readonly input: Input;
  readonly controls: Controls;
  readonly actions: ActionsOf<ActionMaps>;
  readonly allActions: readonly Action[];
  readonly events$: Observable<ActionEvent>;
  readonly bindingsChanged$: Observable<void>;
  readonly channel: Channel;
  readonly #bindingsChanged = new Subject<void>();
  readonly #life = new Subscription();
  #chosen: readonly Device[] | undefined;
  #scheme: Scheme | undefined;

  constructor(input: Input, controls: Controls, devices?: readonly Device[], scheme?: string) {
    input.checkAlive();
    const { scheduler } = input;
    this.input = input;
    this.controls = controls;
    this.#scheme = this.#findScheme(scheme);
    this.#choose(devices);
    this.channel = { scheduler, outbox: new Outbox(scheduler), events: new Subject() };
    this.events$ = this.channel.events.asObservable();
    this.bindingsChanged$ = this.#bindingsChanged.asObservable();
    const all: Action[] = (this.allActions = []);
    this.actions = byName(controls.plans, ({ name, actions }) =>
      byName(actions, (plan) => all[all.push(new Action(this, name, plan)) - 1]),
    );
    this.#life.add(
      input.deviceChanges$.subscribe({
        next: ({ device }) => (!this.#chosen || this.#chosen.includes(device)) && this.relink(),
        complete: () => this.dispose(),
      }),
    );
    this.relink();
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

  /** What a path in an override or a rebind may name. */
  get layouts(): Layout[] {
    return [...this.controls.layouts, ...this.input.layouts];
  }

  get missingActions(): Action[] {
    return this.allActions.filter((action) => action.definition.options.required && !action.controls.length);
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
    const wanted = new Set(this.#inMap(map));
    this.channel.outbox.batch(() => {
      for (const action of this.allActions) this.setEnabled([action], wanted.has(action));
    });
  }

  setDevices(devices?: readonly Device[]): void {
    this.#choose(devices);
    this.relink();
  }

  setScheme(name?: string): void {
    const scheme = this.#findScheme(name);
    if (scheme === this.#scheme) return;
    this.#scheme = scheme;
    this.channel.outbox.batch(() => {
      for (const { engine } of this.allActions) engine.interrupt();
      this.relink();
    });
  }

  saveOverrides(): string {
    return saveOverrides(this.allActions);
  }

  loadOverrides(text: string): UnmatchedOverride[] {
    const unmatched = loadOverrides(text, this.allActions, this.controls.extensions);
    this.relink();
    return unmatched;
  }

  resetOverrides(): void {
    for (const { overrides } of this.allActions) overrides.reset();
    this.relink();
  }

  dispose(): void {
    if (this.#life.closed) return;
    const { outbox, events } = this.channel;
    this.#life.unsubscribe();
    this.disable();
    outbox.finish(() => {
      for (const { state } of this.allActions) state.complete();
      events.complete();
      this.#bindingsChanged.complete();
    });
  }

  /** Every action changes before any subscriber hears, so a subscriber that switches back has the last word. */
  setEnabled(actions: readonly Action[], enabled: boolean): void {
    this.channel.outbox.batch(() => {
      for (const { engine } of actions) engine.setEnabled(enabled && !this.#life.closed);
    });
  }

  relink(actions: readonly Action[] = this.allActions): void {
    const { outbox } = this.channel;
    const scope = { devices: this.devices, group: this.group };
    outbox.batch(() => {
      for (const action of actions) action.engine.relink(action.unmasked, scope);
      outbox.post(this.#bindingsChanged, undefined);
    });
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

/** The name of the map with this name or id. */
export function findMap(controls: Controls, map: MapName<ActionMaps>): string {
  return findNamed('map', typeof map === 'string' ? map : map.id, controls.plans).name;
}

export function checkOwner(input: Input, device: Device): void {
  if (device?.input !== input) throw new Error(`${device?.name} is not a device of this input`);
}
