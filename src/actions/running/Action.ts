import { Observable, filter } from 'rxjs';
import { checkHas } from '../../checks/check';
import { isDev, warn } from '../../checks/dev';
import { shielded } from '../../devices/faults';
import type { Control } from '../../devices/state/Control';
import type { Device } from '../../devices/state/Device';
import type { Input } from '../../devices/Input';
import type { ControlValue } from '../../math/vector';
import type { FrameScheduler } from '../../time/FrameScheduler';
import { deliveredBy } from '../../time/EmissionQueue';
import type { SavingSet } from '../saved/SavedOverrides';
import type { Binding } from '../defined/binding';
import { fullName } from '../defined/controls';
import type { ActionPlan } from '../defined/plans';
import { typeOfAction, type ActionDefinition } from '../defined/definition';
import { ActionEngine } from './engine/ActionEngine';
import { ActionState, type Channel } from './engine/ActionState';
import type { Priorities } from './engine/Priorities';
import { PriorityEngine } from './engine/PriorityEngine';
import type { EventPhase } from '../../interactions/support/types';
import { Overrides, type BindingRef, type Override, type StepLists } from '../saved/Overrides';

/** An action has started, performed or canceled. */
export interface ActionEvent<T = unknown> {
  readonly action: Action<T>;
  readonly phase: EventPhase;
  /** The value before the definition's `.pipe()`. Zero when canceled. */
  readonly value: T extends boolean | ControlValue ? T : boolean | ControlValue;
  readonly magnitude: number;
  /** When the input or timer happened, in ms on the action's clock. By default that is `performance.now()`'s. */
  readonly time: number;
  /** The `time` at which the action started. */
  readonly startTime: number;
  /** The ms since `startTime`. */
  readonly duration: number;
  readonly control: Control;
  readonly binding: Binding;
  /** `'hold'`, `'tap'`, `'slowTap'`, `'multiTap'`, `'press'`, or the name of your own. */
  readonly interaction: string | undefined;
}

/** @internal The interface through which an action, and code that has an action, reaches its set. */
export interface ActionOwner extends SavingSet {
  readonly input: Input;
  readonly allActions: readonly Action[];
  readonly devices: readonly Device[];
  readonly scheme: string | undefined;
  readonly bindingsChanged$: Observable<void>;
  readonly channel: Channel;
  /** Only if one of its actions has a priority. */
  readonly priorities: Priorities<PriorityEngine> | undefined;
  /** Runs `work`, and notifies subscribers only once it has finished. */
  batch(work: () => void): void;
  setEnabled(actions: readonly Action[], enabled: boolean): void;
  /** Resolves the bindings of some actions again, or of all. */
  relink(changed?: readonly Action[]): void;
}

/** Something that the player can do. Subscribe for its current value and then its changes, or poll it. */
export class Action<T = unknown> extends Observable<T> {
  readonly name: string;
  readonly id: string;
  /** The name of the action's map; `''` for an action from `createAction`. */
  readonly map: string;
  readonly definition: ActionDefinition<T>;
  /** @internal */
  readonly set: ActionOwner;
  /** @internal */
  readonly overrides: Overrides;
  /** @internal */
  readonly engine: ActionEngine;
  /** @internal */
  readonly state: ActionState;
  /** @internal Whether a pushed map has taken a control from this action. */
  isTaken: (control: Control) => boolean = () => false;
  #mask: ((binding: Binding) => boolean) | undefined;

