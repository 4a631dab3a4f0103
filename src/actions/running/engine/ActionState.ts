import { Observable, Subject } from 'rxjs';
import { endSafely } from '../../../devices/faults';
import type { Control } from '../../../devices/state/Control';
import type { InputSettings } from '../../../math/settings';
import { isPressed, type PressThresholds } from '../../../math/press';
import { sameValue, type ControlValue } from '../../../math/vector';
import { reportError } from '../../../time/delivery';
import type { FrameScheduler } from '../../../time/FrameScheduler';
import { EmissionQueue } from '../../../time/EmissionQueue';
import type { Ticker } from '../../../time/Ticker';
import type { Timeline } from '../../../time/Timeline';
import type { Binding } from '../../defined/binding';
import { restOf, type ActionDefinition } from '../../defined/definition';
import type { EventPhase, InteractionPhase } from '../../../interactions/support/types';
import { ValueSubject } from '../../../devices/ValueSubject';
import { Pipe } from './Pipe';
import type { Reader } from './Reader';

/** The emission queue and event stream that the actions of one set share. */
export interface Channel {
  readonly emissions: EmissionQueue;
  /** Emits `ActionEvent`s. */
  readonly events: Subject<object>;
}

/** A `halfFrame` that belongs to no frame. */
const NEVER = -9;

/** An action's pollable state and its streams. No event object is built until someone reads it. */
export class ActionState {
  /** The action's clock. */
  readonly scheduler: FrameScheduler;
  /** The clock's, kept at hand since a game polls it for each button in each frame. */
  readonly timeline: Timeline;
  /** The value after the pipe. */
  value: unknown;
  /** Whether a pipe has yet to emit, so that `value` may not be of its type. Cleared once the game has been told. */
  isValueUnpiped = false;
  magnitude = 0;
  pressed = false;
  phase: InteractionPhase | 'disabled' = 'disabled';
  /** Whether an interruption has something to cancel. */
  inProgress = false;
  /** Each is a `halfFrame` of the ticker. */
  pressedAt = NEVER;
  releasedAt = NEVER;
  performedAt = NEVER;
  completedAt = NEVER;
  /** Fields for the next event. */
  interaction: string | undefined;
  startTime = 0;
  eventCount = 0;
  /** The reader that the value came from. */
  reader: Reader | undefined;
  readonly events = new Subject<object>();

  /** Used only as the `action` of events. */
  readonly #action: object;
  readonly #ticker: Ticker;
  readonly #channel: Channel;
  readonly #values = new ValueSubject();
  readonly #isButton: boolean;
  /** The value at rest, before the pipe. */
  readonly #rest: unknown;
  readonly #pipe: Pipe | undefined;
  /** The pipe's timers emit outside the channel's order, so piped values have their own queue. */
  readonly #piped: EmissionQueue;
  /** The value before the pipe. */
  #raw: unknown;
  /** The latest event: as fields that are overwritten, and as an object once someone reads it. */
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
  #lastEvent: object | undefined;
  /** Whether `keepMoving` has left `#raw` and `#last` behind `value` and `magnitude`. */
  #isBehind = false;

