import { expect, test } from 'vitest';
import { useTestPage } from '../support';

const open = useTestPage();
const MAP = `start({ zoom: rx.axis('<Mouse>/pinch'), pan: rx.vector2('<Mouse>/scroll') })`;
const FIREFOX = 'Mozilla/5.0 Gecko/20100101 Firefox/140.0';
const SAFARI = 'Mozilla/5.0 AppleWebKit/605.1.15 Version/18.0 Safari/605.1.15';

/**
 * Runs in the page. Each step is a `deltaY`, a pause, or a gesture event with its scale. Gives whether any step kept its
 * default, how many times the game has zoomed, and how far it has scrolled.
 */
async function pinchBy(steps) {
  const init = { bubbles: true, cancelable: true };
  let [isAllowed, zoom, pan] = [false, 1, 0];
  for (const step of steps) {
    if (step.pause) await new Promise((resolve) => setTimeout(resolve, step.pause));
    else {
      const event = step.type
        ? Object.assign(new Event(step.type, init), { scale: step.scale })
        : new WheelEvent('wheel', { ...init, ctrlKey: true, deltaY: step });
      // As Chromium has it for every step of a pinch.
      if (!step.type) Object.defineProperty(event, 'wheelDeltaY', { value: -120 * Math.sign(step) });
      isAllowed = $('game').dispatchEvent(event) || isAllowed;
    }
    tick();
    zoom *= Math.exp(play.zoom.value);
    pan += play.pan.value.y;
  }
  return [isAllowed, Number(zoom.toFixed(2)), pan];
}

const gesture = (...scales) => [
  { type: 'gesturestart', scale: 1 },
  ...scales.map((scale) => ({ type: 'gesturechange', scale })),
  { type: 'gestureend', scale: scales.at(-1) },
];

test('a bound pinch zooms the game alone, and an unbound one the page alone', async () => {
  const page = await open(MAP);
  expect(await page.evaluate(pinchBy, [-5, -20])).toEqual([false, 1.28, 0]);
  await page.evaluate('play.zoom.disable()');
  expect(await page.evaluate(pinchBy, [30])).toEqual([true, 1, 0]);
});

test('a wheel with a real Ctrl is no pinch, whether or not its keydown was heard', async () => {
  const page = await open(MAP);
  expect(await page.evaluate(pinchBy, [120])).toEqual([true, 1, 0]);
  await page.keyboard.down('ControlRight');
  expect(await page.evaluate(pinchBy, [10])).toEqual([true, 1, 0]);
});

test.each([
  ['in the middle', [-2, -69, -20.63]],
  ['at the start', [-91.63]],
])('steps that a slow frame has merged %s of a pinch are the game’s too', async (_, steps) => {
  const page = await open(MAP);
  expect(await page.evaluate(pinchBy, steps)).toEqual([false, 2.5, 0]);
});

test("the browser's own pinch reads as the logarithm of its scale, also across a slow frame", async () => {
  const page = await open(MAP);
  await page.evaluate(() => {
    const stall = () => {
      for (const end = Date.now() + 400; Date.now() < end;);
    };
    addEventListener('wheel', stall, { once: true });
  });
  const session = await page.context().newCDPSession(page);
  await session.send('Input.synthesizePinchGesture', {
    x: 99,
    y: 99,
    scaleFactor: 2.5,
    gestureSourceType: 'mouse',
  });
  const [zoom, pan, scale] = await page.evaluate(
    'tick(), [play.zoom.value, play.pan.value.y, visualViewport.scale]',
  );
  expect([Math.exp(zoom), pan, scale]).toEqual([expect.closeTo(2.5, 1), 0, 1]);
});

test.each([
  ['Linux x86_64', Array(20).fill(-10), 3],
  ['Win32', Array(5).fill(10), 0.5],
  ['Win32', [-50, -50, { pause: 600 }, -25, -75], 4],
  ['MacIntel', Array(11).fill(-10), 3],
])('in Firefox on %s, the steps %j zoom %d times', async (platform, steps, zoom) => {
  const page = await open(`setPlatform('${platform}', '${FIREFOX}'), ${MAP}`);
  // Firefox begins every pinch with a small step.
  const begun = steps.flatMap((step, i) => (i && !steps[i - 1].pause ? [step] : [step / 100, step * 0.99]));
  expect(await page.evaluate(pinchBy, begun)).toEqual([false, zoom, 0]);
});

test("Safari's gestures are a pinch, and count once where a wheel comes with them", async () => {
  const page = await open(`setPlatform('MacIntel', '${SAFARI}'), ${MAP}`);
  expect(await page.evaluate(pinchBy, [...gesture(1.5, 2), ...gesture(1.5)])).toEqual([false, 3, 0]);
  expect(await page.evaluate(pinchBy, gesture(1.1, 2).toSpliced(2, 0, -10))).toEqual([false, 2, 0]);
  await page.evaluate('play.zoom.disable()');
  expect(await page.evaluate(pinchBy, gesture(2))).toEqual([true, 1, 0]);
});

test("fingers on an iPad's screen are no touchpad", async () => {
  const page = await open(`setPlatform('MacIntel', '${SAFARI}'), ${MAP}`);
  await page.evaluate(() => pointer('pointerdown', { pointerType: 'touch', pointerId: 7 }));
  expect(await page.evaluate(pinchBy, gesture(2))).toEqual([true, 1, 0]);
  await page.evaluate(() => pointer('pointerup', { pointerType: 'touch', pointerId: 7 }));
  expect(await page.evaluate(pinchBy, gesture(2))).toEqual([false, 2, 0]);
});
