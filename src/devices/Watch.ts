import type { Control } from './Control';

/** Something that hears changes: an action, or the stream of a control. */
export interface Listener {
  /** Whether it is already in line for the change being delivered. */
  queued: boolean;
  /** In shortcut mode, called on all listeners of a change before any of them hears it. */
  prepare?(): void;
  /** Called once for a change, however many of its controls the change touched. */
  hear(canceled: boolean): void;
}

/** Ties a listener to a control. Devices index these by slot, so a change finds only its own listeners. */
export class Watch {
  readonly control: Control;
  readonly listener: Listener;
  /** Whether the page should not get the browser's default for this control. */
  readonly claims: boolean;
  /** Set by a change, and cleared by the listener. */
  touched = false;
  #on = false;

  constructor(control: Control, listener: Listener, claims = false) {
    this.control = control;
    this.listener = listener;
    // `anyKey` must not take the whole keyboard from the page.
    this.claims = claims && control.name !== 'anyKey';
    if (claims) control.device.hasBeenBound = true;
  }

  turn(on: boolean): void {
    if (on === this.#on) return;
    this.#on = on;
    this.touched = false;
    for (const slot of this.control.node.slots) {
      const watches = this.control.device.watches[slot];
      if (on) watches.push(this);
      else watches.splice(watches.indexOf(this), 1);
    }
  }
}
