import type { Subscription, Unsubscribable } from 'rxjs';
import { checkSoon } from '../../../devices/dispatchHooks';
import type { Input } from '../../../devices/Input';
import type { Control } from '../../../devices/state/Control';
import type { InputSettings } from '../../../math/settings';
import type { ControlValue } from '../../../math/vector';
import { delivery } from '../../../time/delivery';
import type { FrameScheduler } from '../../../time/FrameScheduler';
import type { Binding } from '../../defined/binding';
import { typeOfAction, type ActionDefinition } from '../../defined/definition';
import type { InteractionStack, Transition } from '../../../interactions/support/InteractionStack';
import { applyProcessors, toVector, typeOfValue } from '../../../processors/processor';
import type { ActionState } from './ActionState';
import { isModified } from './modifiers';
import type { Reader, ReaderHost } from './Reader';
import { Resolver, type Scope, type StepsOf } from './Resolver';
import { StickReader } from './StickReader';

/** Two sticks pushed all the way can differ in the last bit, and that is still a tie. */
const TIE = 1e-9;

/** Chooses the reader that drives an action, and moves the action through its phases. */
export class ActionEngine implements ReaderHost {
  readonly scheduler: FrameScheduler;
  readonly priority: number;
  isOutranked: ReaderHost['isOutranked'];
  settings: InputSettings;
  queued = false;
  readers: readonly Reader[] = [];
  /** The stack of the latest driver. */
  stack: InteractionStack | undefined;
  /** When a reader last drove the action. In real time, so that actions on different clocks can be compared. */
  drivenFrame = -1;
  drivenTime = 0;
  protected driver: Reader | undefined;
  readonly #input: Input;
  readonly #state: ActionState;
  readonly #resolver: Resolver;
  readonly #valueType: ActionDefinition['valueType'];
  readonly #passThrough: boolean;
  readonly #checksInitialState: boolean;
  #initialCheck: Subscription | undefined;
  /** Incremented by each interruption. Any emission may cause one, and the code that emitted must then stop. */
  #generation = 0;

  constructor(definition: ActionDefinition, state: ActionState, input: Input, stepsOf: StepsOf) {
    const type = typeOfAction(definition);
    this.#input = input;
    this.settings = input.settings;
    this.priority = definition.options.priority ?? 0;
    this.#state = state;
    this.scheduler = state.scheduler;
    this.#resolver = new Resolver(definition, this, stepsOf);
    this.#valueType = definition.valueType;
    this.#passThrough = type === 'passThrough';
    this.#checksInitialState = definition.options.initialStateCheck ?? type === 'value';
  }

  get enabled(): boolean {
    return this.#state.phase !== 'disabled';
  }

  get isButton(): boolean {
    return this.#valueType === 'button';
  }

  get controls(): Control[] {
    return [...new Set(this.readers.flatMap(({ watches }) => watches.map(({ control }) => control)))];
  }

