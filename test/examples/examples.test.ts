import { once } from 'node:events';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { PHONE, fingers, frames, middleOf, tapPad, useBrowser } from '../browser/support';
import { useExamplesServer } from '../browser/support/examplesServer';
import { emulatePhone } from '../browser/support/sensors';

const open = useBrowser(useExamplesServer());

const textOf = (page, selector) => expect.poll(() => page.textContent(selector));
const heroOf = async (page) => (await page.getAttribute('#game', 'data-hero'))?.split(',').map(Number) ?? [];

test('the index links to every page, with a picture', async () => {
  const page = await open();
  await expect
    .poll(() =>
      page.$$eval('nav a', (all) => all.every((link) => link.querySelector('img').naturalWidth > 0)),
    )
    .toBe(true);
  const links = await page.$$eval('nav a', (all) =>
    all.map((link) => link.getAttribute('href').slice(2, -1)),
  );
  expect(links.sort()).toEqual(
    readdirSync('examples').filter((name) => existsSync(`examples/${name}/index.html`)),
  );
});

describe('platformer', () => {
  test.each([
    [true, '2'],
    [false, '1'],
  ])('with the buffer %s, a jump pressed just before landing makes the count %s', async (buffer, jumps) => {
    // The keys are real. The clock is held, so that a slow machine cannot miss the moment.
    const page = await open('platformer/', { before: (page) => page.clock.install({ time: 0 }) });
    await page.setChecked('#buffer', buffer);
    await page.clock.pauseAt(600_000);
    await page.keyboard.press('Space');
    await page.clock.runFor(450);
    while ((await heroOf(page))[1] < 260) await page.clock.runFor(16);
    expect((await heroOf(page))[1]).toBeLessThan(285);
    await page.keyboard.press('Space');
    await page.clock.runFor(400);
    expect(await page.textContent('#jumps')).toBe(jumps);
  });

  test('stands still in the pause menu, and runs slower in slow motion', async () => {
    const page = await open('platformer/', { before: (page) => page.clock.install({ time: 0 }) });
    const runs = async () => {
      await page.clock.runFor(32);
      const [before] = await heroOf(page);
      await page.clock.runFor(320);
      return Math.round((await heroOf(page))[0] - before);
    };
    await page.clock.pauseAt(600_000);
    await page.keyboard.down('d');
    const distances = [await runs()];
    await page.keyboard.down('Shift');
    distances.push(await runs());
    await page.keyboard.press('p');
    expect([...distances, await runs()]).toEqual([90, 27, 0]);
  });

  test('can be played by touch at phone size', async () => {
    const page = await open('platformer/', PHONE);
    const touch = await fingers(page);
    const [[x, y], button] = [
      await middleOf(page, '.rx-touch-stick'),
      await middleOf(page, '.rx-touch-button'),
    ];
    await touch('Start', [0, x + 60, y], [1, ...button]);
    await textOf(page, '#jumps').toBe('1');
    await expect.poll(async () => (await heroOf(page))[0]).toBeGreaterThan(130);
    expect([
      await page.textContent('#jump-prompt'),
      await page.evaluate('document.documentElement.scrollWidth'),
    ]).toEqual(['A', 390]);
  });
});

test('with a pad alone, the controls screen is opened from the pause menu, and all that is changed outlives a reload', async () => {
  const [A, B, X, START, DOWN, RIGHT] = [0, 1, 2, 9, 13, 15];
  const page = await open('platformer/');
  const openScreen = async () => {
    await page.evaluate(() => plugPad(0));
    await tapPad(page, 0, START, DOWN, A);
  };
  await openScreen();
  await tapPad(page, 0, DOWN, A, X, DOWN, DOWN, DOWN, RIGHT, DOWN, A);
  await page.reload();
  await openScreen();
  expect([
    await page.textContent('[data-action=jump] .rx-controls-spoken'),
    await page.inputValue('[type=range]'),
    await page.isChecked('[role=switch]'),
  ]).toEqual(['Change Jump: Square', '0.15', true]);
  await tapPad(page, 0, B);
  expect([await page.isVisible('#pause'), await page.textContent('#jumps')]).toEqual([true, '0']);
  await tapPad(page, 0, B, X);
  await textOf(page, '#jumps').toBe('1');
  expect(await page.getAttribute('#jump-prompt svg', 'data-glyph')).toBe('playstation/buttonWest');
});

test('the settings page changes the platformer', async () => {
  const page = await open('settings/');
  for (const key of ['ArrowDown', 'Enter', 'j']) {
    await page.keyboard.press(key);
    await frames(page);
  }
  await page.click('text=the platformer');
  await textOf(page, '#jump-prompt').toBe('J');
  await page.keyboard.press('j');
  await textOf(page, '#jumps').toBe('1');
});

