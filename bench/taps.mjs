// Short taps on a pad in Chromium: how many a game at 30 and 60 Hz sees, and what the reads between its frames cost.
import { launch } from '../scripts/browser.mjs';
import { pageOpener } from './pages.mjs';
import { median } from './work.mjs';

const ROUNDS = 3;
const TAPS = 100;
const GAMES = [
  ['rx-input', true],
  ['rx-input', false],
  ['Excalibur', true],
];

const browser = await launch();
const open = await pageOpener(browser, 'bench/tapsPage.mjs');

async function measure(name, options) {
  const page = await open();
  const devTools = await page.context().newCDPSession(page);
  const metrics = async () =>
    Object.fromEntries((await devTools.send('Performance.getMetrics')).metrics.map((m) => [m.name, m.value]));
  await devTools.send('Performance.enable');
  const playing = page.evaluate((args) => window.bench.play(...args), [name, options]);
  // Leave out the time of loading.
  await page.waitForTimeout(1000);
  const before = await metrics();
  const result = await playing;
  const after = await metrics();
  await page.close();
  return { ...result, load: (after.ThreadTime - before.ThreadTime) / (after.Timestamp - before.Timestamp) };
}

const runs = new Map();
for (let round = 0; round < ROUNDS; round++) {
  for (const every of [2, 1]) {
    for (const [name, hasPad] of GAMES) {
      const label = `${name} at ${60 / every} Hz${hasPad ? '' : ', without a pad'}`;
      runs.set(label, [...(runs.get(label) ?? []), await measure(name, { every, hasPad, count: TAPS })]);
    }
  }
}

const rowOf = (results) => ({
  [`of ${TAPS} taps, in each round`]: results.map(({ seen }) => seen).join(', '),
  'reads a frame': +median(results.map(({ readsPerFrame }) => readsPerFrame)).toFixed(1),
  '% of a core': +(100 * median(results.map(({ load }) => load))).toFixed(2),
});
console.log(`Taps of 16 ms: ${ROUNDS} rounds, and the median load of the page's main thread`);
console.table(Object.fromEntries([...runs].map(([label, results]) => [label, rowOf(results)])));
await browser.close();
