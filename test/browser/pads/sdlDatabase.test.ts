// The community's whole database against layouts that were established without it. Skipped where the file is absent.
import { sdlMappings } from 'rx-input';
import { describe, expect, test, vi } from 'vitest';
import { LOOKALIKES, MAINSTREAM, report, sharedPadFile, verdictOn, visit } from '../../support/padReports';

const database = sharedPadFile('gamecontrollerdb.txt');
const lines = database?.split('\n');
const reported = JSON.parse(sharedPadFile('cases.json') ?? '[]');

/** What Chromium's gamepad_standard_mappings_win.cc and _mac.mm expect of other pads, before they map them. */
// prettier-ignore
const FROM_CHROMIUM = [
  report('Windows', 'Chromium', '0079-0011', [10, 2], '2 1 3 0 4 5 _ _ 8 9', [], 'axes 0 1'),
  report('Windows', 'Chromium', '0583-2060', [8, 2], '1 0 3 2 _ _ _ _ 6 7', [], 'axes 0 1'),
  report('Windows', 'Chromium', '0b05-4500', [16, 10], '0 1 3 4 6 7 t4 t3 _ _ 13 14', [0, 1, 2, 5], 'hat 9'),
  report('Windows', 'Chromium', '1532-0900', [16, 10], '0 1 3 4 6 7 t4 t3 10 11 13 14', [0, 1, 2, 5], 'hat 9'),
  report('Windows', 'Chromium', '20d6-6271', [15, 10], '0 1 3 4 6 7 t4 t3 _ 11 13 14', [0, 1, 2, 5], 'hat 9'),
  report('Windows', 'Chromium', '2378-1008', [15, 10], '0 1 3 4 6 7 t2 t5 10 11 13 14', [0, 1, 3, 4], 'hat 9'),
  report('Windows', 'Chromium', '2836-0001', [16, 6], '0 3 1 2 4 5 t2 t5 _ _ 6 7', [0, 1, 3, 4], 'buttons 8 9 10 11'),
  report('macOS', 'Chromium', '045e-028e', [15, 6], '0 1 2 3 4 5 t2 t5 9 8 6 7 10', [0, 1, 3, 4], 'buttons 11 12 13 14'),
  report('macOS', 'Chromium', '045e-02e0', [11, 10], '0 1 2 3 4 5 t2 t5 6 7 8 9 10', [0, 1, 3, 4], 'hat 9'),
  report('macOS', 'Chromium', '045e-02fd', [17, 10], '0 1 3 4 6 7 t3 t4 16 11 13 14', [0, 1, 2, 5], 'hat 9'),
  report('macOS', 'Chromium', '045e-0b13', [16, 10], '0 1 3 4 6 7 t3 t4 10 11 13 14 12', [0, 1, 2, 5], 'hat 9'),
  report('macOS', 'Chromium', '0e8f-0003', [12, 10], '2 1 3 0 6 7 4 5 8 9 10 11', [0, 1, 5, 2], 'hat 9'),
  report('macOS', 'Chromium', '0925-0005', [12, 10], '2 1 3 0 6 7 4 5 9 8 10 11', [0, 1, 2, 5], 'hat 9'),
];

/** The pad under a vendor that we do not know, with its rows, so that the database alone decides. */
function disguised(pad) {
  const [, vendor, product] = /(?:Vendor: |^)(\w{2,4})(?: Product: |-)(\w{1,4})/.exec(pad.id);
  const inGuid = (hex) => hex.padStart(4, '0').replace(/(..)(..)/, '$2$10000');
  const rows = lines.filter((line) => line.startsWith(inGuid(vendor) + inGuid(product), 8));
  const text = rows.map((line) => `${line.slice(0, 8)}ffff${line.slice(12)}`).join('\n');
  return [{ ...pad, id: pad.id.replace(vendor, 'ffff') }, () => sdlMappings(text, { onBadLine() {} })];
}

describe.skipIf(!database)('gamecontrollerdb.txt', () => {
  test.each(['Linux', 'Windows', 'macOS'])(
    'has no bad line, and spoils no pad that we know on %s',
    (system) => {
      visit(system, 'Chromium');
      const onBadLine = vi.fn();
      const mappings = sdlMappings(database, { onBadLine });
      expect(onBadLine).not.toHaveBeenCalled();
      expect(mappings.length).toBeGreaterThan(50);
      const pad = MAINSTREAM.find((each) => each.system === system);
      expect(verdictOn(pad, () => mappings)).toBe('right');
    },
  );

  test.each([0, 1 / 255])(
    'maps each pad right or leaves it unknown, with sticks that rest at %f',
    (centre) => {
      const pads = [...reported, ...MAINSTREAM, ...LOOKALIKES, ...FROM_CHROMIUM];
      const verdicts = pads.map((pad) => ({
        pad: `${pad.system} ${pad.id} ${pad.buttons}/${pad.axes}`,
        verdict: verdictOn(...disguised(pad), centre),
      }));

      expect(verdicts.filter(({ verdict }) => verdict !== 'right' && verdict !== 'unknown')).toEqual([]);
      expect(verdicts.filter(({ verdict }) => verdict === 'right').length).toBeGreaterThan(pads.length / 2);
    },
  );
});
