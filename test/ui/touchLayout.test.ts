import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange } from '../../src/ui/touch/layout';
import { readLayout, writeLayout } from '../../src/ui/touch/layoutFormat';
import { fingers, frames, middleOf } from '../browser/support';
import { seeded } from '../support/seeded';
import { SIDEWAYS, UPRIGHT, useScreenPage } from './support';

const open = useScreenPage();
const FIXTURE = readFileSync('test/fixtures/touch-layout-v1.json', 'utf8');
const changed = (changes) => JSON.stringify({ ...JSON.parse(FIXTURE), ...changes });
const placed = (changes) => changed({ controls: [{ id: 'a', x: 0, y: 0, scale: 1, ...changes }] });

test('a layout of version 1 opens whole, also with a BOM and CRLF', () => {
  for (const text of [FIXTURE, `\ufeff${FIXTURE.replaceAll('\n', '\r\n')}`])
    expect(JSON.parse(writeLayout(readLayout(text)))).toEqual(JSON.parse(FIXTURE));
});

test.each([
  ['cannot be read', FIXTURE.slice(0, 40)],
  ['version 2', changed({ version: 2 })],
  ['controls: Invalid key', '[]'],
  ['opacity: Invalid value: Expected >=0.2', changed({ opacity: 0 })],
  ['swapped: Invalid type', changed({ swapped: 'yes' })],
  ['controls[0].scale: Invalid value: Expected <=2', placed({ scale: 50 })],
  ['controls[0].x: Invalid type', placed({ x: '5' })],
  ['controls[0]: Invalid type', changed({ controls: [null] })],
  [
    'controls: Invalid length: Expected <=64',
    changed({ controls: Array(65).fill(JSON.parse(FIXTURE).controls[0]) }),
  ],
  ['over 1000000 characters', FIXTURE + ' '.repeat(1e6)],
])('a damaged layout is refused: %s', (message, text) => {
  expect(() => readLayout(text)).toThrow(message);
});

test('whatever the layout and the screen, every control is on it, and none that was moved covers another', () => {
  const offset = fc.integer({ min: -2000, max: 2000 });
  const placement = fc.record({ x: offset, y: offset, scale: fc.constantFrom(0.6, 1, 1.5) });
  const placements = fc.dictionary(fc.constantFrom('0', '1', '2'), placement);
  const side = fc.integer({ min: 360, max: 1400 });
  const holds = (controls, swapped, width, height) => {
    const boxes = [
      [80, 128],
      [width - 130, 68],
      [width - 50, 68],
    ].map(([x, size], i) => ({
      id: String(i),
      center: { x, y: height - 80 },
      size: { x: size, y: size },
      radius: size / 2,
    }));
    const layout = { opacity: 1, swapped, controls: new Map(Object.entries(controls)) };
    const spots = arrange(boxes, layout, { x: width, y: height });
    const discs = boxes.map(({ id, radius }) => ({
      ...spots.get(id).center,
      r: radius * spots.get(id).scale - 1e-6,
    }));
    for (const [i, { x, y, r }] of discs.entries()) {
      expect(Math.min(x, y, width - x, height - y)).toBeGreaterThan(r);
      for (const other of discs.slice(i + 1))
        expect(Math.hypot(x - other.x, y - other.y)).toBeGreaterThan(r + other.r);
    }
  };
  fc.assert(fc.property(placements, fc.boolean(), side, side, holds), seeded(200));
});

function start() {
  startGame({ touch: true, pad: false, live: true });
  window.events = [];
  rx.storeTouchLayout(touchControls, 'game/touch').subscribe(({ type }) => events.push(type));
}

const boxOf = (page, control) =>
  page.$eval(`[data-control=${control}]`, (element) => {
    const { x, y, width } = element.getBoundingClientRect();
    return [x, y, width].map(Math.round);
  });

