import {
  axis,
  button,
  createActions,
  createPlayers,
  createUsers,
  defineControls,
  hold,
  logActions,
  motionLayouts,
  vector2,
  wasd,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, stepper, unhandledErrors } from '../support';

const controls = defineControls({
  maps: {
    play: { move: vector2([wasd, '<Gamepad>/leftStick']), jump: button(['<Keyboard>/space', '<Gamepad>/a']) },
    menu: {
      back: button('*/{Cancel}'),
      ready: button('<Gamepad>/start', { interactions: [hold(100)], required: true }),
    },
  },
  schemes: { desk: ['<Keyboard>', '<Mouse>'], pad: ['<Gamepad>'], shock: ['<DualShockGamepad>'] },
});

function setUp(options) {
  const kit = createTestInput();
  const [keyboard, mouse, ...pads] = ['Keyboard', 'Mouse', 'Gamepad', 'Gamepad', 'DualShockGamepad'].map(
    (layout) => kit.plug(layout),
  );
  const players = createPlayers(kit.input, controls, options);
  return {
    ...kit,
    players,
    keyboard,
    mouse,
    pads,
    step: stepper(kit),
    refused: collect(players.refused$, ({ reason }) => reason),
  };
}

const KEY = '<Keyboard>/a';

const SPACE = '<Keyboard>/space';

test('a button joins with the most specific scheme, and the player hears that very press', () => {
  const { players, keyboard, mouse, pads, step } = setUp({ join: 'button' });
  const jumps = [];
  players.joined$.subscribe((player) =>
    player.actions.play.jump.performed$.subscribe(() => jumps.push(player.index)),
  );
  step(pads[0], { leftStick: { x: 1, y: 0 } });
  step(pads[2], { a: 1, b: 1 });
  step(keyboard, { space: 1 });
  expect(players.all.map(({ scheme, devices }) => [scheme, devices])).toEqual([
    ['shock', [pads[2]]],
    ['desk', [keyboard, mouse]],
  ]);
  expect([jumps, players.byDevice(mouse).index, players.byIndex(0).actions.menu.back.enabled]).toEqual([
    [0, 1],
    1,
    false,
  ]);
});

test('a refused join says why', () => {
  const { players, pads, step, plug, refused } = setUp({ join: 'button', max: 1 });
  step(plug('Joystick'), { trigger: 1 });
  players.closeJoining();
  step(pads[0], { a: 1 });
  players.openJoining();
  step(pads[0], { b: 1 });
  step(pads[1], { a: 1 });
  expect(() => players.add()).toThrow('No more than 1');
  expect([refused, players.users.all.length]).toEqual([['noScheme', 'closed', 'full', 'full'], 1]);
});

test('a named action joins, with its interaction, for two people at once', () => {
  const { players, pads, step, advance } = setUp({ join: { action: 'menu/ready' } });
  for (const pad of pads) step(pad, pad === pads[2] ? { a: 1 } : { start: 1 });
  expect(players.all).toEqual([]);
  advance({ ms: 100 });
  expect(players.all.map(({ devices }) => devices)).toEqual([[pads[0]], [pads[1]]]);
});

test('a plain join action is heard by the new player', () => {
  const { players, pads, step, input } = setUp({ join: { action: 'jump' } });
  step(pads[1], { b: 1 });
  step(pads[0], { a: 1 });
  expect(players.all.map(({ actions }) => actions.play.jump.pressedThisFrame)).toEqual([true]);
  expect(() => createPlayers(input, controls, { join: { action: 'jmup' } })).toThrow('Did you mean "jump"?');
});

test('indices stay, a newcomer takes the lowest free one, and viewports follow', () => {
  const { players, pads } = setUp({ camera: (index) => ({ index }) });
  const [first, second] = pads.map((pad) => players.add({ devices: [pad] }));
  const viewports = collect(second.viewport$, (viewport) => Object.values(viewport).join(' '));
  const late = collect(players.each$, ({ index }) => index);
  first.leave();
  expect([second.index, second.screenIndex, second.camera]).toEqual([1, 0, { index: 1 }]);
  expect(() => players.add({ index: 1 })).toThrow('not a free player index');
  players.add();
  expect([late, viewports]).toEqual([
    [0, 1, 2, 0],
    ['0.5 0 0.5 0.5', '0 0 0.5 1', '0.5 0 0.5 0.5'],
  ]);
});

