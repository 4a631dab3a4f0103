import { isPressed, type PressThresholds } from '../../math/press';
import type { Gate, GateHost } from './Gate';
import {
  InteractionState,
  thresholdsOf,
  type InteractionOwner,
  type InteractionHost,
} from './InteractionState';
import type { EventPhase, InteractionPhase, InteractionSpec } from './types';

/** A change of phase that the driving interaction asks for, and the phase that holds afterwards. */
export interface Transition {
  readonly phase: EventPhase;
  readonly then: InteractionPhase;
  readonly interaction: string;
  readonly startTime: number;
}

/** An action, or the operator that wraps one interaction. */
export interface StackHost extends InteractionHost, GateHost {
  announce(transition: Transition): void;
}

/**
 * The interactions of one binding. All get the input, and the first to start drives the action. Transitions are
 * announced only after every machine has run, so a subscriber never sees one in mid-step.
 */
export class InteractionStack implements InteractionOwner {
  readonly host: StackHost;
  magnitude = 0;
  previous = 0;
  driver: InteractionState | undefined;
  readonly #states: InteractionState[];
  readonly #gates: Gate[];
  /** Those from `#head` up to `#tail` wait to be announced. Emptying the array would free its storage each time. */
  readonly #transitions: Transition[] = [];
  #head = 0;
  #tail = 0;
  readonly #pressPoint: number | undefined;
  #performed = false;

  constructor(host: StackHost, interactions: readonly InteractionSpec[]) {
    this.host = host;
    this.#gates = interactions.flatMap((spec) => spec.gate?.(host) ?? []);
    const others = interactions.filter(({ gate }) => !gate);
    this.#states = (others.length ? others : interactions.slice(0, 1)).map(
      (spec) => new InteractionState(this, spec),
    );
    const withPoint = others.filter(({ pressPoint }) => pressPoint);
    // Behind a gate the interactions see only on and off, so the gate has to apply their press point.
    const fallback = this.#gates.length ? withPoint.at(0) : undefined;
    this.#pressPoint = (withPoint.find(({ name }) => name === 'press') ?? fallback)?.pressPoint;
  }

  /** Where the binding counts as pressed. As in Unity, the first `press` that has a press point decides. */
  get thresholds(): PressThresholds {
    return thresholdsOf(this.host.settings, this.#pressPoint);
  }

  /** A control's magnitude after any cooldown or toggle. */
  pass(magnitude: number): number {
    if (!this.#gates.length) return magnitude;
    let down = isPressed(magnitude, this.#gates[0].down, this.thresholds);
    for (const gate of this.#gates) down = gate.pass(down, this.host.now());
    return down ? Math.max(1, this.#pressPoint ?? 1) : 0;
  }

  feed(magnitude: number): void {
    this.previous = this.magnitude;
    this.magnitude = magnitude;
    this.#performed = false;
    for (let i = 0; i < this.#states.length; i++) {
      const state = this.#states[i];
      // Once the driver has performed, the others get no input until it is done.
      if (state === this.driver || !(this.#performed || this.driver?.performed)) state.onChange();
    }
    this.flush();
  }

  /** Resets all state, including transitions that have not been announced yet. */
  reset(): void {
    for (const state of this.#states) state.reset();
    for (const gate of this.#gates) gate.release();
    this.#head = this.#tail;
    this.magnitude = 0;
    this.driver = undefined;
  }

  flush(): void {
    while (this.#head < this.#tail) {
      this.#head++;
      this.host.announce(this.#transitions[this.#head - 1]);
    }
    this.#head = 0;
    this.#tail = 0;
  }

  started(state: InteractionState): void {
    this.driver ??= state;
    if (this.driver === state) this.#report(state, 'started', 'started');
  }

  /** An instant one goes from waiting straight back to waiting. As in Unity, that also reports a cancel. */
  performed(state: InteractionState, isInstant = false): void {
    if (state !== this.driver) return;
    this.#performed = true;
    this.#report(state, 'performed', isInstant ? 'performed' : state.then);
    if (isInstant) this.#report(state, 'canceled', 'waiting');
    for (const other of this.#states) if (other !== state || state.then === 'waiting') other.reset();
    if (state.then === 'waiting') this.driver = undefined;
  }

  canceled(state: InteractionState): void {
    const drove = state === this.driver;
    if (drove) this.#report(state, 'canceled', 'waiting');
    state.reset();
    if (!drove) return;
    const next = this.#states.find(({ phase }) => phase !== 'waiting');
    this.driver = next;
    if (next) this.started(next);
    if (next?.performed) this.performed(next);
  }

  #report({ spec, startTime }: InteractionState, phase: EventPhase, then: InteractionPhase): void {
    this.#transitions[this.#tail] = { phase, then, interaction: spec.name, startTime };
    this.#tail++;
  }
}
