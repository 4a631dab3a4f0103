import { Observable, Subject, startWith, type OperatorFunction, type Subscription } from 'rxjs';
import type { Control } from '../../devices/Control';
import { isPressed, type InputSettings } from '../../devices/settings';
import { sameValue, type ControlValue } from '../../math/vector';
import { reportError } from '../../time/delivery';
import type { FrameScheduler } from '../../time/FrameScheduler';
import { deliveredBy, type Outbox } from '../../time/Outbox';
import type { Action, ActionEvent } from '../Action';
import type { Binding } from '../binding';
import { restOf, type ActionDefinition } from '../definition';
import type { EventPhase } from '../interactions/types';
import type { Reader } from './Reader';

/** What the actions of one set share. */
export interface Channel {
  readonly outbox: Outbox;
  readonly events: Subject<ActionEvent<unknown>>;
}

const NEVER = -9;

/** What can be polled of an action, and the streams that tell of it. No event object is built until someone reads it. */
export class ActionState {
  /** Its clock. */
  readonly scheduler: FrameScheduler;
  /** After the pipe. */
  value: unknown;
  magnitude = 0;
  pressed = false;
  phase: Action['phase'] = 'disabled';
  /** Whether an interruption has something to cancel. */
  underWay = false;
  /** Epochs of the scheduler that is ticked. */
  pressedAt = NEVER;
  releasedAt = NEVER;
  performedAt = NEVER;
  completedAt = NEVER;
  /** For the next event. */
  interaction: string | undefined;
  startTime = 0;
  eventCount = 0;
  readonly events = new Subject<ActionEvent<unknown>>();

