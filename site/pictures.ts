// `npm run site:pictures [name…]`: plays each example for a moment, and saves its picture beside it.
import { writeFileSync } from 'node:fs';
import type { BrowserContext, Page } from 'playwright-core';
import { createServer } from 'vite';
import { launch } from '../scripts/browser.mjs';
import { readExamples } from './examples.ts';

const WIDTH = 800;
const HEIGHT = 450;
const PICTURE_WIDTH = 480;

/** The keys that are held for an example's picture. */
const HELD_KEYS: Record<string, readonly string[]> = {
  platformer: ['d', 'Space'],
  arena: ['Space', 'Enter'],
  react: ['w', 'd', 'Space'],
  'fixed-step': ['Space'],
  unity: ['d', 'e'],
  merge: ['f'],
  xr: ['Space', 's'],
  room: ['d'],
  worker: ['Space'],
};
const NEED_TWO_TABS = ['duel', 'room'];

async function open(context: BrowserContext, name: string): Promise<Page> {
  const page = await context.newPage();
  await page.goto(`${name}/`, { waitUntil: 'networkidle', timeout: 120_000 });
  await page.addStyleTag({ content: 'h1, .lead { display: none !important }' });
  return page;
}

async function takePicture(context: BrowserContext, name: string): Promise<Buffer> {
  if (NEED_TWO_TABS.includes(name)) await open(context, name);
  const page = await open(context, name);
  // A worker loads its modules after the page has gone idle.
  await page.waitForTimeout(name === 'worker' ? 8000 : 1500);
  for (const key of HELD_KEYS[name] ?? []) await page.keyboard.down(key);
  await page.waitForTimeout(300);
  // Playwright's own screenshots cannot be WebP.
  const session = await context.newCDPSession(page);
  const clip = { x: 0, y: 0, width: WIDTH, height: HEIGHT, scale: PICTURE_WIDTH / WIDTH };
  const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 80, clip });
  return Buffer.from(data, 'base64');
}

const chosen = process.argv.slice(2);
const names = chosen.length > 0 ? chosen : readExamples().map(({ name }) => name);
const server = await createServer({ root: 'examples', server: { port: 0, open: false, hmr: false } });
await server.listen();
const browser = await launch();

for (const name of names) {
  const context = await browser.newContext({
    baseURL: server.resolvedUrls?.local[0],
    viewport: { width: WIDTH, height: HEIGHT },
    hasTouch: name === 'phone',
  });
  writeFileSync(`examples/${name}/picture.webp`, await takePicture(context, name));
  await context.close();
}
await browser.close();
await server.close();
