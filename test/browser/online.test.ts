import { createServer } from 'vite';
import { afterAll, expect, test } from 'vitest';
import { useBrowser } from './support';

let server;
afterAll(() => server?.close());
const open = useBrowser(async () => {
  server = await (
    await createServer({ root: 'examples', logLevel: 'error', server: { port: 0, open: false, hmr: false } })
  ).listen();
  return server.resolvedUrls.local[0];
});

const textOf = (page, selector) => expect.poll(() => page.textContent(selector));

test('two tabs play the duel over a bad link, see the same, and notice when one leaves', async () => {
  const one = await open('duel/');
  await textOf(one, '#status').toContain('Waiting');
  const two = await open('duel/');
  await textOf(one, '#status').toBe('You are player 1.');
  await one.fill('#loss', '20');
  await one.click('#game');
  for (const page of [one, two]) await page.keyboard.press('Space');
  for (const page of [one, two]) await textOf(page, '#jumps').toBe('1 : 1');
  await textOf(two, '#rollbacks').not.toBe('0');
  const confirmed = async () => Number(await two.textContent('#confirmed'));
  await expect.poll(confirmed).toBeGreaterThan((await confirmed()) + 40);
  expect(await two.textContent('#status')).not.toContain('sync');
  await one.close();
  await textOf(two, '#status').toContain('has gone');
});

test('a Colyseus room counts each tap once, and moves its players', async () => {
  const [one, two] = [await open('room/'), await open('room/')];
  for (const page of [one, two]) await textOf(page, '#players').toBe('2');
  for (let taps = 0; taps < 3; taps++) await one.keyboard.press('Space');
  await textOf(two, '#dashes').toMatch(/^(3 : 0|0 : 3)$/);
  await two.keyboard.down('d');
  await expect.poll(async () => Number(await two.getAttribute('#game', 'data-x'))).toBeGreaterThan(450);
  await two.close();
  await textOf(one, '#dashes').toBe('3');
});
