import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../support/seeded';
import { PHONE, fingers, middleOf, useTestPage } from '../support';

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

const openWithPrimary = () =>
  open(() => {
    start({
      press: '<Touchscreen>/primaryTouch/press',
      tap: '<Touchscreen>/primaryTouch/tap',
      tap0: '<Touchscreen>/touch0/tap',
      tap1: '<Touchscreen>/touch1/tap',
    });
    input.settings = { ...input.settings, tapTime: 60_000 };
  }, PHONE);

test.each([
  ['on the game', 50, 0, ['press+ tap0+ tap0-', 'press- tap1+ tap1-']],
  ['on the game', 50, 1, ['press+ tap1+ tap1-', 'press- tap+ tap- tap0+ tap0-']],
  ['beside the game', 500, 0, ['press+ tap0+ tap0-', 'press- tap1+ tap1-']],
  ['beside the game', 500, 1, ['press+ tap1+ tap1-', 'press- tap+ tap- tap0+ tap0-']],
])(
  'of two fingers %s (y %i), the first taps the primary touch only if it lifts last (finger %i lifts first)',
  async (_, y, early, expected) => {
    const page = await openWithPrimary();
    const touch = await fingers(page);
    const points = [0, 1].map((id) => [id, 100 + 100 * id, y]);
    await touch('Start', points[0]);
    await touch('Start', ...points);
    await touch('End', points[early]);
    const first = await page.tick();
    await touch('End');
    const sorted = (log) => log.split(' ').sort();
    expect([first, await page.tick()].map(sorted)).toEqual(expected.map(sorted));
  },
);

test('in any order of fingers, the primary touch is pressed while one is down, and taps if the first lifts last', async () => {
  const page = await openWithPrimary();
  const steps = fc.array(fc.tuple(fc.nat(2), fc.constantFrom('pointerup', 'pointerup', 'pointercancel')));
  const property = fc.asyncProperty(steps, async (random) => {
    const down = new Set();
    const [events, expected] = [[], []];
    let first;
    const toggle = (id, end) => {
      if (!down.size) first = id;
      const type = down.delete(id) ? end : (down.add(id), 'pointerdown');
      events.push([type, id]);
      expected.push({ pressed: down.size > 0, tapped: type === 'pointerup' && id === first && !down.size });
      if (id === first && !down.has(id)) first = undefined;
    };
    for (const [id, end] of random) toggle(id, end);
    for (const id of down) toggle(id, 'pointerup');
    const play = (events) =>
      events.map(([type, pointerId]) => {
        pointer(type, { pointerType: 'touch', pointerId });
        return { tapped: tick().includes('tap+'), pressed: window.play.press.value };
      });
    expect(await page.evaluate(play, events)).toEqual(expected);
  });
  await fc.assert(property, seeded(60));
});

test.each([
  ['pointerup', ['right']],
  ['pointercancel', []],
])(
  'a primary touch that ends in %s before another finger stays in place, and swipes %j',
  async (end, swipes) => {
    const page = await openWithPrimary();
    const result = await page.evaluate((end) => {
      const swipes = [];
      input
        .control('<Touchscreen>/primaryTouch')
        .pipe(rx.swipe({ maxDuration: 60_000 }))
        .subscribe(({ direction }) => swipes.push(direction));
      const finger = (type, pointerId, clientX) =>
        pointer(type, { pointerType: 'touch', pointerId, clientX });
      finger('pointerdown', 1, 50);
      finger('pointermove', 1, 150);
      finger('pointerdown', 2, 200);
      finger(end, 1, 150);
      finger('pointermove', 2, 30);
      tick();
      const { x, pressed } = input.devices.at(-1).control('primaryTouch').value;
      finger('pointerup', 2, 30);
      tick();
      return [x, pressed, swipes];
    }, end);
    expect(result).toEqual([150, true, swipes]);
  },
);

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

