import type { GamepadInput, MappedControls } from '../mappings';
import type { Numbering, Side } from './numbering';
import type { SdlInput, SdlRow } from './parseRow';

const HAT_SIDES: Readonly<Partial<Record<number, Side>>> = { 1: 'up', 2: 'right', 4: 'down', 8: 'left' };

type Entry = [name: string, input: GamepadInput];

/** Translates a row to the browser's numbering. Returns the reason if a control cannot be read as SDL reads it. */
export function translateRow({ inputs }: SdlRow, numbering: Numbering): MappedControls | string {
  const entries: Entry[] = [];
  for (const [name, input] of inputs) {
    const entry = translateInput(name, input, numbering);
    if (!entry) return `its input for ${name} has a form that cannot be read in this browser`;
    entries.push(entry);
  }
  // A hat on one axis moves a whole stick or d-pad, and cannot be shared out between two.
  const hatTargets = new Set(entries.filter(([, input]) => 'hat' in input).map(([name]) => name));
  return hatTargets.size > 1
    ? 'it shares out a hat, which is one axis in this browser'
    : Object.fromEntries(entries);
}

function translateInput(name: string, input: SdlInput, { axes, hat }: Numbering): Entry | undefined {
  const [parent, child] = name.split('/');
  if (child === 'x' || child === 'y') {
    if (input.kind !== 'axis' || input.half) return undefined;
    // The browser's +y is down.
    return [name, { axis: axes[input.index], invert: input.inverted !== (child === 'y') }];
  }
  if (input.kind === 'button') return [name, { button: input.index }];
  if (input.kind === 'hat') {
    const side = input.index === 0 ? HAT_SIDES[input.mask] : undefined;
    if (!side) return undefined;
    if (typeof hat !== 'number') return [name, hat[side]];
    return side === child ? [parent, { hat }] : undefined;
  }
  const axis = axes[input.index];
  if (input.half) return input.inverted ? undefined : [name, { axis, invert: input.half === '-' }];
  const invert = input.inverted;
  // SDL spreads a whole axis over a trigger, or over one side of a stick.
  const isSpread = name.endsWith('Trigger') || (parent.endsWith('Stick') && !!child);
  return [name, isSpread ? { trigger: axis, invert } : { axis, invert }];
}
