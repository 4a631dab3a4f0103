import type { Entries } from '../../storage/keepStored';
import { readSaved } from '../../formats/savedText';
import { OPACITIES, SCALES, DEFAULT_LAYOUT, type Placement, type TouchLayout } from './layout';

const VERSION = 1;
const MAX_CONTROLS = 64;
const MAX_ID_LENGTH = 64;
const OFFSETS = { min: -10_000, max: 10_000 };

/** docs/formats.md describes the text. */
export function writeLayout({ opacity, swapped, controls }: TouchLayout): string {
  const placements = [...controls].map(([id, { x, y, scale }]) => ({ id, x, y, scale }));
  return JSON.stringify({ version: VERSION, opacity, swapped, controls: placements });
}

/** An empty text is the usual layout. A damaged one throws. */
export function readLayout(text: string): TouchLayout {
  if (typeof text === 'string' && !text.trim()) return DEFAULT_LAYOUT;
  return readSaved('on-screen controls', text, [VERSION], ({ opacity, swapped, controls }) => {
    if (!Array.isArray(controls)) throw new Error('"controls" is not a list');
    if (controls.length > MAX_CONTROLS) throw new Error(`there are over ${MAX_CONTROLS} of them`);
    if (typeof swapped !== 'boolean') throw new Error('"swapped" is neither true nor false');
    return {
      opacity: readNumber('"opacity"', opacity, OPACITIES),
      swapped,
      controls: new Map(controls.map((each, index) => readPlacement(`controls[${index}]`, each))),
    };
  });
}

/** Splits a layout into entries that are merged one by one, so that two browser tabs keep each other's changes. */
export function splitLayout({ opacity, swapped, controls }: TouchLayout): Entries {
  const placements = [...controls].map((entry) => [`control ${entry[0]}`, entry] as const);
  return new Map<string, unknown>([['opacity', opacity], ['swapped', swapped], ...placements]);
}

export function joinLayout(entries: Entries): TouchLayout {
  const placements = [...entries].filter(([key]) => key.startsWith('control '));
  return {
    opacity: entries.get('opacity') as number,
    swapped: entries.get('swapped') as boolean,
    controls: new Map(placements.map(([, entry]) => entry as [string, Placement])),
  };
}

function readPlacement(where: string, saved: unknown): [string, Placement] {
  const { id, x, y, scale } = (saved ?? {}) as Partial<Record<string, unknown>>;
  if (typeof id !== 'string' || id.length > MAX_ID_LENGTH)
    throw new Error(`${where}.id is not a text of at most ${MAX_ID_LENGTH} characters`);
  const placement = {
    x: readNumber(`${where}.x`, x, OFFSETS),
    y: readNumber(`${where}.y`, y, OFFSETS),
    scale: readNumber(`${where}.scale`, scale, SCALES),
  };
  return [id, placement];
}

function readNumber(where: string, value: unknown, { min, max }: Record<'min' | 'max', number>): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw new Error(`${where} is not a number from ${min} to ${max}`);
}
