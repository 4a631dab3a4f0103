import { expect, test } from 'vitest';
import { frames, useTestPage } from './support';

const open = useTestPage();
const game = () =>
  start(
    {
      left: '<Mouse>/leftButton',
      right: '<Mouse>/rightButton',
      middle: '<Mouse>/middleButton',
      tip: '<Pen>/tip',
    },
    [rx.mouse({ target: $('game') })],
  );
const read = (page, name) => page.evaluate((name) => (tick(), input.devices[0].control(name).value), name);

test('a second button counts, though it gives no pointerdown', async () => {
  const page = await open(game);
  await page.mouse.move(50, 50);
  for (const [method, button] of [
    ['down', 'left'],
    ['down', 'right'],
    ['up', 'left'],
    ['down', 'middle'],
    ['up', 'middle'],
    ['up', 'right'],
  ])
    await page.mouse[method]({ button });
  expect([await page.tick(), await page.evaluate('prevented')]).toEqual([
    'left+ right+ left- middle+ middle- right-',
    ['contextmenu'],
  ]);
});

test('a button that comes up outside is released, and a drag from outside presses nothing', async () => {
  const page = await open(game);
  for (const [from, to] of [
    [50, 600],
    [600, 50],
  ]) {
    await page.mouse.move(from, 50);
    await page.mouse.down();
    await page.mouse.move(to, 50);
    await page.mouse.up();
  }
  expect(await page.tick()).toBe('left+ left-');
});

test('a release that was never seen, and a canceled pointer, cancel without performing', async () => {
  const page = await open(() =>
    start({ click: rx.button('<Mouse>/leftButton', { interactions: [rx.press('release')] }) }),
  );
  const logs = await page.evaluate(() =>
    [
      ['pointermove', -1],
      ['pointercancel', -1],
      ['pointerup', 0],
    ].map(([type, button]) => {
      pointer('pointerdown', { buttons: 1 });
      pointer(type, { button });
      return tick();
    }),
  );
  expect(logs).toEqual(['click-', 'click-', 'click+ click-']);
});

test("positions are CSS pixels from the target's corner, or the pixels of a scaled canvas; deltas have +y up", async () => {
  const page = await open(() =>
    start({}, [rx.mouse({ target: $('game') }), rx.mouse({ target: $('game'), units: 'canvas' })]),
  );
  await page.mouse.move(40, 60);
  await page.tick();
  await page.mouse.move(80, 40, { steps: 2 });
  expect([await read(page, 'delta'), await read(page, 'position'), await read(page, 'delta')]).toEqual([
    { x: 40, y: 20 },
    { x: 60, y: 30 },
    { x: 0, y: 0 },
  ]);
  expect(await page.evaluate(() => input.devices[1].control('position').value)).toEqual({ x: 20, y: 10 });
  await page.evaluate(() => addEventListener('mousedown', ({ detail }) => (window.clicks = detail)));
  await page.mouse.dblclick(80, 40);
  expect(await read(page, 'clickCount')).toBe(await page.evaluate('clicks'));
});

test('a notch of the wheel is 1 in pixels, lines or pages, and zooming keeps its default', async () => {
  const page = await open(() => start({ zoom: rx.axis('<Mouse>/scroll/y') }));
  const results = await page.evaluate(() =>
    [{ deltaY: -100 }, { deltaY: -3, deltaMode: 1 }, { deltaY: 1, deltaMode: 2, ctrlKey: true }].map(
      (init) => [
        $('game').dispatchEvent(new WheelEvent('wheel', { bubbles: true, cancelable: true, ...init })),
        (tick(), play.zoom.value),
      ],
    ),
  );
  expect(results).toEqual([
    [false, 1],
    [false, 1],
    [true, -1],
  ]);
});

test('a context menu that opens cancels the button that opened it', async () => {
  const page = await open(() =>
    start({ right: '<Mouse>/rightButton' }, [rx.mouse({ preventDefault: false })]),
  );
  const log = await page.evaluate(
    () => (pointer('pointerdown', { button: 2, buttons: 2 }), pointer('contextmenu'), tick()),
  );
  expect(log).toBe('right+ right-');
});

test('a pen is a device of its own', async () => {
  const page = await open(game);
  const result = await page.evaluate(() => {
    pointer('pointerdown', { pointerType: 'pen', buttons: 1, pressure: 0.5, tiltX: 45 });
    return [tick(), input.devices[1].control('pressure').value, input.devices[1].control('tilt').value];
  });
  expect(result).toEqual(['tip+', 0.5, { x: 0.5, y: 0 }]);
});

test('under pointer lock only the movement of move events counts', async () => {
  const page = await open(() => {
    start({}, [rx.mouse({ target: $('game') })]);
    window.lock = rx.pointerLock($('game')).subscribe((locked) => (window.locked = locked));
  });
  await page.mouse.click(50, 50);
  await page.waitForFunction('locked');
  await frames(page);
  const position = await read(page, 'position');
  await page.evaluate(() =>
    ['pointermove', 'pointerdown', 'pointerup'].forEach((type) =>
      pointer(type, { movementX: 7, movementY: 3, clientX: 300 }),
    ),
  );
  expect([await read(page, 'delta'), await read(page, 'position')]).toEqual([{ x: 7, y: -3 }, position]);
  await page.evaluate('lock.unsubscribe()');
  await page.waitForFunction('!document.pointerLockElement');
});
