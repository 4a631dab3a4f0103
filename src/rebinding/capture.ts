import { Observable, Subscription } from 'rxjs';
import type { ActionOwner } from '../actions/running/Action';
import { keepFromPage } from '../browser/keepFromPage';
import { listenOverWidgets } from '../browser/pointer/widgetMoves';
import type { Change } from '../devices/queue/Change';
import type { Control } from '../devices/state/Control';
import type { Device } from '../devices/state/Device';
import { interceptChanges, latestSerial } from '../devices/dispatchHooks';
import type { Input } from '../devices/Input';
import type { ControlNode } from '../devices/layouts/shape';
import { Watch } from '../devices/state/Watch';
import { isAtPressPoint, isAtReleasePoint } from '../math/press';
import { magnitudeOf } from '../math/vector';

/** A wanted control that is past the press point. */
export interface Press {
  readonly control: Control;
  readonly magnitude: number;
  /** Whether it crossed the press point in this change. */
  readonly isNew: boolean;
}

/** What one change did to the wanted controls. */
export interface Captured {
  /** The strongest first. */
  readonly presses: readonly Press[];
  readonly releases: readonly Control[];
}

/** The pixels that the mouse must move to be chosen. The slip of a click is less. */
const MIN_MOUSE_TRAVEL = 100;

/** What one capture knows of one device. */
class CapturedDevice {
  /** The controls that are hidden from the game until they are released. */
  readonly hidden = new Set<Control>();
  /** Ends the claim on the wanted controls. */
  readonly claim = new Subscription();
  readonly #device: Device;
  readonly #wanted: readonly Control[];
  /** The real state of the device, while the game sees hidden controls at rest. Set by the first change. */
  #state: Float64Array | undefined;
  /** By slot, the sum of all movement since listening began. */
  readonly #travel: Float64Array;
  /** The wanted controls that are down, and whether they went down before listening began. */
  readonly #down = new Map<Control, 'before' | 'since'>();

  constructor(device: Device, wanted: readonly Control[]) {
    this.#device = device;
    this.#wanted = wanted;
    this.#travel = new Float64Array(device.state.length);
    for (const control of wanted) {
      const isDown = isAtPressPoint(control.magnitude, device.settings) && !control.node.relative;
      if (isDown) this.#down.set(control, 'before');
      // Any of them may become the binding, so Space must not scroll the page meanwhile.
      const watch = new Watch(control, { queued: false, onChange() {} }, { kind: 'rebind' });
      watch.setEnabled(true);
      this.claim.add(() => watch.setEnabled(false));
    }
    this.claim.add(keepFromPage(device, wanted));
    if (wanted.some(({ node }) => node.relative)) this.claim.add(listenOverWidgets(device));
  }

  /** Applies a change to the real state, and returns that. */
  applyToState(change: Change): Float64Array {
    this.#state = change.writeTo(this.#state ?? this.#device.state.slice());
    return this.#state;
  }

