import { expect, test } from 'vitest';
import { useTestPage } from '../support';

const open = useTestPage();
const game = () =>
  start({
    jump: '<Keyboard>/space',
    w: '<Keyboard>/w',
    s: '<Keyboard>/s',
    shift: '<Keyboard>/shift',
    tab: '<Keyboard>/tab',
    enter: '<Keyboard>/enter',
  });

test('the keyboard and mouse are there from the start', async () => {
  const page = await open(game);
  expect(await page.evaluate(() => input.devices.map(({ layout }) => layout))).toEqual(['Keyboard', 'Mouse']);
});

test('down and up between two frames are both seen, and auto-repeat is no press', async () => {
  const page = await open(game);
  await page.keyboard.press('Space');
  for (let i = 0; i < 3; i++) await page.keyboard.down('w');
  expect(await page.tick()).toBe('jump+ jump- w+');
  expect(await page.evaluate(() => (key('keydown', 'KeyS', { repeat: true }), tick()))).toBe('');
});

test('every key is found by its position', async () => {
  const page = await open(game);
  const keys = {
    KeyQ: 'q',
    Digit1: '1',
    F2: 'f2',
    ArrowLeft: 'leftArrow',
    ControlRight: 'rightCtrl',
    OSLeft: 'leftMeta',
    BracketRight: 'rightBracket',
    Equal: 'equals',
    Numpad4: 'numpad4',
    NumpadAdd: 'numpadPlus',
    NumpadEnter: 'numpadEnter',
    PageUp: 'pageUp',
    IntlBackslash: 'OEM1',
    Backquote: 'backquote',
  };
  const names = await page.evaluate((codes) => {
    const names = [];
    input.events$.subscribe(({ control, value }) => value && names.push(control.name));
    for (const code of codes) for (const type of ['keydown', 'keyup']) key(type, code);
    tick();
    return names;
  }, Object.keys(keys));
  expect(names).toEqual(Object.values(keys));
});

test('typing, composing and incomplete events are not input', async () => {
  const page = await open(game);
  for (const id of ['#field', '#editor']) {
    await page.focus(id);
    await page.keyboard.type('w s');
  }
  await page.evaluate(() => {
    key('keydown', 'KeyW', { isComposing: true });
    key('keydown', 'Unidentified');
    key('keydown', 'constructor');
    for (const type of ['keydown', 'keyup']) document.body.dispatchEvent(new Event(type, { bubbles: true }));
    const field = document.body
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('textarea'));
    key('keydown', 'KeyW', { composed: true }, field);
  });
  expect([await page.tick(), await page.inputValue('#field')]).toEqual(['', 'w s']);
});

test('a key that comes up in a field, or whose keyup the page stops, is released', async () => {
  const page = await open(game);
  await page.evaluate(() =>
    document.addEventListener('keyup', (event) => event.stopImmediatePropagation(), true),
  );
  await page.keyboard.down('w');
  await page.focus('#field');
  await page.keyboard.up('w');
  expect(await page.tick()).toBe('w+ w-');
});

test('a keyup without a code releases the key that typed the same', async () => {
  const page = await open(game);
  await page.keyboard.down('w');
  expect(await page.evaluate(() => (key('keyup', '', { key: 'w' }), tick()))).toBe('w+ w-');
});

test('under Cmd, where no keyup comes, presses count and nothing stays held', async () => {
  const page = await open(() =>
    start({ w: '<Keyboard>/w', s: rx.button('<Keyboard>/s', { underCtrl: true }) }),
  );
  const log = await page.evaluate(() => {
    key('keydown', 'KeyW');
    for (const code of ['MetaLeft', 'KeyS', 'KeyS']) key('keydown', code, { metaKey: true });
    key('keyup', 'MetaLeft', { metaKey: true });
    return [tick(), input.devices[0].control('anyKey').value];
  });
  expect(log).toEqual(['w+ s+ s- s+ w- s-', 0]);
});

test("on macOS each of Caps Lock's events is one press", async () => {
  const page = await open(() => {
    Object.defineProperty(navigator, 'platform', { value: 'MacIntel' });
    start({ caps: '<Keyboard>/capsLock' });
  });
  expect(
    await page.evaluate(() => ['keydown', 'keyup'].map((type) => (key(type, 'CapsLock'), tick()))),
  ).toEqual(['caps+ caps-', 'caps+ caps-']);
});

