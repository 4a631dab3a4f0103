// Keyboard and mouse in Chromium: rx-input beside its peers, taking turns, less the cost of dispatching to nobody.
import { launch } from '../scripts/browser.mjs';
import { PAGES, pageOpener } from './pages.mjs';
import { median } from './work.mjs';

const ROUNDS = 15;
const FRAMES = 2000;
const NOBODY = '';
const NAMES = ['rx-input', 'rx-input, position bound too', 'PlayCanvas', 'game-inputs'];

const browser = await launch();
const open = await pageOpener(browser, 'bench/deskPage.mjs');
const runners = [];
for (const name of [NOBODY, ...NAMES].flatMap((each) => Array(PAGES).fill(each))) {
  const page = await open();
  await page.evaluate((name) => window.bench.setUp(name), name);
  runners.push({ name, page, times: [] });
}

for (let round = -10; round < ROUNDS; round++) {
  for (const { name, page, times } of runners) {
    const { ns, forward, look } = await page.evaluate((frames) => window.bench.sample(frames), FRAMES);
    if (name !== NOBODY && (forward !== 0.5 || look !== 12))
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

const runnersOf = (name) => runners.filter((runner) => runner.name === name);
const wholeTimeOf = (name) => median(runnersOf(name).map(({ times }) => median(times)));
const timeOf = (name) => wholeTimeOf(name) - wholeTimeOf(NOBODY);
const rows = {};
for (const name of NAMES) {
  rows[name] = {
    ns: Math.round(timeOf(name)),
    '/ PlayCanvas': +(timeOf(name) / timeOf('PlayCanvas')).toFixed(2),
    '/ game-inputs': +(timeOf(name) / timeOf('game-inputs')).toFixed(2),
    'layouts in 50 frames': await forcedLayouts(runnersOf(name)[0].page),
  };
}
console.log(
  `Keyboard and mouse: medians of ${PAGES} pages and ${ROUNDS} rounds, per frame, less ${Math.round(wholeTimeOf(NOBODY))} ns of dispatch`,
);
console.table(rows);
await browser.close();
