import { describe, expect, test } from 'vitest';
import { useTestPage } from '../support';

const open = useTestPage();

/** Runs in the page. Puts `html` below the canvas, and counts the clicks on it. */
function show(html) {
  $('button').parentElement.innerHTML = `<div id="box">${html}</div>`;
  window.clicks = 0;
  $('box').addEventListener('click', () => clicks++);
}

async function openWith(html, setUp = `start({ jump: '<Keyboard>/space', use: '<Keyboard>/enter' })`) {
  const page = await open(`(${show})(${JSON.stringify(html)}); ${setUp}`);
  /** Gives what the game has heard of a key, and how many clicks it has made. */
  const press = async (key) => {
    await page.evaluate('tick(), (clicks = 0)');
    await page.keyboard.press(key);
    return [await page.tick(), await page.evaluate('clicks')];
  };
  return { page, press };
}

const JUMPS = ['jump+ jump-', 0];
const CLICKS = ['', 1];

describe('Space and Enter', () => {
  test.each([
    '<button id="it">Start</button>',
    '<input id="it" type="checkbox">',
    '<details><summary id="it">More</summary></details>',
  ])('are the game’s after a click on %s, and its own after Tab or a script', async (html) => {
    const { page, press } = await openWith(html);
    await page.click('#it');
    expect([await press('Space'), await press('Enter')]).toEqual([JUMPS, ['use+ use-', 0]]);
    for (const key of ['Shift+Tab', 'Tab']) await page.keyboard.press(key);
    expect(await press('Space')).toEqual(CLICKS);
    await page.click('#it');
    expect(await press('Space')).toEqual(JUMPS);
    await page.evaluate(() => ($('game').focus(), $('it').focus()));
    expect(await press('Space')).toEqual(CLICKS);
  });

  test('are left to what has the role of a control, but not to a wrapper with a tabindex', async () => {
    const { page, press } = await openWith(
      '<p id="a" role="button" tabindex="0">A</p><p id="b" tabindex="0">B</p>',
    );
    await page.focus('#a');
    expect(await press('Space')).toEqual(['', 0]);
    await page.focus('#b');
    expect(await press('Space')).toEqual(JUMPS);
  });

  test('are the game’s after a click on a label', async () => {
    const { page, press } = await openWith('<label for="it">Sound</label><input id="it" type="checkbox">');
    for (let i = 0; i < 2; i++) {
      await page.click('label');
      expect(await press('Space')).toEqual(JUMPS);
    }
  });

  test('are the game’s once the mouse has used a drop-down list, and its own while it is open or after Tab', async () => {
    const { page, press } = await openWith('<select id="it"><option>Easy<option>Hard</select>');
    await page.click('#it');
    await page.waitForFunction(`it.matches(':open')`);
    expect((await press('Enter'))[0]).toBe('');
    await page.waitForFunction(`!it.matches(':open')`);
    expect(await press('Space')).toEqual(JUMPS);
    for (const key of ['Shift+Tab', 'Tab']) await page.keyboard.press(key);
    expect((await press('Space'))[0]).toBe('');
  });

  test('are the game’s when the click on Start is what creates the input', async () => {
    const { page, press } = await openWith(
      '<button id="it">Start</button>',
      `void ($('it').onclick = () => start({ jump: '<Keyboard>/space' }))`,
    );
    await page.click('#it');
    expect(await press('Space')).toEqual(JUMPS);
  });

  test('are the game’s again when a dialog gives the focus back to a clicked button', async () => {
    const { page, press } = await openWith(
      '<button id="it" onclick="pause.showModal()">Pause</button><dialog id="pause"><form method="dialog"><button id="on">Resume</button></form></dialog>',
    );
    await page.click('#it');
    await page.click('#on');
    expect([await page.evaluate('document.activeElement.id'), await press('Space')]).toEqual(['it', JUMPS]);
  });

  test('stay with a button that a screen reader has clicked', async () => {
    const { page, press } = await openWith('<button id="it" style="width:200px;height:50px">Start</button>');
    // Chromium's accessibility click is trusted, and has the default size and no pressure.
    const session = await page.context().newCDPSession(page);
    for (const type of ['mousePressed', 'mouseReleased'])
      await session.send('Input.dispatchMouseEvent', {
        type,
        x: 50,
        y: 220,
        button: 'left',
        clickCount: 1,
        force: 0,
      });
    expect(await press('Space')).toEqual(CLICKS);
  });

  test('stay with a button that a script focuses after a click that focused nothing, as in Safari', async () => {
    const { page, press } = await openWith('<button id="it" onmousedown="return false">Start</button>');
    await page.click('#it');
    expect(await press('Space')).toEqual(JUMPS);
    await page.focus('#it');
    expect(await press('Space')).toEqual(CLICKS);
  });

  test.each(['Space', 'Enter'])(
    'a held %s of the game’s does not work a button or a field that gets the focus',
    async (key) => {
      const { page } = await openWith('<button id="it">Again</button><textarea id="chat"></textarea>');
      await page.keyboard.down(key);
      for (const id of ['#chat', '#it']) {
        await page.focus(id);
        await page.keyboard.down(key);
      }
      await page.keyboard.up(key);
      expect(await page.evaluate(`[tick().split(' ').length, clicks, chat.value]`)).toEqual([2, 0, '']);
    },
  );

  test('with preventDefault: false, the game hears them and the clicked button acts too', async () => {
    const { page, press } = await openWith(
      '<button id="it">Start</button>',
      `start({ jump: '<Keyboard>/space' }, [rx.keyboard({ preventDefault: false })])`,
    );
    await page.click('#it');
    expect(await press('Space')).toEqual(['jump+ jump-', 1]);
  });

  test('in a menu, its submit clicks once, and the other key is the focused button’s', async () => {
    const { press } = await openWith(
      '<button>Resume</button>',
      `start({ jump: '<Keyboard>/space', use: '<Keyboard>/enter', go: rx.vector2(rx.arrows) });
       void rx.createMenu(box, { navigate: play.go, submit: play.use })`,
    );
    expect([await press('Enter'), await press('Space')]).toEqual([['use+ use-', 1], CLICKS]);
  });
});

