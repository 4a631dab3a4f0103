import { Observable, map, type Subscriber, type Subscription } from 'rxjs';
import { checkAction, type Action } from '../actions/running/Action';
import type { Binding } from '../actions/defined/binding';
import { currentBinding } from '../actions/saved/assign';
import type { BindingRef } from '../actions/saved/Overrides';
import { isDev, warnOfCall } from '../checks/dev';
import { checkOptions } from '../checks/options';
import { checkLongMs } from '../checks/units';
import type { Control } from '../devices/state/Control';
import type { Device } from '../devices/state/Device';
import { checkPath, parsePath } from '../devices/paths/paths';
import type { ControlPath } from '../devices/paths/pathTypes';
import { checkChoice } from '../checks/check';
import { deliveredBy } from '../time/EmissionQueue';
import { rangeOfBinding, rangeOfControl } from './axisRange';
import { isCandidate, isUnder } from './candidates';
import { capture, type Captured } from './capture';
import { ControlChooser } from './ControlChooser';
import type { Conflict } from './conflicts';
import { kindOf } from '../devices/paths/deviceKinds';
import { applyChoice, type Choice } from './outcome';
import { Targets, asButtonPair, type Target } from './targets';

/** Options of {@link rebind}. */
export interface RebindOptions {
  /** A binding or a part: itself, its id or its index. Default: the first in the scheme for the device that is used. */
  readonly binding?: BindingRef;
  /** Adds a binding, and changes none. */
  readonly add?: boolean;
  /** Lets the player hold one or two modifiers first, which makes a chord of the binding. */
  readonly chords?: boolean;
  /** The scheme that is meant. Only its devices can answer. Default: the active one. */
  readonly scheme?: string;
  /** The controls, or whole devices, that call it off. Default: Escape. */
  readonly cancel?: readonly ControlPath[];
  /** The ms that each step may take. Default: no limit. */
  readonly timeout?: number;
  /** Paths of controls, or of whole devices, that cannot be chosen. */
  readonly exclude?: readonly ControlPath[];
  /** Such as `'Button'`, `'Axis'` or `'Stick'`. Default: what the binding needs. */
  readonly expectedControlType?: string;
  /** What becomes of other bindings on the chosen control: they stay (the default), or get this binding's old path. */
  readonly conflicts?: 'keep' | 'swap';
  /** Whether bindings of other maps conflict too. Default `false`. */
  readonly acrossMaps?: boolean;
}

/** A step of a rebind. `'bound'` and `'canceled'` are the last. */
export type RebindEvent =
  | { readonly type: 'listening'; readonly binding: Binding }
  | {
      readonly type: 'bound';
      readonly binding: Binding;
      readonly conflicts: readonly Conflict[];
      /** Does afterwards what `conflicts: 'swap'` would have done, as when the player has been asked. */
      readonly swap?: () => void;
    }
  | { readonly type: 'canceled'; readonly reason: 'control' | 'timeout' | 'disposed' };

/**
 * Lets the player choose a control for a binding, or for each part of a composite in turn. Subscribe to listen,
 * unsubscribe to abort; nothing changes until the last choice. Neither the game nor the page hears the chosen presses.
 *
 * ```ts
 * rebind(jump, { conflicts: 'swap' }).subscribe((event) => console.log(event.type));
 * ```
 */
export function rebind(action: Action, options: RebindOptions = {}): Observable<RebindEvent> {
  checkAction('rebind', action);
  checkOptions('rebind', options, [
    'binding',
    'add',
    'chords',
    'scheme',
    'cancel',
    'timeout',
    'exclude',
    'expectedControlType',
    'conflicts',
    'acrossMaps',
  ]);
  const { cancel = [], exclude = [], timeout = 0, conflicts = 'keep' } = options;
  checkLongMs('rebind: timeout', timeout);
  checkChoice('rebind: conflicts', conflicts, ['keep', 'swap']);
  const bareName = cancel.find((path) => !/[</]/.test(path));
  if (bareName && isDev() && process.env.NODE_ENV !== 'production')
    warnOfCall(`rebind: cancel takes paths such as '<Keyboard>/escape', not "${bareName}".`);
  for (const path of [...cancel, ...exclude]) {
    if (parsePath(path).length > 1) checkPath(path, action.set.layouts);
  }
  // Throw at the call for a binding that does not exist. Look again on subscription, since bindings may change.
  new Targets(action, options);
  return chooseControls(action, options).pipe(
    map((event) => (event.type === 'chosen' ? bind(action, event.choice, options) : event)),
  );
}

/** The steps of a rebind that only listens. It ends with the player's choice, and changes nothing. */
export type ChoiceEvent =
  Exclude<RebindEvent, { type: 'bound' }> | { readonly type: 'chosen'; readonly choice: Choice };

export function chooseControls(action: Action, options: RebindOptions): Observable<ChoiceEvent> {
  const events$ = new Observable<ChoiceEvent>((subscriber) =>
    new Rebinding(action, options, subscriber).start(),
  );
  return deliveredBy(action.set.input.scheduler, events$);
}

