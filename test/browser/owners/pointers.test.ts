import { describe, expect, test } from 'vitest';
import { PHONE, fingers, frames, middleOf, useTestPage } from '../support';

const open = useTestPage();
const PANEL =
  'style="width:200px;height:100px;overflow:auto"><p id="it" style="height:900px;margin:0"></p></div>';

function openWith(html, target = 'undefined', options = {}) {
  return open(
    `$('button').parentElement.innerHTML = ${JSON.stringify(html)};
     $('game').style.touchAction = 'auto';
     start(
       { fire: '<Pointer>/press', aim: '<Mouse>/rightButton', next: '<Mouse>/scroll/down' },
       [rx.keyboard(), rx.mouse({ target: ${target} }), rx.touch({ target: ${target} })],
     )`,
    options,
  );
}

describe('a click', () => {
  test.each([
    ['<button><b id="it">Buy</b></button>', undefined, ''],
    ['<button><canvas id="it"></canvas></button>', undefined, ''],
    ['<button id="it" disabled>Buy</button>', undefined, ''],
    ['<a id="it" href="#">Help</a>', undefined, ''],
    ['<label id="it">Sound and music <input type="checkbox"></label>', undefined, ''],
    ['<input id="it" type="range">', undefined, ''],
    ['<input id="it">', undefined, ''],
    ['<p id="it" role="button">Buy</p>', undefined, ''],
    ['<p id="it" data-rx-input-ignore>Score</p>', undefined, ''],
    ['<p id="it">Score</p>', undefined, 'fire+ fire-'],
    ['<button id="it">Fire</button>', 'it', 'fire+ fire-'],
    ['<div id="box"><button id="it">Buy</button></div>', 'box', ''],
    ['<div data-rx-input-listen><button id="it">A1</button></div>', undefined, 'fire+ fire-'],
    ['<div data-rx-input-listen><input id="it"></div>', undefined, ''],
    ['<div data-rx-input-listen><button id="it" data-rx-input-ignore>Undo</button></div>', undefined, ''],
  ])('on %s with the target %s gives "%s"', async (html, target, heard) => {
    const page = await openWith(html, target);
    await page.mouse.click(...(await middleOf(page, '#it')));
    expect(await page.tick()).toBe(heard);
  });

  test('with the right button on a link opens its menu, wherever it comes up', async () => {
    const page = await openWith('<a id="it" href="#">Help</a>');
    const result = await page.evaluate(() => {
      pointer('pointerdown', { button: 2, buttons: 2 }, it);
      pointer('pointerup', { button: 2 });
      const menu = () => pointer('contextmenu', { button: 2, cancelable: true });
      return [menu(), tick(), menu()];
    });
    expect(result).toEqual([true, '', false]);
  });

  test('on a scroll bar is the panel’s', async () => {
    // Headless Chromium hides its scroll bars, but keeps their room if asked to.
    const page = await openWith(
      `<style>div::-webkit-scrollbar { width: 20px }</style><div id="panel" ${PANEL}`,
    );
    await page.evaluate(() => (panel.style.scrollbarGutter = 'stable'));
    await page.mouse.click(195, 250);
    expect(await page.tick()).toBe('');
    await page.mouse.click(100, 250);
    expect(await page.tick()).toBe('fire+ fire-');
  });

  test('on a field in a closed shadow root is taken back, and a click before it is not', async () => {
    const page = await openWith('<div id="it" style="width:fit-content"></div>');
    await page.evaluate(() => (it.attachShadow({ mode: 'closed' }).innerHTML = '<input type="password">'));
    await page.click('#game');
    await page.click('#it');
    expect(await page.tick()).toBe('fire+ fire-');
  });

  test('on a button is the answer to a rebind', async () => {
    const page = await openWith('<button id="it" onclick="this.remove()">Buy</button>');
    await page.evaluate('void rx.rebind(play.aim).subscribe()');
    await page.click('#it');
    expect(await page.evaluate(`[tick(), play.aim.bindings[0].path, !!$('it')]`)).toEqual([
      '',
      '<Mouse>/leftButton',
      true,
    ]);
  });
});

