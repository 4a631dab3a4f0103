import { checkChoice, checkList } from '../../checks/check';
import type { Control } from '../../devices/state/Control';
import type { Device } from '../../devices/state/Device';
import { Gate } from '../../operators/support/Gate';
import { numberIn, provideInteraction } from '../defined/builtIns';
import { pressMachine } from '../defined/interactions/press';
import type { InteractionSpec } from '../defined/interactions/types';
import type { ReaderHost } from './engine/Resolver';

const MODIFIERS = ['shift', 'ctrl', 'alt', 'meta'] as const;

const NAME: string = /* @__PURE__ */ provideInteraction('withoutModifiers', (parameters) =>
  withoutModifiers(MODIFIERS.filter((name) => numberIn(parameters, name) !== 0)),
);

/**
 * An interaction that ignores a key or click pressed while a modifier is held, so that Ctrl+R does not also reload the
 * gun. `modifiers` lists the modifiers to check: by default, all four. Put it before other interactions.
 *
 * ```ts
 * const reload = button('<Keyboard>/r', { interactions: [withoutModifiers(['ctrl', 'alt', 'meta'])] });
 * ```
 */
export function withoutModifiers(
  modifiers: readonly ('shift' | 'ctrl' | 'alt' | 'meta')[] = MODIFIERS,
): InteractionSpec {
  checkList('withoutModifiers: modifiers', modifiers);
  for (const name of modifiers) checkChoice('withoutModifiers: a modifier', name, MODIFIERS);
  const parameters = Object.fromEntries(MODIFIERS.map((name) => [name, modifiers.includes(name)]));
  const counted = MODIFIERS.filter((name) => parameters[name]);
  const gate = (host: unknown): Gate =>
    new Gate(({ on, down }, justPressed) =>
      justPressed ? !isModified(host as ReaderHost, counted) : on && down,
    );
  return { name: NAME, parameters, create: pressMachine, gate };
}

/** Whether each held control of the action is accompanied by one of these modifiers. */
function isModified({ readers }: ReaderHost, modifiers: readonly string[]): boolean {
  const held = readers
    .filter(({ magnitude }) => magnitude)
    .flatMap(({ watches }) => watches.map(({ control }) => control))
    .filter(({ magnitude }) => magnitude);
  const isForeign = (key: Control): boolean =>
    key.magnitude > 0 && !held.some((own) => own.device === key.device && overlap(own, key));
  return held.every(({ device }) =>
    keyboardsOf(device).some((keyboard) =>
      modifiers.some((name) => keyboard.find(`<Keyboard>/${name}`).some(isForeign)),
    ),
  );
}

/** A player may bind the action to a modifier itself: `leftShift` is one of the keys of `shift`. */
function overlap(a: Control, b: Control): boolean {
  return a.node.slots.some((slot) => b.node.slots.includes(slot));
}

/** The keyboards whose modifiers apply to a device. A gamepad has none. */
function keyboardsOf(device: Device): readonly Device[] {
  if (device.matches('<Keyboard>')) return [device];
  return device.matches('<Pointer>') ? device.owner.devices.filter((each) => each.matches('<Keyboard>')) : [];
}
