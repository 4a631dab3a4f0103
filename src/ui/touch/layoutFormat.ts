import * as v from 'valibot';
import { checkSchema, listOf, numberWithin } from '../../formats/schema';
import type { Entries } from '../../storage/entries';
import { readSaved } from '../../formats/savedText';
import { OPACITIES, SCALES, DEFAULT_LAYOUT, type Placement, type TouchLayout } from './layout';

const VERSION = 1;
const MAX_CONTROLS = 64;
const MAX_ID_LENGTH = 64;
const MAX_OFFSET = 10_000;

/** docs/formats.md describes the text. */
export function writeLayout({ opacity, swapped, controls }: TouchLayout): string {
  const placements = [...controls].map(([id, { x, y, scale }]) => ({ id, x, y, scale }));
  return JSON.stringify({ version: VERSION, opacity, swapped, controls: placements });
}

/** An empty text is the usual layout. A damaged one throws. */
export function readLayout(text: string): TouchLayout {
  if (typeof text === 'string' && !text.trim()) return DEFAULT_LAYOUT;
  return readSaved('on-screen controls', text, [VERSION], (saved) => {
    const { opacity, swapped, controls } = checkSchema(createSchema(), saved);
    return {
      opacity,
      swapped,
      controls: new Map(controls.map(({ id, x, y, scale }) => [id, { x, y, scale }])),
    };
  });
}

function createSchema() {
  const offset = numberWithin(-MAX_OFFSET, MAX_OFFSET);
  const placement = v.object({
    id: v.pipe(v.string(), v.maxLength(MAX_ID_LENGTH)),
    x: offset,
    y: offset,
    scale: numberWithin(SCALES.min, SCALES.max),
  });
  return v.object({
    controls: listOf(placement, MAX_CONTROLS),
    opacity: numberWithin(OPACITIES.min, OPACITIES.max),
    swapped: v.boolean(),
  });
}

/** Splits a layout into entries that are merged one by one, so that two browser tabs keep each other's changes. */
export function splitLayout({ opacity, swapped, controls }: TouchLayout): Entries<unknown> {
  const placements = [...controls].map((entry) => [`control ${entry[0]}`, entry] as const);
  return new Map<string, unknown>([['opacity', opacity], ['swapped', swapped], ...placements]);
}

export function joinLayout(entries: Entries<unknown>): TouchLayout {
  const placements = [...entries].filter(([key]) => key.startsWith('control '));
  return {
    opacity: entries.get('opacity') as number,
    swapped: entries.get('swapped') as boolean,
    controls: new Map(placements.map(([, entry]) => entry as [string, Placement])),
  };
}
