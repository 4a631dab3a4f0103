import type { Unsubscribable } from 'rxjs';
import type { InputSettings } from '../../devices/settings';
import type { InteractionStack } from './InteractionStack';
import type { InteractionContext, InteractionMachine, InteractionPhase, InteractionSpec } from './types';

/** One interaction of a stack: its machine, phase and timer. */
export class Attempt implements InteractionContext {
  readonly spec: InteractionSpec;
  phase: InteractionPhase = 'waiting';
  startTime = 0;
  performed = false;
  then: InteractionPhase = 'waiting';
  readonly #stack: InteractionStack;
  #machine: InteractionMachine | undefined;
  #timer: Unsubscribable | undefined;
  #timerStart = 0;
  #timerLength = 0;
  /** The timeouts before the running one count in full. */
  #timeDone = 0;
  #timeTotal = 0;

  constructor(stack: InteractionStack, spec: InteractionSpec) {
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
    return this.magnitude >= this.#pressPoint;
  }

  get justPressed(): boolean {
    return this.pressed && this.#stack.previous < this.#pressPoint;
  }

  get released(): boolean {
    return this.magnitude <= this.#pressPoint * this.settings.releaseRatio;
  }

  get progress(): number {
    if (this.phase === 'performed') return 1;
    return this.#timeTotal && Math.min(1, (this.#timeDone + this.time - this.#timerStart) / this.#timeTotal);
  }

  get #pressPoint(): number {
    return this.spec.pressPoint || this.settings.pressPoint;
  }

  hear(): void {
    // One that finished behind the driver only waits for its turn.
    if (!this.performed || this.then !== 'waiting') (this.#machine ??= this.spec.create(this)).change();
  }

  start(): void {
    if (this.phase === 'started') return;
    this.phase = 'started';
    this.startTime = this.time;
    this.#stack.started(this);
  }

  perform(then: InteractionPhase = 'waiting'): void {
    if (this.phase === 'waiting') this.start();
    this.#timer?.unsubscribe();
    this.phase = then === 'started' ? then : 'performed';
    this.performed = true;
    this.then = then;
    this.#stack.performed(this);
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
    this.#timer = this.#machine = undefined;
    this.#timeDone = this.#timeTotal = this.#timerLength = 0;
    this.phase = 'waiting';
    this.performed = false;
  }
}