test.each([
  [{ count: 4 }, { x: 0.5, y: 0, width: 0.5, height: 0.5 }],
  [{ keepAspect: true }, { x: 0.5, y: 0.25, width: 0.5, height: 0.5 }],
])('the screen can be split with %j', (splitScreen, viewport) => {
  const { players } = setUp({ splitScreen });
  expect([players.add(), players.add()][1].viewport).toEqual(viewport);
});

test('a lone player switches scheme with a press that counts; two players do not', () => {
  const { players, keyboard, mouse, pads, step } = setUp();
  const player = players.add();
  const schemes = collect(player.schemeChanged$);
  step(keyboard, { w: 1 });
  step(pads[0], { a: 1 });
  expect([
    player.actions.play.jump.pressedThisFrame,
    player.actions.play.move.magnitude,
    player.devices,
  ]).toEqual([true, 0, [pads[0]]]);
  step(mouse, { delta: { x: 5, y: 5 } });
  players.add({ scheme: 'shock' });
  step(keyboard, { space: 1 });
  expect(schemes).toEqual(['pad']);
});

test('deactivating and switching touch only what the player itself enabled', () => {
  const player = setUp().players.add();
  const enabled = () => player.allActions.filter((action) => action.enabled).map(({ name }) => name);
  player.actions.menu.back.enable();
  player.deactivate();
  expect(enabled()).toEqual(['back']);
  player.activate();
  player.switchMap({ id: controls.plans[1].id });
  expect([player.map, enabled()]).toEqual(['menu', ['back', 'ready']]);
});

test('messages, the log and the streams of a player tell of its own device alone', () => {
  const { players, pads, step, unplug, plug } = setUp();
  const [player] = pads.map((pad) => players.add({ devices: [pad] }));
  const [heard, lines] = [[], []];
  player.connect({
    onJump: (down) => heard.push(down),
    onMove: ({ x }) => heard.push(x),
    onDeviceLost: () => heard.push(player.hasMissingDevices),
    onDeviceRegained: ({ name }) => heard.push(name),
  });
  logActions(player, (line) => lines.push(line));
  for (const pad of pads) step(pad, { a: 1, leftStick: { x: 1, y: 0 } });
  for (const pad of pads) unplug(pad);
  plug(pads[0]);
  expect(heard).toEqual([1, true, 0, true, 'Gamepad']);
  expect(lines[3]).toBe('0.0 play/jump performed true /Gamepad/buttonSouth');
});

test('leaving from inside a subscriber completes every stream that the player owns', () => {
  const { players, pads, step } = setUp();
  const player = players.add({ devices: [pads[0]] });
  const { jump } = player.actions.play;
  jump.performed$.subscribe(() => player.leave());
  const streams = [
    jump,
    jump.canceled$,
    player.events$,
    player.deviceLost$,
    player.deviceRegained$,
    player.schemeChanged$,
    player.bindingsChanged$,
    player.viewport$,
  ].map((each) => collect(each));
  const left = collect(players.left$);
  step(pads[0], { a: 1 });
  expect(streams.map((seen) => seen.at(-1))).toEqual(streams.map(() => 'complete'));
  expect([streams[0], left, players.all]).toEqual([[false, true, false, 'complete'], [player], []]);
});

test('a player whose user is turned away never joins, and has ended', () => {
  const players = createPlayers(createTestInput().input, defineControls({ maps: {} }));
  const joined = collect(players.joined$);
  players.users.changes$.subscribe(({ type, user }) => type === 'added' && user.remove());
  const player = players.add();
  expect([joined, players.all, collect(player.viewport$)]).toEqual([[], [], ['complete']]);
});

test('onFireStarted belongs to the action of that name, and not to the start of fire', () => {
  const { input, plug, press, advance } = createTestInput();
  const maps = { play: { fire: button(KEY), fireStarted: button('<Keyboard>/b') } };
  const player = createPlayers(input, defineControls({ maps })).add({ devices: [plug('Keyboard')] });
  const callers = [];
  player.connect({ onFireStarted: (_, { action }) => callers.push(action.name) });
  press(KEY);
  press('<Keyboard>/b');
  advance();
  expect(callers).toEqual(['fireStarted']);
});

