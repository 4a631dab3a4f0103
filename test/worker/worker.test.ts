import { expect, test } from 'vitest';
import { useTestPage } from '../browser/support';

const open = useTestPage();

/** Runs in a worker. It tells the page of each event, with its time on the page's clock. */
function game() {
  onmessage = ({ data: { port, timeOrigin, code } }) => {
    if (code) return void eval(code);
    self.input = rx.createBareInput({ sources: [rx.forwardedInput(port)] });
    const play = {
      jump: rx.button(['<Keyboard>/space', '<Gamepad>/buttonSouth']),
      letGo: rx.button('<Keyboard>/w', { interactions: [rx.press('release')] }),
      look: rx.vector2('<Mouse>/delta'),
    };
    self.set = rx.createActions(input, rx.defineControls({ maps: { play } }));
    set.events$.subscribe(({ action, phase, time, value, control }) => {
      postMessage({
        text: `${action.name} ${phase}`,
        time: time + performance.timeOrigin - timeOrigin,
        value,
      });
      if (phase === 'performed') rx.rumble(control.device, { strong: 0.5, duration: 60_000 }).subscribe();
    });
    input.scheduler.frames$.subscribe(({ frame }) => frame === 5 && postMessage({ text: 'running' }));
  };
}

/** The page's input never ticks by itself, so none of its frames can overtake an event on its way. */
const TICKED_BY_HAND = { options: '{ scheduler: new rx.FrameScheduler() }', before: 'input.update()' };

/** `prelude` runs in the worker before the library does. */
async function startWorker(page, prelude = '') {
  await page.evaluate(
    ([game, prelude]) => {
      window.heard = [];
      const imitation = `${prelude}; self.window = self; importScripts('${location.origin}/page.js'); delete self.window;`;
      const port = rx.forwardInput(input);
      window.worker = new Worker(URL.createObjectURL(new Blob([`${imitation} (${game})()`])));
      worker.onmessage = ({ data }) => heard.push(data);
      worker.postMessage({ port, timeOrigin: performance.timeOrigin }, [port]);
    },
    [String(game), prelude],
  );
  await textsOf(page).toContain('running');
}

const textsOf = (page) => expect.poll(() => page.evaluate(() => heard.map(({ text }) => text)));

async function openGame({ options = '', before = '', prelude = '' } = {}) {
  const page = await open(`window.input = rx.createInput(${options}); ${before}`);
  await startWorker(page, prelude);
  const texts = () => textsOf(page);
  const inWorker = (code) => page.evaluate((code) => worker.postMessage({ code }), code);
  const keepBusy = async () => {
    await inWorker(`postMessage({ text: 'busy' }); for (const end = Date.now() + 3000; Date.now() < end; );`);
    await texts().toContain('busy');
  };
  const scrolls = (code = 'Space') =>
    expect.poll(() => page.evaluate((code) => [key('keydown', code), key('keyup', code)][0], code));
  return { page, texts, inWorker, keepBusy, scrolls };
}

test('what the worker has bound loses its default on the page, until it is disabled or disposed', async () => {
  const { page, inWorker, scrolls } = await openGame();
  await scrolls().toBe(false);
  expect(await page.evaluate(() => key('keydown', 'ArrowDown'))).toBe(true);
  await inWorker('set.disable()');
  await scrolls().toBe(true);
  await inWorker('set.enable()');
  await scrolls().toBe(false);
  await inWorker('input.dispose()');
  await scrolls().toBe(true);
});

test('a shortcut that the worker has bound is the game’s, and its key alone stays the page’s', async () => {
  const { page, inWorker } = await openGame();
  await inWorker(`rx.createAction(input, rx.button(rx.chord(['<Keyboard>/ctrl', '<Keyboard>/s'])))`);
  const allowed = () => [
    key('keydown', 'KeyS', { ctrlKey: true }),
    key('keydown', 'Space', { ctrlKey: true }),
    key('keydown', 'KeyS'),
  ];
  await expect.poll(() => page.evaluate(allowed)).toEqual([false, true, true]);
});

test('presses keep their times while the worker is busy, and movement adds up', async () => {
  const { page, texts, keepBusy } = await openGame(TICKED_BY_HAND);
  await page.evaluate(() =>
    ['keydown', 'keyup'].forEach((type) => addEventListener(type, (e) => (window[type] = e.timeStamp))),
  );
  await keepBusy();
  await page.keyboard.press('Space', { delay: 60 });
  await page.evaluate(() => [3, 4].forEach((movementX) => pointer('pointermove', { movementX })));
  await texts().toContain('look performed');
  const [heard, down, up] = await page.evaluate('[heard, keydown, keyup]');
  const event = (text) => heard.find((each) => each.text === text);
  expect([event('jump performed').time, event('jump canceled').time]).toEqual([
    expect.closeTo(down, 0),
    expect.closeTo(up, 0),
  ]);
  expect(event('look performed').value).toEqual({ x: 7, y: 0 });
});