  readonly #action: Action;
  readonly #channel: Channel;
  readonly #values = new Subject<unknown>();
  readonly #zero: unknown;
  /** Before the pipe. */
  #raw: unknown;
  #reader: Reader | undefined;
  #piped: { readonly input: Subject<unknown>; subscription?: Subscription; rest?: [unknown] } | undefined;
  /** The latest event, as fields to be overwritten, and as an object once it has been asked for. */
  readonly #last = {
    phase: 'canceled' as EventPhase,
    value: undefined as unknown,
    magnitude: 0,
    time: 0,
    startTime: 0,
    control: undefined as Control | undefined,
    binding: undefined as Binding | undefined,
    interaction: undefined as string | undefined,
  };
  #lastEvent: ActionEvent<unknown> | undefined;

  constructor(action: Action, definition: ActionDefinition, channel: Channel, clock: FrameScheduler) {
    this.scheduler = clock;
    this.#action = action;
    this.#channel = channel;
    this.#zero = restOf(definition);
    this.#raw = this.#zero;
    this.value = this.#zero;
    if (definition.operators.length) this.#startPipe(definition.operators);
  }

  get lastEvent(): ActionEvent<unknown> | undefined {
    const last = this.#last;
    if (!last.control) return undefined;
    return (this.#lastEvent ??= {
      action: this.#action,
      ...last,
      duration: last.time - last.startTime,
    } as ActionEvent<unknown>);
  }

  /** Whether its value is one tick's movement. */
  get isMovement(): boolean {
    return !!this.#reader?.relative;
  }

  /** The present value, then changes. */
  get values$(): Observable<unknown> {
    const values$ = new Observable<unknown>((subscriber) => {
      this.#values.subscribe(subscriber);
      if (!this.#piped || this.#piped.rest) subscriber.next(this.value);
    });
    return deliveredBy(this.scheduler, values$);
  }

  /** Follows the driving reader. Without a magnitude it is at rest. */
  take(reader: Reader, magnitude: number, value: ControlValue, settings: InputSettings): void {
    const pressed = magnitude > 0 && isPressed(magnitude, this.pressed, settings);
    if (pressed !== this.pressed) {
      if (pressed) this.pressedAt = this.scheduler.root.epoch;
      else this.releasedAt = this.scheduler.root.epoch;
    }
    this.#reader = reader;
    this.magnitude = magnitude;
    this.pressed = pressed;

    const isButton = this.#zero === false;
    const moved = magnitude ? value : this.#zero;
    const raw = isButton ? pressed : moved;
    const moves = magnitude > 0 && !isButton && reader.relative;
    if (!moves && sameValue(raw, this.#raw)) return;
    this.#raw = raw;
    if (this.#piped) return this.#channel.outbox.send(this.#piped.input, raw, this.scheduler);
    this.value = raw;
    if (this.#values.observed) this.#channel.outbox.send(this.#values, raw, this.scheduler);
  }

  /**
   * `take` and `emit` in short, for the commonest change: a polled stick goes on moving, and all that is new is its
   * value and time. Gives `false`, having done nothing, if there is more to it.
   */
  keepMoving({ value, magnitude }: Reader, settings: InputSettings): boolean {
    if (this.#piped || this.#values.observed || this.events.observed || this.#channel.events.observed)
      return false;
    if (
      this.phase !== 'started' ||
      !magnitude ||
      isPressed(magnitude, this.pressed, settings) !== this.pressed
    )
      return false;
    const last = this.#last;
    this.value = this.#raw = last.value = value;
    this.magnitude = last.magnitude = magnitude;
    this.performedAt = this.scheduler.root.epoch;
    last.time = this.scheduler.instant;
    this.#lastEvent = undefined;
    return true;
  }

  emit(phase: EventPhase): void {
    const last = this.#last;
    const canceled = phase === 'canceled';
    if (this.phase === 'performed' && phase !== 'performed') this.completedAt = this.scheduler.root.epoch;
    if (this.phase !== 'disabled') this.phase = canceled ? 'waiting' : phase;
    if (phase === 'performed') this.performedAt = this.scheduler.root.epoch;
    this.eventCount++;
    last.phase = phase;
    last.value = canceled ? this.#zero : this.#raw;
    last.magnitude = canceled ? 0 : this.magnitude;
    last.time = this.scheduler.instant;
    last.startTime = this.startTime;
    last.control = this.#reader!.control;
    last.binding = this.#reader!.binding;
    last.interaction = this.interaction;
    this.#lastEvent = undefined;

    const { outbox, events } = this.#channel;
    if (!this.events.observed && !events.observed) return;
    outbox.post(this.events, this.lastEvent!, this.scheduler);
    outbox.send(events, this.lastEvent!, this.scheduler);
  }

  /** Returns to rest. Subscribers hear of it only once all of that is done. */
  cancel(then: 'waiting' | 'disabled', settings: InputSettings): void {
    this.#channel.outbox.batch(() => {
      const { underWay } = this;
      this.underWay = false;
      // As in Unity, being disabled is no completion.
      if (this.phase === 'performed' && then === 'waiting') this.completedAt = this.scheduler.root.epoch;
      this.phase = then;
      if (this.#reader) this.take(this.#reader, 0, 0, settings);
      if (underWay) this.emit('canceled');
    });
  }

  forgetThisFrame(): void {
    this.pressedAt = NEVER;
    this.releasedAt = NEVER;
    this.performedAt = NEVER;
    this.completedAt = NEVER;
  }

  /** Ends the streams. A pipe's timer is not waited for: the value goes back to what it was at rest. */
  complete(): void {
    const piped = this.#piped;
    piped?.subscription?.unsubscribe();
    const rest = piped?.rest;
    if (rest && !sameValue(this.value, rest[0])) this.#values.next((this.value = rest[0]));
    this.#values.complete();
    this.events.complete();
  }

  #startPipe(operators: readonly OperatorFunction<unknown, unknown>[]): void {
    const input = new Subject<unknown>();
    this.#piped = { input };
    const piped = this.#piped;
    const output$ = operators.reduce<Observable<unknown>>(
      (source$, operator) => operator(source$),
      input.pipe(startWith(this.#zero)),
    );
    let starting = true;
    piped.subscription = deliveredBy(this.scheduler, output$).subscribe({
      next: (value) => {
        piped.rest ??= [starting ? value : this.#zero];
        this.#values.next((this.value = value));
      },
      error: (error) => {
        this.value = piped.rest ? piped.rest[0] : this.#zero;
        if (!this.#values.observed) reportError(error);
        this.#values.error(error);
      },
    });
    starting = false;
  }
}