test('a map that a player enabled by hand stays on when a push of it is undone', () => {
  const { input, plug } = createTestInput();
  const maps = { play: { fire: button(KEY) }, chat: { send: button('<Keyboard>/b') } };
  const player = createPlayers(input, defineControls({ maps })).add({ devices: [plug('Keyboard')] });
  player.enable('chat');
  player.pushMap('chat').unsubscribe();
  expect(player.actions.chat.send.enabled).toBe(true);
});

test.each([
  ['button', true],
  ['manual', false],
  [undefined, false],
])('with join %s, joiningOpen is %s, also after closing and opening', (join, isOpen) => {
  const { players } = setUp({ join });
  const seen = [players.joiningOpen];
  players.closeJoining();
  seen.push(players.joiningOpen);
  players.openJoining();
  expect([...seen, players.joiningOpen]).toEqual([isOpen, false, isOpen]);
});

test('players start in the map that the game names', () => {
  const player = setUp({ map: 'menu' }).players.add();
  expect([player.map, player.find('back').enabled, player.find('jump').enabled]).toEqual([
    'menu',
    true,
    false,
  ]);
});

test('a player who is added with an empty list gets no device and no scheme', () => {
  const player = setUp().players.add({ devices: [] });
  expect([player.devices, player.scheme]).toEqual([[], undefined]);
});

test('a player can drop the scheme and keep the devices, and then take all that are free', () => {
  const { players, keyboard, mouse, pads } = setUp();
  const [player] = pads.map((pad) => players.add({ devices: [pad] }));
  player.setScheme();
  expect([player.scheme, player.devices]).toEqual([undefined, [pads[0]]]);
  player.setDevices();
  expect(player.devices).toEqual([pads[0], keyboard, mouse]);
});

test('a player on a pad lacks no required action, and one at the desk lacks what only a pad has', () => {
  const { players } = setUp({ map: 'menu' });
  const missing = ['pad', 'desk'].map((scheme) =>
    players.add({ scheme }).missingActions.map(({ name }) => name),
  );
  expect(missing).toEqual([[], ['ready']]);
});

test("resetting a player's overrides brings the defaults back", () => {
  const player = setUp().players.add();
  const { jump } = player.actions.play;
  jump.setOverride(0, KEY);
  player.resetOverrides();
  expect(jump.bindings[0].path).toBe(SPACE);
});

test('a handler hears of a new scheme', () => {
  const player = setUp().players.add({ scheme: 'desk' });
  const schemes = [];
  player.connect({ onSchemeChanged: (scheme) => schemes.push(scheme) });
  player.setScheme('pad');
  expect(schemes).toEqual(['pad']);
});

test('disposing of a player is leaving; disposing of all ends their streams, and nobody joins after', () => {
  const { players, pads, step, advance } = setUp({ join: { action: 'menu/ready' } });
  const [first, second] = [players.add({ scheme: 'desk' }), players.add({ scheme: 'shock' })];
  const left = collect(players.left$);
  first.dispose();
  expect(left).toEqual([first]);
  players.dispose();
  step(pads[0], { start: 1 });
  advance({ ms: 200 });
  expect([left, players.all]).toEqual([[first, second, 'complete'], []]);
});

test('an input can be disposed of while free pads wait to join', () => {
  const { players, input } = setUp({ join: { action: 'menu/ready' } });
  players.add({ scheme: 'pad' });
  const errors = unhandledErrors();
  const joined = collect(players.joined$);
  input.dispose();
  expect([joined, errors]).toEqual([['complete'], []]);
});

