import fc from 'fast-check';
import { gamepads, sdlMappings } from 'rx-input';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { warnings } from '../../support';
import { withHardwarePad } from '../../support/fakePage';
import { seeded } from '../../support/seeded';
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
/** The mappings of a text, and what has been reported about it so far. */
function load(text) {
  const reports = [];
  const onBadLine = (line, reason) => reports.push(`${line}: ${reason}`);
  return { mappings: sdlMappings(text, { onBadLine }), reports };
}
/** The verdict on a pad, and what was reported by its end. */
function outcome(text, pad, centre = 0) {
  let loaded;
  const verdict = verdictOn(pad, () => (loaded = load(text)).mappings, centre);
  return { verdict, reports: loaded.reports };
}
/** Also checks that a pad does not stay unknown in silence. */
function verdict(text, pad, centre = 0) {
  const { verdict, reports } = outcome(text, pad, centre);
  if (verdict === 'unknown') expect(reports).not.toEqual([]);
  return verdict;
}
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
    expect(verdict(row(sideways, 'Windows'), pad, 9 / 7)).toBe('unknown');
  });

  test.each(['lefttrigger:a4,righttrigger:a4', 'start:b2', 'start:h1.1', 'lefttrigger:+a4~'])(
    'a row with %s cannot be read right, so it is left out and reported',
    (fields) =>
      expect(load(row(`${PLAIN},${fields}`))).toEqual({
        mappings: [],
        reports: [expect.stringMatching(/^1: /)],
      }),
  );

  test('a whole axis is spread over one side of a stick', () => {
    const pad = report('Linux', 'Firefox', IDS, [4, 1], '2 1 3 0', []);
    const { mappings } = load(row(`${FACE},+leftx:a0`));
    const { input, move } = withHardwarePad({ id: pad.id, axes: [-1] }, { mappings });
    move({ axes: [0] });
    const half = input.devices[0].control('leftStick/x').value;
    expect(half).toBeCloseTo(0.5, 1);
  });

  test('on Windows, a faulty reading does not hide an axis', () => {
    const { mappings } = (visit('Windows', 'Chromium'), load(row(PLAIN, 'Windows')));
    const axes = [0.01, 0.01, 0.01, 1.2, 0, 0, 0, 0, 0, 9 / 7];
    const { input, move } = withHardwarePad({ id: `${IDS}-Pad`, axes }, { mappings });
    move({ axes: { 3: -1 } });
    expect(input.devices[0].control('rightStick/up').value).toBe(1);
  });

  test.each([
    ['type:ps4', 'DualShockGamepad'],
    ['type:switchpro', 'SwitchProControllerHID'],
    ['type:switchpro,face:abxy', 'XInputController'],
    ['type:gamecube', 'Gamepad'],
  ])('a row with %s makes a %s', (fields, layout) => {
    const { mappings } = load(row(`${FACE},${fields}`));
    expect(withHardwarePad({ id: `${IDS}-Pad` }, { mappings }).input.devices[0].layout).toBe(layout);
  });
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
    const { mappings, reports } = load(row(PLAIN, platform, guid));
    expect(reports).toHaveLength(1 - count);
    expect(mappings.map(({ match }) => match)).toEqual(Array(count).fill(IDS));
  });

  test("other platforms' rows are left out, and Android gets none", () => {
    const others = ['Windows', 'Mac OS X', 'Android', 'iOS']
      .map((platform) => row('a:b0', platform))
      .join('');
    expect(outcome(others, onLinux())).toEqual({ verdict: 'unknown', reports: [] });
    expect(verdict(others + row(PLAIN), onLinux())).toBe('right');
    visit('Linux', 'Chromium').userAgent = 'Android 14 Chrome/130.0';
    expect(load(others + row(PLAIN))).toEqual({
      mappings: [],
      reports: ["3: this browser's numbers cannot be told from SDL's, for any row"],
    });
  });

  test.each(['macOS', 'Mac OS X', 'MACOS'])('platform:%s is macOS', (platform) => {
    const pad = report('macOS', 'Chromium', IDS, [12, 10], '2 1 3 0', [0, 1, 2, 5], 'hat 9');
    expect(outcome(row(PLAIN, platform), pad)).toEqual({ verdict: 'right', reports: [] });
  });

  const WRONG = PLAIN.replace('a:b2,b:b1', 'a:b1,b:b2');
  const USB = '0300000034120000cdab000000000000';
  test.each([
    ['the same GUID', 'Windows', row(WRONG, 'Windows') + row(PLAIN, 'Windows')],
    ['the GUID in capitals', 'Windows', row(WRONG, 'Windows') + row(PLAIN, 'Windows', GUID.toUpperCase())],
    [
      'the newer form of the GUID',
      'Windows',
      row(WRONG, 'Windows', '3412cdab000000000000504944564944') + row(PLAIN, 'Windows', USB),
    ],
    [
      "SDL 3's name and form on macOS",
      'macOS',
      row(WRONG, 'Mac OS X', '3412000000000000cdab000000000000') + row(PLAIN, 'macOS', USB),
    ],
    [
      'the checksum in a field',
      'Windows',
      row(WRONG, 'Windows', `0300f648${GUID.slice(8)}`) + row(`${PLAIN},crc:48f6`, 'Windows'),
    ],
  ])('a later row with %s replaces the earlier', (_, system, text) => {
    const pad = report(system, 'Chromium', IDS, [12, 10], '2 1 3 0', [0, 1, 2, 5], 'hat 9');
    expect(outcome(text, pad)).toEqual({ verdict: 'right', reports: [] });
  });

  test('a later row does not replace one with another checksum, nor any if its hint turns it off', () => {
    expect(verdict(row(`${WRONG},crc:1234`) + row(PLAIN), onLinux())).toBe('unknown');
    expect(verdict(row(PLAIN) + row(`${WRONG},hint:SDL_OTHER:=0`), onLinux())).toBe('right');
  });

  test('in any file, the last row of each GUID counts, and a pad is mapped right or its lines are reported', () => {
    const rows = fc.array(
      fc.tuple(
        fc.constantFrom(PLAIN, WRONG),
        fc.constantFrom('Linux', 'LINUX', 'macOS'),
        fc.constantFrom(GUID, OTHER_VERSION, USB),
      ),
    );
    const property = fc.property(rows, (random) => {
      const all = [...random, [PLAIN, 'Linux', GUID]];
      const last = new Map(
        all.flatMap(([fields, platform, guid], i) =>
          platform === 'macOS' ? [] : [[guid, { fields, line: i + 1 }]],
        ),
      );
      const agree = [...last.values()].every(({ fields }) => fields === PLAIN);
      const { verdict, reports } = outcome(all.map((each) => row(...each)).join(''), onLinux());
      expect(verdict).toBe(agree ? 'right' : 'unknown');
      expect(new Set(reports.map((each) => parseInt(each)))).toEqual(
        new Set(agree ? [] : [...last.values()].map(({ line }) => line)),
      );
    });
    fc.assert(property, seeded(50));
  });

  test('of many rows that go unused, those of a pad are reported when it connects', () => {
    const others = Array.from({ length: 20 }, (_, i) =>
      row(i ? 'a:b0,b:b0' : 'a:b0', 'Linux', `03000000${10 + i}${GUID.slice(10).replace('cdab', 'eeee')}`),
    );
    const byName = row(PLAIN, 'Linux', '050000004f6464205061642031323300');
    const { mappings, reports } = load(
      row(PLAIN) + row(WRONG, 'Linux', OTHER_VERSION) + byName + others.join(''),
    );
    expect(reports).toEqual([]);
    const { list, tick } = withHardwarePad({ id: `${IDS}-Odd Pad 123`, buttons: 12 }, { mappings });
    list.push(list[0]);
    tick();
    expect(reports).toEqual([
      '1: it disagrees with line 2, and browsers hide what tells their GUIDs apart',
      '2: it disagrees with line 1, and browsers hide what tells their GUIDs apart',
      '3: its GUID has no vendor and product',
    ]);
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

  test("a GameCube pad's buttons are taken by position too", () => {
    const text = row(`a:b2,b:b3,x:b1,y:b0,${HAT},${STICKS},hint:SDL_GAMECONTROLLER_USE_GAMECUBE_LABELS:=1`);
    expect(verdict(text, onLinux())).toBe('right');
  });

  test.each([
    ['SDL_OTHER:=1', 1],
    ['SDL_OTHER:=2', 1],
    ['SDL_OTHER_LABELS:=1', 1],
    ['!SDL_OTHER:=1', 0],
    ['SDL_OTHER:=0', 0],
    ['SDL_GAMECONTROLLER_USE_GAMECUBE_LABELS:=1', 1],
    ['!SDL_GAMECONTROLLER_USE_GAMECUBE_LABELS:=1', 1],
  ])('hint:%s gives %i mappings', (hint, count) => {
    const { mappings, reports } = load(row(`${PLAIN},hint:${hint}`));
    expect([mappings.length, reports.length]).toEqual([count, 1 - count]);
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
    ['empty fields, and those that map nothing', row(`${PLAIN},crc:f648,sdk>=:29,guide:,,`)],
    ['a sign before a button', row(`+${PLAIN}`)],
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

  test.each([
    ['strat:b9', 'SDL has no field "strat", so that field is skipped. Did you mean "start"?'],
    ['constructor:x', 'SDL has no field "constructor", so that field is skipped.'],
    ['start', '"start" has no colon, so that field is skipped'],
    ['a:b7', '"a" comes twice, so the second is skipped'],
    ['type:ps9', 'SDL has no type "ps9", so that field is skipped'],
    ['paddle1:b40,misc1:b30', 'it is used without paddle1, misc1, which no layout of ours has'],
  ])('has a row with %s used, and that field reported', (fields, reason) => {
    expect(outcome(row(`${PLAIN},${fields}`), onLinux())).toEqual({
      verdict: 'right',
      reports: [`1: ${reason}`],
    });
  });

  test.each([
    [row(PLAIN, 'Linus'), 'SDL has no platform "linus". Did you mean "linux"?'],
    [row(PLAIN).trim() + row(PLAIN), 'it holds a second row, which needs its own line'],
    [row(`${PLAIN},crc:none`), '"crc" is not given up to four hex digits'],
  ])('has a row skipped and reported that cannot be right (%#)', (text, reason) => {
    expect(load(text)).toEqual({ mappings: [], reports: [`1: ${reason}`] });
  });

  test('has its first bad lines warned of, without onBadLine', () => {
    const heard = warnings();
    sdlMappings('<p>\n'.repeat(100));
    expect([heard.length, heard[0], heard.at(-1)]).toEqual([
      21,
      'rx-input: sdlMappings: line 1: it does not begin with a GUID of 32 hex digits',
      'rx-input: sdlMappings: there is more. Pass onBadLine to get it all.',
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