test('by touch alone, a control is moved and resized and hands are swapped, and that outlives a reload and a turn', async () => {
  const page = await open(UPRIGHT);
  const touch = await fingers(page);
  const tapEnd = async (label, share) => {
    const { x, y, width, height } = await page.getByLabel(label).boundingBox();
    await page.touchscreen.tap(x + width * share, y + height / 2);
  };
  await page.evaluate(`(${start})(); openScreen()`);
  await page.tap('.rx-controls-arrange');
  await touch('Start', [0, ...(await middleOf(page, '[data-control=buttonSouth]'))]);
  await touch('Move', [0, 300, 500]);
  await touch('Move', [0, 250, 300]);
  await touch('End');
  await tapEnd('Size', 0.99);
  await tapEnd('Opacity', 0.01);
  await page.getByLabel('Swap hands').tap();
  expect(await boxOf(page, 'buttonSouth')).toEqual([360 - 250 - 68, 300 - 68, 136]);

  await page.reload();
  await page.evaluate(start);
  expect(await boxOf(page, 'buttonSouth')).toEqual([42, 232, 136]);
  expect(await page.evaluate('touchControls.element.style.opacity')).toBe('0.2');
  await page.setViewportSize(SIDEWAYS.viewport);
  await frames(page);
  expect(await boxOf(page, 'buttonSouth')).toEqual([42, 0, 136]);
  await touch('Start', [0, 110, 68]);
  expect(await page.evaluate("set.find('jump').value")).toBe(true);
  await touch('End');

  await page.evaluate("openScreen(); all('.rx-controls-arrange')[0].click()");
  await page.tap('.rx-controls-panel >> text=Reset');
  await page.tap('.rx-controls-question >> text="Reset"');
  expect(await boxOf(page, 'buttonSouth')).toEqual([656, 276, 68]);
});

test('by touch alone, Fire is put on the on-screen A, which rumbles as the phone', async () => {
  const page = await open(UPRIGHT);
  await page.evaluate(`(${start})(); openScreen()`);
  for (const selector of [
    '[data-action=fire] button',
    '.rx-controls-pick:has([aria-label=A])',
    'text=Swap',
    'text=Done',
  ])
    await page.tap(selector);
  const touch = await fingers(page);
  await touch('Start', [0, ...(await middleOf(page, '[data-control=buttonSouth]'))]);
  expect(await page.evaluate("[set.find('fire').value, set.find('jump').value]")).toEqual([true, false]);
  const vibrations = await page.evaluate(() => {
    const calls = [];
    navigator.vibrate = (duration) => calls.push(duration);
    // The motor is given the time that is left, so the clock is held.
    const now = performance.now();
    performance.now = () => now;
    rx.rumble(set, { duration: 150 }).subscribe().unsubscribe();
    return calls;
  });
  expect(vibrations).toEqual([150, 0]);
});

test("a stored layout that is damaged changes nothing and is not overwritten, and another tab's changes are kept", async () => {
  const page = await open(UPRIGHT);
  await page.evaluate(`localStorage['game/touch'] = '{"version":7}'; (${start})()`);
  const load = (text) => page.evaluate((text) => rx.loadTouchLayout(touchControls, text), text);
  await load(FIXTURE);
  const before = await boxOf(page, 'stick');
  await expect(load(placed({ scale: 0 }))).rejects.toThrow('scale');
  expect([await boxOf(page, 'stick'), await page.evaluate("[events, localStorage['game/touch']]")]).toEqual([
    before,
    [['unreadable', 'unwritable'], '{"version":7}'],
  ]);

  await page.evaluate(`localStorage.clear(); (${start})()`);
  await page.evaluate((text) => (localStorage['game/touch'] = text), FIXTURE);
  await load(JSON.stringify({ opacity: 0.3, swapped: false, controls: [] }));
  expect(JSON.parse(await page.evaluate('rx.saveTouchLayout(touchControls)'))).toEqual(
    JSON.parse(changed({ opacity: 0.3 })),
  );
});
