import { expect, test } from 'vitest';
import { useTestPage } from './support';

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
  const page = await open(game);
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
  expect([await prevented(), await page.evaluate('scrollY')]).toEqual([['Space', 'Tab'], 0]);
  await page.focus('#button');
  for (const keys of ['Enter', 'w', 'Tab']) await page.keyboard.press(keys);
  expect(await prevented()).toEqual(['KeyW']);
  const allowed = await page.evaluate(() => {
    set.disable();
    const disabled = key('keydown', 'Space');
    start({ any: '<Keyboard>/anyKey', reload: '<Keyboard>/f5' });
    const others = [key('keydown', 'KeyX'), key('keydown', 'F5')];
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
