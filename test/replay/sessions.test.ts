import fc from 'fast-check';
import { Subscription, merge } from 'rxjs';
import * as rx from 'rx-input';
import { record, remoteInput, replay, sendInput } from 'rx-input/replay';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect, pathsOf, withActions } from '../support';
import { anyDamage, damaged, unlessRefused } from '../support/damage';
import { seeded } from '../support/seeded';

// Random sessions of a game that is driven by its input alone, recorded and replayed.

const both = (key, name) => [
  { path: `<Keyboard>/${key}`, schemes: ['desk'] },
  { path: `<Gamepad>/${name}`, schemes: ['pad'] },
];
const controls = rx.defineControls({
  maps: {
    play: {
      jump: rx.button(both('space', 'buttonSouth')).pipe(rx.pulse(30)),
      charge: rx.button(both('j', 'rightTrigger'), { interactions: [rx.hold(40)] }),
      look: rx.vector2(['<Mouse>/delta', { path: '<Gamepad>/leftStick', processors: [rx.perSecond(100)] }]),
      walk: rx.vector2({ ...rx.wasd, schemes: ['desk'] }),
      save: rx.button({ ...rx.chord(['<Keyboard>/leftCtrl', '<Keyboard>/s']), schemes: ['desk'] }),
      sprint: rx.button(
        { ...rx.chord(['<Keyboard>/o', '<Keyboard>/j'], { modifiersFirst: true }), schemes: ['desk'] },
        { priority: 1 },
      ),
      zoom: rx.axis('<Mouse>/scroll/y'),
      rebind: rx.button(both('f1', 'select')),
      pause: rx.button(both('p', 'start')),
      option: rx.button(both('o', 'buttonNorth')),
    },
    menu: { confirm: rx.button(both('space', 'buttonSouth')) },
    chat: { toggle: rx.button(both('enter', 'buttonWest')) },
  },
  schemes: { desk: ['<Keyboard>', '<Mouse>'], pad: ['<Gamepad>'] },
});

const KEYS = ['f1', 'space', 'j', 'p', 'o', 'leftCtrl', 'escape', 'enter', 'w', 's', 'x'];
const SIDES = { ctrl: ['leftCtrl'] };

/** Starts the game, and gives its log. It calls `onListen` with the keys that it listens to, whenever they may change. */
function startGame(input, max, onListen = () => {}) {
  const log = [];
  const note = (...words) => log.push(`${input.scheduler.now()} ${JSON.stringify(words)}`);
  const clock = rx.createClock(input.scheduler);
  const players = rx.createPlayers(input, controls, { join: 'button', max, clock: { play: clock } });
  const rebindings = [];
  const noteListening = () => {
    const actions = players.all.flatMap(({ allActions }) => allActions).filter(({ enabled }) => enabled);
    const keys = actions
      .flatMap((action) => action.controls)
      .flatMap(({ name }) => [name, ...(SIDES[name] ?? [])]);
    onListen(rebindings.some(({ closed }) => !closed) ? KEYS : keys);
  };
  input.scheduler.frames$.subscribe(noteListening);
  players.refused$.subscribe(({ reason }) => note(reason));
  players.users.changes$.subscribe(({ type, user, device }) => note(type, user.id, device?.name));
  players.joined$.subscribe((player) => {
    const { jump, charge, rebind, pause, option } = player.actions.play;
    let rebinding = Subscription.EMPTY;
    let menu = Subscription.EMPTY;
    player.enable('chat');
    if (max === 1) players.closeJoining();
    player.events$.subscribe(({ action, phase, value, time }) =>
      note(player.index, action.name, phase, value, time),
    );
    player.bindingsChanged$.subscribe(() => note(player.index, player.scheme, player.saveOverrides()));
    jump.subscribe((value) => note(player.index, 'pulse', value));
    rx.prompts(jump).subscribe(({ text }) => note(player.index, 'prompt', text));
    rebind.performed$.subscribe(() => {
      const options = { conflicts: 'swap', timeout: 150, chords: rx.getOption(charge, 'toggle') };
      rebinding.unsubscribe();
      rebinding = rx.rebind(jump, options).subscribe(({ type }) => note(player.index, 'rebind', type));
      rebindings.push(rebinding);
    });
    pause.performed$.subscribe(() => {
      if (menu.closed) menu = player.pushMap('menu');
      else menu.unsubscribe();
      clock.speed = menu.closed ? 1 : 0;
    });
    option.performed$.subscribe(() => rx.setOption(charge, 'toggle', !rx.getOption(charge, 'toggle')));
    player.actions.chat.toggle.performed$.subscribe(() =>
      player[jump.enabled ? 'disable' : 'enable']('play'),
    );
    merge(player.events$, player.bindingsChanged$).subscribe(noteListening);
    noteListening();
  });
  return log;
}

