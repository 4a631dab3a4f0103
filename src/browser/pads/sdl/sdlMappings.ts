import { textOf } from '../../../formats/text';
import { platformOf } from '../../platform';
import { knownControls } from '../knownPads';
import type { GamepadMapping, MappedControls } from '../mappings';
import { linuxNumbering, macNumbering, windowsNumbering, type FindNumbering } from './numbering';
import { parseRow, type SdlRow } from './parseRow';
import { countOf, disagree, mayDescribe, needsNoMore, sharesInputs } from './rows';
import { translateRow } from './translateRow';

/** Options of {@link sdlMappings}. */
export interface SdlOptions {
  /** Called for each line that cannot be read and is skipped. Lines are numbered from 1. */
  readonly onBadLine?: (lineNumber: number, reason: string) => void;
}

/** The whole database has about 600,000 characters. */
const MAX_CHARACTERS = 4_000_000;
/** Rows are compared in pairs. An id with more different rows than this is left unknown. */
const MAX_ROWS_FOR_ID = 32;

/**
 * Reads SDL's `gamecontrollerdb.txt`, for this system and browser. A mapping applies only to a gamepad that neither the
 * browser nor rx-input knows, and only if the rows for its id agree and fit its button and axis counts. A text of over
 * 4,000,000 characters throws a `RangeError`, and a file that was not UTF-8 throws too.
 *
 * ```ts
 * const text = await (await fetch('gamecontrollerdb.txt')).text();
 * createInput({ sources: [gamepads({ mappings: sdlMappings(text) })] });
 * ```
 */
export function sdlMappings(text: string, { onBadLine }: SdlOptions = {}): GamepadMapping[] {
  if (typeof text !== 'string')
    throw new TypeError(`sdlMappings takes the text of the file, not ${typeof text}`);
  if (text.length > MAX_CHARACTERS)
    throw new RangeError(
      `sdlMappings takes at most ${MAX_CHARACTERS} characters, and this text has ${text.length}`,
    );
  const rows = readRows(textOf(text), onBadLine);
  const system = currentSystem();
  if (!system) return [];
  const byId = groupById(rows.filter(({ platform }) => platform === system.platform));
  return [...byId].flatMap(([usbIds, rows]) => mappingsFor(usbIds, rows, system.findNumbering));
}

function readRows(text: string, onBadLine: SdlOptions['onBadLine']): SdlRow[] {
  const lines = text.split(/\r\n?|\n/);
  const rows: SdlRow[] = [];
  for (const [index, line] of lines.entries()) {
    const content = line.trim();
    if (!content || content.startsWith('#')) continue;
    const row = parseRow(content);
    if (typeof row === 'string') onBadLine?.(index + 1, row);
    else rows.push(row);
  }
  return rows;
}

/** `undefined` where the browser's numbering cannot be derived from SDL's. Outside a browser this is usually Linux. */
function currentSystem(): { platform: string; findNumbering: FindNumbering } | undefined {
  const { navigator } = (typeof window === 'undefined' ? globalThis : window) as { navigator?: Navigator };
  const { mac, windows, chromium } = platformOf(navigator);
  if (windows) return { platform: 'windows', findNumbering: windowsNumbering };
  if (mac) return chromium ? { platform: 'mac os x', findNumbering: macNumbering } : undefined;
  return navigator?.userAgent?.includes('Android')
    ? undefined
    : { platform: 'linux', findNumbering: linuxNumbering };
}

/** Browsers hide a gamepad's bus and version, so all the rows for a vendor and product are candidates. */
function groupById(rows: readonly SdlRow[]): Map<string, SdlRow[]> {
  const groups = new Map<string, Map<string, SdlRow>>();
  for (const row of rows) {
    if (!row.usbIds) continue;
    const distinct = groups.get(row.usbIds) ?? new Map<string, SdlRow>();
    distinct.set(JSON.stringify([...row.inputs]), row);
    groups.set(row.usbIds, distinct);
  }
  return new Map([...groups].map(([usbIds, distinct]) => [usbIds, [...distinct.values()]]));
}

/** One mapping for each row that some gamepad could get, with the fullest row first. */
function mappingsFor(
  usbIds: string,
  rows: readonly SdlRow[],
  findNumbering: FindNumbering,
): GamepadMapping[] {
  if (rows.length > MAX_ROWS_FOR_ID) return [];
  const fullestFirst = [...rows].sort((a, b) => b.inputs.size - a.inputs.size);
  return fullestFirst.flatMap((row) => {
    const rivals = rows.filter((other) => disagree(row, other));
    if (sharesInputs(row) || rivals.some((rival) => needsNoMore(rival, row))) return [];
    const translate = (pad?: Gamepad): MappedControls | undefined => {
      const numbering = findNumbering(row, pad);
      return numbering && translateRow(row, numbering);
    };
    const controlsFor = (pad: Gamepad): MappedControls | undefined => {
      const isKnown = pad.mapping === 'standard' || knownControls(pad);
      const isInDoubt = rivals.some((rival) => mayDescribe(rival, pad));
      return isKnown || isInDoubt || !fitsCounts(row, pad) ? undefined : translate(pad);
    };
    const controls = translate();
    return controls ? [{ match: usbIds, controls, controlsFor }] : [];
  });
}

/** Many gamepads declare 16 buttons whatever they have, and a DualShock 3 on Windows declares 24 for its 13. */
function fitsCounts(row: SdlRow, pad: Gamepad): boolean {
  return mayDescribe(row, pad) && pad.buttons.length <= Math.max(16, 2 * countOf(row, 'button'));
}
