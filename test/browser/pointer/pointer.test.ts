import { expect, test } from 'vitest';
import { frames, useTestPage } from '../support';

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

test('a notch of the wheel is 1 in pixels, lines or pages, and with Ctrl it is the browser’s zoom', async () => {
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
    [true, 0],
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

/** The canvas is 100 by 50 pixels, and its box is 300 by 150 at (20, 10). Each case is a style, a point, and its pixel. */
test.each([
  ['border:10px solid;padding:5px', [35, 25], [0, 0]],
  ['border:10px solid;padding:5px 40px;box-sizing:border-box', [270, 145], [100, 50]],
  ['height:300px;object-fit:contain', [20, 85], [0, 0]],
  ['height:300px;object-fit:cover', [20, 10], [25, 0]],
  ['object-fit:none;object-position:right 10px bottom 20px', [210, 90], [0, 0]],
  ['object-fit:scale-down;object-position:25% 4px', [80, 24], [10, 10]],
  ['border:10px solid;transform:scale(.5);transform-origin:0 0', [100, 90], [50, 50]],
  ['padding:10px;zoom:2', [360, 190], [50, 25]],
  ['scale:-1 1', [50, 40], [90, 10]],
  ['top:100px;rotate:90deg', [215, 55], [10, 10]],
])('with %s, positions are those of the picture', async (style, point, pixel) => {
  const page = await open(() => start({}, [rx.mouse({ target: $('game'), units: 'canvas' })]));
  await page.evaluate((style) => ($('game').style.cssText += style), style);
  await page.mouse.move(...point);
  const { x, y } = await read(page, 'position');
  expect([x, y]).toEqual(pixel.map((each) => expect.closeTo(each, 2)));
});

test('in fullscreen, the bars beside the picture do not count', async () => {
  const page = await open(() => {
    Object.assign($('game'), { width: 400, height: 300, onclick: () => $('game').requestFullscreen() });
    start({ aim: rx.vector2('<Mouse>/position') }, [rx.mouse({ target: $('game'), units: 'canvas' })]);
  });
  await page.mouse.click(50, 50);
  await page.waitForFunction('document.fullscreenElement');
  await frames(page);
  const [width, height] = await page.evaluate('tick(), [innerWidth, innerHeight]');
  await page.mouse.move(Math.round((width - (height * 4) / 3) / 2), height / 2);
  expect(await read(page, 'position')).toEqual({ x: expect.closeTo(0, 0), y: expect.closeTo(150, 0) });
});

test('the page is measured only if a position is wanted, and then once a tick', async () => {
  const page = await open(() => {
    start({ look: rx.vector2('<Mouse>/delta') }, [rx.mouse({ target: $('game'), units: 'canvas' })]);
    rx.prompts(play.look).subscribe();
    rx.createUsers(input).unpairedUse$.subscribe();
  });
  const result = await page.evaluate(() => {
    const measure = $('game').getBoundingClientRect;
    let count = 0;
    $('game').getBoundingClientRect = () => (count++, measure.call($('game')));
    const play = () => {
      count = 0;
      for (let i = 1; i <= 200; i++) {
        pointer('pointermove', { clientX: 20 + i * 3, clientY: 40, movementX: 3 });
        if (i % 50 === 0) tick();
      }
      return count;
    };
    const unwanted = play();
    let position;
    const following = input.control('<Mouse>/position').subscribe(({ x }) => (position = Math.round(x)));
    return [unwanted, position, (tick(), play()), (following.unsubscribe(), play())];
  });
  expect(result).toEqual([0, 200, 4, 0]);
});

test.each([
  ['a selection', () => getSelection().selectAllChildren(document.body), [60, 232]],
  [
    'an image',
    () => {
      const image = document.body.appendChild(new Image(200, 100));
      image.src = $('game').toDataURL();
      image.style.cssText = 'position:absolute;left:400px;top:0';
      return image.decode();
    },
    [450, 50],
  ],
])('dragging %s does not take the held button away', async (_, prepare, [x, y]) => {
  const page = await open(() => {
    start({ left: '<Mouse>/leftButton' });
    $('editor').contentEditable = 'false';
    $('editor').textContent = 'Some long text to select';
  });
  await page.evaluate(prepare);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 80, y + 20, { steps: 8 });
  expect(await page.tick()).toBe('left+');
  await page.mouse.up();
  expect(await page.tick()).toBe('left-');
});

test('a drag from the canvas selects nothing, and what the page marks as draggable still drags', async () => {
  const page = await open(() => start({ left: '<Mouse>/leftButton', w: '<Keyboard>/w' }));
  const result = await page.evaluate(() => {
    const allows = (type, target) =>
      target.dispatchEvent(new Event(type, { bubbles: true, cancelable: true }));
    key('keydown', 'KeyW');
    pointer('pointerdown', { buttons: 1 });
    $('button').draggable = true;
    return [allows('selectstart', $('game')), allows('dragstart', $('button')), tick()];
  });
  expect(result).toEqual([false, true, 'w+ left+ w-']);
});

test('a bound button that comes up outside the target opens no menu and goes nowhere', async () => {
  const page = await open(() =>
    start({ w: '<Keyboard>/w', right: '<Mouse>/rightButton', back: '<Mouse>/backButton' }, [
      rx.keyboard(),
      rx.mouse({ target: $('game') }),
    ]),
  );
  const result = await page.evaluate(() => {
    const drag = (from, button, buttons, type) => {
      pointer('pointerdown', { button, buttons }, from);
      pointer('pointerup', { button }, document.body);
      return pointer(type, { button, cancelable: true }, document.body);
    };
    key('keydown', 'KeyW');
    const inside = [drag($('game'), 2, 2, 'contextmenu'), drag($('game'), 3, 8, 'mouseup'), tick()];
    return [...inside, drag(document.body, 2, 2, 'contextmenu'), tick()];
  });
  expect(result).toEqual([false, false, 'w+ right+ right- back+ back-', true, 'w-']);
});

test('on macOS, Ctrl and the bound left button open no menu', async () => {
  const page = await open(() => start({ left: '<Mouse>/leftButton' }));
  const result = await page.evaluate(() => {
    pointer('pointerdown', { buttons: 1, ctrlKey: true });
    return [pointer('contextmenu', { buttons: 1, ctrlKey: true, cancelable: true }), tick()];
  });
  expect(result).toEqual([false, 'left+']);
});

test("a slow notch of a wheel fires a button once, and a touchpad's small steps never do", async () => {
  const page = await open(() => start({ next: '<Mouse>/scroll/down' }));
  const logs = await page.evaluate(() => {
    const wheel = ({ wheelDeltaY, ...init }) => {
      const event = new WheelEvent('wheel', { bubbles: true, ...init });
      $('game').dispatchEvent(Object.defineProperty(event, 'wheelDeltaY', { value: wheelDeltaY }));
      return [tick(), tick()].join(' ').trim();
    };
    const notches = [
      { deltaY: 4.000244140625 },
      { deltaY: 1, deltaMode: 1 },
      { deltaY: 33.3, wheelDeltaY: -120 },
    ];
    const touchpad = [1, 2, 4, 4.5, 12, 40].map((deltaY) => ({ deltaY, wheelDeltaY: -3 * deltaY }));
    return [notches.map(wheel), touchpad.map(wheel).join().includes('+')];
  });
  expect(logs).toEqual([Array(3).fill('next+ next-'), false]);
});

test('unadjusted movement is asked for, and an ordinary lock where it is refused', async () => {
  const page = await open(() => {
    const request = Element.prototype.requestPointerLock;
    window.asked = [];
    $('game').requestPointerLock = (options) => {
      asked.push(!!options?.unadjustedMovement);
      return options ? Promise.reject(new DOMException('', 'NotSupportedError')) : request.call($('game'));
    };
    rx.pointerLock($('game'), { unadjustedMovement: true }).subscribe((locked) => (window.locked = locked));
  });
  await page.mouse.click(50, 50);
  await page.waitForFunction('locked');
  expect(await page.evaluate('asked')).toEqual([true, false]);
});

test('the click that takes the lock is no input, and the next one is', async () => {
  const page = await open(game);
  await page.evaluate(() => void rx.pointerLock($('game')).subscribe((locked) => (window.locked = locked)));
  await page.mouse.click(50, 50);
  await page.waitForFunction('locked');
  expect(await page.tick()).toBe('');
  await page.mouse.click(50, 50);
  expect(await page.tick()).toBe('left+ left-');
});

test('where the lock is never granted, only the first click is lost', async () => {
  const page = await open(game);
  await page.evaluate(() => {
    $('game').requestPointerLock = () => Promise.reject(new DOMException('', 'SecurityError'));
    rx.pointerLock($('game')).subscribe();
  });
  await page.mouse.click(50, 50);
  await page.mouse.click(50, 50);
  expect(await page.tick()).toBe('left+ left-');
});

test('a second button counts during a drag from outside, whose own button does not', async () => {
  const page = await open(game);
  await page.mouse.move(600, 50);
  await page.mouse.down();
  await page.mouse.move(50, 50);
  await page.mouse.down({ button: 'middle' });
  await page.mouse.move(60, 50);
  await page.mouse.up({ button: 'middle' });
  await page.mouse.up();
  expect(await page.tick()).toBe('middle+ middle-');
});

test('a target that has moved is measured again, though the scheduler has stood still', async () => {
  const page = await open(() =>
    start({ aim: rx.vector2('<Mouse>/position') }, [rx.mouse({ target: $('game') })]),
  );
  await page.mouse.move(100, 50);
  await page.evaluate(() => ($('game').style.left = '70px'));
  await page.waitForTimeout(200);
  await page.mouse.move(110, 50);
  expect(await read(page, 'position')).toEqual({ x: 40, y: 40 });
});

test('dropSpikes drops a single huge step under the lock, and nothing of a flick or outside the lock', async () => {
  const page = await open(() => start({}, [rx.mouse({ dropSpikes: true })]));
  const sums = await page.evaluate(() => {
    const sum = (steps) => {
      for (const movementX of steps) pointer('pointermove', { movementX });
      return (tick(), input.devices[0].control('delta').value.x);
    };
    const unlocked = sum([2, 900, 2]);
    Object.defineProperty(document, 'pointerLockElement', { value: $('game') });
    return [
      unlocked,
      ...[
        [3, -700, 3],
        [3, 800, -800, 3],
        [3, 400, 300, 40],
        [40, 150, 600, 90],
      ].map(sum),
    ];
  });
  expect(sums).toEqual([904, 6, 6, 743, 880]);
});

test.each(['mouse', 'pen', 'touch'])(
  'a subscriber to a press or release of the %s reads its position from another action',
  async (pointerType) => {
    const page = await open(() => {
      start({}, [rx.mouse(), rx.touch()]);
      const press = rx.createAction(input, rx.button('<Pointer>/press'));
      const point = rx.createAction(input, rx.vector2('<Pointer>/position'));
      window.seen = [];
      press.events$.subscribe(({ phase }) => phase !== 'started' && seen.push(point.value.x));
    });
    const seen = await page.evaluate((pointerType) => {
      for (const clientX of [100, 500]) {
        pointer('pointerdown', { pointerType, buttons: 1, clientX, clientY: 50 });
        pointer('pointerup', { pointerType, clientX: clientX + 1, clientY: 50 });
        tick();
      }
      return seen;
    }, pointerType);
    expect(seen).toEqual([100, 101, 500, 501]);
  },
);

test.each([
  ['joins a player', { join: 'button' }],
  ['switches a player back from a pad', {}],
])(
  'the click that %s is where the mouse has rested, though it moves on in that frame',
  async (_, options) => {
    const page = await open(() => start({}, [rx.mouse()]));
    await page.evaluate((options) => {
      const controls = rx.defineControls({
        maps: { play: { fire: rx.button('<Mouse>/leftButton'), aim: rx.vector2('<Mouse>/position') } },
        schemes: { desk: ['<Mouse>'], pad: ['<Gamepad>'] },
      });
      const players = rx.createPlayers(input, controls, options);
      if (!options.join) players.add({ devices: [input.addDevice('Gamepad')] });
      window.shots = [];
      players.each$.subscribe(({ actions: { play } }) =>
        play.fire.performed$.subscribe(() => shots.push(play.aim.value)),
      );
    }, options);
    await page.mouse.move(600, 225);
    await page.tick();
    await page.mouse.down();
    await page.mouse.move(650, 225);
    await page.tick();
    expect(await page.evaluate('shots')).toEqual([{ x: 600, y: 225 }]);
  },
);
