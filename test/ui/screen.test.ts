import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useSharedPage } from './support';

const inPage = useSharedPage();

test('the shoulder buttons change tabs and keep the action, and the footer shows the device in use', async () => {
  const seen = await inPage(() => {
    const state = () => [
      texts('[aria-pressed=true]')[0],
      selection(),
      all('.rx-controls-hint [data-glyph]')
        .map(({ ariaLabel }) => ariaLabel)
        .join(' '),
    ];
    startGame();
    openScreen();
    return [() => tapButtons('down', 'down', 'rb'), () => tapKeys('KeyE')].map((act) => (act(), state()));
  });
  expect(seen).toEqual([
    ['Pad', 'Change Fire: RT', 'LB RB A B X Y'],
    ['Keyboard and mouse', 'Change Fire: Left Button', 'Q E Enter Escape Delete R'],
  ]);
});

test("the footer's buttons remove and reset what is selected, but never the last control, and not with Ctrl", async () => {
  const seen = await inPage(() => {
    const keyboard = () => input.devices.find((device) => device.matches('<Keyboard>'));
    const tapWithCtrl = () =>
      [1, 0].forEach((value) => (keyboard().set({ leftCtrl: value, r: value }), wait(20)));
    startGame();
    openScreen();
    tapKeys(...Array(5).fill('down'));
    return [() => tapButtons('west', 'west'), tapWithCtrl, () => tapButtons('north')].map(
      (act) => (act(), textOf('crouch')),
    );
  });
  expect(seen).toEqual(['Left Ctrl | B', 'Left Ctrl | B', 'C | Left Ctrl | B']);
});

test('the reset button puts the selected option back, and no other', async () => {
  const seen = await inPage(() => {
    startGame();
    openScreen();
    tapButtons(...Array(9).fill('down'), 'right', 'down', 'right', 'north');
    return texts('.rx-controls-figure').slice(0, 2);
  });
  expect(seen).toEqual(['1.1', '0.13']);
});

test("the game's own options change by gamepad, and show what the game sets", async () => {
  const seen = await inPage(() => {
    const [offset$, shake$] = [new BehaviorSubject(0), new BehaviorSubject(true)];
    const gameOptions = [
      { label: 'Audio offset', value$: offset$, min: -200, max: 200, step: 5 },
      { label: 'Screen shake', value$: shake$ },
    ];
    startGame();
    openScreen({ options: [], gameOptions });
    tapButtons(...Array(9).fill('down'), 'left', 'down', 'confirm');
    const changed = [offset$.value, shake$.value];
    offset$.next(40);
    const shown = texts('.rx-controls-figure');
    controlsScreen.dispose();
    return { changed, shown, isObserved: offset$.observed };
  });
  expect(seen).toEqual({ changed: [-5, false], shown: ['40', 'Off'], isObserved: false });
});

test("a game's option that holds a string is refused, and nothing is left in the page", async () => {
  const open = () => (
    startGame(),
    openScreen({ gameOptions: [{ label: 'Offset', value$: new BehaviorSubject('5') }] })
  );
  await expect(inPage(open)).rejects.toThrow(
    'Offset: value$ must be a BehaviorSubject of a number or a boolean',
  );
  expect(await inPage(() => all('.rx-controls').length)).toBe(0);
});

test('one key of WASD changes alone, and its conflict is marked on the keys, the rows and the tab', async () => {
  const seen = await inPage(() => {
    startGame();
    openScreen();
    tapKeys('right', 'confirm', 'Space');
    const asked = [texts('.rx-controls-ask')[0], selection()];
    tapKeys('left', 'confirm');
    const marked = all('.rx-controls-conflict').map((each) => each.ariaLabel ?? each.lastChild.textContent);
    return [asked, textOf('move'), marked, texts('.rx-controls-note')];
  });
  expect(seen).toEqual([
    ['Space is also used for Jump.', 'Cancel'],
    'W/Space/S/D | Up Arrow/Left Arrow/Down Arrow/Right Arrow | Left Stick',
    ['Keyboard and mouse, which has a conflict', 'Change Move: Left: Space', 'Change Jump: Space'],
    ['Also used for Jump', 'Also used for Move: Left'],
  ]);
});

