import { Subject, filter, startWith, take } from 'rxjs';
import * as rx from 'rx-input';
import { record, replay, sendInput } from 'rx-input/replay';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, unhandledErrors, warnings, withActions } from '../support';

// What every stream of an input, an action, a set and a player promises.

const space = '<Keyboard>/space';
const controls = rx.defineControls({
  maps: {
    play: { first: rx.button(space), jump: rx.button(space), flash: rx.button(space).pipe(rx.pulse(25)) },
    menu: { back: rx.button(space) },
  },
  schemes: { keys: ['<Keyboard>'], pad: ['<Gamepad>'] },
});

/** A game in which each stream emits several times. */
function createGame() {
  const kit = createTestInput({ frameTime: 10 });
  const { input, advance } = kit;
  const [keyboard, pad] = [kit.plug('Keyboard'), kit.plug('Gamepad')];
  const clock = rx.createClock(kit.scheduler);
  const players = rx.createPlayers(input, controls, { max: 2, clock, autoSwitch: false });
  const player = players.add({ devices: [keyboard] });
  const { jump, flash, first } = player.actions.play;
  const steps = [
    () => keyboard.set('space', 1),
    () => keyboard.set('space', 0),
    () => keyboard.set('space', 1),
    () => player.switchMap('menu'),
    () => player.switchMap('play'),
    () => keyboard.set('space', 0),
    () => pad.set('buttonSouth', 1),
    () => pad.set('buttonSouth', 0),
    () => players.add({ devices: [pad] }),
    () => expect(() => players.add()).toThrow('No more than 2'),
    () => players.all[1].leave(),
    () => keyboard.disconnect(),
    () => keyboard.reconnect(),
    () => player.setScheme('pad'),
    () => player.setScheme('keys'),
    () => input.report(new Error('reported')),
  ];
  const play = () => {
    for (const step of [...steps, ...steps]) {
      step();
      advance();
    }
    input.dispose();
  };
  const states = {
    'an action': jump,
    'an action with a pipe': flash,
    'input.control': input.control(space),
    'a control': keyboard.control('space'),
    'input.devices$': input.devices$,
    'players.all$': players.all$,
    'users.all$': players.users.all$,
    mergeButtons: rx.mergeButtons(jump, flash),
    'player.viewport$': player.viewport$,
    prompts: rx.prompts(jump),
  };
  const events = {
    'an earlier action': first.events$,
    'action.events$': jump.events$,
    'action.started$': jump.started$,
    'action.performed$': jump.performed$,
    'action.canceled$': jump.canceled$,
    'a device': keyboard,
    'input.events$': input.events$,
    'input.deviceChanges$': input.deviceChanges$,
    'player.events$': player.events$,
    'player.bindingsChanged$': player.bindingsChanged$,
    'player.deviceLost$': player.deviceLost$,
    'player.deviceRegained$': player.deviceRegained$,
    'player.schemeChanged$': player.schemeChanged$,
    'players.joined$': players.joined$,
    'players.left$': players.left$,
    'players.refused$': players.refused$,
    'users.changes$': players.users.changes$,
    'users.unpairedUse$': players.users.unpairedUse$,
    'scheduler.frames$': kit.scheduler.frames$,
    'clock.frames$': clock.frames$,
  };
  const withHistory = {
    'players.each$': players.each$,
    'input.errors$': input.errors$,
    sendInput: sendInput(input),
  };
  return { play, first, states, events, streams: { ...states, ...events, ...withHistory } };
}

const names = createGame();

describe.each(Object.keys(names.streams))('%s', (name) => {
  test('gives one value to take(1)', () => {
    const { play, streams } = createGame();
    const seen = collect(streams[name].pipe(take(1)));
    play();
    expect(seen).toEqual([seen[0], 'complete']);
  });

  test('tells the others all, if one subscriber throws', async () => {
    const errors = unhandledErrors();
    const { play, streams } = createGame();
    let thrown = 0;
    streams[name].subscribe(() => {
      thrown++;
      throw new Error('thrown');
    });
    const seen = collect(streams[name]);
    play();
    await new Promise((resolve) => setTimeout(resolve));
    expect(thrown).toBeGreaterThan(0);
    expect(seen.filter((value) => value !== 'complete')).toHaveLength(thrown);
    expect(errors).toHaveLength(thrown);
  });

  test('emits only what passes JSON.stringify, and is small there', () => {
    const { play, streams } = createGame();
    const lengths = collect(streams[name], (value) => (JSON.stringify(value) ?? '').length);
    play();
    const limit = name === 'sendInput' ? Infinity : 300;
    expect(lengths.length).toBeGreaterThan(1);
    expect(lengths.filter((length) => length > limit)).toEqual([]);
  });

  if (name.endsWith('frames$')) return;

  test('completes with its input, also for a subscriber that comes later', () => {
    const { play, streams } = createGame();
    const seen = collect(streams[name]);
    play();
    expect([seen.at(-1), collect(streams[name]).at(-1)]).toEqual(['complete', 'complete']);
  });
});

