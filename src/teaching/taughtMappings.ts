import { Subject, Subscription, type Observable } from 'rxjs';
import { fitsPad } from '../browser/pads/customMappings';
import type { GamepadMapping } from '../browser/pads/mappings';
import type { Pad } from '../browser/pads/Pad';
import { padStateOf, type InputPadState } from '../browser/pads/GamepadRegistry';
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

/** Replaces an input's taught mappings. */
export function setTaughtMappings(input: Input, mappings: readonly GamepadMapping[]): void {
  remap(input, { taught: mappings });
  changesOf(input).next();
}

/** Keeps a mapping, in place of any for the same pad. */
export function addTaughtMapping(input: Input, mapping: GamepadMapping): void {
  const others = taughtMappings(input).filter((other) => keyOfMapping(other) !== keyOfMapping(mapping));
  setTaughtMappings(input, [...others, mapping]);
}

export function isTaught(input: Input, pad: Pad): boolean {
  return taughtMappings(input).some((mapping) => fitsPad(mapping, pad.latest));
}

export function forgetMappings(input: Input, pads: readonly Pad[]): void {
  const isKept = (mapping: GamepadMapping): boolean => !pads.some((pad) => fitsPad(mapping, pad.latest));
  setTaughtMappings(input, taughtMappings(input).filter(isKept));
}

export function needsTeaching(input: Input, pad: Pad): boolean {
  return [...padStateOf(input).registries].some(
    (each) => each.plugged.includes(pad) && each.needsTeaching(pad.latest),
  );
}

/** Puts a mapping in force until unsubscribed, without saving it. */
export function tryMapping(input: Input, mapping: GamepadMapping): Subscription {
  const padState = padStateOf(input);
  remap(input, { onTrial: [mapping, ...padState.onTrial] });
  return new Subscription(() =>
    remap(input, { onTrial: padState.onTrial.filter((each) => each !== mapping) }),
  );
}

/** Only the gamepads whose mapping has changed are reconnected. */
function remap(input: Input, changes: Partial<InputPadState>): void {
  const padState = padStateOf(input);
  const mappingOf = ({ latest }: Pad): string =>
    JSON.stringify([...padState.onTrial, ...padState.taught].find((mapping) => fitsPad(mapping, latest)));
  const pads = [...padState.registries].flatMap((registry) =>
    registry.plugged.flatMap((pad) => (pad ? { registry, pad, before: mappingOf(pad) } : [])),
  );
  Object.assign(padState, changes);
  for (const { registry, pad, before } of pads) {
    if (mappingOf(pad) === before) continue;
    pad.device.cancel();
    pad.plug(registry.profileOf(pad.latest));
  }
}
