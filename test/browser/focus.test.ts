import { expect, test } from 'vitest';
import { frames, useTestPage } from './support';

const open = useTestPage();
const game = () => {
  const onRelease = (path) => rx.button(path, { interactions: [rx.press('release')] });
  plugPad(0);
  start({
    key: onRelease('<Keyboard>/space'),
    click: onRelease('<Mouse>/leftButton'),
    pad: onRelease('<Gamepad>/a'),
    w: '<Keyboard>/w',
  });
};

test('when the focus really leaves, everything is canceled and nothing performs', async () => {
  const page = await open(game);
  await page.mouse.move(50, 50);
  await page.mouse.down();
  await page.keyboard.down('Space');
  await page.evaluate(() => (movePad(0, [1]), tick(), $('frame').contentWindow.focus()));
  await frames(page);
  expect(await page.tick()).toBe('key- click- pad-');
  expect(await page.evaluate(() => (movePad(0, [1, 1]), tick(), play.pad.pressed))).toBe(false);
});

test('a press just before the focus leaves is not lost, and focus moving within the page cancels nothing', async () => {
  const page = await open(game);
  await page.keyboard.down('w');
  for (const id of ['#button', '#game']) await page.focus(id);
  expect(await page.tick()).toBe('w+');
  expect(
    await page.evaluate(
      () => (key('keyup', 'KeyW'), key('keydown', 'KeyW'), dispatchEvent(new Event('blur')), tick()),
    ),
  ).toBe('w- w+ w-');
});

test('a hidden tab queues nothing, and its return replays nothing stale', async () => {
  const page = await open(game);
  const logs = await page.evaluate(() => {
    key('keydown', 'Space');
    tick();
    key('keydown', 'KeyW');
    setHidden(true);
    const { serial } = input.queue;
    for (let i = 0; i < 1000; i++) key(i % 2 ? 'keyup' : 'keydown', 'KeyW');
    const queued = input.queue.serial - serial;
    setHidden(false);
    return [queued, tick(), (key('keydown', 'KeyW'), tick())];
  });
  expect(logs).toEqual([0, 'key-', 'w+']);
});

test('there is one animation-frame loop, and dispose leaves no listener and no request', async () => {
  const page = await open(() => {
    const [listeners, requests] = [new Set(), new Set()];
    const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
    const [request, cancel] = [requestAnimationFrame, cancelAnimationFrame];
    const same = (target, type, listener, options) => (each) =>
      each.target === target &&
      each.type === type &&
      each.listener === listener &&
      each.capture === !!options?.capture;
    Object.assign(EventTarget.prototype, {
      addEventListener(type, listener, options) {
        listeners.add({ target: this, type, listener, capture: !!options?.capture });
        add.call(this, type, listener, options);
      },
      removeEventListener(type, listener, options) {
        listeners.delete([...listeners].find(same(this, type, listener, options)));
        remove.call(this, type, listener, options);
      },
    });
    window.requestAnimationFrame = (work) => {
      const id = request((time) => (requests.delete(id), work(time)));
      requests.add(id);
      return id;
    };
    window.cancelAnimationFrame = (id) => (requests.delete(id), cancel(id));
    const inputs = [rx.createInput(), rx.createInput()];
    for (const input of inputs)
      rx.createAction(input, rx.button('<Keyboard>/w', { interactions: [rx.hold(9e4)] }).pipe(rx.pulse(9e4)));
    rx.createTouchControls(inputs[0]);
    rx.createInspector(inputs[1]);
    key('keydown', 'KeyW');
    window.finish = () => {
      const before = [listeners.size > 0, requests.size];
      for (const input of inputs) input.dispose();
      return [
        ...before,
        listeners.size,
        requests.size,
        document.querySelectorAll('.rx-touch,.rx-inspector').length,
      ];
    };
  });
  await expect.poll(() => page.evaluate('rx.frameScheduler.frame')).toBeGreaterThan(3);
  expect(await page.evaluate('finish()')).toEqual([true, 1, 0, 0, 0]);
});

test.each(['document', 'document.body', 'document.documentElement'])(
  'with %s as the target, a click that moves the focus to the body cancels nothing',
  async (target) => {
    const page = await open(`start({ w: '<Keyboard>/w' }, [rx.keyboard({ target: ${target} })])`);
    await page.focus('#button');
    await page.keyboard.down('w');
    await page.mouse.click(700, 100);
    expect([await page.tick(), await page.evaluate('document.activeElement.localName')]).toEqual([
      'w+',
      'body',
    ]);
  },
);

test.each(['contentWindow', 'contentDocument', 'contentDocument.documentElement'])(
  "another frame's %s is a target like any other",
  async (part) => {
    const page = await open(`{
      const target = $('frame').${part};
      start({ w: '<Keyboard>/w', left: '<Mouse>/leftButton' }, [rx.keyboard({ target }), rx.mouse({ target })]);
    }`);
    const { x, y } = await page.locator('#frame').boundingBox();
    await page.mouse.click(x + 22, y + 17);
    await page.keyboard.down('w');
    expect(await page.tick()).toBe('left+ left- w+');
    const position = await page.evaluate(() => input.devices[1].control('position').value);
    expect([Math.round(position.x), Math.round(position.y)]).toEqual([20, 15]);
    await page.focus('#button');
    await expect.poll(page.tick).toBe('w-');
  },
);

test.each(['undefined', "$('game')"])(
  'a game in an iframe takes the keys back on a click, though its engine prevents mousedown (target: %s)',
  async (target) => {
    const page = await open(() => {}, { path: 'host' });
    const game = page.frames()[1];
    await game.evaluate(`{
      start({ down: '<Keyboard>/downArrow' }, [rx.keyboard({ target: ${target} })]);
      addEventListener('mousedown', (event) => event.preventDefault());
    }`);
    await page.mouse.click(700, 100);
    await page.mouse.click(50, 50);
    await page.keyboard.press('ArrowDown');
    await frames(page);
    expect([await game.evaluate('tick()'), await page.evaluate('scrollY')]).toEqual(['down+ down-', 0]);
  },
);

test('a browser source that throws as it starts leaves no listener and no device', async () => {
  const page = await open(() => start({}, []));
  const left = await page.evaluate(() => {
    const target = $('game');
    let count = 0;
    const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
    Object.assign(EventTarget.prototype, {
      addEventListener(...args) {
        if (this === target) throw new Error('broken');
        count++;
        add.apply(this, args);
      },
      removeEventListener(...args) {
        count--;
        remove.apply(this, args);
      },
    });
    return ['keyboard', 'mouse', 'touch'].map((name) => {
      try {
        input.addSource(rx[name]({ target }));
      } catch ({ message }) {
        return [message, count, input.devices.length];
      }
    });
  });
  expect(left).toEqual(Array(3).fill(['broken', 0, 0]));
});

test("another frame's events keep their times, though they are handled late", async () => {
  const page = await open(`{
    const target = $('frame').contentWindow;
    const skew = target.performance.timeOrigin - performance.timeOrigin;
    target.addEventListener('keydown', ({ timeStamp }) => {
      window.pressedAt = timeStamp + skew;
      for (const end = performance.now() + 300; performance.now() < end; );
    }, true);
    start({ w: '<Keyboard>/w' }, [rx.keyboard({ target })]);
    target.focus();
  }`);
  await page.keyboard.down('w');
  await page.tick();
  expect(await page.evaluate('Math.abs(play.w.lastEvent.time - pressedAt)')).toBeLessThan(150);
});
