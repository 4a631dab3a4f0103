import type { Subscription } from 'rxjs';
import { isModifier } from '../browser/keyboard/HeldKeys';
import type { Control } from '../devices/state/Control';
import type { FrameScheduler } from '../time/FrameScheduler';
import type { Captured, Push } from './capture';

/** How long an analog control may be outdone by a stronger one, as a stick swings to where it is meant to go. */
const SETTLE_TIME = 50;
const MAX_MODIFIERS = 2;

export interface Question {
  suits(control: Control): boolean;
  /** Whether controls that are held first count as modifiers. */
  takesChord(control: Control): boolean;
  /** Any modifiers, and then the control. */
  answer(controls: readonly Control[]): void;
}

/** Makes out what the player means in one step of a rebind. */
export class Chooser {
  readonly #question: Question;
  readonly #scheduler: FrameScheduler;
  readonly #held: Control[] = [];
  #best: Push | undefined;
  #settling: Subscription | undefined;

  constructor(question: Question, scheduler: FrameScheduler) {
    this.#question = question;
    this.#scheduler = scheduler;
  }

  /** Whether the player is in the middle of an answer. */
  get isBusy(): boolean {
    return !!this.#best || this.#held.length > 0;
  }

  hear({ pushes, releases }: Captured): void {
    const held = this.#held;
    const suiting = pushes.filter(
      ({ control, fresh }) => (fresh || this.#best) && this.#question.suits(control),
    );
    for (const { control, fresh } of suiting) if (fresh && this.#isModifier(control)) held.push(control);
    const push = suiting.find(({ control }) => !held.includes(control));
    if (push) this.#weigh(push);
    else if (!this.#best && releases.some((control) => held.includes(control))) this.#question.answer(held);
  }

  stop(): void {
    this.#settling?.unsubscribe();
  }

  /** On a pad, any button can be held for another. */
  #isModifier(control: Control): boolean {
    const { device, name, type, node } = control;
    if (this.#best || this.#held.length >= MAX_MODIFIERS || !this.#question.takesChord(control)) return false;
    if (device.matches('<Keyboard>')) return isModifier(name);
    return type === 'button' && !node.synthetic && !device.matches('<Pointer>');
  }

  #weigh(push: Push): void {
    if (this.#best && push.magnitude <= this.#best.magnitude) return;
    const choose = (): void => this.#question.answer([...this.#held, (this.#best ?? push).control]);
    this.#best = push;
    if (push.magnitude >= 1) choose();
    else this.#settling ??= this.#scheduler.schedule(choose, SETTLE_TIME);
  }
}
