import type { Control } from './Control';
import type { Listener, SlotWatch } from './Listener';

/** Ties a listener to a control. */
export class Watch implements SlotWatch {
  readonly control: Control;
  readonly listener: Listener;
  readonly claims: boolean;
  touched = false;
  #enabled = false;

  constructor(control: Control, listener: Listener, claims = false) {
    this.control = control;
    this.listener = listener;
    // `anyKey` must not take the whole keyboard from the page.
    this.claims = claims && control.name !== 'anyKey';
    if (claims) control.device.hasBeenBound = true;
  }

  setEnabled(enabled: boolean): void {
    if (enabled === this.#enabled) return;
    this.#enabled = enabled;
    this.touched = false;
    for (const slot of this.control.node.slots) {
      const watches = this.control.device.watches[slot];
      if (enabled) watches.push(this);
      else watches.splice(watches.indexOf(this), 1);
    }
  }
}