test('a swallowed keyup is healed by the next key or pointer event, or by the context menu itself', async () => {
  const page = await open(game);
  const logs = await page.evaluate(() =>
    [
      () => key('keyup', 'KeyX'),
      () => pointer('pointermove'),
      () => pointer('contextmenu'),
      () => pointer('pointermove', { shiftKey: true }),
    ].map((next) => {
      key('keydown', 'ShiftLeft', { shiftKey: true });
      next();
      return tick();
    }),
  );
  expect(logs).toEqual(['shift+ shift-', 'shift+ shift-', 'shift+ shift-', 'shift+']);
});

test("only what an enabled action is bound to loses its default, and never shortcuts or the page's own keys", async () => {
  const page = await open(game);
  const prevented = () => page.evaluate('prevented.splice(0)');
  for (const keys of ['Space', 'x', 'Control+Space', 'Tab']) await page.keyboard.press(keys);
  expect([await prevented(), await page.evaluate('scrollY')]).toEqual([['Space'], 0]);
  await page.focus('#button');
  for (const keys of ['Enter', 'w', 'Tab']) await page.keyboard.press(keys);
  expect(await prevented()).toEqual(['KeyW']);
  const allowed = await page.evaluate(() => {
    set.disable();
    const disabled = key('keydown', 'Space');
    start({ any: '<Keyboard>/anyKey', reload: '<Keyboard>/f5' });
    const others = [key('keydown', 'KeyX'), key('keydown', 'F12')];
    start({ jump: '<Keyboard>/space' }, [rx.keyboard({ preventDefault: false })]);
    return [disabled, ...others, key('keydown', 'Space')];
  });
  expect(allowed).toEqual([true, true, true, true]);
});

test('a scoped keyboard hears its element alone, and lets go when the focus leaves it', async () => {
  const page = await open(() => start({ w: '<Keyboard>/w' }, [rx.keyboard({ target: $('game') })]));
  await page.keyboard.press('w');
  await page.focus('#game');
  await page.keyboard.down('w');
  await page.focus('#button');
  expect(await page.tick()).toBe('w+ w-');
});

test("paths and prompts follow the player's layout, from the browser or from the keys", async () => {
  const page = await open(() => {
    Object.defineProperty(navigator, 'keyboard', {
      value: {
        getLayoutMap: async () =>
          new Map([
            ['KeyW', 'z'],
            ['KeyZ', 'w'],
          ]),
      },
    });
    start({ move: rx.vector2(rx.wasd), quit: '<Keyboard>/#(q)' });
    rx.prompts(play.move).subscribe(({ text }) => (window.text = text));
  });
  expect(await page.evaluate('text')).toBe('Z/A/S/D');
  expect(await page.evaluate(() => (key('keydown', 'KeyA', { key: 'q' }), [tick(), text]))).toEqual([
    'move+ quit+',
    'Z/Q/S/D',
  ]);
});

const modifiers = () =>
  start({ ctrl: '<Keyboard>/leftCtrl', altGr: '<Keyboard>/rightAlt', shift: '<Keyboard>/shift' });

test("Windows's AltGr is the right Alt alone, also while it repeats, and a rebind stores that", async () => {
  const page = await open(modifiers);
  const result = await page.evaluate(() => {
    const altGr = (type, repeat = false) => {
      key(type, 'ControlLeft', { key: 'Control', ctrlKey: type === 'keydown' });
      key(type, 'AltRight', { key: 'AltGraph', modifierAltGraph: type === 'keydown', repeat });
      return tick();
    };
    const logs = [altGr('keydown'), altGr('keydown', true), altGr('keyup')];
    rx.rebind(play.shift).subscribe();
    altGr('keydown');
    return [...logs, play.shift.bindings[0].path];
  });
  expect(result).toEqual(['altGr+', '', 'altGr-', '<Keyboard>/rightAlt']);
});

