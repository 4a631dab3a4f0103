import { gamepads, sdlMappings } from 'rx-input';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { report, verdictOn, visit } from '../../support/padReports';

const GUID = '0300000034120000cdab000010010000';
const OTHER_VERSION = '0500000034120000cdab000000010000';
const IDS = '1234-abcd';
const FACE = 'a:b2,b:b1,x:b3,y:b0';
const HAT = 'dpup:h0.1,dpright:h0.2,dpdown:h0.4,dpleft:h0.8';
const STICKS = 'leftx:a0,lefty:a1,rightx:a2,righty:a3';
const PLAIN = `${FACE},${HAT},${STICKS}`;
const SIX = `${FACE},${HAT},leftx:a0,lefty:a1,rightx:a2,righty:a5,lefttrigger:a3,righttrigger:a4~`;

const row = (fields, platform = 'Linux', guid = GUID) => `${guid},Odd Pad,${fields},platform:${platform},\n`;
const verdict = (text, pad, centre = 0) => verdictOn(pad, () => sdlMappings(text), centre);
const onLinux = (counts = [12, 6], inputs = '2 1 3 0', dpad = 'axes 4 5') =>
  report('Linux', 'Chromium', IDS, counts, inputs, [0, 1, 2, 3], dpad);

afterEach(() => void vi.unstubAllGlobals());

