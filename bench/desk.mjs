// Keyboard and mouse in Chromium: rx-input beside its peers, taking turns, less the cost of dispatching to nobody.
import { launch } from '../scripts/browser.mjs';
import { pageOpener } from './pages.mjs';
import { median } from './work.mjs';

const ROUNDS = 41;
const FRAMES = 2000;
const NAMES = ['rx-input', 'rx-input, position bound too', 'PlayCanvas', 'game-inputs'];

const browser = await launch();
const open = await pageOpener(browser, 'bench/deskPage.mjs');
const runners = [];
for (const name of ['', ...NAMES]) {
  const page = await open();
  await page.evaluate((name) => window.bench.setUp(name), name);
  runners.push({ name, page, times: [] });
}

for (let round = -10; round < ROUNDS; round++) {
  for (const { name, page, times } of runners) {
    const { ns, forward, look } = await page.evaluate((frames) => window.bench.sample(frames), FRAMES);
    if (name && (forward !== 0.5 || look !== 12))
      throw new Error(`${name} walked ${forward} and looked ${look}`);
    if (round >= 0) times.push(ns);
  }
}

async function forcedLayouts(page) {
  const devTools = await page.context().newCDPSession(page);
  const count = async () =>
    (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
  await devTools.send('Performance.enable');
  const before = await count();
  await page.evaluate(() => window.bench.playBesideHud());
  return (await count()) - before;
}

const timeOf = (name) =>
  median(runners.find((runner) => runner.name === name).times) - median(runners[0].times);
const rows = {};
for (const { name, page } of runners.slice(1)) {
  rows[name] = {
    ns: Math.round(timeOf(name)),
    '/ PlayCanvas': +(timeOf(name) / timeOf('PlayCanvas')).toFixed(2),
    '/ game-inputs': +(timeOf(name) / timeOf('game-inputs')).toFixed(2),
    'layouts in 50 frames': await forcedLayouts(page),
  };
}
console.log(
  `Keyboard and mouse: medians of ${ROUNDS} rounds, per frame, less ${Math.round(median(runners[0].times))} ns of dispatch`,
);
console.table(rows);
await browser.close();