test('a real left Ctrl is not delayed, keeps its order, and outlasts a later AltGr', async () => {
  const page = await open(() => start({ ctrl: '<Keyboard>/leftCtrl', w: '<Keyboard>/w' }));
  await page.keyboard.press('ControlLeft+KeyW');
  expect(await page.tick()).toBe('ctrl+ w+ w- ctrl-');
  await page.keyboard.down('ControlLeft');
  expect(await page.tick()).toBe('ctrl+');
  await page.waitForTimeout(80);
  expect(
    await page.evaluate(() => (key('keydown', 'AltRight', { key: 'AltGraph', ctrlKey: true }), tick())),
  ).toBe('');
});

test.each([
  ['comes down again', true, ['shift+', 'pad+', 'pad-', 'shift-']],
  ['was really let go', false, ['shift+', 'pad+', 'pad- shift-', '']],
])('the Shift that Windows lifts for the numpad stays held, and then %s', async (_, returns, expected) => {
  const page = await open(() => start({ shift: '<Keyboard>/shift', pad: '<Keyboard>/numpad4' }));
  const logs = await page.evaluate((returns) => {
    const shift = (type) => key(type, 'ShiftLeft', { key: 'Shift', shiftKey: type === 'keydown' });
    const pad = (type) => key(type, 'Numpad4', { key: 'ArrowLeft', modifierNumLock: true });
    return [
      () => shift('keydown'),
      () => (shift('keyup'), pad('keydown'), pointer('pointermove')),
      () => (pad('keyup'), returns && shift('keydown')),
      () => shift('keyup'),
    ].map((step) => (step(), tick()));
  }, returns);
  expect(logs).toEqual(expected);
});

test('with both Shifts down, the one keyup that Windows sends releases both', async () => {
  const page = await open(modifiers);
  const log = await page.evaluate(() => {
    for (const code of ['ShiftLeft', 'ShiftRight']) key('keydown', code, { shiftKey: true });
    key('keyup', 'ShiftRight');
    return tick();
  });
  expect(log).toBe('shift+ shift-');
});

test('a key of which Windows sends one event only is a whole press, and once', async () => {
  const page = await open(() => {
    Object.defineProperty(navigator, 'platform', { value: 'Win32' });
    start({ shot: '<Keyboard>/printScreen', ime: '<Keyboard>/backquote' });
  });
  const logs = await page.evaluate(() => [
    (key('keyup', 'PrintScreen'), tick()),
    (key('keydown', 'PrintScreen'), key('keyup', 'PrintScreen'), tick()),
    (key('keydown', 'Backquote', { key: 'Zenkaku' }), tick()),
  ]);
  expect(logs).toEqual(['shot+ shot-', 'shot+ shot-', 'ime+ ime-']);
});

test('a key without a code is found by its name, and is released with or without one', async () => {
  const page = await open(game);
  const logs = await page.evaluate(() =>
    [
      ['Shift', 'ShiftRight'],
      ['Shift', ''],
      [' ', ''],
      ['Enter', 'Unidentified'],
      ['w', 'KeyW'],
    ].map(([name, code]) => {
      key('keydown', '', { key: name, shiftKey: name === 'Shift' });
      const down = tick();
      key('keyup', code, { key: name });
      return `${down} ${tick()}`;
    }),
  );
  expect(logs).toEqual(['shift+ shift-', 'shift+ shift-', 'jump+ jump-', 'enter+ enter-', 'w+ w-']);
});

test('the keys of large and of Asian keyboards have controls', async () => {
  const page = await open(game);
  const names = await page.evaluate(() => {
    const names = [];
    input.events$.subscribe(({ control }) => names.push(control.name));
    for (const code of ['F13', 'F24', 'NumpadComma', 'KanaMode', 'Lang1', 'Lang2']) key('keydown', code);
    return (tick(), names);
  });
  expect(names).toEqual(['f13', 'f24', 'numpadComma', 'kanaMode', 'lang1', 'lang2']);
});

test.each([true, false])(
  'a Russian layout keeps its Latin letters (with a layout map: %s)',
  async (hasMap) => {
    const page = await open(() => {});
    await page.evaluate((hasMap) => {
      const getLayoutMap = async () => new Map([['KeyW', 'w']]);
      Object.defineProperty(navigator, 'keyboard', { value: hasMap ? { getLayoutMap } : undefined });
      start({ move: rx.vector2(rx.wasd), latin: '<Keyboard>/#(q)', cyrillic: '<Keyboard>/#(й)' });
      rx.prompts(play.move).subscribe(({ text }) => (window.text = text));
    }, hasMap);
    const result = await page.evaluate(() => {
      key('keydown', 'KeyW', { key: 'ц' });
      key('keydown', 'KeyQ', { key: 'й' });
      return [tick(), text];
    });
    expect(result).toEqual(['move+ latin+ cyrillic+', 'W/A/S/D']);
  },
);