/** What one subscriber hears, and what those hear who join during each emission of any stream. */
function withJoiners(name) {
  const { play, streams, first } = createGame();
  const { 'scheduler.frames$': frames$, ...others } = streams;
  const joiners = [];
  const whole = collect(streams[name]);
  for (const stream$ of [
    first,
    frames$.pipe(take(2)),
    ...Object.values(others).map((each) => each.pipe(take(12))),
  ])
    stream$.subscribe(() => joiners.push(collect(streams[name])));
  play();
  return { whole, joiners };
}

describe('a subscriber that joins during an emission hears each value once', () => {
  test.each([...Object.keys(names.states), ...Object.keys(names.events)])('%s', (name) => {
    const { whole, joiners } = withJoiners(name);
    const same = (a, b) => a === b || (name in names.states && JSON.stringify(a) === JSON.stringify(b));
    const isTailOfWhole = (heard) => heard.every((value, i) => same(value, whole.at(i - heard.length)));
    expect(joiners.filter((heard) => !isTailOfWhole(heard))).toEqual([]);
    expect(joiners.some((heard) => heard.length > 1)).toBe(true);
  });
});

test('in JSON, names and paths stand in place of objects', () => {
  const { play, streams } = createGame();
  const names = ['action.performed$', 'a device', 'users.changes$', 'players.joined$', 'prompts'];
  const lists = names.map((name) => collect(streams[name], (value) => JSON.parse(JSON.stringify(value))));
  play();
  const player = { index: 1, scheme: 'pad', devices: ['Gamepad'] };
  expect(lists.map((list) => list[0])).toMatchObject([
    { action: 'play/jump', control: '/Keyboard/space', binding: space, value: true },
    { control: '/Keyboard/space', device: 'Keyboard', value: 1 },
    { type: 'added', user: { id: 2, index: 1, devices: ['Gamepad'] } },
    player,
    { text: 'Space', binding: space },
  ]);
});

test('the events of a rebind pass JSON.stringify, with their conflicts', () => {
  const { jump, keyboard, step, advance } = withActions({
    jump: rx.button(space),
    use: rx.button('<Keyboard>/e'),
  });
  const seen = collect(rx.rebind(jump), (event) => JSON.parse(JSON.stringify(event)));
  step(keyboard, { e: 1 });
  step(keyboard, { e: 0 });
  advance({ ms: 500 });
  expect(seen).toEqual([
    { type: 'listening', binding: space },
    { type: 'bound', binding: '<Keyboard>/e', conflicts: [{ action: 'play/use', binding: '<Keyboard>/e' }] },
    'complete',
  ]);
});

test('the value of an action whose pipe has not emitted gets one warning, which names startWith', () => {
  const heard = warnings();
  const angles = rx.vector2(rx.wasd).pipe(
    rx.toTwinAxes(),
    filter(({ neutral }) => !neutral),
  );
  const { silent, started } = withActions({ silent: angles, started: angles.pipe(startWith({ angle: 0 })) });
  expect([started.value.angle, heard]).toEqual([0, []]);
  expect([silent.value.angle, silent.value.angle]).toEqual([undefined, undefined]);
  expect(heard).toEqual([expect.stringMatching(/play\/silent: .* startWith\(\)/)]);
});

test('all subscribers of a piped action end on its value, if one of them accepts the press', () => {
  const accept$ = new Subject();
  const { jump, keyboard, step, advance } = withActions({
    jump: rx.button(space).pipe(rx.hold(20), rx.momentary(), rx.pressedInTimeBuffer(100, { accept$ })),
  });
  jump.subscribe((wanted) => wanted && accept$.next());
  const seen = collect(jump);
  step(keyboard, { space: 1 });
  advance({ ms: 50 });
  expect(seen).toEqual([true, false, true, false]);
});

test('all subscribers of a viewport end on the present one, if one of them adds a player', () => {
  const players = rx.createPlayers(createTestInput().input, controls);
  const player = players.add();
  player.viewport$.subscribe(() => players.all.length === 2 && players.add());
  const seen = collect(player.viewport$);
  players.add();
  expect(seen).toHaveLength(3);
  expect(seen.at(-1)).toBe(player.viewport);
});

test.each([
  ['disable', (set) => set.disable()],
  ['a pushed map', (set) => set.pushMap('menu')],
  ['a switch of maps', (set) => set.switchMap('menu')],
  ['dispose', (set) => set.dispose()],
])('an interaction in a pipe takes %s for a cancel, and not for a release', (_, interrupt) => {
  const { input, press, advance } = createTestInput();
  const set = rx.createActions(input, controls);
  const seen = collect(set.actions.play.jump.pipe(rx.quickTap()), ({ phase }) => phase);
  press(space);
  advance();
  interrupt(set);
  expect(seen.slice(0, 2)).toEqual(['started', 'canceled']);
});

test('the end of a replay is told once to a subscriber that joins during it', () => {
  const live = createTestInput();
  const playback = replay(record(live.input).stop());
  const { input, advance } = createTestInput();
  let joiner;
  playback.ended$.pipe(take(1)).subscribe(() => (joiner = collect(playback.ended$)));
  input.addSource(playback);
  advance();
  input.addSource(playback);
  advance();
  expect(joiner).toHaveLength(1);
});