test('a direction of a stick conflicts with the stick, and either Ctrl with one of them', async () => {
  const notes = await inPage(() => {
    startGame();
    set.find('jump').setOverride(0, '<Keyboard>/ctrl');
    set.find('fire').setOverride(1, '<Gamepad>/leftStick/up');
    openScreen();
    return [texts('.rx-controls-note'), (tapKeys('KeyE'), texts('.rx-controls-note'))];
  });
  expect(notes).toEqual([
    ['Also used for Crouch', 'Also used for Jump'],
    ['Also used for Fire', 'Also used for Move'],
  ]);
});

test('a composite with two keys for each direction has two columns, which change and go on their own', async () => {
  const seen = await inPage(() => {
    const keys = (...names) => names.map((name) => `<Keyboard>/${name}`);
    const move = rx.vector2Composite({ up: keys('w', 'upArrow'), down: keys('s', 'downArrow') });
    const paths = () =>
      set
        .find('move')
        .bindings[0].parts.map(({ path }) => path.slice(11))
        .join();
    startGame({ game: { controls: rx.defineControls({ maps: { play: { move: rx.vector2(move) } } }) } });
    openScreen();
    const steps = [
      ['right', 'right', 'right', 'confirm', 'KeyI'],
      ['Delete'],
      ['left', 'left', 'Delete'],
      ['KeyR'],
    ];
    return steps.map((names) => (tapKeys(...names), paths()));
  });
  expect(seen).toEqual(['w,i,s,downArrow', 'w,,s,', 'w,,s,', 'w,upArrow,s,downArrow']);
});

test("a binding that two tabs show cannot be removed while it is one's last", async () => {
  const removable = await inPage(() => {
    const back = rx.button(['*/{Cancel}', '<Keyboard>/b']);
    startGame({ game: { controls: rx.defineControls({ maps: { play: { back } } }) } });
    openScreen();
    return all('.rx-controls-remove').map(({ ariaLabel }) => ariaLabel);
  });
  expect(removable).toEqual(['Remove B from Back']);
});

test('a binding that is added has the selection', async () => {
  const selected = await inPage(() => {
    startGame();
    openScreen();
    tapKeys('down', 'down', 'right', 'confirm', 'KeyF');
    return selection();
  });
  expect(selected).toBe('Change Fire: F');
});

test('while it listens nothing is selected, and it says how to cancel with the device in use', async () => {
  const seen = await inPage(() => {
    startGame();
    openScreen();
    tapButtons('confirm', 'down', 'confirm');
    const forKeys = [selection(), texts('.rx-controls-aside')[0]];
    tapButtons('back', 'rb', 'confirm');
    return [forKeys, texts('.rx-controls-aside')[0]];
  });
  expect(seen).toEqual([[null, 'Press B or wait to cancel.'], 'Wait to cancel.']);
});

test("the on-screen buttons are offered only where the tab's scheme takes their gamepad", async () => {
  const counts = await inPage(() =>
    ['<Gamepad>', '<Gamepad>{Player1}'].map((device) => {
      const maps = { play: { jump: rx.button(`${device}/start`) } };
      startGame({ game: { controls: rx.defineControls({ maps, schemes: { pad: [device] } }) }, touch: true });
      openScreen();
      all('.rx-controls-binding')[0].click();
      return all('.rx-controls-pick').length;
    }),
  );
  expect(counts).toEqual([2, 0]);
});

test('a player who has not touched the on-screen controls yet can put an action on one', async () => {
  const paths = await inPage(() => {
    startGame({ game: 'platformer', pad: false, touch: true });
    const player = rx.createPlayers(input, set.controls, { max: 1 }).add({ scheme: 'keyboard' });
    const screen = rx.createControlsScreen(player);
    all('.rx-controls-tab')[1].click();
    all('[data-action=jump] .rx-controls-binding')[0].click();
    wait(20);
    all('.rx-controls-pick:has([aria-label=B])')[0].click();
    wait(20);
    const { bindings } = player.find('jump');
    screen.dispose();
    return bindings.map(({ path }) => path);
  });
  expect(paths).toContain('<Gamepad>/buttonEast');
});