  /** @internal */
  constructor(set: ActionOwner, map: string, plan: ActionPlan, clock: FrameScheduler) {
    super((subscriber) => this.#delivered(this.state.values$ as Observable<T>).subscribe(subscriber));
    this.name = plan.name;
    this.id = plan.id;
    this.map = map;
    this.definition = plan.definition as ActionDefinition<T>;
    this.set = set;
    this.overrides = new Overrides(fullName(this), plan, set);
    this.state = new ActionState(this, plan.definition, set.channel, clock);
    const stepsOf = (binding: Binding): StepLists => this.overrides.stepsOf(binding);
    const parts = [plan.definition, this.state, set.input, stepsOf] as const;
    this.engine = set.priorities ? new PriorityEngine(set.priorities, ...parts) : new ActionEngine(...parts);
    this.#mask = plan.definition.options.bindingMask;
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  /** The current value, after the definition's `.pipe()`. It follows the controls, whatever the interaction. */
  get value(): T {
    if (this.state.isValueUnpiped) warnOfSilentPipe(this);
    return this.state.value as T;
  }

  /** How far the active control is actuated, before processors. */
  get magnitude(): number {
    return this.state.magnitude;
  }

  get phase(): 'disabled' | 'waiting' | 'started' | 'performed' {
    return this.state.phase;
  }

  /** `true` from the press point until the release point. A `press` interaction's own press point counts. */
  get pressed(): boolean {
    return this.state.pressed;
  }

  /** Whether the action was pressed in this frame, even if it has been released again. */
  get pressedThisFrame(): boolean {
    return this.state.timeline.isThisFrame(this.state.pressedAt);
  }

  get releasedThisFrame(): boolean {
    return this.state.timeline.isThisFrame(this.state.releasedAt);
  }

  get performedThisFrame(): boolean {
    return this.state.timeline.isThisFrame(this.state.performedAt);
  }

  /** Whether the action left the phase `'performed'` in this frame, as a hold does on release. Disabling does not count. */
  get completedThisFrame(): boolean {
    return this.state.timeline.isThisFrame(this.state.completedAt);
  }

  /** The control that drives the action; `undefined` at rest. */
  get activeControl(): Control | undefined {
    return this.engine.activeControl;
  }

  /** How much of the active interaction's timeout has passed, from 0 to 1, as for a hold's progress bar. */
  get progress(): number {
    return this.engine.stack?.driver?.progress ?? (this.phase === 'performed' ? 1 : 0);
  }

  get lastEvent(): ActionEvent<T> | undefined {
    return this.state.lastEvent as ActionEvent<T> | undefined;
  }

  get events$(): Observable<ActionEvent<T>> {
    return this.#eventsOf();
  }

  get started$(): Observable<ActionEvent<T>> {
    return this.#eventsOf('started');
  }

  get performed$(): Observable<ActionEvent<T>> {
    return this.#eventsOf('performed');
  }

  get canceled$(): Observable<ActionEvent<T>> {
    return this.#eventsOf('canceled');
  }

  get type(): 'button' | 'value' | 'passThrough' {
    return typeOfAction(this.definition);
  }

  get enabled(): boolean {
    return this.phase !== 'disabled';
  }

  /** The bindings, with overrides applied. */
  get bindings(): readonly Binding[] {
    return this.overrides.bindings;
  }

  /** The controls that the bindings currently resolve to. */
  get controls(): Control[] {
    return this.engine.controls;
  }

  /** The mask from `setBindingMask`, or else from the definition. */
  get bindingMask(): ((binding: Binding) => boolean) | undefined {
    return this.#mask;
  }

  /** @internal */
  get unmasked(): readonly Binding[] {
    return this.#mask ? this.bindings.filter(this.#mask) : this.bindings;
  }

  enable(): void {
    this.set.setEnabled([this], true);
  }

  /** Disables the action, and cancels it if it is in progress. */
  disable(): void {
    this.set.setEnabled([this], false);
  }

  /** Cancels the action but leaves it enabled. A held button must be pressed again; any other control must change. */
  reset(): void {
    this.set.batch(() => {
      this.engine.interrupt();
      this.engine.skipInitialCheck();
      this.state.forgetThisFrame();
    });
  }

  /** Keeps only the bindings that pass `mask` active. Without a mask, all are active. */
  setBindingMask(mask?: (binding: Binding) => boolean): void {
    this.#mask = mask;
    this.set.relink([this]);
  }

  /**
   * Overrides a binding or a composite's part, given as an object, id or index. A string is a path; `''` disables the
   * binding.
   */
  setOverride(binding: BindingRef, override: string | Override): void {
    this.overrides.set(binding, typeof override === 'string' ? { path: override } : override);
    this.set.relink([this]);
  }

  /**
   * Resets one binding and its parts to their defaults. Without a binding, resets all this action's bindings and
   * options.
   */
  resetOverrides(binding?: BindingRef): void {
    const found = binding === undefined ? binding : this.overrides.find(binding);
    if (this.set.saved) this.set.saved.reset(this, found);
    else this.overrides.reset(found);
    this.set.relink([this]);
  }

  /** `play/jump[/Keyboard/space,/Gamepad/buttonSouth]`. */
  override toString(): string {
    return `${fullName(this)}[${this.controls.map(({ path }) => path).join()}]`;
  }

  /** In JSON, an action is its full name, such as `play/jump`. */
  toJSON(): string {
    return fullName(this);
  }

  #eventsOf(wanted?: EventPhase): Observable<ActionEvent<T>> {
    const events$ = shielded(this.state.events) as Observable<ActionEvent<T>>;
    return this.#delivered(wanted ? events$.pipe(filter(({ phase }) => phase === wanted)) : events$);
  }

  #delivered<V>(stream$: Observable<V>): Observable<V> {
    return deliveredBy(this.state.scheduler, stream$, () => this.engine.queued);
  }
}

function warnOfSilentPipe(action: Action): void {
  action.state.isValueUnpiped = false;
  if (isDev() && process.env.NODE_ENV !== 'production')
    warn(
      `${fullName(action)}: value was read before its .pipe() had emitted, so it is the value from before the pipe. ` +
        'End the pipe with startWith() and a value for the action at rest.',
    );
}

export function checkAction(caller: string, action: Action): void {
  checkHas(`${caller}: action`, action, 'performed$', 'a running action, such as set.actions.play.jump');
}
