import type { Unsubscribable } from 'rxjs';
import type { InputSettings } from '../../math/settings';
import type { InteractionContext, InteractionMachine, InteractionPhase, InteractionSpec } from './types';
import { isAtPressPoint, isAtReleasePoint, type PressThresholds } from '../../math/press';

/** The settings and the clock of an action, or of the operator that wraps one interaction. */
export interface InteractionHost {
  readonly settings: InputSettings;
  now(): number;
  wait(ms: number, work: () => void): Unsubscribable;
}

/** The stack, as one of its interactions sees it. */
export interface InteractionOwner {
  readonly host: InteractionHost;
  /** The control's magnitude, and its magnitude before the current change. */
  readonly magnitude: number;
  readonly previous: number;
  started(state: InteractionState): void;
  performed(state: InteractionState, isInstant: boolean): void;
  canceled(state: InteractionState): void;
  flush(): void;
}

/** One interaction of a stack: its machine, phase and timer. */
export class InteractionState implements InteractionContext {
  readonly spec: InteractionSpec;
  phase: InteractionPhase = 'waiting';
  startTime = 0;
  performed = false;
  then: InteractionPhase = 'waiting';
  readonly #stack: InteractionOwner;
  #machine: InteractionMachine | undefined;
  #timer: Unsubscribable | undefined;
  #timerStart = 0;
  #timerLength = 0;
  /** The full length of the timeouts before the running one. */
  #timeDone = 0;
  #timeTotal = 0;

  constructor(stack: InteractionOwner, spec: InteractionSpec) {
    this.#stack = stack;
    this.spec = spec;
  }

  get settings(): InputSettings {
    return this.#stack.host.settings;
  }

  get time(): number {
    return this.#stack.host.now();
  }

  get magnitude(): number {
    return this.#stack.magnitude;
  }

  get pressed(): boolean {
    return isAtPressPoint(this.magnitude, this.#thresholds);
  }

  get justPressed(): boolean {
    return this.pressed && !isAtPressPoint(this.#stack.previous, this.#thresholds);
  }

  get released(): boolean {
    return isAtReleasePoint(this.magnitude, this.#thresholds);
  }

  get progress(): number {
    if (this.phase === 'performed') return 1;
    if (!this.#timeTotal) return 0;
    return Math.min(1, (this.#timeDone + this.time - this.#timerStart) / this.#timeTotal);
  }

  get #thresholds(): PressThresholds {
    return thresholdsOf(this.settings, this.spec.pressPoint);
  }

  onChange(): void {
    // An interaction that finished while another was driving just waits for its turn.
    if (this.performed && this.then === 'waiting') return;
    this.#machine ??= this.spec.create(this);
    this.#machine.change();
  }

  start(): void {
    if (this.phase === 'started') return;
    this.phase = 'started';
    this.startTime = this.time;
    this.#stack.started(this);
  }

  perform(then: InteractionPhase = 'waiting'): void {
    const isInstant = this.phase === 'waiting' && then === 'waiting';
    if (this.phase === 'waiting') this.start();
    this.#timer?.unsubscribe();
    this.phase = then === 'started' ? then : 'performed';
    this.performed = true;
    this.then = then;
    this.#stack.performed(this, isInstant);
  }

  cancel(): void {
    this.#stack.canceled(this);
  }

  setTimeout(ms: number, total?: number): void {
    this.#timer?.unsubscribe();
    this.#timeDone += this.#timerLength;
    this.#timeTotal = total ?? Math.max(this.#timeTotal, this.#timeDone + ms);
    this.#timerStart = this.time;
    this.#timerLength = ms;
    this.#timer = this.#stack.host.wait(ms, () => {
      this.#machine?.timeout?.();
      this.#stack.flush();
    });
  }

  reset(): void {
    this.#timer?.unsubscribe();
    this.#timer = undefined;
    this.#machine = undefined;
    this.#timeDone = 0;
    this.#timeTotal = 0;
    this.#timerLength = 0;
    this.phase = 'waiting';
    this.performed = false;
  }
}

export function thresholdsOf(settings: InputSettings, pressPoint: number | undefined): PressThresholds {
  return pressPoint ? { pressPoint, releaseRatio: settings.releaseRatio } : settings;
}
