import type { Subscription } from 'rxjs';
import { isModifier } from '../devices/layouts/keyCodes';
import type { Control } from '../devices/state/Control';
import type { FrameScheduler } from '../time/FrameScheduler';
import type { Captured, Press } from './capture';

/** The ms to wait for a stronger analog control. A stick may pass one direction on its way to another. */
const SETTLE_TIME = 50;
const MAX_MODIFIERS = 2;

export interface ChooserOptions {
  accepts(control: Control): boolean;
  /** Whether controls that are held first count as modifiers. */
  allowsChord(control: Control): boolean;
  /** Gets the modifiers, if any, followed by the main control. */
  onChosen(controls: readonly Control[]): void;
}

/** Decides which control, or chord, the player has chosen in one step of a rebind. */
export class ControlChooser {
  readonly #options: ChooserOptions;
  readonly #scheduler: FrameScheduler;
  readonly #modifiers: Control[] = [];
  #best: Press | undefined;
  #settleTimer: Subscription | undefined;

  constructor(options: ChooserOptions, scheduler: FrameScheduler) {
    this.#options = options;
    this.#scheduler = scheduler;
  }

  /** Whether the player has begun a press or a chord that is not decided yet. */
  get isBusy(): boolean {
    return !!this.#best || this.#modifiers.length > 0;
  }

  update({ presses, releases }: Captured): void {
    const modifiers = this.#modifiers;
    const accepted = presses.filter(
      ({ control, isNew }) => (isNew || this.#best) && this.#options.accepts(control),
    );
    for (const { control, isNew } of accepted)
      if (isNew && this.#isModifier(control)) modifiers.push(control);
    const press = accepted.find(({ control }) => !modifiers.includes(control));
    if (press) this.#consider(press);
    else if (!this.#best && releases.some((control) => modifiers.includes(control)))
      this.#options.onChosen(modifiers);
  }

  stop(): void {
    this.#settleTimer?.unsubscribe();
  }

  /** On a gamepad, any button can be a modifier. */
  #isModifier(control: Control): boolean {
    const { device, name, type, node } = control;
    if (this.#best || this.#modifiers.length >= MAX_MODIFIERS || !this.#options.allowsChord(control))
      return false;
    if (device.matches('<Keyboard>')) return isModifier(name);
    return type === 'button' && !node.synthetic && !device.matches('<Pointer>');
  }

  #consider(press: Press): void {
    if (this.#best && press.magnitude <= this.#best.magnitude) return;
    const choose = (): void => this.#options.onChosen([...this.#modifiers, (this.#best ?? press).control]);
    this.#best = press;
    if (press.magnitude >= 1) choose();
    else this.#settleTimer ??= this.#scheduler.schedule(choose, SETTLE_TIME);
  }
}
