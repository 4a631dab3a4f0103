import type { Unsubscribable } from 'rxjs';
import type { InputSettings } from '../../devices/settings';
import type {
  EventPhase,
  InteractionContext,
  InteractionMachine,
  InteractionPhase,
  InteractionSpec,
} from './types';

/** A change of phase that the driving interaction asks for, and the phase that holds afterwards. */
export interface Transition {
  readonly phase: EventPhase;
  readonly then: InteractionPhase;
  readonly interaction: string;
  readonly startTime: number;
}

/** An action, or the operator that wraps one interaction. */
export interface StackHost {
  readonly settings: InputSettings;
  now(): number;
  wait(ms: number, work: () => void): Unsubscribable;
  announce(transition: Transition): void;
}

/**
 * The interactions of one binding. All watch the input, and the first to start drives. Transitions are
 * announced only once every machine has run, so a subscriber never finds one in mid-step.
 */
export class InteractionStack {
  readonly host: StackHost;
  magnitude = 0;
  previous = 0;
  driver: Attempt | undefined;
  readonly #attempts: Attempt[];
  readonly #transitions: Transition[] = [];
  #performed = false;

  constructor(host: StackHost, interactions: readonly InteractionSpec[]) {
    this.host = host;
    this.#attempts = interactions.map((spec) => new Attempt(this, spec));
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
    this.#transitions.length = this.magnitude = 0;
    this.driver = undefined;
  }

  flush(): void {
    while (this.#transitions.length) this.host.announce(this.#transitions.shift()!);
  }

  started(attempt: Attempt): void {
    if ((this.driver ??= attempt) === attempt) this.#report('started', 'started');
  }

  performed(attempt: Attempt): void {
    if (attempt !== this.driver) return;
    this.#performed = true;
    this.#report('performed', attempt.then);
    for (const other of this.#attempts) if (other !== attempt || attempt.then === 'waiting') other.reset();
    if (attempt.then === 'waiting') this.driver = undefined;
  }

  canceled(attempt: Attempt): void {
    const drove = attempt === this.driver;
    if (drove) this.#report('canceled', 'waiting');
    attempt.reset();
    if (!drove) return;
    const next = (this.driver = this.#attempts.find(({ phase }) => phase !== 'waiting'));
    if (next) this.started(next);
    if (next?.performed) this.performed(next);
  }

  #report(phase: EventPhase, then: InteractionPhase): void {
    const { spec, startTime } = this.driver!;
    this.#transitions.push({ phase, then, interaction: spec.name, startTime });
  }
}

/** One interaction of a stack: its machine, phase and timer. */
class Attempt implements InteractionContext {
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