describe('typing', () => {
  const LETTERS = `start({ move: rx.vector2(rx.wasd), jump: '<Keyboard>/space' });
    window.heard = [];
    void input.events$.subscribe(({ control, value }) => value && heard.push(control.name))`;

  /** Runs in the page. Nests shadow roots of these modes, and gives the element of `html` in the innermost. */
  function inShadow(html, modes, hostTabIndex) {
    let parent = $('box');
    for (const mode of modes) {
      const host = parent.appendChild(document.createElement('div'));
      if (hostTabIndex) host.tabIndex = 0;
      parent = host.attachShadow({ mode });
    }
    parent.innerHTML = html;
    return parent.firstChild;
  }

  test.each([
    ['<input type="password">', ['closed']],
    ['<input type="password">', ['closed'], true],
    ['<input type="email">', ['open', 'closed']],
    ['<input>', ['closed', 'open']],
    ['<textarea></textarea>', ['closed', 'closed']],
    ['<div contenteditable></div>', ['closed']],
    ['<div style="-webkit-user-modify:read-write"></div>', []],
  ])('into %s in the shadow roots %j is the field’s alone', async (html, modes, hostTabIndex = false) => {
    const { page } = await openWith('', LETTERS);
    await page.evaluate(
      `(window.it = (${inShadow})(...${JSON.stringify([html, modes, hostTabIndex])})).focus()`,
    );
    await page.keyboard.type('sword');
    expect(await page.evaluate('tick(), [it.value ?? it.textContent, heard]')).toEqual(['sword', []]);
    await page.focus('#game');
    await page.keyboard.press('w');
    expect(await page.evaluate('tick(), heard')).toEqual(['w']);
  });

  test.each([
    ['a canvas with an EditContext', `$('game').editContext = new EditContext(), $('game').focus()`],
    ['the role of a text box', `$('game').role = 'textbox', $('game').focus()`],
    ['a document in design mode', `document.designMode = 'on'`],
  ])('into %s is not heard', async (_, prepare) => {
    const { page } = await openWith('', `${prepare}; ${LETTERS}`);
    await page.keyboard.type('sword');
    expect(await page.evaluate('tick(), [heard, prevented]')).toEqual([[], []]);
  });

  test.each(['undefined', 'it'])(
    'a canvas in a closed shadow root is played after a chat (target: %s)',
    async (target) => {
      const { page, press } = await openWith(
        '<input id="chat">',
        `window.it = (${inShadow})('<canvas tabindex="0"></canvas>', ['closed']);
       start({ jump: '<Keyboard>/space' }, [rx.keyboard({ target: ${target} })])`,
      );
      await page.evaluate('chat.focus(), it.focus()');
      expect([await press('Space'), await page.evaluate('prevented')]).toEqual([JUMPS, ['Space']]);
    },
  );

  test('into a closed shadow root inside a menu is the field’s alone too', async () => {
    const { page } = await openWith('', LETTERS);
    await page.evaluate(`rx.createMenu(box, { navigate: play.move, submit: play.jump });
      (window.it = (${inShadow})('<input type="password">', ['closed'])).focus()`);
    await page.keyboard.type('sword');
    expect(await page.evaluate('tick(), [it.value, heard]')).toEqual(['sword', []]);
  });

  test('goes on in a closed shadow root when a script clears the selection, until Tab moves on within it', async () => {
    const { page, press } = await openWith('', LETTERS);
    const html = '<input type="password"><button>OK</button>';
    await page.evaluate(`(window.it = (${inShadow})('${html}', ['closed'])).focus(), tick()`);
    await page.evaluate('getSelection().removeAllRanges()');
    await page.keyboard.type('sword');
    expect(await page.evaluate('tick(), [it.value, heard]')).toEqual(['sword', []]);
    await page.keyboard.press('Tab');
    await page.evaluate('getSelection().removeAllRanges()');
    await press('w');
    expect(await page.evaluate('heard')).toEqual(['w']);
  });

  test('a wrapper is played after a chat inside it', async () => {
    const { page, press } = await openWith('<div id="it" tabindex="0"><input id="chat"></div>');
    await page.evaluate('chat.focus(), it.focus()');
    expect(await press('Space')).toEqual(JUMPS);
  });

  test('a button in a closed shadow root keeps Space after Tab, and not after a click', async () => {
    const { page, press } = await openWith('');
    await page.evaluate(
      `void (${inShadow})('<button style="width:200px;height:50px">OK</button>', ['closed'])`,
    );
    await page.focus('#game');
    await page.keyboard.press('Tab');
    expect(await press('Space')).toEqual(CLICKS);
    await page.mouse.click(50, 220);
    expect(await press('Space')).toEqual(JUMPS);
  });
});

