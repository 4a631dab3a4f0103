import { Subject, Subscription, type Observable } from 'rxjs';
import { allOrNothing, shielded } from '../../devices/faults';
import { warnIfNoSource } from '../../devices/warnings';
import { leavesOf } from '../defined/binding';
import { isDev } from '../../checks/dev';
import { checkOwner, type Device } from '../../devices/state/Device';
import type { Input } from '../../devices/Input';
import type { Layout } from '../../devices/layouts/layoutTypes';
import type { InputSettings } from '../../math/settings';
import { EmissionQueue, deliveredBy } from '../../time/EmissionQueue';
import type { FrameScheduler } from '../../time/FrameScheduler';
import { asOneChange } from '../../time/wholeChange';
import { fullName, type Controls } from '../defined/controls';
import type { SavedOverrides } from '../saved/SavedOverrides';
import { Action, type ActionOwner } from './Action';
import type { Channel } from './engine/ActionState';
import { Priorities } from './engine/Priorities';

/**
 * Runs some actions on an input. A lone `createAction` needs little more; `LiveActionSet` adds maps, schemes and saved
 * overrides. Call `relink` to start it.
 */
export abstract class ActionGroup implements ActionOwner {
  readonly input: Input;
  readonly controls: Controls;
  readonly allActions: readonly Action[];
  readonly bindingsChanged$: Observable<void>;
  readonly channel: Channel;
  readonly priorities: ActionOwner['priorities'];
  settings: InputSettings;
  declare saved?: SavedOverrides;
  /** The name of the scheme in use. */
  scheme: string | undefined;
  /** The scheme's binding group. */
  group: string | undefined;
  readonly #bindingsChanged = new Subject<void>();
  readonly #subscriptions = new Subscription();
  #chosen: readonly Device[] | undefined;
  /** A summary of everything that `bindingsChanged$` reports on, as of its last emission. */
  #summary = '';

  constructor(
    input: Input,
    controls: Controls,
    devices: readonly Device[] | undefined,
    clockOf: (map: string) => FrameScheduler | undefined,
  ) {
    input.checkAlive();
    input.declareControls(controls.layouts);
    const { scheduler } = input;
    this.input = input;
    this.controls = controls;
    this.settings = input.settings;
    this.choose(devices);
    this.channel = { emissions: new EmissionQueue(scheduler), events: new Subject() };
    this.bindingsChanged$ = deliveredBy(scheduler, shielded(this.#bindingsChanged));
    const hasPriorities = controls.plans.some(({ actions }) =>
      actions.some(({ definition }) => definition.options.priority),
    );
    this.priorities = hasPriorities ? new Priorities() : undefined;
    // An operator of a later action's pipe may throw, when the earlier pipes are running already.
    this.allActions = allOrNothing((made) =>
      controls.plans.flatMap(({ name, actions }) =>
        actions.map((plan) => {
          const action = new Action(this, name, plan, clockOf(name) ?? scheduler);
          made.add(() => action.state.complete());
          return action;
        }),
      ),
    );
    this.#subscriptions.add(
      input.deviceChanges$.subscribe({
        next: ({ type, device }) => {
          if (this.#chosen && !this.#chosen.includes(device)) return;
          // Labels are not in the summary, but new ones change the prompts.
          if (type === 'changed') this.#summary = '';
          this.relink();
        },
        complete: () => this.dispose(),
      }),
    );
    if (isDev() && process.env.NODE_ENV !== 'production')
      warnIfNoSource(input, this.#subscriptions, () => this.allActions.map(nameAndPaths));
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  get devices(): readonly Device[] {
    return this.#chosen?.filter(({ connected }) => connected) ?? this.input.devices;
  }

  get layouts(): Layout[] {
    return [...this.controls.layouts, ...this.input.layouts];
  }

  dispose(): void {
    if (this.#subscriptions.closed) return;
    const { emissions, events } = this.channel;
    this.#subscriptions.unsubscribe();
    this.setEnabled(this.allActions, false);
    emissions.finish(() => {
      for (const { state } of this.allActions) state.complete();
      events.complete();
      this.#bindingsChanged.complete();
    });
  }

  batch(work: () => void): void {
    asOneChange(() => this.channel.emissions.batch(work));
  }

  /** Every action changes before any subscriber is notified, so a subscriber that switches back wins. */
  setEnabled(actions: readonly Action[], enabled: boolean): void {
    this.batch(() => {
      for (const { engine } of actions) engine.setEnabled(enabled && !this.#subscriptions.closed);
    });
  }

  relink(changed: readonly Action[] = this.allActions): void {
    this.batch(() => {
      this.link(changed);
      this.channel.emissions.post({ next: () => this.#announce() }, undefined);
    });
  }

  /** A text that changes whenever a binding does. */
  protected abstract describeOverrides(): string;

  protected link(actions: readonly Action[]): void {
    const { devices, group, settings } = this;
    for (const { engine, unmasked, isTaken } of actions) {
      engine.relink(unmasked, { devices, group, isTaken });
      if (engine.settings !== settings) engine.setSettings(settings);
    }
  }

  protected choose(devices: readonly Device[] | undefined): void {
    for (const device of devices ?? []) checkOwner(this.input, device);
    this.#chosen = devices && [...new Set(devices)];
  }

  /**
   * Emits only for a real change, so several steps give one emission, and a subscriber that changes nothing cannot
   * loop.
   */
  #announce(): void {
    const names = this.devices.map(({ name }) => name);
    const actions = this.allActions.map((action) => `${action.unmasked.length} ${String(action)}`);
    const summary = JSON.stringify([this.scheme, names, actions, this.describeOverrides()]);
    if (summary === this.#summary) return;
    this.#summary = summary;
    this.#bindingsChanged.next();
  }
}

function nameAndPaths(action: Action): [string, string[]] {
  const paths = action.bindings.flatMap(leavesOf).map(({ path }) => path);
  return [`"${fullName(action)}"`, paths.filter(Boolean)];
}

/** Throws for a clock that does not follow the input's scheduler. */
export function checkClock({ scheduler }: Input, clock = scheduler): FrameScheduler {
  if (clock.ticker !== scheduler.ticker)
    throw new TypeError('a clock is made by createClock(input.scheduler)');
  return clock;
}