test('the pads page teaches an unknown pad, and knows it after a reload', async () => {
  const plugOddPad = () =>
    plugPad(0, { id: '1234-5678-Odd', mapping: '', buttons: Array(6).fill(0), axes: [0, 0] });
  const page = await open('pads/');
  await page.evaluate(plugOddPad);
  await tapPad(page, 0, 4);
  await textOf(page, '#status').toContain('unknown layout');
  await page.click('#teach');
  await textOf(page, '#status').toContain('1 of 21: push buttonSouth');
  await tapPad(page, 0, 4);
  await textOf(page, '#status').toContain('2 of 21');
  for (let step = 2; step <= 21; step++) await page.click('#skip');
  await textOf(page, '#mapped-title').toBe('<Gamepad>');

  await page.reload();
  await page.evaluate(plugOddPad);
  await page.evaluate(() => movePad(0, { 4: 1 }));
  await textOf(page, '#mapped').toContain('buttonSouth 1.00');
  await textOf(page, '#raw').toContain('button 4 1.00');
});

test('the Unity page shows hold progress and warnings, and takes a dropped file', async () => {
  const page = await open('unity/');
  const drop = async (text) =>
    page.dispatchEvent('body', 'drop', {
      dataTransfer: await page.evaluateHandle(
        (text) => ((data) => (data.items.add(new File([text], 'dropped')), data))(new DataTransfer()),
        text,
      ),
    });
  await textOf(page, '#inspector').toContain('Hero/Jump');
  expect(await page.textContent('#warnings')).toBe('');
  await page.click('#ship');
  await textOf(page, '#warnings').toContain('Ship/Fire');
  await page.keyboard.down('Space');
  const bar = page.locator('.rx-inspector-row:has-text("Charge") .rx-inspector-progress');
  await expect.poll(() => bar.evaluate(({ style }) => style.width)).toBe('100%');
  expect(await bar.isVisible()).toBe(true);
  await drop('{"actions":[{"name":"<b>/go"}]}');
  await textOf(page, '#inspector').toContain('<b>/go');
  await drop('{');
  await textOf(page, '#error').toContain('line 1');
});

describe('arena', () => {
  test('pads and two halves of a keyboard join, and a pad that returns at another index keeps its player', async () => {
    const page = await open('arena/');
    await page.evaluate(() => [0, 1].forEach((index) => plugPad(index)));
    for (const index of [0, 1]) await tapPad(page, index, 0);
    for (const key of ['Space', 'Enter', 'Backspace']) {
      await page.keyboard.press(key);
      await frames(page);
    }
    expect([
      await page.locator('.seat').count(),
      await page.locator('.pause:visible').count(),
      await page.isVisible('[data-player="3"] .pause'),
    ]).toEqual([4, 1, true]);

    await page.evaluate(() => movePad(0, [1]));
    await textOf(page, '#inspector').toContain('play/dashtrueperformed');
    await page.evaluate(() => (pads[0] = null));
    await page.waitForSelector('[data-player="0"] .notice');
    await textOf(page, '#inspector').not.toContain('play/dashtrue');
    await page.evaluate(() => (plugPad(3), movePad(3, [], [1])));
    await page.waitForSelector('[data-player="0"] .notice', { state: 'hidden' });
    await expect
      .poll(async () => +(await page.getAttribute('[data-player="0"]', 'data-x')))
      .toBeGreaterThan(-60);
    expect([await page.getAttribute('[data-player="1"]', 'data-x'), await page.textContent('#log')]).toEqual([
      '-30',
      expect.stringContaining('user 1 deviceRegained'),
    ]);

    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    await expect.poll(() => page.locator('.seat').count()).toBe(3);
  });

  test('a phone joins beside a local player, is the same player after a reload, and is lost when it goes', async () => {
    const arena = await open('arena/');
    await arena.keyboard.press('Space');
    const phone = await open('phone/', PHONE);
    const touch = await fingers(phone);
    await textOf(arena, '#inspector').toContain('Gamepad');
    await touch('Start', [0, ...(await middleOf(phone, '[data-control=buttonSouth]'))]);
    await textOf(arena, '#inspector').toMatch(/user 2 · pad.*play\/dashtrue/);
    await phone.reload();
    await textOf(arena, '#log').toContain('user 2 deviceRegained');
    await phone.close();
    await arena.waitForSelector('[data-player="1"] .notice');
  });

  test('a phone steers its own player by tilting', async () => {
    const arena = await open('arena/');
    const phone = await open('phone/', PHONE);
    const [touch, sensors] = [await fingers(phone), await emulatePhone(phone)];
    await textOf(arena, '#inspector').toContain('Gamepad');
    await touch('Start', [0, ...(await middleOf(phone, '[data-control=buttonSouth]'))]);
    await touch('End');
    await textOf(arena, '#log').toContain('user 1 devicePaired Gamepad');
    await phone.tap('#tilt');
    await textOf(arena, '#log').toContain('user 1 devicePaired Tilt');
    await sensors.lower(1, 0);
    await expect
      .poll(async () => +(await arena.getAttribute('[data-player="0"]', 'data-x')))
      .toBeGreaterThan(0);
  });

  test('the server refuses another origin', async () => {
    const { host } = new URL((await open()).url());
    const socket = new WebSocket(`ws://${host}/ws/phone`, { origin: 'http://127.0.0.1:1' });
    expect((await once(socket, 'error'))[0].message).toContain('403');
  });
});

