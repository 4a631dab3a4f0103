import { expect, test } from 'vitest';
import { useBrowser, useBundleServer } from './support';

const bundle = { entryPoints: ['test/browser/support/inPage.ts'] };
/** As in many games, the root element has no height. */
const GAME = `<!doctype html><body style="margin:0"><canvas style="position:absolute;inset:0"></canvas><script src="/page.js"></script>`;
const htmlAt = (url) =>
  url.startsWith('/host?')
    ? `<!doctype html><body style="margin:0;height:5000px"><iframe src="${url.slice(6)}" style="height:400px;border:0"></iframe>`
    : GAME;
const [serveHost, serveGame] = [useBundleServer(bundle, htmlAt), useBundleServer(bundle, htmlAt)];
let otherOrigin;
const open = useBrowser(async () => {
  otherOrigin = await serveGame();
  return serveHost();
});

/** Runs in the iframe. Its loop ticks on animation frames, unless it is `paused`. */
function runGame() {
  start({ jump: '<Keyboard>/space', left: '<Keyboard>/a' });
  Object.assign(window, { heard: [], repeats: 0, keysUp: 0, paused: false });
  addEventListener('keyup', () => keysUp++);
  play.left.pipe(rx.repeatWhileHeld(50, 10)).subscribe(() => repeats++);
  const viewport = document.body.appendChild(document.createElement('div'));
  viewport.style.cssText = 'position: fixed; inset: 0';
  new IntersectionObserver((entries) => (window.inView = entries.at(-1).isIntersecting)).observe(viewport);
  requestAnimationFrame(function loop() {
    requestAnimationFrame(loop);
    if (!paused) heard.push(...tick().split(' ').filter(Boolean));
  });
}

async function openGame(origin = otherOrigin) {
  const page = await open(`host?${origin}`);
  const game = page.frames()[1];
  await game.evaluate(runGame);
  await page.mouse.click(50, 50);
  const until = (code) => expect.poll(() => game.evaluate(code)).toBe(true);
  return {
    page,
    game,
    until,
    async scrollTo(y) {
      await page.evaluate((y) => scrollTo(0, y), y);
      await until(`window.inView === ${y < 400}`);
    },
    async jump(times) {
      const before = await game.evaluate('keysUp');
      for (let i = 0; i < times; i++) await page.keyboard.press('Space');
      await until(`keysUp === ${before + times}`);
    },
    noTickFor: (ms) => until(`performance.now() - input.scheduler.now() > ${ms}`),
    /** What was heard up to a tick after this call. */
    async heard() {
      const frame = await game.evaluate('paused = false, input.scheduler.frame');
      await until(`input.scheduler.frame > ${frame}`);
      return game.evaluate('heard.splice(0).join(" ")');
    },
  };
}

test('an iframe of another origin drops the presses that it got out of view, and hears those after its return', async () => {
  const { scrollTo, jump, noTickFor, heard } = await openGame();
  await scrollTo(3000);
  await noTickFor(300);
  await jump(5);
  await scrollTo(0);
  expect(await heard()).toBe('');
  await jump(1);
  expect(await heard()).toBe('jump+ jump-');
});

test('a key that was held then is canceled at the last tick, so its repeats do not catch up', async () => {
  const { page, game, until, scrollTo, noTickFor, heard } = await openGame();
  await page.keyboard.down('a');
  await until('repeats > 1');
  await scrollTo(3000);
  await noTickFor(300);
  const repeats = await game.evaluate('repeats');
  await scrollTo(0);
  expect([await heard(), await game.evaluate('repeats')]).toEqual(['left+ left-', repeats]);
});

test.each([
  ['in full view', [0]],
  ['half in view', [200]],
  ['that has been out of view meanwhile', [3000, 0]],
])('a paused loop loses no press in an iframe %s', async (_, places) => {
  const { game, scrollTo, jump, noTickFor, heard } = await openGame();
  await game.evaluate('paused = true');
  await noTickFor(300);
  for (const y of places) await scrollTo(y);
  await jump(2);
  await noTickFor(600);
  expect(await heard()).toBe('jump+ jump- jump+ jump-');
});

test('a stall loses no press in an iframe that is in view', async () => {
  const { game, heard } = await openGame();
  await game.evaluate(() => {
    key('keydown', 'Space');
    for (const end = performance.now() + 300; performance.now() < end;);
  });
  expect(await heard()).toBe('jump+');
});

test('an iframe whose ticks go on out of view hears its input', async () => {
  const { game, scrollTo } = await openGame('/');
  await scrollTo(3000);
  const log = await game.evaluate(() => {
    // The clock is held, so that a slow machine cannot make a frame long.
    let now = performance.now();
    performance.now = () => now;
    paused = true;
    tick();
    return Array.from({ length: 30 }, (_, frame) => {
      now += 20;
      if (frame === 20) key('keydown', 'Space');
      return tick();
    }).join('');
  });
  expect(log).toBe('jump+');
});

test('the sources of an iframe share one element, which goes with them', async () => {
  const { game } = await openGame();
  const count = () => game.evaluate('document.documentElement.children.length');
  expect(await count()).toBe(3);
  await game.evaluate('input.dispose()');
  expect(await count()).toBe(2);
});
