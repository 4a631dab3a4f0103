import type { InputSettings } from '../../math/settings';
import type { Gate, GateHost } from './Gate';
import type { TimingOptions } from '../../operators/define/timing';
import type { Named } from '../../operators/support/named';

/** The phases that an event can announce. */
export type EventPhase = 'started' | 'performed' | 'canceled';

/** The current phase of an interaction. */
export type InteractionPhase = 'waiting' | 'started' | 'performed';

/** What an interaction sees, and what it can do. */
export interface InteractionContext {
  readonly settings: InputSettings;
  readonly phase: InteractionPhase;
  /** The magnitude of the control that drives the action. */
  readonly magnitude: number;
  /** Whether the magnitude is at the press point or above. */
  readonly pressed: boolean;
  /** Whether the current change took the magnitude to the press point. */
  readonly justPressed: boolean;
  /** Whether the magnitude is at the release point or below. */
  readonly released: boolean;
  readonly time: number;
  readonly startTime: number;
  start(): void;
  /**
   * Starts if necessary, performs, and continues in the phase `then`: by default, `'waiting'`. From waiting back to
   * waiting, that gives `started`, `performed` and `canceled`.
   */
  perform(then?: InteractionPhase): void;
  cancel(): void;
  /** Replaces the timer. `progress` is measured against `total`: by default, this one timeout. */
  setTimeout(ms: number, total?: number): void;
}

/** The state of one run of an interaction. It is discarded whenever the interaction returns to waiting. */
export interface InteractionMachine {
  /** Called when the control has changed. */
  change(): void;
  /** Called when the timer has run out. */
  timeout?(): void;
}

/** A small state machine that decides when an action starts, performs and cancels. */
export interface InteractionSpec extends Named {
  /** The magnitude that counts as a press. Default: the input's `pressPoint`. */
  readonly pressPoint?: number;
  create(context: InteractionContext): InteractionMachine;
  /** @internal Creates the gate that decides whether the button counts as down, for the value and the other interactions. */
  readonly gate?: (host: GateHost) => Gate;
  /** @internal The given options that work only in `.pipe()`. */
  readonly operatorOnly?: Readonly<Record<string, unknown>>;
}

/** Options of every built-in interaction. */
export interface InteractionOptions extends TimingOptions {
  /** The magnitude that counts as a press. Default: the input's `pressPoint`. */
  readonly pressPoint?: number;
}