describe('the wheel', () => {
  /** Runs in the page. Gives what the game has heard, and whether the default stands. */
  const turn = (init) => {
    const event = new WheelEvent('wheel', { bubbles: true, cancelable: true, deltaY: 120, ...init });
    return [it.dispatchEvent(event), tick()];
  };
  const [PAGES, GAMES] = [
    [true, ''],
    [false, 'next+'],
  ];

  test.each([
    [`<div ${PANEL}`, undefined, PAGES],
    ['<textarea id="it"></textarea>', undefined, PAGES],
    ['<div style="overflow:auto"><p id="it">Short</p></div>', undefined, GAMES],
    ['<div style="height:9px;overflow:hidden"><p id="it">Cut</p></div>', undefined, GAMES],
    ['<div style="height:9px;overflow:auto"><canvas id="it"></canvas></div>', undefined, GAMES],
    ['<button id="it">Buy</button>', undefined, GAMES],
    [`<div id="panel" ${PANEL}`, 'panel', GAMES],
    [`<div data-rx-input-listen ${PANEL}`, undefined, GAMES],
  ])('over %s with the target %s gives %j', async (html, target, expected) => {
    const page = await openWith(html, target);
    expect(await page.evaluate(turn)).toEqual(expected);
  });

  test.each([
    ['', PAGES],
    [`{ next: '<Mouse>/scroll/down', crouch: '<Keyboard>/ctrl' }`, GAMES],
    [`{ next: rx.button(rx.chord(['<Keyboard>/ctrl', '<Mouse>/scroll/down'])) }`, GAMES],
  ])('with Ctrl, for the actions "%s", gives %j', async (actions, expected) => {
    const page = await openWith('<p id="it">Score</p>');
    if (actions) await page.evaluate(`input.dispose(), start(${actions})`);
    await page.keyboard.down('Control');
    await page.tick();
    expect(await page.evaluate(turn, { ctrlKey: true })).toEqual(expected);
  });
});

describe('a drag by touch', () => {
  /** Gives what the game has heard while the finger was down, and whether the page has scrolled. */
  async function drag(page, x, y) {
    const touch = await fingers(page);
    await touch('Start', [0, x, y]);
    for (const step of [30, 60, 100]) await touch('Move', [0, x, y - step]);
    await frames(page);
    return [await page.tick(), await page.evaluate('scrollY > 0')];
  }
  const BOARD = 'style="width:200px;height:200px"></div>';

  test.each([
    ['on the canvas', '', undefined, 150, ['fire+', false]],
    ['beside it', '', undefined, 600, ['', true]],
    ['on the target', `<div id="it" ${BOARD}`, 'it', 350, ['fire+', false]],
    ['on data-rx-input-listen', `<div data-rx-input-listen ${BOARD}`, undefined, 350, ['fire+', false]],
    [
      'where the page has touch-action: none',
      `<div style="touch-action:none"><div ${BOARD}</div>`,
      undefined,
      350,
      ['fire+', false],
    ],
  ])('%s', async (_, html, target, y, expected) => {
    expect(await drag(await openWith(html, target, PHONE), 100, y)).toEqual(expected);
  });

  test('on the canvas is the game’s for a stream too, and scrolls while nothing listens', async () => {
    const page = await openWith('', undefined, PHONE);
    await page.evaluate(() => {
      set.disable();
      window.listening = input.control('<Touchscreen>/primaryTouch').subscribe();
    });
    expect(await drag(page, 100, 150)).toEqual(['', false]);
    const other = await openWith('', undefined, PHONE);
    await other.evaluate('set.disable()');
    expect(await drag(other, 100, 150)).toEqual(['', true]);
  });

  test('on the canvas scrolls with preventDefault: false', async () => {
    const page = await openWith('', 'undefined, preventDefault: false', PHONE);
    expect(await drag(page, 100, 150)).toEqual(['fire+ fire-', true]);
  });
});

test('on a page that cannot scroll, a finger beside the canvas is heard at once', async () => {
  const page = await openWith('', undefined, PHONE);
  await page.evaluate(() => (document.body.style.height = '100px'));
  const touch = await fingers(page);
  await touch('Start', [0, 100, 600]);
  expect(await page.tick()).toBe('fire+');
});

test('a pen that is down on the canvas scrolls nothing', async () => {
  const page = await openWith('');
  const allowed = await page.evaluate(() => {
    const move = () => $('game').dispatchEvent(new Event('touchmove', { bubbles: true, cancelable: true }));
    pointer('pointerdown', { pointerType: 'pen', buttons: 1 });
    const whileDown = move();
    pointer('pointerup', { pointerType: 'pen' });
    return [whileDown, move()];
  });
  expect(allowed).toEqual([false, true]);
});