test('teaching says how to skip by pad, and repeated confirms do not replace the mapping of a pad that works', async () => {
  const seen = await inPage(() => {
    startGame();
    openScreen();
    all('.rx-controls-teach')[0].click();
    const note = texts('.rx-controls-aside')[0];
    tapButtons(...Array(22).fill('confirm'));
    return [note, texts('[role=status]')[0], JSON.parse(rx.savePadMappings(input)).mappings];
  });
  expect(seen).toEqual([expect.stringContaining('To skip it, press a button'), 'Nothing changed.', []]);
});

test('a screen with nothing to list says why, and a device that no scheme names brings its own tab', async () => {
  const seen = await inPage(() => {
    startGame({ game: 'platformer' });
    openScreen({ actions: [], options: [] });
    const empty = texts('.rx-controls-empty');
    openScreen();
    const before = texts('.rx-controls-tab');
    input.addDevice('Joystick');
    return [empty, before, texts('.rx-controls-tab')];
  });
  expect(seen).toEqual([
    ['This game has no controls that can be changed.'],
    ['Keyboard', 'Pad'],
    ['Keyboard', 'Pad', 'Joystick'],
  ]);
});

test('switches and values grow with the text, and a theme sets the colour scheme', async () => {
  const seen = await inPage(() => {
    const widths = () =>
      ['switch', 'figure'].map((name) => all(`.rx-controls-${name}`)[0].getBoundingClientRect().width);
    startGame();
    const schemes = [undefined, 'light', 'auto'].map(
      (theme) => (openScreen({ theme }), getComputedStyle(controlsScreen.element).colorScheme),
    );
    const usual = widths();
    controlsScreen.element.style.setProperty('--rx-controls-font', '32px system-ui');
    return [schemes, widths().map((width, i) => Math.round(width / usual[i]))];
  });
  expect(seen).toEqual([
    ['dark', 'light', 'light'],
    [2, 2],
  ]);
});

test("in a parent it opens on its player's device, fits a fixed height, and has a width where the parent has none", async () => {
  const seen = await inPage(() => {
    startGame();
    set.setDevices(input.devices.filter((device) => device.matches('<Gamepad>')));
    const parent = document.body.appendChild(document.createElement('div'));
    parent.style.cssText = 'position: absolute; top: 0; height: 300px';
    openScreen({ parent });
    const { offsetWidth, scrollHeight } = controlsScreen.element;
    const tab = texts('[aria-pressed=true]')[0];
    parent.remove();
    return [tab, offsetWidth, scrollHeight];
  });
  expect(seen).toEqual(['Pad', 640, 300]);
});

test('a theme that does not exist is refused, and nothing is left in the page', async () => {
  await expect(inPage(() => (startGame(), openScreen({ theme: 'blue' })))).rejects.toThrow(
    'dark, light, auto',
  );
  expect(await inPage(() => all('.rx-controls').length)).toBe(0);
});