const flip = (device, names) => fc.tuple(device, fc.constant('flip'), fc.constantFrom(...names));
const anyPad = fc.constantFrom('pad', 'otherPad');
const set = (device, name, values) =>
  fc.tuple(device, fc.constant('set'), fc.constant(name), fc.constantFrom(...values));
const vectors = [0, 0.7, 1].map((y) => ({ x: 0, y }));
const anyMove = fc.oneof(
  {
    weight: 8,
    arbitrary: flip(fc.constant('keyboard'), ['f1', 'enter', ...KEYS]),
  },
  {
    weight: 5,
    arbitrary: flip(anyPad, ['select', 'select', 'buttonSouth', 'start', 'buttonNorth', 'buttonWest']),
  },
  set(anyPad, 'rightTrigger', [0, 0.6, 1]),
  set(anyPad, 'leftStick', vectors),
  set(fc.constant('mouse'), 'delta', [{ x: 3, y: 200 }]),
  set(fc.constant('mouse'), 'scroll', vectors),
  fc.tuple(fc.constantFrom('keyboard', 'pad'), fc.constantFrom('disconnect', 'reconnect', 'cancel')),
);
const sessions = fc.record({
  max: fc.constantFrom(1, 3),
  frameTime: fc.constantFrom(8, 16, 50),
  moves: fc.array(fc.tuple(fc.constantFrom(0, 3, 16, 60), anyMove), { maxLength: 40, size: 'max' }),
});

function playLive({ max, frameTime, moves }) {
  const { input, scheduler, plug } = createTestInput();
  const devices = {
    keyboard: plug('Keyboard'),
    mouse: plug('Mouse'),
    pad: plug('Gamepad'),
    otherPad: plug('Gamepad'),
  };
  const recorder = record(input);
  const listening = [{ since: 0, keys: [] }];
  const log = startGame(input, max, (keys) => listening.push({ since: scheduler.now(), keys }));
  const held = new Set();
  let time = 0;
  const tickUpTo = (end) => {
    while (scheduler.now() + frameTime < end) scheduler.tick(scheduler.now() + frameTime);
  };
  for (const [wait, [name, method, control, value]] of moves) {
    const device = devices[name];
    time += wait;
    tickUpTo(time);
    if (method === 'set') device.set(control, value, time);
    else if (method !== 'flip') device[method]();
    else {
      const wasHeld = held.delete(name + control);
      if (!wasHeld) held.add(name + control);
      device.set(control, Number(!wasHeld), time);
    }
  }
  // A replay lets go of all at its end.
  tickUpTo(time + 100);
  for (const device of Object.values(devices)) device.disconnect();
  tickUpTo(time + 400);
  return { log, listening, bytes: recorder.stop() };
}

function playBack(bytes, start) {
  const playback = replay(bytes);
  const { input, scheduler } = createTestInput();
  input.addSource(playback);
  const result = start(input);
  for (const time of playback.tickTimes) scheduler.tick(time);
  return result;
}