/** Throws if the binding has been removed meanwhile. */
function bind(action: Action, choice: Choice, { conflicts, acrossMaps = false }: RebindOptions): RebindEvent {
  const outcome = applyChoice(action, choice, acrossMaps);
  const swap = (): void => {
    outcome.swap();
    action.set.relink();
  };
  if (conflicts === 'swap') outcome.swap();
  action.set.relink();
  return {
    type: 'bound',
    binding: currentBinding(action, outcome.binding),
    conflicts: outcome.conflicts,
    swap,
  };
}

/** One rebind, from step to step. */
class Rebinding {
  readonly #action: Action;
  readonly #options: RebindOptions;
  readonly #subscriber: Subscriber<ChoiceEvent>;
  readonly #targets: Targets;
  readonly #choices: (readonly Control[])[] = [];
  /** Fixed by the first choice, so that the later steps use the same kind of device. */
  #chosenTarget: { readonly target: Target; readonly kind: string } | undefined;
  #chooser: ControlChooser | undefined;
  #timeout: Subscription | undefined;

  constructor(action: Action, options: RebindOptions, subscriber: Subscriber<ChoiceEvent>) {
    this.#action = action;
    this.#options = options;
    this.#subscriber = subscriber;
    this.#targets = new Targets(action, options);
  }

  start(): void {
    const { set } = this.#action;
    const subscriber = this.#subscriber;
    const isWanted = (control: Control): boolean => {
      const target = this.#targetOf(control.device);
      return this.#cancels(control) || !!target?.steps.some((step) => this.#accepts(target, step, control));
    };
    subscriber.add(() => this.#stopTimers());
    subscriber.add(
      set.bindingsChanged$.subscribe({ complete: () => this.#end({ type: 'canceled', reason: 'disposed' }) }),
    );
    subscriber.add(capture(set, isWanted).subscribe((captured) => this.#onCaptured(captured)));
    if (!subscriber.closed) this.#startStep(this.#withChordAsOneStep(this.#targets.initial));
  }

  #targetOf(device: Device): Target | undefined {
    const target = this.#targets.of(device);
    const chosenTarget = this.#chosenTarget;
    if (!target || !chosenTarget) return target && this.#withChordAsOneStep(target);
    return kindOf(device.shape) === chosenTarget.kind ? chosenTarget.target : undefined;
  }

  /** With `chords`, a chord is chosen in one go, and not part by part. */
  #withChordAsOneStep(target: Target): Target {
    const isChord = this.#options.chords && target.binding.composite?.chord;
    return isChord ? { ...target, steps: [target.binding], parent: undefined } : target;
  }

  #cancels(control: Control): boolean {
    const { cancel = ['<Keyboard>/escape'] } = this.#options;
    return cancel.some((path) => isUnder(control, path));
  }

  #accepts({ parent }: Target, step: Binding, control: Control): boolean {
    const { exclude = [], expectedControlType } = this.#options;
    return (
      isCandidate(this.#action, step, parent, control, expectedControlType) &&
      !exclude.some((path) => isUnder(control, path))
    );
  }

  #onCaptured(captured: Captured): void {
    if (captured.presses.some(({ control }) => this.#cancels(control)))
      this.#end({ type: 'canceled', reason: 'control' });
    else this.#chooser?.update(captured);
  }

  #startStep({ steps }: Target): void {
    const { scheduler } = this.#action.set.input;
    const { timeout, chords = false } = this.#options;
    const index = this.#choices.length;
    const accepts = (control: Control): boolean => {
      const target = this.#targetOf(control.device);
      return (
        !!target &&
        !this.#choices.flat().includes(control) &&
        this.#accepts(target, target.steps[index], control)
      );
    };
    const allowsChord = ({ device }: Control): boolean => chords && !this.#targetOf(device)?.parent;
    const chooser = new ControlChooser(
      { accepts, allowsChord, onChosen: (controls) => this.#choose(controls) },
      scheduler,
    );
    const onTimeout = (): void => {
      if (!chooser.isBusy) this.#end({ type: 'canceled', reason: 'timeout' });
    };
    this.#chooser = chooser;
    if (timeout !== undefined) this.#timeout = scheduler.schedule(onTimeout, timeout);
    this.#subscriber.next({ type: 'listening', binding: currentBinding(this.#action, steps[index]) });
  }

  #choose(controls: readonly Control[]): void {
    const { device } = controls[0];
    const asked = this.#targetOf(device) as Target;
    const target = this.#needsTwoButtons(asked, controls) ? asButtonPair(asked) : asked;
    this.#stopTimers();
    this.#chosenTarget = { target, kind: kindOf(device.shape) };
    // A press that only showed that two buttons are needed is no choice: the player has not been asked for a side.
    if (target === asked) this.#choices.push(controls);
    if (this.#choices.length < target.steps.length) this.#startStep(target);
    else this.#end({ type: 'chosen', choice: { target, controls: this.#choices } });
  }

  /** One button cannot replace an axis that goes both ways. */
  #needsTwoButtons({ binding, parent }: Target, controls: readonly Control[]): boolean {
    if (parent || binding.composite || this.#options.expectedControlType) return false;
    const isOneWay = rangeOfControl(controls[controls.length - 1].node) === 'positive';
    return isOneWay && rangeOfBinding(this.#action, binding) === 'signed';
  }

  #stopTimers(): void {
    this.#chooser?.stop();
    this.#timeout?.unsubscribe();
  }

  #end(event: ChoiceEvent): void {
    this.#subscriber.next(event);
    this.#subscriber.complete();
  }
}
