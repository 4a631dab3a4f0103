import { Subject, type Observable } from 'rxjs';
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
  return padStateOf(input).mappings;
}

export function taughtChanges(input: Input): Observable<void> {
  return changesOf(input);
}

/** Replaces them. Only the pads whose mapping has changed start anew. */
export function setTaughtMappings(input: Input, mappings: readonly GamepadMapping[]): void {
  const padState = padStateOf(input);
  const notIn = (list: readonly GamepadMapping[]) => (mapping: GamepadMapping) =>
    !list.some((other) => JSON.stringify(other) === JSON.stringify(mapping));
  const changed = [
    ...mappings.filter(notIn(padState.mappings)),
    ...padState.mappings.filter(notIn(mappings)),
  ];
  padState.mappings = mappings;
  for (const registry of padState.registries) registry.remap(changed);
  changesOf(input).next();
}
