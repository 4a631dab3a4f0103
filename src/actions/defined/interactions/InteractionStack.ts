import { isPressed } from '../../../devices/settings';
import type { Gate } from '../../../operators/support/Gate';
import { Attempt, type Referee, type Surroundings } from './Attempt';
import type { EventPhase, InteractionPhase, InteractionSpec } from './types';

/** A change of phase that the driving interaction asks for, and the phase that holds afterwards. */
export interface Transition {
  readonly phase: EventPhase;
  readonly then: InteractionPhase;
  readonly interaction: string;
  readonly startTime: number;
}

/** An action, or the operator that wraps one interaction. */
export interface StackHost extends Surroundings {
  announce(transition: Transition): void;
}

/**
 * The interactions of one binding. All watch the input, and the first to start drives. Transitions are
 * announced only once every machine has run, so a subscriber never finds one in mid-step.
 */
export class InteractionStack implements Referee {
  readonly host: StackHost;
  magnitude = 0;
  previous = 0;
  driver: Attempt | undefined;
  readonly #attempts: Attempt[];
  readonly #gates: Gate[];
  readonly #transitions: Transition[] = [];
  #performed = false;

  constructor(host: StackHost, interactions: readonly InteractionSpec[]) {
    this.host = host;
    this.#gates = interactions.flatMap((spec) => spec.gate?.() ?? []);
    const others = interactions.filter(({ gate }) => !gate);
    this.#attempts = (others.length ? others : interactions.slice(0, 1)).map(
      (spec) => new Attempt(this, spec),
    );
  }

  /** What is left of a control's magnitude behind a cooldown or a toggle. */
  pass(magnitude: number): number {
    if (!this.#gates.length) return magnitude;
    let down = isPressed(magnitude, this.#gates[0].down, this.host.settings);
    for (const gate of this.#gates) down = gate.pass(down, this.host.now());
    return down ? 1 : 0;
  }

  feed(magnitude: number): void {
    this.previous = this.magnitude;
    this.magnitude = magnitude;
    this.#performed = false;
    for (let i = 0; i < this.#attempts.length; i++) {
      const attempt = this.#attempts[i];
      // Once the driver has performed, the others are out until it is done.
      if (attempt === this.driver || !(this.#performed || this.driver?.performed)) attempt.hear();
    }
    this.flush();
  }

  /** Forgets everything, also what has not been announced yet. */
  reset(): void {
    for (const attempt of this.#attempts) attempt.reset();
    for (const gate of this.#gates) gate.release();
    this.#transitions.length = 0;
    this.magnitude = 0;
    this.driver = undefined;
  }

  flush(): void {
    while (this.#transitions.length) this.host.announce(this.#transitions.shift() as Transition);
  }

  started(attempt: Attempt): void {
    this.driver ??= attempt;
    if (this.driver === attempt) this.#report(attempt, 'started', 'started');
  }

  performed(attempt: Attempt): void {
    if (attempt !== this.driver) return;
    this.#performed = true;
    this.#report(attempt, 'performed', attempt.then);
    for (const other of this.#attempts) if (other !== attempt || attempt.then === 'waiting') other.reset();
    if (attempt.then === 'waiting') this.driver = undefined;
  }

  canceled(attempt: Attempt): void {
    const drove = attempt === this.driver;
    if (drove) this.#report(attempt, 'canceled', 'waiting');
    attempt.reset();
    if (!drove) return;
    const next = this.#attempts.find(({ phase }) => phase !== 'waiting');
    this.driver = next;
    if (next) this.started(next);
    if (next?.performed) this.performed(next);
  }

  #report({ spec, startTime }: Attempt, phase: EventPhase, then: InteractionPhase): void {
    this.#transitions.push({ phase, then, interaction: spec.name, startTime });
  }
}