describe("a row is read in each browser's numbers", () => {
  // prettier-ignore
  test.each([
    ['Linux', 'Chromium', PLAIN, [12, 6], [0, 1, 2, 3], 'axes 4 5', 'right'],
    ['Linux', 'Firefox', PLAIN, [12, 8], [0, 1, 2, 3], 'axes 6 7', 'right'],
    ['Linux', 'Chromium', PLAIN, [12, 7], [0, 1, 2, 3], 'axes 4 5', 'unknown'],
    ['Linux', 'Chromium', PLAIN, [12, 4], [0, 1, 2, 3], '', 'unknown'],
    ['Linux', 'Chromium', PLAIN, [32, 6], [0, 1, 2, 3], 'axes 4 5', 'unknown'],
    ['Linux', 'Chromium', `${PLAIN},start:b12`, [12, 6], [0, 1, 2, 3], 'axes 4 5', 'unknown'],
    ['Windows', 'Chromium', PLAIN, [12, 10], [0, 1, 2, 5], 'hat 9', 'right'],
    ['Windows', 'Firefox', PLAIN, [12, 10], [0, 1, 2, 5], 'hat 9', 'right'],
    ['Windows', 'Firefox', PLAIN, [16, 4], [0, 1, 2, 3], 'buttons 12 13 14 15', 'right'],
    ['Windows', 'Chromium', PLAIN, [16, 4], [0, 1, 2, 3], '', 'unknown'],
    ['Windows', 'Chromium', `${FACE},${STICKS}`, [12, 4], [0, 1, 2, 3], '', 'right'],
    ['Windows', 'Chromium', `${FACE},${STICKS}`, [12, 5], [0, 1, 3, 4], '', 'right'],
    ['Windows', 'Chromium', `${FACE},${STICKS}`, [12, 6], [0, 1, 2, 5], '', 'right'],
    ['Windows', 'Chromium', `${PLAIN},lefttrigger:a5,righttrigger:a4`, [12, 10], [0, 1, 2, 5], 'hat 9', 'unknown'],
    ['macOS', 'Chromium', PLAIN, [12, 10], [0, 1, 2, 5], 'hat 9', 'right'],
    ['macOS', 'Chromium', `${PLAIN}~`, [12, 10], [0, 1, 2, 5], 'hat 9', 'unknown'],
    ['macOS', 'Firefox', PLAIN, [12, 5], [0, 1, 2, 3], 'hat 4', 'unknown'],
    ['macOS', 'Safari', PLAIN, [12, 10], [0, 1, 2, 5], 'hat 9', 'unknown'],
  ])('%s, %s: case %#', (system, browser, fields, counts, sticks, dpad, expected) => {
    const text = row(fields, system === 'macOS' ? 'Mac OS X' : system);
    expect(verdict(text, report(system, browser, IDS, counts, '2 1 3 0', sticks, dpad))).toBe(expected);
  });

  test('on Windows, a pad whose buttons may have gaps stays unknown', () => {
    const text = row(`a:b0,b:b1,x:b2,y:b3,leftshoulder:b4,rightshoulder:b5,${HAT}`, 'Windows');
    const pad = (count, inputs) => report('Windows', 'Chromium', IDS, [count, 10], inputs, [], 'hat 9');
    expect(verdict(text, pad(15, '0 1 3 4 6 7'))).toBe('unknown');
    expect(verdict(text, pad(10, '0 1 2 3 4 5'))).toBe('right');
  });

  test('on Windows, sticks that rest off zero show where the gaps are', () => {
    const pad = (sticks) => report('Windows', 'Chromium', IDS, [12, 10], '2 1 3 0', sticks, 'hat 9');
    for (const sticks of [
      [0, 1, 2, 5],
      [0, 1, 3, 4],
      [0, 1, 2, 3],
    ])
      expect(verdict(row(PLAIN, 'Windows'), pad(sticks), 1 / 255)).toBe('right');
    const five = row(`${FACE},${HAT},leftx:a0,lefty:a1,rightx:a3,righty:a4`, 'Windows');
    expect(verdict(five, pad([0, 1, 2, 5]), 1 / 255)).toBe('unknown');
    expect(verdict(five, pad([0, 1, 3, 4]))).toBe('unknown');
  });

  test.each([
    ['Linux', 8, 'axes 6 7'],
    ['Windows', 10, 'hat 9'],
  ])('triggers may be axes that run either way, on %s', (system, axes, dpad) => {
    const pad = report(system, 'Chromium', IDS, [12, axes], '2 1 3 0 _ _ t3 T4', [0, 1, 2, 5], dpad);
    expect(verdict(row(SIX, system), pad)).toBe('right');
  });

  test('half axes make a d-pad and triggers, and buttons or a hat make a stick', () => {
    const fields = `${FACE},dpup:-a1,dpdown:+a1,dpleft:-a0,dpright:+a0,lefttrigger:+a2,righttrigger:-a2,+rightx:b4,-righty:b5,+leftx:h0.2,+lefty:h0.4`;
    const pad = report('Linux', 'Firefox', IDS, [6, 5], '2 1 3 0', [], 'axes 0 1');
    Object.assign(pad.controls, {
      leftTrigger: { axis: 2, rest: 0, on: 1 },
      rightTrigger: { axis: 2, rest: 0, on: -1 },
      'rightStick/right': { button: 4 },
      'rightStick/up': { button: 5 },
      'leftStick/right': { axis: 3, rest: 0, on: 1 },
      'leftStick/down': { axis: 4, rest: 0, on: 1 },
    });
    expect(verdict(row(fields), pad)).toBe('right');
  });

  test('a hat on one axis moves a stick, unless the row turns it sideways', () => {
    const pad = report('Windows', 'Chromium', IDS, [12, 10], '2 1 3 0', []);
    pad.controls['leftStick/up'] = { axis: 9, rest: 9 / 7, on: -1 };
    const upright = `${FACE},-lefty:h0.1,+leftx:h0.2,+lefty:h0.4,-leftx:h0.8`;
    const sideways = `${FACE},-lefty:h0.2,+leftx:h0.4,+lefty:h0.8,-leftx:h0.1`;
    expect(verdictOn(pad, () => sdlMappings(row(upright, 'Windows')), 9 / 7)).toBe('right');
    expect(verdictOn(pad, () => sdlMappings(row(sideways, 'Windows')), 9 / 7)).toBe('unknown');
  });

  test.each(['lefttrigger:a4,righttrigger:a4', 'start:b2', 'start:h1.1', 'lefttrigger:+a4~'])(
    'a row with %s cannot be read right, so it is left out',
    (fields) => expect(sdlMappings(row(`${PLAIN},${fields}`))).toEqual([]),
  );
});

