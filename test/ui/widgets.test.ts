import { describe, expect, test } from 'vitest';
import { frames, useTestPage } from '../browser/support';

const open = useTestPage();

const menus = () => {
  start({ navigate: rx.vector2([rx.arrows, '<Gamepad>/dpad']), submit: '*/{Submit}', cancel: '*/{Cancel}' });
  const players = rx.createPlayers(input, set.controls, { autoSwitch: false });
  window.log = [];
  /** Two rows of three; `b` is disabled. */
  window.addMenu = (device) => {
    const root = document.body.appendChild(document.createElement('div'));
    root.style.cssText = 'position:relative;left:400px;display:grid;grid-template-columns:repeat(3,40px)';
    root.innerHTML = [...'abcdef']
      .map((name) => `<button ${name === 'b' ? 'disabled' : ''}>${name}</button>`)
      .join('');
    root.onclick = ({ target }) => log.push(target.textContent);
    const player = players.add({ devices: [device] });
    const menu = rx.createMenu(root, player.actions.play);
    menu.canceled$.subscribe(() => log.push('canceled'));
    return { menu, player };
  };
};

test("a lone player's menu moves the real focus spatially, and Enter clicks once", async () => {
  const page = await open(menus);
  await page.evaluate(() => void addMenu(input.devices[0]));
  const focused = [];
  for (const key of [
    'ArrowRight',
    'ArrowRight',
    'ArrowDown',
    'ArrowLeft',
    'Enter',
    'Tab',
    'ArrowUp',
    'Escape',
  ]) {
    await page.keyboard.press(key);
    focused.push(await page.evaluate(() => (tick(), document.activeElement.textContent)));
  }
  expect([focused.join(''), await page.evaluate('log')]).toEqual(['ccfeefcc', ['e', 'canceled']]);
});

test('two players use their own menus at once, a held direction repeats, and leaving ends the menu', async () => {
  const page = await open(menus);
  const result = await page.evaluate(() => {
    const devices = [input.addDevice('Gamepad'), input.addDevice('Gamepad')];
    const seats = devices.map(addMenu);
    const after = (ms) => (
      input.scheduler.tick(input.scheduler.now() + ms),
      seats.map(({ menu }) => menu.selected.textContent).join('')
    );
    devices[0].set('dpad', { x: 0, y: -1 });
    const steps = [after(10)];
    devices[0].set('dpad', { x: 1, y: 0 });
    devices[1].press('a');
    steps.push(after(390), after(20));
    seats[0].player.leave();
    return [steps, log, document.querySelectorAll('[data-selected]').length];
  });
  expect(result).toEqual([['da', 'ea', 'fa'], ['a'], 1]);
});

test('the inspector shows devices, users and actions as text, and draws a stream', async () => {
  const page = await open(() => {
    const evil = '<img src=x>';
    plugPad(0, { id: evil });
    start({ [evil]: '<Keyboard>/w' });
    const users = rx.createUsers(input);
    users.add(input.devices[0]).setAccount({ id: '1', name: evil });
    rx.createInspector(input, { actions: set, users, streams: { [evil]: play[evil] } });
    window.ink = () => (
      tick(),
      document
        .querySelector('.rx-inspector canvas')
        .getContext('2d')
        .getImageData(0, 0, 999, 99)
        .data.filter(Boolean).length
    );
  });
  const before = await page.evaluate('ink()');
  await page.keyboard.down('w');
  expect(await page.evaluate('ink()')).toBeGreaterThan(before + 200);
  const text = await page.innerText('.rx-inspector');
  expect([text.split('<img src=x>').length - 1, await page.locator('img').count()]).toEqual([4, 0]);
  expect(text).toMatch(/true\s+performed/);
});

