/** Something that hears changes: an action, or the stream of a control. */
export interface Listener {
  /** Whether it is already in line for the change being delivered. */
  queued: boolean;
  /** In shortcut mode, called on all listeners of a change before any of them hears it. */
  prepare?(): void;
  /** Called once for a change, however many of its controls the change touched. */
  hear(canceled: boolean): void;
}

/** A listener's interest in one slot. Devices index these by slot, so a change finds only its own listeners. */
export interface SlotWatch {
  readonly listener: Listener;
  /** Whether the page should not get the browser's default for the control. */
  readonly claims: boolean;
  /** Set by a change, and cleared by the listener. */
  touched: boolean;
}