  /** `isEarly` says that the change was made before listening began. */
  findPresses(change: Change, state: Float64Array, isEarly: boolean): Captured {
    const { settings } = this.#device;
    const presses: Press[] = [];
    const releases: Control[] = [];
    for (const slot of this.#device.shape.relativeSlots) {
      const index = change.indexOf(slot);
      if (index >= 0) this.#travel[slot] += change.values[index];
    }
    for (const control of this.#wanted) {
      const { node } = control;
      if (!node.slots.some((slot) => change.indexOf(slot) >= 0)) continue;
      this.#device.noteHeard(node);
      if (!isEarly) this.#hideIfAtRest(node);
      const magnitude = node.noisy ? this.#travelOf(node) : this.#magnitudeIn(state, node);
      const isUp = isAtReleasePoint(magnitude, settings) || node.relative;
      if (isUp && this.#down.has(control)) releases.push(control);
      if (isUp) this.#down.delete(control);
      if (!isAtPressPoint(magnitude, settings)) continue;
      const isNew = !this.#down.has(control);
      if (isNew) this.#down.set(control, isEarly ? 'before' : 'since');
      if (this.#down.get(control) === 'since') presses.push({ control, magnitude, isNew });
    }
    return { presses: presses.sort((a, b) => b.magnitude - a.magnitude), releases };
  }

  /** Takes the hidden controls out of a change, and shows those again that have come to rest. */
  hide(change: Change, state: Float64Array): void {
    for (const control of this.hidden) {
      const { slots, relative } = control.node;
      const atRest = !this.#magnitudeIn(state, control.node);
      removeSlots(change, slots);
      if (relative) for (const slot of slots) state[slot] = 0;
      else if (atRest) for (const slot of slots) change.add(slot, state[slot]);
      if (atRest || relative) this.hidden.delete(control);
    }
  }

  /** A control that the game already sees as held is not hidden, or the game would miss its release. */
  #hideIfAtRest({ slots }: ControlNode): void {
    const device = this.#device;
    for (const slot of slots) {
      const whole = device.controlAt(device.shape.slots[slot].owner);
      if (!whole.magnitude) this.hidden.add(whole);
    }
  }

  #travelOf(node: ControlNode): number {
    const distance = this.#magnitudeIn(this.#travel, node);
    return distance >= MIN_MOUSE_TRAVEL ? distance : 0;
  }

  #magnitudeIn(state: Float64Array, node: ControlNode): number {
    return magnitudeOf(node.read(state, this.#device.settings));
  }
}

/**
 * Returns a test for whether a change was made before this call, such as the still queued press that opened a menu.
 * During a tick it compares times, so that every frame rate and a replay give the same answer.
 */
export function madeBeforeNow(input: Input): (change: Change) => boolean {
  const { scheduler } = input;
  const { frame, isTicking, time } = scheduler.ticker;
  const serial = latestSerial(input);
  if (!isTicking) return (change) => change.serial <= serial && scheduler.frame <= frame + 1;
  return (change) => {
    const isCausedSince = change.depth > 0 && change.serial > serial;
    return scheduler.frame === frame && change.time <= time && !isCausedSince;
  };
}

/**
 * Reports presses of the wanted controls of a set's devices, and hides them from the game and the page. A hidden
 * control stays hidden until it is released, also after unsubscription.
 */
export function capture(set: ActionOwner, isWanted: (control: Control) => boolean): Observable<Captured> {
  return new Observable<Captured>((subscriber) => {
    const isEarly = madeBeforeNow(set.input);
    const devices = new Map<Device, CapturedDevice>();
    const claims = new Subscription();

    const claim = (device: Device): CapturedDevice => {
      const known = devices.get(device);
      if (known) return known;
      const captured = new CapturedDevice(device, device.controls.filter(isWanted));
      devices.set(device, captured);
      claims.add(captured.claim);
      return captured;
    };
    const stopIfDone = (): void => {
      if (subscriber.closed && [...devices.values()].every(({ hidden }) => !hidden.size)) stop();
    };
    const stop = interceptChanges(set.input, (change) => {
      const listens = !subscriber.closed && set.devices.includes(change.device);
      const device = listens ? claim(change.device) : devices.get(change.device);
      if (!device) return;
      const state = device.applyToState(change);
      const captured = listens ? device.findPresses(change, state, isEarly(change)) : undefined;
      device.hide(change, state);
      if (captured) subscriber.next(captured);
      stopIfDone();
    });

    const claimAll = (): void => set.devices.forEach(claim);
    claimAll();
    claims.add(set.bindingsChanged$.subscribe(claimAll));
    return () => {
      claims.unsubscribe();
      stopIfDone();
    };
  });
}

function removeSlots(change: Change, removed: readonly number[]): void {
  const { count, slots, values } = change;
  change.count = 0;
  for (let i = 0; i < count; i++) if (!removed.includes(slots[i])) change.add(slots[i], values[i]);
}