describe("the inspector's button", () => {
  const game = () => {
    start({ jump: '<Keyboard>/space', crouch: '<Keyboard>/c' });
    rx.createInspector(input, { actions: set });
    window.keyboard = input.addDevice('Keyboard');
    window.run = (frames) => {
      for (let i = 0; i < frames; i++) input.scheduler.tick(input.scheduler.now() + 16);
    };
    /** Sets a key at the next tick, and runs that. */
    window.key = (name, value) => {
      keyboard.set(name, value, input.scheduler.now() + 16);
      run(1);
    };
  };
  const plays = (text) =>
    [...text.matchAll(/^play\('<Keyboard>\/(\w+)', ' *(.*?)'/gm)].map((match) => match.slice(1));

  test('copies the last ten seconds, as often as it is asked, without keys that the game does not hear', async () => {
    const page = await open(game);
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate(() => {
      key('c', 1);
      for (const value of [1, 0]) key('space', value);
      run(3000);
      key('p', 1);
      for (const value of [1, 0]) key('space', value);
    });
    for (let i = 0; i < 2; i++) {
      await page.evaluate(() => navigator.clipboard.writeText(''));
      await page.getByRole('button', { name: 'Copy the last 10 s as marbles' }).click();
      await expect
        .poll(async () => plays(await page.evaluate(() => navigator.clipboard.readText())))
        .toEqual([
          ['c', '1'],
          ['space', expect.stringMatching(/^- 99\d\dms 10$/)],
        ]);
    }
    expect(await page.getByRole('status').innerText()).toBe('Copied');
  });

  test('shows the lines as text where there is no clipboard, and tells of a device that it cannot record', async () => {
    const page = await open(game);
    await page.evaluate(() => {
      Object.defineProperty(navigator, 'clipboard', { value: undefined });
      input.addDevice('Gamepad', { product: '<img src=x>' });
      input.addDevice({
        name: 'Organ',
        controls: Object.fromEntries(Array.from({ length: 300 }, (_, i) => [i, 'button'])),
      });
      run(1);
      key('space', 1);
    });
    await page.getByRole('button', { name: 'Copy' }).click();
    const text = await page.locator('.rx-inspector-marbles:visible').innerText();
    expect(text).toMatch(/^\/\/ A device is left out[^]*product: '<img src=x>'[^]*<Keyboard>\/space/);
    expect(await page.locator('img').count()).toBe(0);
  });
});

test('the widgets are styled under a strict policy, in a shadow root and in another frame', async () => {
  const page = await open(() => start({}), { path: 'strict' });
  const styles = await page.evaluate(() => {
    const shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    const parents = [
      document.body,
      shadow.appendChild(document.createElement('div')),
      $('frame').contentDocument.body,
    ];
    return parents.map((parent) => [
      rx.createTouchControls(input, { parent }).element.querySelector('.rx-touch-button').offsetWidth,
      getComputedStyle(rx.createInspector(input, { parent }).element).paddingTop,
    ]);
  });
  expect(styles).toEqual(Array(3).fill([68, '10px']));
});

test.each([
  ['the touch controls', 'rx.createTouchControls(input).element'],
  ['the inspector', 'rx.createInspector(input).element'],
  ['the controls screen', 'rx.createControlsScreen(set).element'],
  ['the cursor', 'rx.createCursor(input).element'],
  ['an icon', "document.body.appendChild(rx.createIcon('xbox/buttonSouth'))"],
])('when the page assigns its own sheets, %s keeps its styles', async (_, create) => {
  const page = await open(() => start({ jump: '<Keyboard>/space' }), { path: 'strict' });
  await page.evaluate(`window.widget = ${create}`);
  const look = () =>
    page.evaluate(() => ['position', 'width', 'verticalAlign'].map((name) => getComputedStyle(widget)[name]));
  const before = await look();
  for (let i = 0; i < 2; i++) {
    await page.evaluate(() => (document.adoptedStyleSheets = [(window.own = new CSSStyleSheet())]));
    await frames(page);
    expect([await look(), await page.evaluate('document.adoptedStyleSheets.includes(own)')]).toEqual([
      before,
      true,
    ]);
  }
});
