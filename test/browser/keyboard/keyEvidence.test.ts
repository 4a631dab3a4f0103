import { expect, test } from 'vitest';
import { useTestPage } from '../support';

const open = useTestPage();
const GAME = `start({
  w: '<Keyboard>/w',
  l: '<Keyboard>/l',
  ctrl: '<Keyboard>/ctrl',
  chord: rx.button(rx.chord(['<Keyboard>/ctrl', '<Keyboard>/l'])),
  onRelease: rx.button('<Keyboard>/r', { interactions: [rx.press('release')] }),
})`;

/** Runs each function in the page, with a tick after it, and gives what each tick said. */
async function steps(page, ...functions) {
  const logs = [];
  for (const step of functions) logs.push(await page.evaluate(`(${step})(), tick()`));
  return logs;
}

test('a modifier that went down before the page had the focus is known by its flag, on either side', async () => {
  const page = await open(GAME);
  for (const side of ['Left', 'Right']) {
    const logs = await steps(
      page,
      () => key('keydown', 'KeyL', { ctrlKey: true }),
      () => key('keyup', 'KeyL', { ctrlKey: true }),
      `() => key('keyup', 'Control${side}', { key: 'Control' })`,
    );
    expect(logs.map((log) => log.split(' ').sort().join(' '))).toEqual(['chord+ ctrl+', 'chord-', 'ctrl-']);
  }
});

test('a click tells of a modifier too; a pinch, a field and AltGr do not', async () => {
  const page = await open(GAME);
  const logs = await steps(
    page,
    () => pointer('pointerdown', { ctrlKey: true }),
    () => pointer('pointermove'),
    () => $('game').dispatchEvent(new WheelEvent('wheel', { bubbles: true, ctrlKey: true, deltaY: 2 })),
    () => key('keydown', 'KeyA', { ctrlKey: true }, $('field')),
    () => key('keydown', 'KeyQ', { ctrlKey: true, altKey: true, modifierAltGraph: true }),
  );
  expect(logs).toEqual(['ctrl+', 'ctrl-', '', '', '']);
});

test('a fresh keydown of a held key is a new press, and the release that was lost does not perform', async () => {
  const page = await open(GAME);
  const logs = await steps(
    page,
    () => (key('keydown', 'KeyW'), key('keydown', 'KeyR')),
    () => (key('keydown', 'KeyW'), key('keydown', 'KeyR')),
  );
  expect(logs).toEqual(['w+', 'w- w+ onRelease-']);
});

test('a repeat holds a key again after the focus was lost, but not one that began in a field', async () => {
  const page = await open(GAME);
  const logs = await steps(
    page,
    () => (key('keydown', 'KeyW'), dispatchEvent(new Event('blur'))),
    () => (key('keydown', 'KeyW', { repeat: true }), key('keydown', 'KeyW', { repeat: true })),
    () => (key('keyup', 'KeyW'), dispatchEvent(new Event('blur'))),
    () => (key('keydown', 'KeyW', {}, $('field')), key('keydown', 'KeyW', { repeat: true })),
  );
  expect(logs).toEqual(['w+ w-', 'w+', 'w-', '']);
});

test.each([
  ['MacIntel', 'w+ w-'],
  ['Win32', 'w+'],
])(
  'a tap of Cmd lets go of other keys only where it hides their releases (%s)',
  async (platform, expected) => {
    const page = await open(`setPlatform('${platform}'), ${GAME}`);
    await page.keyboard.down('w');
    await page.keyboard.press('Meta');
    expect(await page.tick()).toBe(expected);
  },
);

test.each([
  ['Win32', ''],
  ['MacIntel', 'ctrl+'],
])('a Ctrl just before AltGr is taken for invented only on Windows (%s)', async (platform, expected) => {
  const page = await open(`setPlatform('${platform}'), ${GAME}`);
  const logs = await steps(page, () => {
    key('keydown', 'ControlLeft', { key: 'Control', ctrlKey: true });
    key('keydown', 'AltRight', { key: 'AltGraph', ctrlKey: true, modifierAltGraph: true });
  });
  expect(logs).toEqual([expected]);
});

test.each(['Win32', 'MacIntel'])(
  'a dead key is held until its keyup, which comes on %s',
  async (platform) => {
    const page = await open(
      `setPlatform('${platform}'), start({ w: '<Keyboard>/w', dead: '<Keyboard>/backquote' })`,
    );
    const logs = await steps(
      page,
      () => (key('keydown', 'KeyW'), key('keydown', 'Backquote', { key: 'Dead' })),
      () => key('keyup', 'Backquote', { key: 'Dead' }),
    );
    expect(logs).toEqual(['w+ dead+', 'dead-']);
  },
);

test('meta is either of its two keys', async () => {
  const page = await open(() => start({ meta: '<Keyboard>/meta' }));
  for (const key of ['MetaLeft', 'MetaRight']) await page.keyboard.press(key);
  expect(await page.tick()).toBe('meta+ meta- meta+ meta-');
});