test('the WebXR page is played in an emulated headset', async () => {
  const page = await open('xr/', {
    async before(page) {
      const iwer = readFileSync('node_modules/iwer/build/iwer.min.js', 'utf8');
      const install =
        'window.headset = new IWER.XRDevice(IWER.metaQuest3); headset.installRuntime({ forceInstall: true })';
      await page.addInitScript(`${iwer}\n${install}`);
    },
  });
  await page.click('text=Enter VR');
  await page.waitForFunction('headset.activeSession');
  await page.evaluate(() => {
    headset.controllers.right.updateButtonValue('trigger', 1);
    headset.controllers.left.updateAxes('thumbstick', 0, 1);
  });
  await textOf(page, '#status').toMatch(/Balls: 1\. (?!0\.0)/);
});

test('a ghost, saved and loaded, ends exactly where the run did', async () => {
  const page = await open('ghost/');
  await page.click('#run');
  await page.keyboard.down('d');
  await page.keyboard.press('Space', { delay: 300 });
  await page.keyboard.up('d');
  await page.click('#stop');
  await frames(page);
  const end = await page.getAttribute('#game', 'data-hero');
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  const buffer = readFileSync(await download.path());
  await page.reload();
  await page.setInputFiles('#file', { name: 'run.rxin', mimeType: 'application/octet-stream', buffer });
  await textOf(page, '#status').toContain('Kept a run');
  await page.click('#run');
  await expect.poll(() => page.getAttribute('#game', 'data-ghost')).toBe(end);
  expect(parseFloat(end)).toBeGreaterThan(100);
});

describe('merged input', () => {
  test('a key, a pointer and Enter on the button each fire once, and so does their echo', async () => {
    const page = await open('merge/');
    await textOf(page, '#link').toBe('connected');
    await page.keyboard.press('f');
    await page.click('#fire');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Enter');
    for (const id of ['#shots0', '#shots1']) await textOf(page, id).toBe('3');
    expect(JSON.parse(await page.textContent('#message'))).toMatchObject({ action: 'play/fire' });
  });

  test.each([
    ['breaks', (page) => page.click('#drop')],
    ['is closed by the server', (_, sockets) => sockets[0].close()],
  ])('when the socket %s, its player lets go, is lost, and returns at rest', async (_, drop) => {
    const sockets = [];
    let mayConnect;
    const isAllowed = new Promise((resolve) => (mayConnect = resolve));
    const before = (page) =>
      page.routeWebSocket('**/ws/echo', async (socket) => {
        if (sockets.push(socket) > 1) await isAllowed;
        socket.onMessage((message) => socket.send(message));
      });
    const page = await open('merge/', { before });
    await textOf(page, '#link').toBe('connected');
    await page.keyboard.down('f');
    await textOf(page, '#held1').toBe('firing');
    await drop(page, sockets);
    await textOf(page, '#link').toBe('lost');
    await textOf(page, '#held1').toBe('at rest');
    mayConnect();
    await textOf(page, '#link').toBe('connected');
    expect([await page.textContent('#held0'), await page.textContent('#held1')]).toEqual([
      'firing',
      'at rest',
    ]);
    await page.keyboard.up('f');
    await page.keyboard.press('f');
    await textOf(page, '#shots1').toBe('2');
  });
});

describe('engines', () => {
  test('three.js looks around under pointer lock, and walks', async () => {
    const page = await open('three/');
    await page.click('#game');
    await page.waitForFunction('document.pointerLockElement');
    await frames(page);
    const before = await page.textContent('#status');
    await page.dispatchEvent('#game', 'pointermove', { movementX: 300, button: -1 });
    await textOf(page, '#status').not.toBe(before);
    await page.keyboard.down('w');
    await textOf(page, '#status').not.toContain(' 0.0 m');
  });

  test('Phaser ticks the input from its own loop', async () => {
    const page = await open('phaser/');
    await textOf(page, '#status').toBe('x 480');
    await page.keyboard.down('d');
    await textOf(page, '#status').toMatch(/x [5-9]\d\d/);
  });

  test("React's HUD follows the actions in StrictMode, and the first input leaves nothing behind", async () => {
    const page = await open('react/');
    await textOf(page, '#root').toBe('Heading neutral, shield off');
    for (const key of ['w', 'd', 'Space']) await page.keyboard.down(key);
    await textOf(page, '#root').toBe('Heading up-right, shield on');
    const polls = await page.evaluate(async () => {
      let count = 0;
      await new Promise(requestAnimationFrame);
      navigator.getGamepads = () => (count++, []);
      await new Promise(requestAnimationFrame);
      return count;
    });
    expect(polls).toBe(1);
  });

  test('a fixed-step loop sees each press in exactly one step', async () => {
    const page = await open('fixed-step/');
    await textOf(page, '#steps').not.toBe('0');
    for (let i = 0; i < 8; i++) {
      await page.keyboard.press('Space');
      await page.waitForTimeout(25);
    }
    await textOf(page, '#made').toBe('8');
    await textOf(page, '#seen').toBe('8');
  });
});