test('under pointer lock a bound key loses its default even in a shortcut', async () => {
  const page = await open(() => {
    start({ move: rx.vector2(rx.wasd) });
    rx.pointerLock($('game')).subscribe((locked) => (window.locked = locked));
  });
  const allowed = () =>
    page.evaluate(() => ['KeyS', 'KeyP'].map((code) => key('keydown', code, { ctrlKey: true })));
  expect(await allowed()).toEqual([true, true]);
  await page.mouse.click(50, 50);
  await page.waitForFunction('locked');
  expect(await allowed()).toEqual([false, true]);
});

test("a bound Alt or menu key does not open the browser's menus", async () => {
  const page = await open(() => start({ alt: '<Keyboard>/leftAlt', menu: '<Keyboard>/contextMenu' }));
  const allowed = await page.evaluate(() => [
    ...['AltLeft', 'AltRight', 'ContextMenu'].map((code) => (key('keydown', code), key('keyup', code))),
    pointer('contextmenu', { cancelable: true }),
  ]);
  expect(allowed).toEqual([false, true, false, false]);
});

test('the keyboard lock holds in fullscreen, prevents Ctrl+W, and is given back', async () => {
  const page = await open(() => {
    window.calls = [];
    const keyboard = { lock: async (keys) => calls.push(keys), unlock: () => calls.push('unlock') };
    Object.defineProperty(navigator, 'keyboard', { value: keyboard });
    window.lock = rx.keyboardLock({ keys: ['KeyW'] }).subscribe((locked) => (window.locked = locked));
    $('game').onclick = () => $('game').requestFullscreen();
  });
  const allowed = () =>
    page.evaluate(() => ['KeyW', 'KeyP'].map((code) => key('keydown', code, { ctrlKey: true })));
  expect([await page.evaluate('locked'), await allowed()]).toEqual([false, [true, true]]);
  await page.mouse.click(50, 50);
  await page.waitForFunction('locked');
  expect(await allowed()).toEqual([false, true]);
  expect(await page.evaluate('lock.unsubscribe(), calls')).toEqual([['KeyW'], 'unlock']);
});

test('where there is no keyboard lock, its stream stays false', async () => {
  const page = await open(() => Object.defineProperty(navigator, 'keyboard', { value: undefined }));
  const seen = await page.evaluate(() => {
    const seen = [];
    rx.keyboardLock().subscribe((locked) => seen.push(locked));
    return seen;
  });
  expect(seen).toEqual([false]);
});

test.each([
  ['<input type="range" value="50">', 'input.value !== "50"'],
  ['<input type="radio" name="a" checked><input type="radio" name="a">', '!input.checked'],
])('a bound arrow moves the game or %s, and never both', async (html, hasMoved) => {
  const page = await open(() => start({ right: '<Keyboard>/rightArrow', down: '<Keyboard>/downArrow' }));
  const outcome = async (reach, key) => {
    await page.evaluate((html) => ($('editor').innerHTML = html), html);
    await reach('#editor input');
    await page.keyboard.press(key);
    return [await page.tick(), await page.evaluate(`{ const input = $('editor').firstChild; ${hasMoved} }`)];
  };
  await page.evaluate(() => ($('editor').contentEditable = 'false'));
  const focus = (selector) => page.locator(selector).first().focus();
  const click = (selector) => page.locator(selector).first().click();
  expect(await outcome(focus, 'ArrowRight')).toEqual(['', true]);
  expect(await outcome(focus, 'ArrowDown')).toEqual(['down+ down-', false]);
  expect(await outcome(click, 'ArrowRight')).toEqual(['right+ right-', false]);
});

test('under fake timers a real key is heard on the next tick', async () => {
  const page = await open(() => {
    performance.now = () => 5;
    start({ w: '<Keyboard>/w' });
  });
  await page.keyboard.press('w');
  expect(await page.tick()).toBe('w+ w-');
});