describe('shortcuts', () => {
  const chord = (...keys) => `rx.button(rx.chord(${JSON.stringify(keys.map((key) => `<Keyboard>/${key}`))}))`;
  const plain = (key, options) => `rx.button('<Keyboard>/${key}', ${JSON.stringify(options)})`;

  /** Runs in the page. Gives the owner of the last key, by whether it was heard and whether it kept its default. */
  function ownerOf(keys) {
    const flags = {};
    let isAllowed;
    let heard;
    const listening = input.events$.subscribe(({ value }) => (heard ||= !!value));
    for (const code of keys.split('+')) {
      const [, modifier] = /^(Shift|Alt|Meta|Control)/.exec(code) ?? [];
      if (modifier) flags[`${modifier.replace('Control', 'ctrl').toLowerCase()}Key`] = true;
      heard = false;
      isAllowed = key('keydown', code, flags);
      tick();
    }
    listening.unsubscribe();
    if (heard) return isAllowed ? 'heard' : 'game';
    return isAllowed ? 'page' : 'lost';
  }

  test.each([
    ['ControlLeft+KeyR', [plain('r')], 'page'],
    ['MetaLeft+KeyR', [plain('r')], 'page'],
    ['ControlLeft+KeyR', [plain('anyKey')], 'page'],
    ['ControlLeft+KeyR', [plain('*')], 'page'],
    ['ControlLeft+KeyR', [plain('r'), chord('ctrl', 's')], 'page'],
    ['ControlLeft+KeyR', [plain('r', { underCtrl: true })], 'game'],
    ['ShiftLeft+KeyR', [plain('r')], 'game'],
    ['ControlRight+KeyS', [chord('ctrl', 's')], 'game'],
    ['MetaLeft+KeyS', [chord('meta', 's')], 'game'],
    ['MetaLeft+KeyS', [chord('ctrl', 's')], 'page'],
    ['ControlRight+KeyS', [chord('leftCtrl', 's')], 'page'],
    ['ArrowDown', [chord('ctrl', 'downArrow')], 'heard'],
    ['ControlLeft+ShiftLeft+KeyI', [chord('ctrl', 'i')], 'page'],
    ['ControlLeft+ShiftLeft+KeyI', [chord('ctrl', 'i'), plain('shift')], 'game'],
    ['ControlLeft+ShiftLeft+KeyZ', [chord('ctrl', 'shift', 'z')], 'game'],
    ['ControlLeft+KeyZ', [chord('ctrl', 'shift', 'z')], 'page'],
    ['ControlLeft+KeyD', [plain('ctrl'), plain('d')], 'game'],
    ['ControlLeft+ShiftLeft+KeyD', [plain('ctrl'), plain('d')], 'game'],
    ['ControlRight+KeyD', [plain('leftCtrl'), plain('d')], 'page'],
    ['ControlLeft+KeyL', [plain('ctrl'), plain('d')], 'page'],
    ['AltLeft+ArrowLeft', [plain('alt'), plain('leftArrow')], 'game'],
    ['AltLeft+ArrowLeft', [chord('alt', 'leftArrow')], 'game'],
    ['AltLeft+ArrowLeft', [plain('leftArrow')], 'page'],
    ['AltLeft+KeyW', [plain('w')], 'game'],
    ['F5', [plain('anyKey')], 'page'],
    ['F12', [plain('*')], 'page'],
    ['F11', [plain('f11')], 'game'],
    ['Tab', [plain('anyKey')], 'page'],
    ['Tab', [plain('tab')], 'heard'],
  ])('%s with %j is for: %s', async (keys, definitions, owner) => {
    const page = await open(`start({ ${definitions.map((each, i) => `a${i}: ${each}`)} })`);
    expect(await page.evaluate(ownerOf, keys)).toBe(owner);
  });

  test('streams of Ctrl and of a key hear both, and take nothing from the browser', async () => {
    const page = await open(() => {
      start({ restart: '<Keyboard>/r' });
      for (const name of ['ctrl', 'w']) input.control(`<Keyboard>/${name}`).subscribe();
    });
    expect(await page.evaluate(ownerOf, 'ControlLeft+KeyW')).toBe('heard');
    expect(await page.evaluate(ownerOf, 'ControlLeft+KeyR')).toBe('page');
  });

  test('AltGr makes no shortcut, though Windows flags it as Ctrl and Alt', async () => {
    const page = await open(() => start({ d: '<Keyboard>/d' }));
    const flags = { ctrlKey: true, altKey: true, modifierAltGraph: true };
    expect(await page.evaluate((flags) => [key('keydown', 'KeyD', flags), tick()], flags)).toEqual([
      false,
      'd+',
    ]);
  });

  test('a rebind takes a shortcut, and Space from a focused button', async () => {
    const { page, press } = await openWith(
      '<button id="it">Change</button>',
      `start({ jump: '<Keyboard>/j' })`,
    );
    const path = () => page.evaluate('play.jump.bindings[0].path');
    await page.focus('#it');
    await page.evaluate('void rx.rebind(play.jump).subscribe()');
    expect([await press('Space'), await path()]).toEqual([['', 0], '<Keyboard>/space']);
    await page.evaluate('void rx.rebind(play.jump).subscribe()');
    await press('F5');
    expect([await path(), await page.evaluate('prevented')]).toEqual(['<Keyboard>/f5', ['Space', 'F5']]);
  });
});

test.each([
  ['<dialog id="it">Paused</dialog>', 'it.showModal()'],
  ['<p id="it" popover>Paused</p>', 'it.showPopover()'],
])('the Escape that closes %s does not pause again', async (html, show) => {
  const { page, press } = await openWith(
    html,
    `start({ pause: '<Keyboard>/escape' }), set.disable(), ${show}`,
  );
  await page.keyboard.press('Escape');
  expect(await page.evaluate(`[set.enable(), tick(), it.checkVisibility()].slice(1)`)).toEqual(['', false]);
  expect((await press('Escape'))[0]).toBe('pause+ pause-');
});

test('a target without a tabindex gets keys after a click or Tab, and is left as it was', async () => {
  const page = await open(() => {
    $('game').removeAttribute('tabindex');
    start({ w: '<Keyboard>/w' }, [rx.keyboard({ target: $('game') })]);
  });
  for (const reach of [() => page.keyboard.press('Tab'), () => page.click('#game')]) {
    await reach();
    await page.keyboard.press('w');
    expect(await page.tick()).toBe('w+ w-');
    await page.focus('#button');
  }
  expect(await page.evaluate(() => (input.dispose(), $('game').hasAttribute('tabindex')))).toBe(false);
});
