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

/** Runs in the page. Gives whether the page may zoom, and what the two actions read in this tick and the next. */
function pinchBy(...deltas) {
  const init = { bubbles: true, cancelable: true, ctrlKey: true };
  const allowed = deltas
    .flat()
    .map((deltaY) => $('game').dispatchEvent(new WheelEvent('wheel', { ...init, deltaY })));
  const read = () => (tick(), [play.zoom.value, play.pan.value.y]);
  return [allowed.every(Boolean), read(), read()];
}
const MAP = () => start({ zoom: rx.axis('<Mouse>/pinch'), pan: rx.vector2('<Mouse>/scroll') });

test('a bound pinch adds up over a tick, and neither scrolls nor zooms the page', async () => {
  const page = await open(MAP);
  expect(await page.evaluate(pinchBy, [-5, -20])).toEqual([false, [0.25, 0], [0, 0]]);
  await page.evaluate('play.zoom.disable()');
  expect(await page.evaluate(pinchBy, [50])).toEqual([true, [0, -0.5], [0, 0]]);
});

test('a wheel with a real Ctrl is no pinch, whether or not its keydown was heard', async () => {
  const page = await open(MAP);
  expect(await page.evaluate(pinchBy, [120])).toEqual([true, [0, -1], [0, 0]]);
  await page.keyboard.down('ControlRight');
  expect(await page.evaluate(pinchBy, [10])).toEqual([true, [0, -0.1], [0, 0]]);
});

test("the browser's own pinch of a touchpad reads as the logarithm of its scale", async () => {
  const page = await open(MAP);
  const session = await page.context().newCDPSession(page);
  await session.send('Input.synthesizePinchGesture', {
    x: 99,
    y: 99,
    scaleFactor: 2,
    gestureSourceType: 'mouse',
  });
  const [zoom, pan, scale] = await page.evaluate(
    'tick(), [play.zoom.value, play.pan.value.y, visualViewport.scale]',
  );
  expect([Math.exp(zoom), pan, scale]).toEqual([expect.closeTo(2, 1), 0, 1]);
});
