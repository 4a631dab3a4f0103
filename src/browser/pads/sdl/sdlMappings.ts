import { textOf } from '../../../formats/text';
import { platformOf } from '../../platform';
import { knownControls } from '../knownPads';
import { usbIds, type GamepadMapping, type MappedControls } from '../mappings';
import { candidatesOf, type Candidate } from './candidates';
import { linuxNumbering, macNumbering, windowsNumbering, type FindNumbering } from './numbering';
import type { SdlRow } from './parseRow';
import { readRows } from './readRows';
import { createReporter, type ReportLine } from './reporter';

/** Options of {@link sdlMappings}. */
export interface SdlOptions {
  /**
   * Called for each line or field that is not used: at once, or when the gamepad that it is for connects. Lines are
   * numbered from 1. Default: a warning in development.
   */
  readonly onBadLine?: (lineNumber: number, reason: string) => void;
}

/** The whole database has about 600,000 characters. */
const MAX_CHARACTERS = 4_000_000;
/** A game's own file has few rows that go unused. The whole database has many, for gamepads that few players have. */
const MAX_REPORTED_AT_ONCE = 10;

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
  const report = createReporter(onBadLine);
  const { platform, findNumbering } = currentSystem();
  const rows = readRows(textOf(text), platform, report);
  if (!findNumbering) {
    if (rows.length) report(rows[0].line, "this browser's numbers cannot be told from SDL's, for any row");
    return [];
  }
  return mappingsOf(candidatesOf(rows, findNumbering), report);
}

/** Without a numbering where the browser's cannot be derived from SDL's. Outside a browser this is usually Linux. */
function currentSystem(): { platform: string; findNumbering?: FindNumbering } {
  const { navigator } = (typeof window === 'undefined' ? globalThis : window) as { navigator?: Navigator };
  const { mac, windows, chromium } = platformOf(navigator);
  if (windows) return { platform: 'windows', findNumbering: windowsNumbering };
  if (navigator?.platform?.startsWith('iP')) return { platform: 'ios' };
  if (mac) return { platform: 'macos', findNumbering: chromium ? macNumbering : undefined };
  if (navigator?.userAgent?.includes('Android')) return { platform: 'android' };
  return { platform: 'linux', findNumbering: linuxNumbering };
}

/** One mapping for each row that some gamepad could get, with the fullest row first. The others are reported. */
function mappingsOf(candidates: readonly Candidate[], report: ReportLine): GamepadMapping[] {
  const onUnknownPad = (pad: Gamepad): void => {
    for (const { row, controlsFor } of candidates.filter(({ row }) => isFor(row, pad))) {
      const [likely, actual] = [controlsFor(), controlsFor(pad)];
      const reason = typeof likely === 'string' ? likely : actual;
      if (typeof reason === 'string') report(row.line, reason);
    }
  };
  const usable: [Candidate, MappedControls][] = [];
  const unused: [line: number, reason: string][] = [];
  for (const candidate of candidates) {
    const controls = candidate.controlsFor();
    if (typeof controls === 'string') unused.push([candidate.row.line, controls]);
    else if (!candidate.isRepeat) usable.push([candidate, controls]);
  }
  // Without a mapping, nothing would tell us of a gamepad later.
  if (unused.length <= MAX_REPORTED_AT_ONCE || !usable.length)
    for (const [line, reason] of unused) report(line, reason);

  usable.sort(([a], [b]) => b.row.inputs.size - a.row.inputs.size);
  return usable.map(([candidate, controls]) => ({
    match: candidate.row.guid.usbIds ?? '',
    layout: candidate.row.layout,
    controls,
    controlsFor: (pad) => applyRow(candidate, pad, report),
    onUnknownPad,
  }));
}

function applyRow(
  { row, controlsFor }: Candidate,
  pad: Gamepad,
  report: ReportLine,
): MappedControls | undefined {
  if (pad.mapping === 'standard' || knownControls(pad)) return undefined;
  const controls = controlsFor(pad);
  if (typeof controls === 'string') return undefined;
  if (row.leftOut.length)
    report(row.line, `it is used without ${row.leftOut.join(', ')}, which no layout of ours has`);
  return controls;
}

function isFor({ guid }: SdlRow, { id }: Gamepad): boolean {
  return guid.name === undefined ? guid.usbIds === usbIds(id) : id.toLowerCase().includes(guid.name);
}
