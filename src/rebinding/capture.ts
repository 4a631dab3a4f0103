import { Observable, Subscription } from 'rxjs';
import type { ActionSet } from '../actions/ActionSet';
import { keepFromPage } from '../browser/keepFromPage';
import type { Change } from '../devices/Change';
import type { Control } from '../devices/Control';
import type { Device } from '../devices/Device';
import type { ControlNode } from '../devices/shape';
import { Watch } from '../devices/Watch';
import { magnitudeOf } from '../math/vector';

/** A wanted control is past the press point. */
export interface Push {
  readonly control: Control;
  readonly magnitude: number;
  /** Whether it got there with this change. */
  readonly fresh: boolean;
}

/** What one change did to the wanted controls. */
export interface Captured {
  /** The strongest first. */
  readonly pushes: readonly Push[];
  readonly releases: readonly Control[];
}

/** The pixels that the mouse must get from where it was. A hand that clicks moves it less. */
const FAR = 100;

/**
 * Reports pushes of the wanted controls of a set's devices, and hides them from the game and the page.
 * A hidden control stays hidden until it is let go, also after unsubscription.
 */
export function capture(set: ActionSet, isWanted: (control: Control) => boolean): Observable<Captured> {
  const { dispatcher, queue, scheduler, settings } = set.input;
  return new Observable<Captured>((subscriber) => {
    const [firstSerial, firstFrame] = [queue.serial, scheduler.frame];
    /** The state of the hardware, where the game's is being kept at rest. */
    const states = new Map<Device, Float64Array>();
    const hidden = new Set<Control>();
    /** `true` for the controls that were down before listening began. */
    const down = new Map<Control, boolean>();
    const wanted = new Map<Device, Control[]>();
    const claims: Watch[] = [];
    /** By slot, the sum of all movement since listening began. */
    const travels = new Map<Device, Float64Array>();
    const keeping = new Subscription();

    const wantedOn = (device: Device): Control[] => {
      if (wanted.has(device)) return wanted.get(device)!;
      const controls = device.controls.filter(isWanted);
      for (const control of controls) {
        if (control.magnitude >= settings.pressPoint && !control.node.relative) down.set(control, true);
        // Any of them may become the binding, so Space must not scroll the page meanwhile.
        const claim = new Watch(control, { queued: false, hear() {} }, true);
        claim.turn(true);
        claims.push(claim);
      }
      keeping.add(keepFromPage(device, controls));
      wanted.set(device, controls);
      return controls;
    };

    const travelOf = (change: Change): Float64Array => {
      const { device } = change;
      const travel = travels.get(device) ?? new Float64Array(device.state.length);
      for (const slot of device.shape.relativeSlots) travel[slot] += change.values[change.indexOf(slot)] ?? 0;
      travels.set(device, travel);
      return travel;
    };

    const listen = (change: Change, read: (node: ControlNode) => number): Captured => {
      const { device } = change;
      const travel = travelOf(change);
      const releases: Control[] = [];
      const farDistance = (node: ControlNode): number => {
        const distance = magnitudeOf(node.read(travel, settings));
        return distance >= FAR ? distance : 0;
      };
      // The press that opened the menu may still have been in the queue.
      const early = change.serial <= firstSerial && scheduler.frame <= firstFrame + 1;
      const touched = wantedOn(device).filter(({ node }) =>
        node.slots.some((slot) => change.indexOf(slot) >= 0),
      );
      const pushes = touched.flatMap((control) => {
        const { node } = control;
        const magnitude = node.noisy ? farDistance(node) : read(node);
        for (const slot of node.slots) {
          const owner = device.controlAt(device.shape.slots[slot].owner);
          if (!early && !owner.magnitude) hidden.add(owner);
        }
        const isUp = magnitude <= settings.pressPoint * settings.releaseRatio || node.relative;
        if (isUp && down.delete(control)) releases.push(control);
        if (magnitude < settings.pressPoint) return [];
        const fresh = !down.has(control);
        if (fresh) down.set(control, early);
        return down.get(control) ? [] : { control, magnitude, fresh };
      });
      return { pushes: pushes.sort((a, b) => b.magnitude - a.magnitude), releases };
    };

    const stop = dispatcher.filters.add((change) => {
      const { device } = change;
      const listens = !subscriber.closed && set.devices.includes(device);
      if (!listens && !states.has(device)) return;
      const state = change.writeTo(states.get(device) ?? device.state.slice());
      const read = (node: ControlNode): number => magnitudeOf(node.read(state, settings));
      const captured = listens ? listen(change, read) : undefined;
      states.set(device, state);
      for (const control of hidden) {
        if (control.device !== device) continue;
        const { slots, relative } = control.node;
        const atRest = !read(control.node);
        change.keep((slot) => !slots.includes(slot));
        if (relative) for (const slot of slots) state[slot] = 0;
        else if (atRest) for (const slot of slots) change.add(slot, state[slot]);
        if (atRest || relative) hidden.delete(control);
      }
      if (captured) subscriber.next(captured);
      if (subscriber.closed && !hidden.size) stop();
    });

    const prepare = (): void => set.devices.forEach(wantedOn);
    prepare();
    keeping.add(set.bindingsChanged$.subscribe(prepare));
    return () => {
      keeping.unsubscribe();
      for (const claim of claims) claim.turn(false);
      if (!hidden.size) stop();
    };
  });
}