describe('which row a pad gets', () => {
  test.each([
    ['a checksum', '0300f64834120000cdab000010010000', 'Linux', 1],
    ['the older form of Windows', '3412cdab000000000000504944564944', 'Windows', 1],
    ['the older form of macOS', '3412000000000000cdab000000000000', 'Mac OS X', 1],
    ["a driver of SDL's own", '0300000034120000cdab000010016800', 'Linux', 0],
    ['a name', '050000004f6464205061642031323300', 'Linux', 0],
    ['no ids', 'xinput', 'Linux', 0],
  ])('a GUID with %s', (_, guid, platform, count) => {
    visit(platform === 'Mac OS X' ? 'macOS' : platform, 'Chromium');
    const mappings = sdlMappings(row(PLAIN, platform, guid), { onBadLine: () => expect.unreachable() });
    expect(mappings.map(({ match }) => match)).toEqual(Array(count).fill(IDS));
  });

  test("other platforms' rows are left out, and Android gets none", () => {
    const others = ['Windows', 'Mac OS X', 'Android', 'iOS']
      .map((platform) => row('a:b0', platform))
      .join('');
    expect(verdict(others, onLinux())).toBe('unknown');
    expect(verdict(others + row(PLAIN), onLinux())).toBe('right');
    visit('Linux', 'Chromium').userAgent = 'Android 14 Chrome/130.0';
    expect(sdlMappings(others + row(PLAIN))).toEqual([]);
  });

  test.each([
    ['swap two buttons', PLAIN.replace('a:b2,b:b1', 'a:b1,b:b2')],
    ['turn an axis round', `${PLAIN}~`],
    ['give one axis to different controls', `${FACE},dpleft:-a0,dpright:+a0`],
  ])('a pad stays unknown if its rows %s, in either order', (_, fields) => {
    const rows = [row(PLAIN), row(fields, 'Linux', OTHER_VERSION)];
    expect(verdict(rows.join(''), onLinux())).toBe('unknown');
    expect(verdict(rows.reverse().join(''), onLinux())).toBe('unknown');
  });

  test('of rows that only leave controls out, the fullest that fits is taken', () => {
    const text = row(PLAIN) + row(`${PLAIN},leftshoulder:b12`, 'Linux', OTHER_VERSION);
    expect(verdict(text, onLinux([13, 6], '2 1 3 0 12'))).toBe('right');
    expect(verdict(text, onLinux([12, 6]))).toBe('right');
  });

  test('a row that needs more than the pad has is no rival', () => {
    const text = row(PLAIN) + row(PLAIN.replace('a:b2', 'a:b14'), 'Linux', OTHER_VERSION);
    expect(verdict(text, onLinux([12, 6]))).toBe('right');
    expect(verdict(text, onLinux([15, 6]))).toBe('unknown');
  });

  test('a pad that the browser maps, or that we know, is left alone', () => {
    const standard = { ...onLinux([16, 6], '0 1 2 3', 'buttons 12 13 14 15'), mapping: 'standard' };
    expect(verdict(row(PLAIN), standard)).toBe('right');
    const known = report('Linux', 'Firefox', '046d-c216', [12, 6], '1 2 0 3', [0, 1, 2, 3], 'axes 4 5');
    expect(verdict(row(PLAIN, 'Linux', '030000006d04000016c2000010010000'), known)).toBe('right');
  });

  test("a game's own mapping applies where no row does", () => {
    const own = { match: IDS, controls: { buttonSouth: { button: 1 } } };
    const pad = report('Linux', 'Firefox', IDS, [2, 0], '1', []);
    expect(verdictOn(pad, () => [...sdlMappings(row(PLAIN)), own])).toBe('right');
  });

  test("Nintendo's buttons are taken by position, whichever way the hint has them", () => {
    const hint = 'SDL_GAMECONTROLLER_USE_BUTTON_LABELS:=1';
    const byLabel = row(`a:b1,b:b2,x:b0,y:b3,${HAT},${STICKS},hint:${hint}`);
    const byPosition = row(`${PLAIN},hint:!${hint}`);
    for (const text of [byLabel, byPosition, byLabel + byPosition])
      expect(verdict(text, onLinux())).toBe('right');
  });

  test.each([
    ['SDL_OTHER:=1', 1],
    ['!SDL_OTHER:=1', 0],
    ['SDL_OTHER:=0', 0],
    ['SDL_GAMECONTROLLER_USE_GAMECUBE_LABELS:=1', 0],
    ['!SDL_GAMECONTROLLER_USE_GAMECUBE_LABELS:=1', 1],
  ])('hint:%s gives %i mappings', (hint, count) => {
    expect(sdlMappings(row(`${PLAIN},hint:${hint}`))).toHaveLength(count);
  });
});

