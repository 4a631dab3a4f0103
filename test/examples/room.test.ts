// The duel needs WebRTC, and is in test/desktop/webrtc.test.ts.
import { expect, test } from 'vitest';
import { useBrowser } from '../browser/support';
import { useExamplesServer } from '../browser/support/examplesServer';

const open = useBrowser(useExamplesServer(), ['--disable-accelerated-2d-canvas']);

/** Two games share the cores, and a small page is quicker to draw. */
const SMALL = { viewport: { width: 320, height: 120 } };
const textOf = (page, selector) => expect.poll(() => page.textContent(selector));

test('a Colyseus room counts each tap once, and moves its players', async () => {
  const [one, two] = [await open('room/', SMALL), await open('room/', SMALL)];
  for (const page of [one, two]) await textOf(page, '#players').toBe('2');
  for (let taps = 0; taps < 3; taps++) await one.keyboard.press('Space');
  await textOf(two, '#dashes').toMatch(/^(3 : 0|0 : 3)$/);
  await two.keyboard.down('d');
  await expect.poll(async () => Number(await two.getAttribute('#game', 'data-x'))).toBeGreaterThan(450);
  await two.close();
  await textOf(one, '#dashes').toBe('3');
});