test('a replay of a random session gives the same events and the same bindings', () => {
  const property = fc.property(sessions, (session) => {
    const { log, bytes } = playLive(session);
    expect(playBack(bytes, (input) => startGame(input, session.max))).toEqual(log);
  });
  fc.assert(property, seeded(80));
});

/** Each press of a key in a recording, as `{ key, down, up }`. */
function pressesIn(bytes) {
  const events = playBack(bytes, (input) => collect(input.events$));
  const keys = events.filter(({ device }) => device.layout === 'Keyboard');
  return keys.flatMap(({ control, value, time }, i) => {
    const release = keys.slice(i + 1).find((later) => later.control === control);
    return value ? { key: control.name, down: time, up: release?.time ?? Infinity } : [];
  });
}

test('a recording holds no press of a key that the game did not listen to while it was down', () => {
  const property = fc.property(sessions, (session) => {
    const { listening, bytes } = playLive(session);
    const wasHeard = ({ key, down, up }) =>
      listening.some(
        ({ since, keys }, i) =>
          keys.includes(key) && since <= up && (listening[i + 1]?.since ?? Infinity) >= down,
      );
    expect(pressesIn(bytes).filter((press) => !wasHeard(press))).toEqual([]);
  });
  fc.assert(property, seeded(80));
});

test('a recording with any one byte changed is refused, or plays the same', () => {
  const contentOf = (bytes) => {
    const { truncated, tickTimes } = replay(bytes);
    const describe = ({ control, device, ...event }) => [control.path, device.product, event];
    return [truncated, tickTimes, playBack(bytes, (input) => collect(input.events$, describe))];
  };
  const property = fc.property(sessions, fc.array(anyDamage, { minLength: 20 }), (session, damages) => {
    const { bytes } = playLive(session);
    const whole = contentOf(bytes);
    for (const damage of damages)
      expect(unlessRefused(() => contentOf(damaged(bytes, damage)), whole)).toEqual(whole);
  });
  fc.assert(property, seeded(30));
});

test.each([
  ['in a later frame', 60],
  ['in the same frame', 3],
])('a replay rebinds to the key that was chosen %s, which then jumps', (_, wait) => {
  const flips = [
    [1, 'f1'],
    [wait, 'j'],
    [60, 'j'],
    [60, 'j'],
  ];
  const moves = flips.map(([ms, key]) => [ms, ['keyboard', 'flip', key]]);
  const live = playLive({ max: 1, frameTime: 16, moves });
  const log = playBack(live.bytes, (input) => startGame(input, 1));
  expect(log.join()).toContain('"prompt","J"');
  expect(log.join()).toContain('"jump","performed"');
  expect(log).toEqual(live.log);
});

test('a notch of the wheel that a rebind took ends in a replay that does not rebind', () => {
  const { input, jump, plug, step, advance } = withActions({ jump: rx.button('<Keyboard>/space') });
  const mouse = plug('Mouse');
  const recorder = record(input);
  rx.rebind(jump).subscribe();
  step(mouse, { scroll: { x: 0, y: 1 } });
  advance({ frames: 3 });
  step(mouse, { leftButton: 1 });
  advance();
  expect(pathsOf(jump)).toEqual(['<Mouse>/scroll/up']);
  const seen = playBack(recorder.stop(), (ghost) =>
    collect(ghost.control('<Mouse>/scroll/y'), (value) => [ghost.scheduler.frame, value]),
  );
  expect(seen).toEqual([
    [0, 0],
    [1, 1],
    [2, 0],
  ]);
});

test('a host does not hear the key that a rebind takes on the sending side', () => {
  const { input, jump, keyboard, step } = withActions({ jump: rx.button('<Keyboard>/space') });
  const host = createTestInput();
  host.input.addSource(remoteInput(sendInput(input)));
  const seen = collect(host.input.events$, ({ control }) => control.name);
  rx.rebind(jump).subscribe();
  for (const values of [{ j: 1 }, { j: 0 }, { k: 1 }]) step(keyboard, values);
  host.advance({ ms: 500 });
  expect(seen).toEqual(['k']);
});
