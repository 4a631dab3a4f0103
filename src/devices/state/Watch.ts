import { isBinding, type Claim } from './Claim';
import type { Control } from './Control';
import type { Listener, SlotWatch } from './Listener';

/** Ties a listener to a control. */
export class Watch implements SlotWatch {
  readonly control: Control;
  readonly listener: Listener;
  claim: Claim | undefined;
  touched = false;
  #enabled = false;

  constructor(control: Control, listener: Listener, claim?: Claim) {
    this.control = control;
    this.listener = listener;
    this.claim = claim;
    if (claim && isBinding(claim)) control.device.hasBeenBound = true;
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