test('a tap may wobble by CSS pixels, however many the canvas has', async () => {
  const page = await open(() => {
    $('game').width = 1200;
    start({ tap: '<Touchscreen>/primaryTouch/tap' }, [rx.touch({ target: $('game'), units: 'canvas' })]);
  });
  const result = await page.evaluate(() => {
    const stroke = (to) => {
      pointer('pointerdown', { pointerType: 'touch', clientX: 50, clientY: 50 });
      pointer('pointerup', { pointerType: 'touch', clientX: to, clientY: 50 });
      return tick();
    };
    const values = () =>
      ['delta', 'position'].map((name) => Math.round(input.devices[0].control(name).value.x));
    return [stroke(52), values(), stroke(60)];
  });
  expect(result).toEqual(['tap+ tap-', [8, 128], '']);
});

test('a bound finger on the target does not scroll the page, and stays held', async () => {
  const page = await open(() => {
    $('game').style.touchAction = 'auto';
    start({ press: '<Touchscreen>/press' }, [rx.touch({ target: $('game') })]);
  }, PHONE);
  const touch = await fingers(page);
  await touch('Start', [0, 100, 150]);
  for (const y of [120, 80, 20]) await touch('Move', [0, 100, y]);
  expect([await page.tick(), await page.evaluate('scrollY')]).toEqual(['press+', 0]);
});

test.each([
  ['scale(.5)', [32, 0]],
  ['scale(.5) rotate(90deg)', [0, 32]],
])(
  'in a parent with %s, a thumb on the visible rim pushes the stick all the way',
  async (transform, [dx, dy]) => {
    const page = await open(() => start({ move: rx.vector2('<Gamepad>/leftStick') }), PHONE);
    await page.evaluate((transform) => {
      const parent = document.body.appendChild(document.createElement('div'));
      parent.style.cssText = `position:absolute;top:300px;width:390px;height:390px;transform:${transform}`;
      rx.createTouchControls(input, { parent });
    }, transform);
    const [x, y] = await middleOf(page, '.rx-touch-base');
    const touch = await fingers(page);
    await touch('Start', [0, x, y]);
    await touch('Move', [0, x + dx, y + dy]);
    expect(await page.evaluate('tick(), play.move.value')).toEqual({
      x: expect.closeTo(1),
      y: expect.closeTo(0),
    });
  },
);

test('a thumb slides from one button to the next, and a button is held while any finger is on it', async () => {
  const page = await open(() => {
    start({ a: '<Gamepad>/a', b: '<Gamepad>/b' });
    rx.createTouchControls(input);
  }, PHONE);
  const [a, b] = await Promise.all(
    ['South', 'East'].map((side) => middleOf(page, `[data-control=button${side}]`)),
  );
  const touch = await fingers(page);
  const logs = [];
  for (const step of [
    ['Start', [0, ...b]],
    ['Move', [0, b[0], b[1] - 90]],
    ['Move', [0, ...a]],
    ['Start', [0, ...a], [1, a[0] + 5, a[1]]],
    ['Move', [0, ...b], [1, a[0] + 5, a[1]]],
    ['End'],
  ]) {
    await touch(...step);
    logs.push((await page.tick()).split(' ').sort().join(' '));
  }
  expect(logs).toEqual(['b+', '', 'a+ b-', '', 'b+', 'a- b-']);
});

test('a tap does not click the screen that it has opened, and the next tap does', async () => {
  const page = await open(() => {
    start({ pause: '<Touchscreen>/press' }, [rx.touch({ target: $('game') })]);
    const quit = Object.assign(document.createElement('button'), { onclick: () => window.clicks++ });
    quit.style.cssText = 'position:fixed;inset:0;width:100%;height:100%';
    play.pause.performed$.subscribe(() => document.body.append(quit));
    window.clicks = 0;
  }, PHONE);
  const touch = await fingers(page);
  const tap = async () => {
    await touch('Start', [0, 50, 50]);
    await page.tick();
    await touch('End');
    await page.waitForTimeout(100);
    return page.evaluate('clicks');
  };
  expect([await tap(), await tap()]).toEqual([0, 1]);
});
