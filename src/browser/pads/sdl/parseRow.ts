import { suggest } from '../../../checks/suggest';
import type { LayoutName } from '../../../devices/layouts/layoutTypes';
import { CONTROLS, EXTRAS, LABEL_HINTS, LAYOUTS, MISC_BUTTONS, PLATFORMS, SETTINGS, lookUp } from './fields';
import { parseGuid, type Guid } from './guid';

/** Where SDL finds one control, in its own numbers. */
export type SdlInput =
  | { readonly kind: 'button'; readonly index: number }
  | {
      readonly kind: 'axis';
      readonly index: number;
      readonly half: '+' | '-' | '';
      readonly inverted: boolean;
    }
  | { readonly kind: 'hat'; readonly index: number; readonly mask: number };

/** One line of gamecontrollerdb.txt. */
export interface SdlRow {
  readonly line: number;
  readonly guid: Guid;
  /** In lower case, by SDL 3's name. */
  readonly platform: string;
  /** False if its hint turns the row off. */
  readonly enabled: boolean;
  readonly layout: LayoutName | undefined;
  /** By our name of each control. */
  readonly inputs: ReadonlyMap<string, SdlInput>;
  /** The fields that are right, but that nothing in our layouts stands for. */
  readonly leftOut: readonly string[];
}

type Pair = readonly [key: string, value?: string];
type Fields = ReadonlyMap<string, string>;
type Report = (reason: string) => void;

/** Rows have up to about 400 characters. */
const MAX_LINE = 2000;

/** Reads `guid,name,a:b0,…,platform:Linux,`. Reports each field that it skips, or why it skips the whole line. */
export function parseRow(text: string, line: number, report: Report): SdlRow | undefined {
  const skip = (reason: string): undefined => void report(reason);
  if (text.length > MAX_LINE) return skip(`it has over ${MAX_LINE} characters`);
  const [first, ...parts] = text
    .toLowerCase()
    .split(',')
    .map((part) => part.trim());
  const pairs = parts.map(splitField);
  const written = pairs.find(([key]) => key === 'platform')?.[1];
  const platform = written === 'mac os x' ? 'macos' : written;
  const guid = parseGuid(first, platform);
  if (!guid) return skip('it does not begin with a GUID of 32 hex digits');
  if (parts.some((part) => /[\da-f]{32}$/.test(part)))
    return skip('it holds a second row, which needs its own line');
  if (!platform) return skip('it names no platform');
  if (!PLATFORMS.includes(platform))
    return skip(`SDL has no platform "${platform}".${suggest(platform, PLATFORMS)}`);

  // The gamepad's name may be missing.
  const hasName = !parseInput(pairs[0][1] ?? '') && !SETTINGS.includes(pairs[0][0]);
  const fields = readFields(pairs.slice(hasName ? 1 : 0), report);
  const crc = fields.get('crc') ?? '0';
  if (!/^(0x)?[\da-f]{1,4}$/.test(crc)) return skip('"crc" is not given up to four hex digits');
  const { enabled, positions } = readHint(fields.get('hint'));
  const misc = fields.has('misc1') ? MISC_BUTTONS[guid.usbIds?.slice(0, 4) ?? ''] : undefined;
  const inputs = new Map<string, SdlInput>();
  const leftOut: string[] = [];
  for (const [key, value] of fields) {
    if (SETTINGS.includes(key)) continue;
    const input = parseInput(value);
    if (!input) return skip(`"${key}" is not given a button (b0), an axis (a0) or a hat (h0.1)`);
    const name = EXTRAS.test(key) ? extraOf(key, misc) : CONTROLS[positions[key] ?? key];
    if (name) inputs.set(name, input);
    else leftOut.push(key);
  }
  if (!inputs.size) return skip('it maps no control');
  const layout = readLayout(fields, leftOut, report);
  return {
    line,
    guid: { ...guid, crc: guid.crc || parseInt(crc, 16) },
    platform,
    enabled,
    layout,
    inputs,
    leftOut,
  };
}

/** The value is missing if the field has no colon. */
function splitField(field: string): Pair {
  const colon = field.indexOf(':');
  return colon < 0 ? [field] : [field.slice(0, colon).trim(), field.slice(colon + 1).trim()];
}

/** The fields that SDL knows and that have a value. */
function readFields(pairs: readonly Pair[], report: Report): Fields {
  const fields = new Map<string, string>();
  for (const [written, value] of pairs) {
    // Only a stick's axis has halves. SDL ignores the sign on anything else.
    const key = lookUp(CONTROLS, written) ? written : written.replace(/^[+-]/, '');
    const isKnown = lookUp(CONTROLS, key) || EXTRAS.test(key) || SETTINGS.includes(key);
    const earlier = fields.get(key);
    if (!isKnown && (written || value))
      report(
        `SDL has no field "${written}", so that field is skipped.${suggest(key, Object.keys(CONTROLS))}`,
      );
    else if (isKnown && value === undefined) report(`"${key}" has no colon, so that field is skipped`);
    else if (value && earlier && earlier !== value) report(`"${key}" comes twice, so the second is skipped`);
    else if (value) fields.set(key, value);
  }
  return fields;
}

/** A gamepad has one extra button at most. */
function extraOf(key: string, misc: string | undefined): string | undefined {
  if (key === 'misc1') return misc;
  return key === 'touchpad' && !misc ? 'touchpadButton' : undefined;
}

function parseInput(text: string): SdlInput | undefined {
  const button = /^b(\d{1,3})$/.exec(text);
  if (button) return { kind: 'button', index: Number(button[1]) };
  const hat = /^h(\d)\.(\d{1,2})$/.exec(text);
  if (hat) return { kind: 'hat', index: Number(hat[1]), mask: Number(hat[2]) };
  const axis = /^([+-]?)a(\d{1,3})(~?)$/.exec(text);
  if (axis)
    return { kind: 'axis', index: Number(axis[2]), half: axis[1] as '+' | '-' | '', inverted: !!axis[3] };
}

/** `hint:NAME:=1` makes a row depend on a setting of SDL's, with its default, and `hint:!NAME:=1` on the opposite. */
function readHint(hint: string | undefined): {
  enabled: boolean;
  positions: Partial<Record<string, string>>;
} {
  if (!hint) return { enabled: true, positions: {} };
  const isNegated = hint.startsWith('!');
  const [name, byDefault] = hint.slice(isNegated ? 1 : 0).split(/\s*:\s*=/);
  const positions = lookUp(LABEL_HINTS, name);
  if (positions) return { enabled: true, positions: isNegated ? {} : positions };
  return { enabled: Boolean(parseInt(byDefault, 10)) !== isNegated, positions: {} };
}

/** `face` says what is printed on the buttons, and so goes before `type`. */
function readLayout(fields: Fields, leftOut: string[], report: Report): LayoutName | undefined {
  let found: LayoutName | undefined;
  for (const key of ['face', 'type'] as const) {
    const value = fields.get(key);
    if (!value) continue;
    const layout = lookUp(LAYOUTS[key], value);
    if (layout === undefined) report(`SDL has no ${key} "${value}", so that field is skipped`);
    else if (layout === null) leftOut.push(`${key}:${value}`);
    else found ??= layout;
  }
  return found;
}