describe('the text', () => {
  const clean = `# Pads\n\n${row(PLAIN)}`;

  test.each([
    ['CRLF and a BOM', `\uFEFF${clean.replaceAll('\n', '\r\n')}`],
    ['CR', clean.replaceAll('\n', '\r')],
    ['capitals', clean.toUpperCase()],
    ['spaces', clean.replaceAll(',', ' , ').replaceAll(':', ': ')],
    ['no name', clean.replace('Odd Pad,', '')],
    ['no last comma', clean.trim().slice(0, -1)],
    [
      'unknown and empty fields',
      row(`${PLAIN},crc:f648,paddle1:b40,sdk>=:29,constructor:x,guide:,,misc1:b30`),
    ],
  ])('may have %s', (_, text) => {
    const onBadLine = vi.fn();
    expect(verdictOn(onLinux(), () => sdlMappings(text, { onBadLine }))).toBe('right');
    expect(onBadLine).not.toHaveBeenCalled();
  });

  test('has its bad lines skipped, and reported by number', () => {
    const text = [
      '# Pads',
      '<html>',
      row('a:c1').trim(),
      `${GUID},Cut,a:b0`,
      row('crc:1').trim(),
      row(PLAIN + ','.repeat(2000)).trim(),
      row(PLAIN),
    ].join('\r\n');
    const onBadLine = vi.fn();
    expect(verdictOn(onLinux(), () => sdlMappings(text, { onBadLine }))).toBe('right');
    expect(onBadLine.mock.calls).toEqual([
      [2, 'it does not begin with a GUID of 32 hex digits'],
      [3, '"a" is not given a button (b0), an axis (a0) or a hat (h0.1)'],
      [4, 'it names no platform'],
      [5, 'it maps no control'],
      [6, 'it has over 2000 characters'],
    ]);
  });

  test('is refused if it is in UTF-16', () => {
    const text = Buffer.from(`\uFEFF${clean}`, 'utf16le').toString();
    expect(() => sdlMappings(text)).toThrow('the file is not UTF-8');
  });

  test('is refused if it is too long, or no text', () => {
    expect(sdlMappings('#'.repeat(4_000_000))).toEqual([]);
    expect(() => sdlMappings('#'.repeat(4_000_001))).toThrow(/at most 4000000 characters/);
    expect(() => sdlMappings(new Response(''))).toThrow(/takes the text of the file/);
  });

  test('can be read without a browser', () => {
    const everywhere = ['Linux', 'Windows', 'Mac OS X'].map((platform) => row(PLAIN, platform)).join('');
    vi.stubGlobal('navigator', undefined);
    const mappings = sdlMappings(everywhere);
    expect(mappings.map(({ controls }) => controls.buttonSouth)).toEqual([{ button: 2 }]);
    expect(() => gamepads({ mappings })).not.toThrow();
  });
});