test('axe finds nothing in the light theme, in the picker of on-screen buttons or in their editor', async () => {
  await inPage(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const violations = await inPage(async () => {
    const found = [];
    startGame({ touch: true });
    set.find('jump').setOverride(0, '<Keyboard>/w');
    openScreen({ theme: 'light' });
    const steps = [
      () => tapKeys('down'),
      () => tapKeys('KeyE', 'confirm'),
      () => (tapKeys('back'), all('.rx-controls-arrange')[0].click()),
    ];
    for (const step of steps) {
      step();
      const { violations } = await axe.run('.rx-controls');
      found.push(...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`));
    }
    return found;
  });
  expect(violations).toEqual([]);
});

test('Cancel takes back only what its question changed', async () => {
  const seen = await inPage(() => {
    startGame();
    openScreen();
    all('[data-action=jump] .rx-controls-binding')[0].focus();
    tapKeys('confirm', 'KeyP');
    // As another tab, or the game, might.
    set.find('reload').setOverride(0, '<Keyboard>/l');
    tapKeys('back');
    return [...['jump', 'pause', 'reload'].map(textOf), selection(), all('[data-conflict]').length];
  });
  expect(seen).toEqual(['Space | A', 'P | Menu', 'L | X', 'Change Jump: Space', 0]);
});

test("an action's second key cannot be made its first", async () => {
  const seen = await inPage(() => {
    startGame();
    openScreen();
    all('[data-action=crouch] .rx-controls-binding')[1].click();
    tapKeys('KeyC');
    return [textOf('crouch'), texts('[role=status]')[0]];
  });
  expect(seen).toEqual(['C | Left Ctrl | B', 'Nothing changed.']);
});

test('Reset all keeps the layout of a pad that would be dead without it, and its own Forget does not', async () => {
  const seen = await inPage(() => {
    const layouts = () => input.devices.filter(({ product }) => product).map(({ layout }) => layout);
    const confirm = (selector) => {
      all(selector)[0].click();
      const question = texts('.rx-controls-ask')[0];
      all('.rx-controls-answers > button')[0].click();
      wait(20);
      return [question, JSON.parse(rx.savePadMappings(input)).mappings.length, layouts()];
    };
    startGame({ pad: false });
    plugPad(0, { id: '1234-5678-Odd', mapping: '', buttons: Array(6).fill(0), axes: [0, 0] });
    const mapping = { match: '1234-5678-Odd', complete: true, controls: { buttonSouth: { button: 1 } } };
    rx.loadPadMappings(input, JSON.stringify({ version: 1, mappings: [mapping] }));
    wait(20);
    openScreen();
    return [
      confirm('.rx-controls-reset-all'),
      confirm('.rx-controls-forget'),
      all('.rx-controls-forget').length,
    ];
  });
  expect(seen).toEqual([
    [expect.any(String), 1, ['Gamepad']],
    ['Forget the layout of Odd? It will not work until you set it up again.', 0, ['Joystick']],
    0,
  ]);
});

test('with a full storage, a change lasts when the screen is opened again, and the warning goes when there is room', async () => {
  const seen = await inPage(() => {
    const state = () => [textOf('jump'), texts('[role=alert]').join(''), all('.rx-controls-afresh').length];
    const items = new Map();
    const storage = {
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, text) => items.set(key, text),
    };
    const { setItem } = storage;
    const rebind = (code) => {
      all('[data-action=jump] .rx-controls-binding')[0].click();
      tapKeys(code);
    };
    const open = () => openScreen({ store: { key: 'game', storage } });
    startGame();
    open();
    rebind('KeyK');
    storage.setItem = () => {
      throw new Error('full');
    };
    rebind('KeyJ');
    open();
    const full = state();
    storage.setItem = setItem;
    open();
    return [full, state(), items.get('game').includes('<Keyboard>/j')];
  });
  expect(seen).toEqual([
    ['J | A', 'Your changes cannot be saved on this device.', 0],
    ['J | A', '', 0],
    true,
  ]);
});

test.each([
  ['game', '.rx-controls-afresh'],
  ['game/pads', '.rx-controls-afresh'],
  ['game/touch', '.rx-controls-afresh'],
  ['game', '.rx-controls-reset-all'],
])("it tells of a damaged %s in the game's own stores, and %s replaces it", async (key, selector) => {
  const seen = await inPage(
    `(${String((key, selector) => {
      const items = new Map([[key, '{oops']]);
      const storage = { getItem: (at) => items.get(at) ?? null, setItem: (at, text) => items.set(at, text) };
      startGame({ touch: true });
      rx.storeOverrides(set, 'game', { storage }).subscribe();
      rx.storePadMappings(input, 'game/pads', { storage }).subscribe();
      rx.storeTouchLayout(touchControls, 'game/touch', { storage }).subscribe();
      openScreen();
      const warned = texts('[role=alert]').join('');
      all(selector)[0].click();
      const asked = items.get(key);
      all('.rx-controls-answers > button')[0].click();
      return [warned, asked, JSON.parse(items.get(key)).version, texts('[role=alert]').join(''), selection()];
    })})('${key}', '${selector}')`,
  );
  expect(seen).toEqual([
    'Your saved settings are damaged, so your changes cannot be saved.',
    '{oops',
    1,
    '',
    expect.any(String),
  ]);
});
