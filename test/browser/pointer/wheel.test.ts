import { expect, test } from 'vitest';
import { useTestPage } from '../support';

const open = useTestPage();

/** Runs in the page. Gives the scroll of each event, whose `wheelDelta` is set as the browser would. */
function scrollsOf(events) {
  return events.map(({ legacyX = 0, legacyY = 0, zoom = 1, ...init }) => {
    window.devicePixelRatio = zoom;
    const event = new WheelEvent('wheel', { bubbles: true, ...init });
    Object.defineProperties(event, { wheelDeltaX: { value: legacyX }, wheelDeltaY: { value: legacyY } });
    $('game').dispatchEvent(event);
    tick();
    const { x, y } = input.devices[1].control('scroll').value;
    return [x, y].join();
  });
}

test('a notch is 1 however far the system would scroll for it, and at any zoom', async () => {
  const page = await open(() => start({}));
  const notches = [
    { deltaY: 120, legacyY: -120 },
    { deltaY: 6, deltaMode: 1, legacyY: -120 },
    { deltaY: 83, legacyY: -120 },
    { deltaY: 333, legacyY: -120, zoom: 2 },
    { deltaY: 96, legacyY: -96, zoom: 1.25 },
    { deltaY: 109.09, legacyY: -109, zoom: 1.1 },
  ];
  expect(await page.evaluate(scrollsOf, notches)).toEqual(notches.map(() => '0,-1'));
  const others = [
    { deltaY: -360, legacyY: 360 },
    { deltaY: 25, legacyY: -30 },
    { deltaY: 80, legacyY: -240 },
  ];
  expect(await page.evaluate(scrollsOf, others)).toEqual(['0,3', '0,-0.25', '0,-0.8']);
});

test.each([
  ['MacIntel', ['0,-1', '0,1', '1,0', '1.5,0']],
  ['Win32', ['1,0', '-1,0', '1,0', '1.5,0']],
])(
  'a notch that comes sideways with Shift is turned back only where the system turned it (%s)',
  async (platform, expected) => {
    const page = await open(`setPlatform('${platform}'), start({})`);
    const events = [
      { deltaX: 4.000244140625, legacyX: -120, shiftKey: true },
      { deltaX: -100, legacyX: 120, shiftKey: true },
      { deltaX: 100, legacyX: -120 },
      { deltaX: 150, legacyX: -450, shiftKey: true },
    ];
    expect(await page.evaluate(scrollsOf, events)).toEqual(expected);
  },
);
