// Four pads in Chromium: rx-input beside its peers, taking turns, as medians and ratios.
import { cpus } from 'node:os';
import { launch } from '../scripts/browser.mjs';
import { contenders } from './contenders.mjs';
import { PAGES, pageOpener } from './pages.mjs';
import { median } from './work.mjs';

const ROUNDS = 15;
const SAMPLE_MS = 25;
const PEERS = ['Excalibur', 'PlayCanvas', 'joymap', '@brianchirls/game-input', 'plain RxJS'];
/** Names on the command line narrow the field. */
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(contenders);

const browser = await launch();
const open = await pageOpener(browser, 'bench/page.mjs');

// Pages of its own for each, so that none warms up or spoils the code of another.
const runners = [];
for (const name of names.flatMap((each) => Array(PAGES).fill(each))) {
  const page = await open();
  await page.evaluate((name) => window.bench.setUp(name), name);
  const sample = (busy, frames) => page.evaluate((args) => window.bench.sample(...args), [busy, frames]);
  runners.push({ name, sample, idle: [], busy: [], frames: { idle: 8, busy: 8 } });
}

for (let round = -10; round < ROUNDS; round++) {
  for (const mode of ['busy', 'idle']) {
    for (const runner of runners) {
      const ns = await runner.sample(mode === 'busy', runner.frames[mode]);
      if (round >= 0) runner[mode].push(ns);
      // The rounds before 0 warm up, and find a number of frames that the clock can time. Presses come in cycles of 8.
      else
        runner.frames[mode] = Math.min(runner.frames[mode] * 16, 8 * Math.ceil((SAMPLE_MS * 1e6) / ns / 8));
    }
  }
}

const timesOf = (name, mode) =>
  runners.filter((runner) => runner.name === name).map((runner) => median(runner[mode]));
const timeOf = (name, mode) => median(timesOf(name, mode));
const fastest = (mode) =>
  Math.min(...PEERS.filter((name) => names.includes(name)).map((name) => timeOf(name, mode)));
const columns = (name, mode) => ({
  [`${mode}: ns`]: Math.round(timeOf(name, mode)),
  [`${mode} / fastest peer`]: +(timeOf(name, mode) / fastest(mode)).toFixed(2),
  [`${mode}: best and worst page`]: [Math.min, Math.max]
    .map((pick) => (pick(...timesOf(name, mode)) / fastest(mode)).toFixed(2))
    .join(' to '),
});
console.log(
  `Chromium ${browser.version()}, ${cpus()[0].model}, ${cpus().length} cores; medians of ${PAGES} pages and ${ROUNDS} rounds, per frame`,
);
console.table(
  Object.fromEntries(names.map((name) => [name, { ...columns(name, 'idle'), ...columns(name, 'busy') }])),
);

const page = await open();
await page.evaluate(() => window.bench.watchKeys());
for (let i = 0; i < 50; i++) await page.keyboard.press('Space', { delay: 20 + (i % 17) });
await page.waitForFunction(() => window.waits.length === 50);
const waits = await page.evaluate(() => window.waits);
console.log(
  `Key presses that reached their subscriber in the next frame: ${waits.filter((frames) => frames === 1).length} of 50`,
);
await browser.close();
