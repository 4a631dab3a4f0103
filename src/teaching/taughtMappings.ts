import { Subject, type Observable } from 'rxjs';
import { fitsPad } from '../browser/pads/customMappings';
import type { GamepadMapping } from '../browser/pads/mappings';
import { padStateOf } from '../browser/pads/GamepadRegistry';
import type { Input } from '../devices/Input';

const changes = /* @__PURE__ */ new WeakMap<Input, Subject<void>>();

function changesOf(input: Input): Subject<void> {
  const subject = changes.get(input) ?? new Subject<void>();
  changes.set(input, subject);
  return subject;
}

/** Two mappings with the same key are for the same pad in the same browser. */
export function keyOfMapping({ match, buttons, axes }: GamepadMapping): string {
  return JSON.stringify([String(match), buttons, axes]);
}

export function taughtMappings(input: Input): readonly GamepadMapping[] {
  return padStateOf(input).taught;
}

export function taughtChanges(input: Input): Observable<void> {
  return changesOf(input);
}

/** Replaces an input's taught mappings. Only the gamepads whose mapping has changed are reconnected. */
export function setTaughtMappings(input: Input, mappings: readonly GamepadMapping[]): void {
  const padState = padStateOf(input);
  const notIn = (list: readonly GamepadMapping[]) => (mapping: GamepadMapping) =>
    !list.some((other) => JSON.stringify(other) === JSON.stringify(mapping));
  const before = taughtMappings(input);
  const changed = [...mappings.filter(notIn(before)), ...before.filter(notIn(mappings))];
  padState.taught = mappings;
  for (const registry of padState.registries) {
    for (const pad of registry.plugged) {
      if (!pad || !changed.some((mapping) => fitsPad(mapping, pad.latest))) continue;
      pad.device.cancel();
      pad.plug(registry.profileOf(pad.latest));
    }
  }
  changesOf(input).next();
}
