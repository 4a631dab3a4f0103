import type { Claim } from './Claim';

/** A receiver of changes: an action, or the stream of a control. */
export interface Listener {
  /** Whether the listener is already queued for the change being delivered. */
  queued: boolean;
  /** Whether it hears a change only after the listeners to its directions, axes and positions. */
  readonly isButton?: boolean;
  /** While this is `false`, its watches claim nothing. */
  readonly enabled?: boolean;
  /** Where a chord may hide a button, called on all listeners of a change before any `onChange`. */
  prepare?(): void;
  /** Called once for a change, however many of its controls the change touched. */
  onChange(canceled: boolean): void;
}

/** Links a listener to one slot. Devices index these by slot, so a change visits only its own listeners. */
export interface SlotWatch {
  readonly listener: Listener;
  readonly control: { readonly name: string };
  readonly claim: Claim | undefined;
  /** Set by a change, and cleared by the listener. */
  touched: boolean;
}