  /** For a composite: the part that changed last or, if that has been released, a part that is held. */
  get activeControl(): Control | undefined {
    const driver = this.driver;
    if (!driver || !(this.#state.magnitude || this.#state.phase === 'started')) return undefined;
    const controls = [driver.control, ...driver.watches.map(({ control }) => control)];
    return driver.binding.composite
      ? (controls.find(({ magnitude }) => magnitude) ?? driver.control)
      : driver.control;
  }

  setEnabled(enabled: boolean): void {
    if (enabled === this.enabled) return;
    this.#setWatchesEnabled(enabled);
    if (!enabled) return this.interrupt('disabled');
    this.#state.phase = 'waiting';
    this.#restart(this.readers);
  }

  relink(bindings: readonly Binding[], scope: Scope): void {
    const old = new Set(this.readers);
    const oldWatches = this.readers.flatMap(({ watches }) => watches);
    this.readers = this.#resolver.resolve(bindings, scope);
    const watches = new Set(this.readers.flatMap((reader) => reader.watches));
    for (const watch of oldWatches) if (!watches.has(watch)) watch.setEnabled(false);
    if (this.#state.phase === 'disabled') return;
    this.#setWatchesEnabled(true);
    if (this.driver && !this.readers.includes(this.driver)) this.interrupt();
    else this.#restart(this.readers.filter((reader) => !old.has(reader)));
  }

  /** Cancels the action if it is in progress. Nothing performs. */
  interrupt(then: 'waiting' | 'disabled' = 'waiting'): void {
    const state = this.#state;
    if (state.phase === 'disabled') return;
    const outer = delivery.canceled;
    delivery.canceled = true;
    this.#generation++;
    this.stack?.reset();
    this.#stopInitialCheck();
    this.driver = undefined;
    if (then === 'waiting') this.#restart(this.readers);
    state.cancel(then, this.settings);
    delivery.canceled = outer;
  }

  /**
   * Skips the pending initial state check. A held button is ignored until pressed again; another control until it
   * changes.
   */
  skipInitialCheck(): void {
    if (!this.#initialCheck) return;
    this.#stopInitialCheck();
    if (this.#valueType !== 'button') return;
    for (const reader of this.readers) if (reader !== this.driver) reader.restart(this.settings, true);
  }

  /** Reads held controls again with the new settings, without interrupting the action. */
  setSettings(settings: InputSettings): void {
    this.settings = settings;
    if (!this.enabled) return;
    for (const reader of this.readers) reader.changed = reader.reread(settings) && !reader.relative;
    if (this.driver && !this.#passThrough) this.#driveBest();
  }

  prepare(): void {
    for (const reader of this.readers) reader.prepare();
  }

  onChange(canceled: boolean): void {
    const { readers, driver } = this;
    // A gamepad's scheme leaves most directions with one stick, which changes in every frame of play.
    if (readers.length === 1 && driver instanceof StickReader && !canceled && !this.#passThrough) {
      if (driver.refresh(this.settings)) this.#followStick(driver);
    } else this.#refreshAll(canceled);
  }

  #refreshAll(canceled: boolean): void {
    const { readers } = this;
    let changed = false;
    for (let i = 0; i < readers.length; i++) if (readers[i].refresh(this.settings)) changed = true;
    if (!changed) return;
    if (canceled && this.driver?.changed) this.interrupt();
    else if (!this.#passThrough) this.#driveBest();
    else if (!canceled) this.#driveEach();
  }

  now(): number {
    return this.scheduler.timeline.time;
  }

  wait(ms: number, work: () => void): Unsubscribable {
    return this.scheduler.timeline.at(this.now() + ms, work);
  }

  isModified(modifiers: readonly string[]): boolean {
    return isModified(this.readers, modifiers);
  }

  announce({ phase, then, interaction, startTime }: Transition): void {
    const state = this.#state;
    state.interaction = interaction || undefined;
    // When another binding takes over without a cancel, the action has already started.
    if (phase === 'started' && state.phase === 'started') return;
    state.startTime = startTime;
    this.emit(phase, then);
  }

  /** Pass-through: each changed reader drives in turn. An interruption clears `changed`, which stops the rest. */
  #driveEach(): void {
    for (const reader of this.readers) if (reader.changed && this.enabled) this.#drive(reader);
  }

  /** Lets the best reader drive. */
  #driveBest(): void {
    const { readers } = this;
    let best = this.driver;
    for (let i = 0; i < readers.length; i++) {
      const reader = readers[i];
      if (reader === best || !reader.magnitude) continue;
      if (!best?.magnitude || takesOver(reader, best)) best = reader;
    }
    if (!best || (best === this.driver && !best.changed)) return;
    if (best === this.driver && best instanceof StickReader) this.#followStick(best);
    else this.#drive(best);
  }

  #followStick(driver: StickReader): void {
    if (!this.#state.canKeepMoving(driver, this.settings)) return this.#drive(driver);
    this.#recordDrive();
    this.#state.keepMoving(driver);
  }

  #recordDrive(): void {
    const { ticker } = this.scheduler;
    this.drivenFrame = ticker.frame;
    this.drivenTime = ticker.time;
  }

  #drive(reader: Reader): void {
    const state = this.#state;
    const { stack } = reader;
    const generation = this.#generation;
    const handedOver = stack !== this.stack;
    if (handedOver) {
      // A multi-tap that is waiting at rest ends here. A held control hands over without a cancel.
      const resting = !state.magnitude;
      this.stack?.reset();
      this.stack = stack;
      if (resting && state.inProgress && !this.#passThrough) this.emit('canceled', 'waiting');
      if (generation !== this.#generation) return;
    }
    this.driver = reader;
    this.#recordDrive();
    const magnitude = stack ? stack.pass(reader.magnitude) : reader.magnitude;
    state.take(reader, magnitude, magnitude ? this.#valueOf(reader) : 0, stack?.thresholds ?? this.settings);
    if (generation !== this.#generation) return;

    if (!stack) return this.#advance(magnitude);
    const eventsBefore = state.eventCount;
    stack.feed(magnitude);
    // The new binding's interactions did not continue what the old binding had started.
    const isDropped = handedOver && !stack.driver && eventsBefore === state.eventCount;
    if (isDropped && state.inProgress) this.emit('canceled', 'waiting');
  }

  /** The phases of an action without interactions. */
  #advance(magnitude: number): void {
    const state = this.#state;
    const generation = this.#generation;
    state.interaction = undefined;
    if (this.#passThrough || !state.inProgress) state.startTime = this.now();
    if (this.#passThrough) this.emit('performed', 'performed');
    else if (magnitude) {
      if (!state.inProgress) this.emit('started', 'started');
      if (generation === this.#generation) this.emit('performed', 'started');
    } else if (state.inProgress) this.emit('canceled', 'waiting');
  }

  protected emit(phase: Transition['phase'], then: Transition['then']): void {
    const generation = this.#generation;
    // A tap is over once it has performed, so disabling from its subscriber has nothing to cancel.
    this.#state.inProgress = then !== 'waiting';
    this.#state.emit(phase);
    if (generation === this.#generation) this.#state.phase = then;
  }

  #valueOf({ value, processors, magnitude }: Reader): ControlValue {
    const wanted = this.#valueType;
    if (wanted === 'button') return magnitude;
    value = applyProcessors(value, processors, this.settings);
    if (typeOfValue(value) === wanted) return value;
    return wanted === 'axis' ? magnitude : toVector(value, wanted);
  }

  #setWatchesEnabled(on: boolean): void {
    for (const reader of this.readers) for (const watch of reader.watches) watch.setEnabled(on);
  }

  #restart(readers: readonly Reader[]): void {
    for (const reader of readers)
      reader.restart(this.settings, !this.#checksInitialState && !this.#passThrough);
    if (!this.#checksInitialState || !readers.some(({ magnitude }) => magnitude)) return;
    this.#initialCheck ??= checkSoon(this.#input, this, this.#wasJustDriven);
  }

  /** Checking the initial state at the same instant at which the action was last driven could loop for ever. */
  get #wasJustDriven(): boolean {
    const { ticker } = this.scheduler;
    return ticker.frame === this.drivenFrame && ticker.time === this.drivenTime && ticker.isTicking;
  }

  protected get isInitialCheckDue(): boolean {
    return !!this.#initialCheck && !this.#wasJustDriven;
  }

  checkInitialState(): void {
    this.#stopInitialCheck();
    for (const reader of this.readers) {
      // A chord that was enabled later may have taken its button since.
      reader.reread(this.settings);
      reader.changed = false;
    }
    this.#driveBest();
  }

  #stopInitialCheck(): void {
    this.#initialCheck?.unsubscribe();
    this.#initialCheck = undefined;
  }
}

/** The stronger reader wins, and a tie keeps the current driver. Among positions, the latest wins. */
function takesOver(reader: Reader, best: Reader): boolean {
  if (reader.control.node.absolute && best.control.node.absolute) return reader.changed;
  return reader.magnitude > best.magnitude + TIE;
}
