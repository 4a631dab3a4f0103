// Real WebRTC, with no STUN or TURN server. It belongs in this folder because there it has no network but loopback.
import { expect, test } from 'vitest';
import { useBrowser } from '../browser/support';
import { useExamplesServer } from '../browser/support/examplesServer';

/** How often a page has asked the server for an opponent. Of two pages, the one that asked first is player 1. */
let requests = 0;
const countRequests = {
  name: 'count-requests',
  configureServer({ httpServer }) {
    httpServer.on('upgrade', ({ url }) => {
      if (url === '/ws/duel') requests++;
    });
  },
};

const openPage = useBrowser(useExamplesServer([countRequests]), [
  '--allow-loopback-in-peer-connection',
  '--disable-features=WebRtcHideLocalIpsWithMdns',
  '--disable-accelerated-2d-canvas',
]);

// Three games share the cores, so the pages are small and seldom asked.
const viewport = { width: 320, height: 120 };
const poll = (read) => expect.poll(read, { timeout: 45_000, interval: 250 });
const textOf = (page, selector) => poll(() => page.textContent(selector));

test('two pages play the duel and a third joins to watch, and the server only introduces them', async () => {
  // What each page sent to the server. The reports of different pages reach the test in any order.
  const signals = new Map();
  const before = (page) => {
    signals.set(page, []);
    page.on('websocket', (socket) => {
      if (socket.url().includes('/ws/'))
        socket.on('framesent', ({ payload }) => signals.get(page).push(payload));
    });
  };
  const sentBy = (page) => signals.get(page).map((signal) => JSON.parse(signal).description.type);
  // Without this permission, Chromium offers only the interface of the default route, and here there is none.
  const open = (path) => openPage(path, { permissions: ['microphone'], viewport, before });

  const one = await open('duel/');
  await textOf(one, '#status').toContain('Waiting');
  await poll(() => requests).toBe(1);
  const two = await open('duel/');
  await textOf(one, '#status').toBe('You are player 1.');
  await textOf(two, '#status').toBe('You are player 2.');
  await one.fill('#loss', '20');
  await one.click('#game');
  for (const page of [one, two]) await page.keyboard.press('Space');
  for (const page of [one, two]) await textOf(page, '#jumps').toBe('1 : 1');
  expect(await Promise.all([one, two].map((page) => page.textContent('#rollbacks')))).not.toEqual(['0', '0']);

  // It learns of the first jumps from the saved state, and of the next from the frames.
  const spectator = await open('duel/?watch');
  await textOf(spectator, '#jumps').toBe('1 : 1');
  await textOf(one, '#spectators').toBe('1');
  // Within 16 frames, it has compared its checksum with the player's.
  const frame = async () => Number(await spectator.textContent('#frame'));
  await poll(frame).toBeGreaterThan((await frame()) + 16);
  await two.keyboard.press('Space');
  for (const page of [one, two, spectator]) await textOf(page, '#jumps').toBe('1 : 2');
  await textOf(spectator, '#status').toBe('You are watching.');
  await textOf(two, '#status').toBe('You are player 2.');
  expect([one, two, spectator].map(sentBy)).toEqual([['offer', 'offer'], ['answer'], ['answer']]);

  // What is pressed between two matches shows in neither.
  await two.close();
  await textOf(one, '#status').toContain('has gone');
  await textOf(spectator, '#status').toContain('The match is over');
  await one.keyboard.press('Space');
  await poll(() => requests).toBe(3);
  const three = await open('duel/');
  await textOf(three, '#status').toBe('You are player 2.');
  await three.keyboard.press('Space');
  for (const page of [one, three, spectator]) await textOf(page, '#jumps').toBe('0 : 1');
  await spectator.close();
  await textOf(one, '#spectators').toBe('0');
});
