import { expect, test } from 'vitest';
import { fingers, frames, middleOf } from '../browser/support';
import { DESK, SIDEWAYS, resets, useScreenPage } from './support';
import { looks, setStyles, showAll } from './support/allWidgets';

const open = useScreenPage();

test('the widgets look the same under the resets of Tailwind, Bootstrap and Pico, and a rule for a class wins', async () => {
  const page = await open();
  await page.evaluate(showAll);
  const bare = await page.evaluate(looks);
  expect(bare.length).toBeGreaterThan(200);
  const own = `.rx-touch-button { width: 90px } .rx-controls-binding { background: rgb(1, 2, 3) }
    body { --rx-controls-text: rgb(4, 5, 6) }`;
  for (const [name, css] of Object.entries(await resets())) {
    await page.evaluate(setStyles, css);
    expect(await page.evaluate(looks), name).toEqual(bare);
    await page.evaluate(setStyles, css + own);
    const won = await page.evaluate(() => [
      touchControls.element.querySelector('.rx-touch-button').offsetWidth,
      getComputedStyle(controlsScreen.element.querySelector('.rx-controls-binding')).backgroundColor,
      getComputedStyle(controlsScreen.element).color,
    ]);
    expect(won, name).toEqual([90, 'rgb(1, 2, 3)', 'rgb(4, 5, 6)']);
  }
});

test("a game's rule wins for each documented class and variable", async () => {
  const page = await open();
  const lost = await page.evaluate(() => {
    const COLOUR = 'rgb(1, 2, 3)';
    const classes = ['', '-side', '-stick', '-dpad', '-button', '-base', '-knob'].map(
      (end) => `.rx-touch${end}`,
    );
    const byClass = classes.flatMap((selector) =>
      [
        ['background-color', COLOUR],
        ['width', '77px'],
        ['padding-left', '7px'],
      ].map(([property, value]) => [
        `${selector} { ${property}: ${value}; flex: none }`,
        selector,
        property,
        value,
      ]),
    );
    const byVariable = [
      ['controls-text', '.rx-controls-name', 'color', COLOUR],
      ['controls-background', '.rx-controls', 'background-color', COLOUR],
      ['controls-surface', '.rx-controls-slot', 'background-color', COLOUR],
      ['controls-accent', '[data-selected]', 'background-color', COLOUR],
      ['controls-warning', '.rx-controls-warning', 'color', COLOUR],
      ['controls-radius', '.rx-controls', 'border-radius', '3px'],
      ['controls-width', '.rx-controls', 'width', '700px'],
      ['controls-font', '.rx-controls-name', 'font', '20px serif'],
      ['cursor-color', '.rx-cursor', 'border-color', COLOUR],
      ['cursor-size', '.rx-cursor', 'width', '50px'],
      ['touch-active', '.rx-touch-button', 'background-color', COLOUR],
    ].map(([name, selector, property, value]) => [
      `body { --rx-${name}: ${value} }`,
      selector,
      property,
      value,
    ]);

    startGame();
    const controls = [{ type: 'stick' }, { type: 'dpad' }, { type: 'button', control: 'start' }];
    rx.createTouchControls(input, { controls });
    all('.rx-touch-button')[0].toggleAttribute('data-active');
    rx.createCursor(input);
    openScreen({ theme: 'light' });
    const style = document.head.appendChild(document.createElement('style'));
    const losing = [...byClass, ...byVariable].filter(([css, selector, property, value]) => {
      style.textContent = css;
      return getComputedStyle(document.querySelector(selector)).getPropertyValue(property) !== value;
    });
    style.remove();
    return losing.map(([css]) => css);
  });
  expect(lost).toEqual([]);
});

test('from right to left, a prompt reads WASD and the stick stays on the left', async () => {
  const page = await open();
  await page.evaluate(`document.dir = 'rtl'; (${showAll})()`);
  const [keys, stick] = await page.evaluate(() => {
    const leftOf = (element) => element.getBoundingClientRect().left;
    const icons = all('#prompt svg').sort((a, b) => leftOf(a) - leftOf(b));
    return [icons.map(({ ariaLabel }) => ariaLabel).join(''), leftOf(all('.rx-touch-stick')[0])];
  });
  expect([keys, stick]).toEqual(['WASD', 16]);
});

test('over a fullscreen canvas the on-screen controls still work, and the game does not hear their touches', async () => {
  const page = await open(SIDEWAYS);
  await page.evaluate(() => {
    startGame({ touch: true, pad: false, live: true });
    window.log = [];
    input.events$.subscribe(
      ({ control, value }) => value === 1 && control.type === 'button' && log.push(control.name),
    );
    game.onpointerdown = () => log.push('canvas');
    rx.createCursor(input, { click: set.find('fire') });
    rx.createInspector(input);
    return game.requestFullscreen();
  });
  await frames(page);
  const touch = await fingers(page);
  await touch('Start', [0, ...(await middleOf(page, '[data-control=buttonSouth]'))]);
  expect(await page.evaluate(`[all(':popover-open').length, set.find('jump').value, log]`)).toEqual([
    3,
    true,
    ['buttonSouth'],
  ]);
  await touch('End');
  await page.evaluate(() => document.exitFullscreen());
  await frames(page);
  expect(await page.evaluate(`[touchControls.element.popover, set.find('jump').value]`)).toEqual([
    null,
    false,
  ]);
});

test('the widgets keep out of a notch', async () => {
  const page = await open(SIDEWAYS);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setSafeAreaInsetsOverride', {
    insets: { left: 50, right: 50, top: 20, bottom: 20 },
  });
  await page.evaluate(showAll);
  const outside = await page.evaluate(() => {
    const controls = [{ id: 'leftStick', x: -900, y: -900, scale: 1 }];
    rx.loadTouchLayout(touchControls, JSON.stringify({ opacity: 1, swapped: false, controls }));
    const cursor = rx.createCursor(input);
    cursor.moveTo({ x: 0, y: 0 });
    cursor.element.style.setProperty('--rx-cursor-size', '0px');
    cursor.element.style.border = '0';
    return all('.rx-controls, .rx-touch-side > *, .rx-inspector, .rx-cursor').flatMap((element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      return left < 50 || top < 20 || right > 690 || bottom > 340 ? element.className : [];
    });
  });
  expect(outside).toEqual([]);
});

test('in forced colours, each state differs from its opposite', async () => {
  const page = await open({ ...DESK, forcedColors: 'active' });
  await page.evaluate(() => (startGame({ touch: true }), rx.createCursor(input).moveTo({ x: 20, y: 300 })));
  const changes = async (selector, change) => {
    const clip = await page.locator(selector).first().boundingBox();
    const before = await page.screenshot({ clip });
    await page.locator(selector).first().evaluate(change);
    expect(before.equals(await page.screenshot({ clip })), selector).toBe(false);
  };
  for (const name of ['touch-button', 'touch-stick', 'cursor'])
    await changes(`.rx-${name}`, (element) => element.toggleAttribute('data-active'));
  await page.evaluate('openScreen()');
  await changes('[data-action=look] button', () => tapKeys('down'));
  await changes('.rx-controls-tab', () => tapKeys('KeyE'));
  await page.locator('[role=switch]').first().scrollIntoViewIfNeeded();
  await changes('[role=switch]', (element) => element.click());
});
