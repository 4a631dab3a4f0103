import type { InputSettings } from '../../../devices/settings';
import type { Gate } from '../../../operators/support/Gate';
import type { TimingOptions } from '../../../operators/support/timed';
import type { Named } from '../named';

/** The phases that an event can announce. */
export type EventPhase = 'started' | 'performed' | 'canceled';

/** Where an interaction stands. */
export type InteractionPhase = 'waiting' | 'started' | 'performed';

/** What an interaction sees, and what it can do. */
export interface InteractionContext {
  readonly settings: InputSettings;
  readonly phase: InteractionPhase;
  /** Of the control that drives the action. */
  readonly magnitude: number;
  /** Whether the magnitude is at the press point or above. */
  readonly pressed: boolean;
  /** Whether this very change brought it there. */
  readonly justPressed: boolean;
  /** Whether it is at the release point or below. */
  readonly released: boolean;
  readonly time: number;
  readonly startTime: number;
  start(): void;
  /** Starts if need be, performs, and goes on in the phase `then`: by default, back to waiting. */
  perform(then?: InteractionPhase): void;
  cancel(): void;
  /** Replaces the timer. `progress` is measured against `total`: by default, this one timeout. */
  setTimeout(ms: number, total?: number): void;
}

/** The state of one attempt. It is thrown away whenever the interaction returns to waiting. */
export interface InteractionMachine {
  /** The control has changed. */
  change(): void;
  /** The timer has run out. */
  timeout?(): void;
}

/** A small state machine that decides when an action starts, performs and cancels. */
export interface InteractionSpec extends Named {
  /** Default: the input's. */
  readonly pressPoint?: number;
  create(context: InteractionContext): InteractionMachine;
  /** @internal Makes what decides whether the button counts as down, for the value and the other interactions. It gets the stack's host. */
  readonly gate?: (host: unknown) => Gate;
  /** @internal The options that it was given and that work only in `.pipe()`. */
  readonly operatorOnly?: Readonly<Record<string, unknown>>;
}

/** What every built-in interaction accepts. */
export interface InteractionOptions extends TimingOptions {
  /** Default: the input's. */
  readonly pressPoint?: number;
}