describe('without schemes', () => {
  const maps = { play: { jump: button([SPACE, '<Gamepad>/a']) } };

  test('a device that no binding uses cannot join', () => {
    const kit = createTestInput();
    const players = createPlayers(kit.input, defineControls({ maps }), { join: 'button' });
    const refused = collect(players.refused$, ({ device }) => device.name);
    stepper(kit)(kit.plug('Mouse'), { leftButton: 1 });
    expect([players.all, refused]).toEqual([[], ['Mouse']]);
  });

  test('a lone player gets a pad that comes later by using it, but no device that has no binding', () => {
    const kit = createTestInput();
    const keyboard = kit.plug('Keyboard');
    const player = createPlayers(kit.input, defineControls({ maps })).add();
    const [pad, mouse] = [kit.plug('Gamepad'), kit.plug('Mouse')];
    stepper(kit)(mouse, { leftButton: 1 });
    stepper(kit)(pad, { a: 1 });
    expect([player.devices, player.actions.play.jump.pressedThisFrame]).toEqual([[keyboard, pad], true]);
  });
});

describe('at a desk or on a pad', () => {
  const controls = defineControls({
    maps: {
      play: { fire: button([SPACE, '<Gamepad>/a']), 'Open The Map!!': button('<Keyboard>/m') },
    },
    schemes: { desk: ['<Keyboard>', '<Mouse>'], pad: ['*/leftStick'] },
  });
  function room(options) {
    const kit = createTestInput();
    const [keyboard, mouse, pad] = ['Keyboard', 'Mouse', 'Gamepad'].map((layout) => kit.plug(layout));
    return {
      ...kit,
      keyboard,
      mouse,
      pad,
      step: stepper(kit),
      players: createPlayers(kit.input, controls, options),
    };
  }

  test.each([
    ['automatic', ({ step, pad }) => step(pad, { a: 1 })],
    ['by setScheme', (_, player) => player.setScheme('pad')],
  ])('a switch of scheme that is %s is told once, whole', (_, switchScheme) => {
    const game = room();
    const player = game.players.add({ scheme: 'desk' });
    const seen = collect(player.bindingsChanged$, () => [
      player.scheme,
      player.devices.map(({ name }) => name),
      player.actions.play.fire.controls.map(({ name }) => name),
    ]);
    switchScheme(game, player);
    expect(seen).toEqual([['pad', ['Gamepad'], ['buttonSouth']]]);
  });

  test('a scheme that requires a control takes a device that has it', () => {
    const { players, pad } = room();
    expect(players.add({ scheme: 'pad' }).devices).toEqual([pad]);
  });

  test('auto-switch can be turned off and on in play', () => {
    const { players, pad, step } = room();
    const player = players.add({ scheme: 'desk' });
    players.autoSwitch = false;
    step(pad, { a: 1 });
    expect([player.scheme, players.autoSwitch]).toEqual(['desk', false]);
    players.autoSwitch = true;
    step(pad, { b: 1 });
    expect(player.scheme).toBe('pad');
  });

  test.each([
    [undefined, 'pad'],
    [true, 'desk'],
  ])('with switchOnMouseMove %s, a moved mouse leaves the scheme at %s', (switchOnMouseMove, scheme) => {
    const { players, mouse, step } = room({ switchOnMouseMove });
    const player = players.add({ scheme: 'pad' });
    step(mouse, { delta: { x: 5, y: 0 } });
    expect(player.scheme).toBe(scheme);
  });

  test("with switchOnMouseMove, neither a pad's drift nor a mouse that stays where it is switches", () => {
    const { players, mouse, plug, step } = room({ switchOnMouseMove: true });
    const player = players.add({ scheme: 'pad' });
    const devices = [...player.devices];
    step(plug('Gamepad'), { leftStick: { x: 0.05, y: 0 } });
    step(plug('Pen'), { delta: { x: 5, y: 0 } });
    step(mouse, { delta: { x: 0, y: 0 } });
    expect(player.devices).toEqual(devices);
  });

  test('with switchOnMouseMove, a mouse button that is let go does not switch', () => {
    const { players, mouse, step } = room({ switchOnMouseMove: true });
    step(mouse, { leftButton: 1 });
    const player = players.add({ scheme: 'pad' });
    step(mouse, { leftButton: 0 });
    expect(player.scheme).toBe('pad');
  });

  test('a player who leaves in the middle of a switch of scheme has just left', () => {
    const { players, keyboard, step } = room();
    const player = players.add({ scheme: 'desk' });
    player.actions.play.fire.canceled$.subscribe(() => player.leave());
    step(keyboard, { space: 1 });
    player.setScheme('pad');
    expect(players.all).toEqual([]);
  });

  test('messages come for each phase, and without punctuation too', () => {
    const { players, keyboard, step } = room();
    const calls = [];
    const names = ['FireStarted', 'Fire', 'FirePerformed', 'FireCanceled', 'OpenTheMap!!', 'OpenTheMap'];
    players
      .add({ scheme: 'desk' })
      .connect(Object.fromEntries(names.map((name) => [`on${name}`, () => calls.push(name)])));
    for (const keys of [{ space: 1 }, { space: 0 }, { m: 1 }]) step(keyboard, keys);
    expect(calls).toEqual(names);
  });

  test('a screen that is asked for is kept, and the others fill the rest', () => {
    const { players } = room();
    const [first, second] = [players.add({ scheme: 'desk', screenIndex: 1 }), players.add({ scheme: 'pad' })];
    expect([first.viewport.x, second.viewport.x]).toEqual([0.5, 0]);
    second.leave();
    expect(first.screenIndex).toBe(1);
    expect(() => players.add({ screenIndex: -1 })).toThrow(RangeError);
  });

  test('the set of a removed user hears all devices again, with no scheme', () => {
    const { input, keyboard, pad, step } = room();
    const set = createActions(input, controls);
    const user = createUsers(input).add(pad);
    user.attach(set);
    user.activateScheme('pad');
    user.remove();
    step(keyboard, { space: 1 });
    expect([set.scheme, set.actions.play.fire.value]).toEqual([undefined, true]);
  });
});