  constructor(action: object, definition: ActionDefinition, channel: Channel, clock: FrameScheduler) {
    this.scheduler = clock;
    this.timeline = clock.timeline;
    this.#ticker = clock.ticker;
    this.#action = action;
    this.#channel = channel;
    this.#piped = new EmissionQueue(clock.ticker.scheduler);
    this.#isButton = definition.valueType === 'button';
    this.#rest = restOf(definition);
    this.#raw = this.#rest;
    this.value = this.#rest;
    if (!definition.operators.length) return;
    this.isValueUnpiped = true;
    this.#pipe = new Pipe(definition.operators, this.#rest, clock, {
      next: (value) => this.#setPipedValue(value),
      error: (error, rest) => this.#fail(error, rest),
    });
  }

  get lastEvent(): object | undefined {
    return this.#last.control && this.#buildEvent();
  }

  /** The current value, then changes. */
  get values$(): Observable<unknown> {
    return new Observable((subscriber) => {
      this.#values.add(subscriber);
      if (!this.#pipe || this.#pipe.hasEmitted) subscriber.next(this.value);
    });
  }

  /** Takes the driving reader's value. A magnitude of 0 means at rest. */
  take(reader: Reader, magnitude: number, value: ControlValue, thresholds: PressThresholds): void {
    this.#catchUp();
    const pressed = magnitude > 0 && isPressed(magnitude, this.pressed, thresholds);
    if (pressed !== this.pressed) {
      if (pressed) this.pressedAt = this.#ticker.halfFrame;
      else this.releasedAt = this.#ticker.halfFrame;
    }
    this.reader = reader;
    this.magnitude = magnitude;
    this.pressed = pressed;

    const isButton = this.#isButton;
    const moved = magnitude ? value : this.#rest;
    const raw = isButton ? pressed : moved;
    const moves = magnitude > 0 && !isButton && reader.relative;
    if (!moves && sameValue(raw, this.#raw)) return;
    this.#raw = raw;
    if (this.#pipe) return this.#channel.emissions.send(this.#pipe.input, raw, this.scheduler);
    this.value = raw;
    if (this.#values.observed) this.#channel.emissions.send(this.#values.current, raw, this.scheduler);
  }

  /** Whether a new stick reading changes only the value and the time, and no subscriber needs an event. */
  canKeepMoving({ magnitude }: Reader, settings: InputSettings): boolean {
    if (this.#pipe || this.events.observed || this.#channel.events.observed) return false;
    return (
      this.phase === 'started' &&
      magnitude > 0 &&
      isPressed(magnitude, this.pressed, settings) === this.pressed
    );
  }

  /** A fast path for `take` and `emit`, for a moving stick. docs/performance.md says what it saves. */
  keepMoving({ value, magnitude }: Reader): void {
    this.value = value;
    this.magnitude = magnitude;
    this.#isBehind = true;
    if (this.#values.observed) this.#channel.emissions.send(this.#values.current, value, this.scheduler);
    // A subscriber may have interrupted the action.
    if (this.phase !== 'started') return;
    this.performedAt = this.#ticker.halfFrame;
    this.#last.time = this.timeline.time;
    this.#lastEvent = undefined;
  }

  emit(phase: EventPhase): void {
    const last = this.#last;
    const canceled = phase === 'canceled';
    this.#catchUp();
    if (this.phase === 'performed' && phase !== 'performed') this.completedAt = this.#ticker.halfFrame;
    if (this.phase !== 'disabled') this.phase = canceled ? 'waiting' : phase;
    if (phase === 'performed') this.performedAt = this.#ticker.halfFrame;
    this.eventCount++;
    last.phase = phase;
    last.value = canceled ? this.#rest : this.#raw;
    last.magnitude = canceled ? 0 : this.magnitude;
    last.time = this.timeline.time;
    last.startTime = this.startTime;
    last.control = this.reader?.control;
    last.binding = this.reader?.binding;
    last.interaction = this.interaction;
    this.#lastEvent = undefined;

    const { emissions, events } = this.#channel;
    if (!this.events.observed && !events.observed) return;
    const event = this.#buildEvent();
    emissions.post(this.events, event, this.scheduler);
    emissions.send(events, event, this.scheduler);
  }

  /** Returns to rest. Subscribers are notified only once all the state has changed. */
  cancel(then: 'waiting' | 'disabled', settings: InputSettings): void {
    this.#channel.emissions.batch(() => {
      const { inProgress } = this;
      this.inProgress = false;
      // As in Unity, being disabled is no completion.
      if (this.phase === 'performed' && then === 'waiting') this.completedAt = this.#ticker.halfFrame;
      this.phase = then;
      if (this.reader) this.take(this.reader, 0, 0, settings);
      if (inProgress) this.emit('canceled');
    });
  }

  forgetThisFrame(): void {
    this.pressedAt = NEVER;
    this.releasedAt = NEVER;
    this.performedAt = NEVER;
    this.completedAt = NEVER;
  }

  /** Completes the streams without waiting for the pipe's timers. The value returns to rest. */
  complete(): void {
    const pipe = this.#pipe;
    endSafely(pipe?.subscription);
    if (pipe && !sameValue(this.value, pipe.rest)) this.#setPipedValue(pipe.rest);
    this.#piped.finish(() => this.#values.end.complete());
    this.events.complete();
  }

  #catchUp(): void {
    if (!this.#isBehind) return;
    this.#isBehind = false;
    this.#raw = this.value;
    this.#last.value = this.value;
    this.#last.magnitude = this.magnitude;
  }

  #buildEvent(): object {
    const last = this.#last;
    this.#catchUp();
    this.#lastEvent ??= { action: this.#action, ...last, duration: last.time - last.startTime };
    return this.#lastEvent;
  }

  #setPipedValue(value: unknown): void {
    this.value = value;
    this.isValueUnpiped = false;
    this.#piped.send(this.#values.current, value, this.scheduler);
  }

  #fail(error: unknown, rest: unknown): void {
    this.value = rest;
    this.isValueUnpiped = false;
    if (!this.#values.observed) reportError(error);
    this.#values.end.error(error);
  }
}
