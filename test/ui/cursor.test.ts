import { expect, test } from 'vitest';
import { frames, tapPad, useTestPage } from '../browser/support';

const open = useTestPage();

function setUp() {
  plugPad(0);
  window.input = rx.createInput();
  const controls = rx.defineControls({
    maps: { play: { point: rx.vector2('<Pointer>/position'), press: rx.button('<Pointer>/press') } },
    schemes: { desk: ['<Keyboard>', '<Mouse>'], pad: ['<Gamepad>'] },
  });
  window.player = rx.createPlayers(input, controls).add();
  window.cursor = rx.createCursor(player);
  window.log = [];
  player.actions.play.press.performed$.subscribe(({ control }) => log.push(control.path));
  for (const type of ['mouseenter', 'mouseleave', 'click'])
    $('button').addEventListener(type, () => log.push(type));
  window.moveOver = (element, share = 0.5) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    cursor.moveTo({ x: x + width * share, y: y + height / 2 });
  };
}

async function push(page, axes) {
  for (const values of [axes, [0, 0, 0, 0]]) {
    await page.evaluate((values) => movePad(0, {}, values), values);
    await frames(page);
    await page.waitForTimeout(150);
    await frames(page);
  }
}

test('a stick moves it, within the window, and the player hears it without leaving the pad', async () => {
  const page = await open(setUp);
  await page.evaluate(() => cursor.moveTo({ x: 100, y: 5 }));
  await push(page, [1, -1]);
  await tapPad(page, 0, 0);
  const [{ x, y }, scheme, log] = await page.evaluate(
    '[player.actions.play.point.value, player.scheme, log]',
  );
  expect([x > 110, y, scheme, log]).toEqual([true, 0, 'pad', ['/VirtualMouse/press']]);
});

test('it hovers, focuses and clicks a button, and neither the game nor the real mouse hears it', async () => {
  const page = await open(setUp);
  await page.evaluate(() => moveOver($('button')));
  await tapPad(page, 0, 0);
  expect(
    await page.evaluate(
      `[$('button').matches('[data-hover]:focus'), input.devices[1].control('position').value]`,
    ),
  ).toEqual([true, { x: 0, y: 0 }]);
  await page.evaluate(() => cursor.dispose());
  expect(await page.evaluate('[log, player.user.lostDevices.length]')).toEqual([
    ['mouseenter', 'click', 'mouseleave'],
    0,
  ]);
});

test('over an element with data-rx-input-ignore, it clicks and scrolls the page alone', async () => {
  const page = await open(setUp);
  await page.evaluate(() => {
    $('button').parentElement.setAttribute('data-rx-input-ignore', '');
    input.control('<Mouse>/scroll/y').subscribe((y) => y && log.push('scroll'));
    $('button').onwheel = (event) => event.preventDefault();
    moveOver($('button'));
  });
  await tapPad(page, 0, 0);
  await push(page, [0, 0, 0, 1]);
  expect(await page.evaluate('log')).toEqual(['mouseenter', 'click']);
});

test('a panel that scrolls has its wheel, and Space after its click on a button is the game’s', async () => {
  const page = await open(setUp);
  await page.evaluate(() => {
    $('button').parentElement.style.cssText += 'height:100px;overflow:auto';
    // However long the push lasts, the panel must not reach its end: the page would then scroll it from under the cursor.
    $('editor').style.height = '1000000px';
    input.control('<Mouse>/scroll/y').subscribe((y) => y && log.push('scroll'));
    rx.createAction(input, rx.button('<Keyboard>/space')).performed$.subscribe(() => log.push('jump'));
    moveOver($('button'));
  });
  await tapPad(page, 0, 0);
  await page.keyboard.press('Space');
  await push(page, [0, 0, 0, 1]);
  expect(await page.evaluate(() => log.filter((each) => !each.startsWith('mouse')))).toEqual([
    'click',
    'jump',
  ]);
  expect(await page.evaluate(() => $('button').parentElement.scrollTop)).toBeGreaterThan(0);
});