describe('a deactivated player', () => {
  function deactivated() {
    const game = setUp();
    const player = game.players.add({ scheme: 'pad' });
    const enabled = () => [player.actions.play.jump.enabled, player.actions.menu.back.enabled];
    return { player, enabled };
  }

  test('is not active until activated, and neither is one who has left', () => {
    const { player, enabled } = deactivated();
    player.deactivate();
    expect([player.active, ...enabled()]).toEqual([false, false, false]);
    player.activate();
    expect([player.active, ...enabled()]).toEqual([true, true, false]);
    player.leave();
    expect(player.active).toBe(false);
  });

  test('gets a map that was switched to only when activated', () => {
    const { player, enabled } = deactivated();
    player.deactivate();
    player.switchMap('menu');
    expect(enabled()).toEqual([false, false]);
    player.activate();
    expect(enabled()).toEqual([false, true]);
  });

  test('has its pushed maps off, whether they were pushed before or after', () => {
    const { player, enabled } = deactivated();
    const pushed = player.pushMap('menu');
    player.deactivate();
    expect(enabled()).toEqual([false, false]);
    pushed.unsubscribe();
    player.pushMap('menu');
    expect(enabled()).toEqual([false, false]);
    player.activate();
    expect(enabled()[1]).toBe(true);
  });

  test('keeps a map that the game has enabled through a switch', () => {
    const { player, enabled } = deactivated();
    player.deactivate();
    player.pushMap('menu');
    player.enable('play');
    player.switchMap('menu');
    expect(enabled()).toEqual([true, false]);
  });

  test('who is activated under a pushed map still has the current one after it', () => {
    const { player, enabled } = deactivated();
    player.deactivate();
    const pushed = player.pushMap('play');
    player.activate();
    pushed.unsubscribe();
    expect(enabled()).toEqual([true, false]);
  });
});

test('a player can disable a map', () => {
  const player = setUp().players.add();
  player.disable('play');
  expect(player.actions.play.jump.enabled).toBe(false);
});

test('a player can be added at any free index, and is found by it', () => {
  const { players } = setUp();
  const [third, first] = [2, 0].map((index) => players.add({ index, screenIndex: index }));
  expect([0, 1, 2].map((index) => players.byIndex(index))).toEqual([first, undefined, third]);
  for (const index of [2, -1, 0.5])
    expect(() => players.add({ index })).toThrow(`${index} is not a free player index`);
  expect(() => players.add({ screenIndex: -1 })).toThrow('screenIndex must be a whole number from 0, not -1');
});

