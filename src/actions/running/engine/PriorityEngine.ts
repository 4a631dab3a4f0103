import type { Control } from '../../../devices/state/Control';
import type { Transition } from '../../../interactions/support/InteractionStack';
import { reportError } from '../../../time/delivery';
import { ActionEngine } from './ActionEngine';
import type { Priorities } from './Priorities';
import type { Reader } from './Reader';
import { SumReader } from './SumReader';

/**
 * The engine of each action in a set that has priorities; other sets do none of this work. Higher priorities hear a
 * control first, and one that performs takes the control from the lower ones.
 */
export class PriorityEngine extends ActionEngine {
  readonly #priorities: Priorities<PriorityEngine>;
  /** The controls that the action is reacting to. There are none in a timeout, so a hold takes nothing, as in Unity. */
  #causes: readonly Control[] = [];

  constructor(priorities: Priorities<PriorityEngine>, ...rest: ConstructorParameters<typeof ActionEngine>) {
    super(...rest);
    this.#priorities = priorities;
    this.isOutranked = (control) => priorities.hides(control, this.priority);
    priorities.engines.push(this);
  }

  /** An axis that a button may outrank waits with the buttons, so that it does not bring that press before other axes. */
  override get isButton(): boolean {
    if (super.isButton) return true;
    const changed = this.#changedControls();
    return this.#above().some(
      (higher) => (higher.#isAboutToHear(changed) || higher.#isAboutToCheckWith(this)) && higher.isButton,
    );
  }

  override onChange(canceled: boolean): void {
    const changed = this.#changedControls();
    for (const higher of this.#above()) if (higher.#isAboutToHear(changed)) higher.#hearEarly(canceled);
    this.#reactTo(changed, () => super.onChange(canceled));
  }

  override checkInitialState(): void {
    for (const higher of this.#above()) if (higher.#isAboutToCheckWith(this)) higher.checkInitialState();
    if (this.enabled) this.#reactTo(this.controls, () => super.checkInitialState());
  }

  protected override emit(phase: Transition['phase'], then: Transition['then']): void {
    const { driver } = this;
    const causes = this.#causes;
    super.emit(phase, then);
    if (phase === 'performed' && driver) this.#take(driver, causes);
  }

  #isAboutToHear(controls: readonly Control[]): boolean {
    return this.queued && this.#changedControls().some((control) => controls.includes(control));
  }

  /** Whether its initial check is due, and it shares a control with `other`. */
  #isAboutToCheckWith(other: PriorityEngine): boolean {
    return (
      this.isInitialCheckDue &&
      this.controls.some((control) => other.readers.some((reader) => reader.has(control)))
    );
  }

  /** Its own turn will then find nothing left to do. */
  #hearEarly(canceled: boolean): void {
    try {
      this.onChange(canceled);
    } catch (error) {
      reportError(error);
    }
  }

  #above(): PriorityEngine[] {
    return this.#priorities.engines.filter(({ priority }) => priority > this.priority);
  }

  #changedControls(): Control[] {
    return this.readers.flatMap(({ watches }) =>
      watches.filter(({ touched }) => touched).map(({ control }) => control),
    );
  }

  #reactTo(causes: readonly Control[], react: () => void): void {
    this.#causes = causes;
    try {
      react();
    } finally {
      this.#causes = [];
    }
    // A sum performs only at the end of the tick, when the lower actions would have heard its controls.
    const [sum] = this.readers;
    if (sum instanceof SumReader && !sum.stack && this.enabled)
      for (const member of sum.members) if (member.magnitude) this.#take(member, causes);
  }

  #take(reader: Reader, causes: readonly Control[]): void {
    if (!this.priority) return;
    for (const control of causes.filter((each) => reader.has(each))) {
      this.#priorities.take(control, this);
      for (const lower of this.#priorities.engines) if (lower.priority < this.priority) lower.#lose(control);
    }
  }

  /** An interaction that has begun would take the loss of its control for a release, and might perform. */
  #lose(control: Control): void {
    const { driver } = this;
    if (driver?.magnitude && driver.stack?.driver?.phase === 'started' && driver.has(control))
      this.interrupt();
  }
}