test('a press that a frame of the page has overtaken counts as at that frame, as on the main thread', async () => {
  const { page, texts, keepBusy } = await openGame(TICKED_BY_HAND);
  await keepBusy();
  const frameTime = await page.evaluate(async () => {
    const wait = () => new Promise((resolve) => setTimeout(resolve, 20));
    const event = new KeyboardEvent('keydown', { code: 'Space', bubbles: true });
    await wait();
    input.scheduler.tick(performance.now());
    await wait();
    document.body.dispatchEvent(event);
    return input.scheduler.now();
  });
  await texts().toContain('jump performed');
  const time = await page.evaluate(() => heard.find(({ text }) => text === 'jump performed').time);
  expect(time).toBeCloseTo(frameTime, 0);
});

test('a key that was down before the worker began is held, and a loss of focus cancels it', async () => {
  const { page, texts } = await openGame({ before: `key('keydown', 'KeyW')` });
  await texts().toContain('letGo started');
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  await texts().toContain('letGo canceled');
  await texts().not.toContain('letGo performed');
});

test('a pad that comes later plays and rumbles, stops when the focus goes, and is lost with the page', async () => {
  const { page, texts, inWorker } = await openGame();
  await page.evaluate(() => (plugPad(0), movePad(0, [1])));
  await expect.poll(() => page.evaluate('effects')).toEqual([0.5]);
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  await expect.poll(() => page.evaluate('effects')).toEqual([0.5, 'stop']);
  await inWorker(
    'input.deviceChanges$.subscribe(({ type, device }) => postMessage({ text: `${device.layout} ${type}` })); postMessage({ text: "told" })',
  );
  await texts().toContain('told');
  await page.evaluate('input.dispose()');
  await texts().toContain('DualShockGamepad disconnected');
});

test('a terminated worker gives its keys back, and its rumble stops', async () => {
  const { page, scrolls } = await openGame();
  await page.evaluate(() => (plugPad(0), movePad(0, [1])));
  await expect.poll(() => page.evaluate('effects')).toEqual([0.5]);
  await scrolls().toBe(false);
  await page.evaluate('worker.terminate()');
  await scrolls().toBe(true);
  expect(await page.evaluate('effects')).toEqual([0.5, 'stop']);
});

test('a new worker takes over from a terminated one, also without Web Locks', async () => {
  const { page, texts, inWorker, scrolls } = await openGame({
    prelude: 'delete WorkerNavigator.prototype.locks',
  });
  await inWorker(`rx.createAction(input, rx.button('<Keyboard>/downArrow'))`);
  await scrolls('ArrowDown').toBe(false);
  await page.evaluate('worker.terminate()');
  await startWorker(page);
  await page.keyboard.press('Space');
  await texts().toContain('jump performed');
  await scrolls().toBe(false);
  await scrolls('ArrowDown').toBe(true);
});

test('a lock that the page cannot see, as one of another origin, does not end the forwarding', async () => {
  const { page, texts, scrolls } = await openGame({
    prelude: 'navigator.locks.request = (_, hold) => hold()',
  });
  await scrolls().toBe(false);
  // Requests are answered in order, so the page has had its answer after this one.
  await page.evaluate(() => navigator.locks.query().then(() => navigator.locks.request('later', () => {})));
  await page.keyboard.down('w');
  await texts().toContain('letGo started');
});

test.each([`dispatchEvent(new Event('blur'))`, 'setHidden(true)'])(
  'an endless rumble stops and completes after %s',
  async (loseFocus) => {
    const { page, texts, inWorker } = await openGame({ before: 'plugPad(0)' });
    await inWorker(`input.control('<Gamepad>/start').subscribe((down) => {
      if (!down) return;
      const pad = input.devices.find((device) => device.matches('<Gamepad>'));
      rx.rumble(pad, { duration: Infinity }).subscribe({ complete: () => postMessage({ text: 'still' }) });
    })`);
    await page.evaluate(() => movePad(0, { 9: 1 }));
    await expect.poll(() => page.evaluate('effects')).toContain(1);
    await page.evaluate(loseFocus);
    await texts().toContain('still');
    await expect.poll(() => page.evaluate('effects.at(-1)')).toBe('stop');
  },
);
