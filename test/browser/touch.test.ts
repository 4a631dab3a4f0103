import { expect, test } from 'vitest';
import { PHONE, fingers, middleOf, useTestPage } from './support';

const open = useTestPage();

test('a touch is a tap on the touchscreen, and its imitation mouse events are nothing', async () => {
  const page = await open(
    () =>
      start({ click: '<Mouse>/leftButton', press: '<Pointer>/press', tap: '<Touchscreen>/{PrimaryAction}' }),
    PHONE,
  );
  await page.evaluate(() => (input.settings = { ...input.settings, tapTime: 5000 }));
  await page.touchscreen.tap(50, 50);
  expect(await page.tick()).toBe('press+ press- tap+ tap-');
});

test('two fingers pinch, one swipes, and a canceled touch releases without a swipe', async () => {
  const page = await open(() => {
    start({ second: '<Touchscreen>/touch1/press' }, [rx.touch({ target: $('game') })]);
    const finger = (name) => input.control(`<Touchscreen>/${name}`);
    window.seen = [];
    finger('touch0')
      .pipe(rx.pinch(finger('touch1')))
      .subscribe(({ scale }) => seen.push(scale));
    finger('primaryTouch')
      .pipe(rx.swipe({ maxDuration: 9000 }))
      .subscribe(({ direction }) => seen.push(direction));
  }, PHONE);
  const touch = await fingers(page);
  await touch('Start', [0, 150, 50]);
  await touch('Start', [0, 150, 50], [1, 200, 50]);
  await touch('Move', [0, 50, 50], [1, 200, 50]);
  await touch('Cancel');
  await touch('Start', [0, 50, 50]);
  await touch('Move', [0, 200, 60]);
  await touch('End');
  expect([await page.tick(), await page.evaluate('seen')]).toEqual(['second+ second-', [1, 3, 'right']]);
});

test('on-screen controls feed a gamepad with several fingers, do not scroll, and release on a cancel', async () => {
  const page = await open(() => {
    start({
      move: rx.vector2('<Gamepad>/leftStick'),
      pad: rx.vector2('<Gamepad>/dpad'),
      jump: '<Gamepad>/a',
      touch: '<Pointer>/press',
    });
    rx.createTouchControls(input, {
      controls: [
        { type: 'stick', floating: true },
        { type: 'dpad' },
        { type: 'button', control: 'buttonSouth', label: '<b>' },
      ],
    });
    document.head.appendChild(document.createElement('style')).textContent =
      '.rx-touch-button { background: rgb(1, 2, 3) }';
  }, PHONE);
  const touch = await fingers(page);
  const [[x, y], [padX, padY], button] = await Promise.all(
    ['stick', 'dpad', 'button'].map((name) => middleOf(page, `.rx-touch-${name}`)),
  );
  const values = () => page.evaluate(() => (tick(), Object.values(play).map(({ value }) => value)));
  const rest = [{ x: 0, y: 0 }, { x: 0, y: 0 }, false, false];
  await touch('Start', [0, x + 40, y + 90]);
  expect(await values()).toEqual(rest);
  await touch('Move', [0, x + 40, y - 60]);
  await touch('Start', [0, x + 40, y - 60], [1, ...button], [2, padX - 50, padY + 5]);
  expect(await values()).toEqual([{ x: 0, y: 1 }, { x: -1, y: 0 }, true, false]);
  await touch('Cancel');
  expect([await values(), await page.evaluate('[scrollY, visualViewport.scale]')]).toEqual([rest, [0, 1]]);
  expect(
    await page.$eval('.rx-touch-button', (element) => [
      element.textContent,
      getComputedStyle(element).backgroundColor,
    ]),
  ).toEqual(['<b>', 'rgb(1, 2, 3)']);
});