test('a lost and a regained device are named', () => {
  const { players, pads, unplug, advance } = setUp();
  const player = players.add({ devices: [pads[0]] });
  const [lost, regained] = [collect(player.deviceLost$), collect(player.deviceRegained$)];
  unplug(pads[0]);
  advance();
  pads[0].reconnect();
  advance();
  expect([lost, regained]).toEqual([[pads[0]], [pads[0]]]);
});

test('a lone player who switches to a device is not reported as refused', () => {
  const { players, pads, step, refused } = setUp({ join: 'button' });
  const player = players.add({ scheme: 'desk' });
  players.closeJoining();
  step(pads[0], { a: 1 });
  expect([player.scheme, refused]).toEqual(['pad', []]);
});

test('a trigger joins only once it is past the press point', () => {
  const { players, pads, step } = setUp({ join: 'button' });
  step(pads[0], { rightTrigger: 0.3 });
  expect(players.all.length).toBe(0);
  step(pads[0], { rightTrigger: 0.9 });
  expect(players.all.length).toBe(1);
});

test('the players of a split screen of four fill it row by row, and two are told only of a change', () => {
  const { players } = setUp();
  const [first] = [players.add(), players.add()];
  const seen = collect(first.viewport$, ({ width, height }) => [width, height]);
  players.add();
  players.add();
  expect(seen).toEqual([
    [0.5, 1],
    [0.5, 0.5],
  ]);
  expect(players.all.map(({ viewport: { x, y } }) => [x, y])).toEqual([
    [0, 0],
    [0.5, 0],
    [0, 0.5],
    [0.5, 0.5],
  ]);
});

test('with a fixed count of screens, each player has that of their index, unless another asked for it', () => {
  const { players } = setUp({ splitScreen: { count: 4 } });
  const added = [{ index: 2 }, { index: 3 }, { index: 1, screenIndex: 3 }].map((options) =>
    players.add(options),
  );
  expect(added.map(({ screenIndex }) => screenIndex)).toEqual([2, 0, 3]);
});

test("a player's user picks an account with the game's picker", () => {
  const account = { id: '1', name: 'First' };
  const { user } = setUp({ pickAccount: () => [account] }).players.add();
  user.selectAccount();
  expect(user.account).toBe(account);
});

test('a handler hears of a rebinding', () => {
  const player = setUp().players.add();
  let calls = 0;
  player.connect({ onBindingsChanged: () => calls++ });
  player.actions.play.jump.setOverride(0, KEY);
  expect(calls).toBe(1);
});