test.each([
  ['moves off', () => cursor.moveTo({ x: 900, y: 600 })],
  ['loses its pad', () => (pads[0] = null)],
  ['is on what has been disabled', () => ($('button').disabled = true)],
])('a press that %s clicks nothing', async (_, interrupt) => {
  const page = await open(setUp);
  await page.evaluate(() => (moveOver($('button')), movePad(0, [1])));
  await frames(page);
  await page.evaluate(interrupt);
  await page.evaluate(() => pads[0] && movePad(0, [0]));
  await frames(page);
  expect(await page.evaluate('[log.includes("click"), player.actions.play.press.value]')).toEqual([
    false,
    false,
  ]);
});

function openMenu(submit) {
  const actions = {
    navigate: rx.createAction(input, rx.vector2('<Gamepad>/dpad')),
    submit: rx.createAction(input, rx.button(submit)),
  };
  window.menu = rx.createMenu($('button').parentElement, { ...actions, items: 'button' });
  moveOver($('button'));
}

test('it rests while a menu submits with its button, and the press that closes the menu is not its own', async () => {
  const page = await open(setUp);
  await page.evaluate(openMenu, '<Gamepad>/buttonSouth');
  await frames(page);
  const before = await page.evaluate('cursor.element.style.translate');
  await push(page, [1, 0]);
  expect(await page.evaluate('cursor.element.style.translate')).toBe(before);
  expect(await page.isVisible('.rx-cursor')).toBe(false);

  await page.evaluate(() => ($('button').onclick = () => menu.dispose()));
  const presses = () => page.evaluate(() => log.splice(0).filter((each) => !each.startsWith('mouse')));
  await tapPad(page, 0, 0);
  expect([await presses(), await page.isVisible('.rx-cursor')]).toEqual([['click'], true]);
  await tapPad(page, 0, 0);
  expect(await presses()).toEqual(['click']);
});

test('the press that switches its player to the pad is the menu’s alone', async () => {
  const page = await open(setUp);
  await page.evaluate(openMenu, '<Gamepad>/buttonSouth');
  await page.evaluate(() => addEventListener('pointerdown', () => log.push('pointerdown')));
  await frames(page);
  expect(await page.evaluate('player.scheme')).toBe('desk');
  await tapPad(page, 0, 0);
  expect(await page.evaluate(() => log.filter((each) => !each.startsWith('mouse')))).toEqual(['click']);
});

test.each([
  ['submits with another button', '<Gamepad>/buttonWest', ''],
  ['is hidden', '<Gamepad>/buttonSouth', "$('button').parentElement.hidden = true"],
])('it goes on beside a menu that %s', async (_, submit, then) => {
  const page = await open(setUp);
  await page.evaluate(openMenu, submit);
  await page.evaluate(then);
  await page.evaluate(() => moveOver($('game')));
  await tapPad(page, 0, 0);
  expect(await page.evaluate('log')).toContain('/VirtualMouse/press');
});

test('it scrolls what is under it, or else the page', async () => {
  const page = await open(setUp);
  await page.evaluate(() => {
    $('editor').style.cssText = 'height:30px;overflow:auto;line-height:2000px';
    moveOver($('editor'), 0.2);
  });
  await push(page, [0, 0, 0, 1]);
  expect(await page.evaluate(`[$('editor').scrollTop > 0, scrollY]`)).toEqual([true, 0]);
  await page.evaluate(() => cursor.moveTo({ x: 900, y: 600 }));
  await push(page, [0, 0, 0, 1]);
  expect(await page.evaluate('scrollY')).toBeGreaterThan(0);
});

test('it works a slider inside a modal dialog, and goes with its player', async () => {
  const page = await open(setUp);
  await page.evaluate(() => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<dialog id="box"><input id="volume" type="range" step="25"></dialog>',
    );
    $('box').showModal();
    moveOver($('volume'), 0.75);
  });
  await tapPad(page, 0, 0);
  expect(await page.inputValue('#volume')).toBe('75');
  await page.evaluate(() => player.leave());
  expect(await page.evaluate('[cursor.element.isConnected, cursor.device.connected]')).toEqual([
    false,
    false,
  ]);
});
