import { Subscription, type Observable } from 'rxjs';
import { checkList } from '../../checks/check';
import { shielded } from '../../devices/faults';
import type { Device } from '../../devices/state/Device';
import type { Input } from '../../devices/Input';
import { sameName } from '../../devices/layouts/layouts';
import { FrameScheduler } from '../../time/FrameScheduler';
import { deliveredBy } from '../../time/EmissionQueue';
import type { Action, ActionEvent } from './Action';
import { ActionGroup, checkClock } from './ActionGroup';
import {
  findMap,
  type ActionSet,
  type ActionsOf,
  type MapClocks,
  type MapName,
  type PushOptions,
} from './ActionSet';
import { withParts } from '../defined/binding';
import { byName, fullName, type ActionMaps, type Controls } from '../defined/controls';
import { MapStack, type Layer } from './MapStack';
import { readEntries, writeWithoutDefaults } from '../saved/overridesFormat';
import { SavedOverrides, type UnmatchedOverride } from '../saved/SavedOverrides';
import { findNamed, isCalled, type Scheme } from '../defined/schemes';

/** The implementation of `ActionSet`. */
export class LiveActionSet extends ActionGroup implements ActionSet {
  readonly actions: ActionsOf<ActionMaps>;
  readonly events$: Observable<ActionEvent>;
  override readonly saved = new SavedOverrides(this);
  readonly live = this;
  readonly #stack = new MapStack<Action>();

  constructor(
    input: Input,
    controls: Controls,
    devices?: readonly Device[],
    scheme?: string,
    clock?: MapClocks,
  ) {
    const clocks = clocksByMap(input, controls, clock);
    const found = findScheme(controls, scheme);
    super(input, controls, devices, (map) => clocks.get(map));
    this.#useScheme(found);
    this.events$ = deliveredBy(
      input.scheduler,
      shielded(this.channel.events),
      () => true,
    ) as Observable<ActionEvent>;
    const actions = this.allActions.values();
    this.actions = byName(controls.plans, (map) => byName(map.actions, () => actions.next().value as Action));
    this.relink();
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

  /** Like `setEnabled`, but for an action of a pushed map it only sets the state after the pop. Call it in a batch. */
  setEnabledBeneath(actions: readonly Action[], enabled: boolean): void {
    const { beneath } = this.#stack;
    for (const action of actions) {
      if (beneath.has(action)) beneath.set(action, enabled);
      else this.setEnabled([action], enabled);
    }
  }

  pushMap(map: MapName<ActionMaps>, { exclusive = false, except = [] }: PushOptions = {}): Subscription {
    if ([...checkList('pushMap: except', except)].some((action) => !this.allActions.includes(action)))
      throw new TypeError(
        'pushMap: except takes actions of the same set or player, such as [set.actions.play.pause]',
      );
    return this.pushLayer({ actions: this.#inMap(map), exclusive, except });
  }

  /** An exclusive layer without actions blocks all input to the set. */
  pushLayer(layer: Layer<Action>): Subscription {
    const shift = (actions: readonly Action[], enabled: boolean): void =>
      this.batch(() => {
        this.setEnabled(actions, enabled);
        this.relink();
        for (const { definition, engine } of this.allActions)
          if (definition.valueType === 'button') engine.skipInitialCheck();
      });
    this.#stack.push(layer);
    shift(layer.actions, true);
    return new Subscription(() => shift(this.#stack.pop(layer), false));
  }

  setDevices(devices?: readonly Device[]): void {
    this.choose(devices);
    this.relink();
  }

  setScheme(name?: string): void {
    const scheme = findScheme(this.controls, name);
    if (scheme?.name === this.scheme) return;
    this.#useScheme(scheme);
    this.batch(() => {
      for (const { engine } of this.allActions) engine.interrupt();
      this.relink();
    });
  }

  saveOverrides(): string {
    return this.saved.save();
  }

  loadOverrides(text: string): UnmatchedOverride[] {
    const { unmatched } = this.saved.load(readEntries(text));
    this.relink();
    return unmatched;
  }

  resetOverrides(): void {
    this.saved.reset();
    this.relink();
  }

  override setEnabled(actions: readonly Action[], enabled: boolean): void {
    const isStacked = actions.some((action) => this.#stack.beneath.has(action));
    this.batch(() => {
      super.setEnabled(actions, enabled);
      if (isStacked) this.relink();
    });
  }

  protected describeOverrides(): string {
    return writeWithoutDefaults(this.saved.entries());
  }

  /** With pushed maps, relinking one action can change which controls the others get. */
  protected override link(changed: readonly Action[]): void {
    this.#stack.walk(this.#stack.layers.length ? this.allActions : changed, (action, isTaken) => {
      action.isTaken = isTaken;
      super.link([action]);
    });
  }

  #inMap(map: MapName<ActionMaps> | undefined): readonly Action[] {
    return map === undefined ? this.allActions : Object.values(this.actions[findMap(this.controls, map)]);
  }

  #useScheme(scheme: Scheme | undefined): void {
    this.scheme = scheme?.name;
    this.group = scheme?.group;
  }
}

function findScheme({ schemes }: Controls, name: string | undefined): Scheme | undefined {
  return name === undefined ? name : findNamed('scheme', name, schemes);
}

/** Throws for a map that does not exist, and for a clock that does not follow the input's scheduler. */
export function clocksByMap(
  input: Input,
  controls: Controls,
  given: MapClocks = {},
): Map<string, FrameScheduler> {
  const named =
    given instanceof FrameScheduler
      ? controls.plans.map(({ name }) => [name, given] as const)
      : Object.entries(given);
  return new Map(named.map(([map, clock]) => [findMap(controls, map), checkClock(input, clock)]));
}