describe('the devices of an added player', () => {
  function start(layouts, schemes, jump = button(SPACE), options) {
    const kit = createTestInput();
    const devices = layouts.map((layout) => kit.plug(layout));
    const players = createPlayers(
      kit.input,
      defineControls({ maps: { play: { jump } }, schemes, layouts: motionLayouts }),
      options,
    );
    return { ...kit, devices, players, step: stepper(kit) };
  }
  const layoutsOf = (player) => player.devices.map(({ layout }) => layout);
  const desk = ['<Keyboard>', '<Mouse>', { path: '<Joystick>', optional: true }];

  test('are those that a binding uses, if there are no schemes', () => {
    expect(layoutsOf(start(['Keyboard', 'Mouse']).players.add())).toEqual(['Keyboard']);
  });

  test('include the optional ones of the scheme', () => {
    const { players } = start(['Keyboard', 'Mouse', 'Joystick'], { desk });
    expect(layoutsOf(players.add({ scheme: 'desk' }))).toEqual(['Keyboard', 'Mouse', 'Joystick']);
  });

  test('are completed by the required ones alone, if the game names some', () => {
    const { players, devices } = start(['Keyboard', 'Mouse', 'Joystick'], { desk });
    expect(layoutsOf(players.add({ scheme: 'desk', devices: [devices[0]] }))).toEqual(['Keyboard', 'Mouse']);
  });

  test('satisfy a scheme whose optional device is absent', () => {
    expect(start(['Keyboard', 'Mouse'], { desk }).players.add().scheme).toBe('desk');
  });

  test('choose the scheme that names their usage, but not over one that names their layout', () => {
    const schemes = { any: ['<Gamepad>'], first: ['<Gamepad>{Player1}'], shock: ['<DualShockGamepad>'] };
    const { players, devices, advance } = start(['Gamepad', 'DualShockGamepad'], schemes);
    for (const device of devices) device.setUsages(['Player1']);
    advance();
    expect(devices.map((device) => players.add({ devices: [device] }).scheme)).toEqual(['first', 'shock']);
  });

  test('gain a new sensor only while the player is alone and nobody can join', () => {
    const sensorsOf = (count, options) => {
      const { players, plug, advance } = start([], undefined, axis('<Gyroscope>/angularVelocity/x'), options);
      const [first] = Array.from({ length: count }, () => players.add());
      plug(motionLayouts.find(({ name }) => name === 'Gyroscope'));
      advance();
      return first.devices.length;
    };
    expect([sensorsOf(1), sensorsOf(2), sensorsOf(1, { join: 'button' })]).toEqual([1, 0, 0]);
  });

  test("a hold on the join action's binding must be held", () => {
    const held = button({ path: '<Gamepad>/start', interactions: [hold(100)] });
    const { players, devices, step, advance } = start(['Gamepad'], undefined, held, {
      join: { action: 'jump' },
    });
    step(devices[0], { start: 1 });
    expect(players.all.length).toBe(0);
    advance({ ms: 150 });
    expect(players.all.length).toBe(1);
  });

  test('a hold to join outlasts the plugging in of another device', () => {
    const held = button('<Gamepad>/start', { interactions: [hold(100)] });
    const { players, devices, step, advance, plug } = start(['Gamepad'], undefined, held, {
      join: { action: 'jump' },
    });
    const refused = collect(players.refused$);
    step(devices[0], { start: 1 });
    advance({ ms: 50 });
    plug('Gamepad');
    advance({ ms: 70 });
    expect([players.all.length, refused]).toEqual([1, []]);
  });

  test('a press of the join action that is refused is reported once', () => {
    const { players, devices, step } = start(['Keyboard'], undefined, undefined, {
      join: { action: 'jump' },
    });
    const refused = collect(players.refused$, ({ reason }) => reason);
    players.closeJoining();
    step(devices[0], { space: 1 });
    expect(refused).toEqual(['closed']);
  });
});

test.each(['Pen', 'VirtualMouse'])('with switchOnMouseMove, a %s that moves is no mouse', (layout) => {
  const kit = createTestInput();
  const [pad, pointer] = [kit.plug('Gamepad'), kit.plug(layout)];
  const schemes = { pad: ['<Gamepad>'], pointer: [`<${layout}>`] };
  const pointing = defineControls({ maps: { play: { jump: button('<Gamepad>/a') } }, schemes });
  const player = createPlayers(kit.input, pointing, { switchOnMouseMove: true }).add({ devices: [pad] });
  stepper(kit)(pointer, { delta: { x: 5, y: 5 } });
  expect(player.scheme).toBe('pad');
});

test('a scheme that lacks a required device is not chosen for a new player', () => {
  const { input, plug } = createTestInput();
  const keyboard = plug('Keyboard');
  expect(createPlayers(input, controls).add({ devices: [keyboard] }).scheme).toBeUndefined();
});

test('a held join action is refused once for each hold, also after a player has come and gone', () => {
  const { players, pads, step, advance, refused } = setUp({ join: { action: 'ready' } });
  players.add({ devices: [pads[0]] }).leave();
  players.closeJoining();
  step(pads[0], { start: 1 });
  advance({ ms: 150 });
  expect(refused).toEqual(['closed']);
});

test('a player who was given their devices takes no other by using it', () => {
  const kit = createTestInput();
  const [keyboard, pad] = [kit.plug('Keyboard'), kit.plug('Gamepad')];
  const plain = defineControls({ maps: { play: { jump: button([SPACE, '<Gamepad>/a']) } } });
  const player = createPlayers(kit.input, plain).add({ devices: [keyboard] });
  stepper(kit)(pad, { a: 1 });
  expect(player.devices).toEqual([keyboard]);
});

test('when a player leaves, the next moves to their place on the screen', () => {
  const { players } = setUp();
  const [first, second] = [0, 1, 2, 3].map(() => players.add());
  first.leave();
  expect(second.viewport).toEqual({ x: 0, y: 0, width: 0.5, height: 0.5 });
});
