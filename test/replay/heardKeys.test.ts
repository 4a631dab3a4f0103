import { EMPTY, switchMap } from 'rxjs';
import * as rx from 'rx-input';
import { record, replay } from 'rx-input/replay';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, stepper } from '../support';

const controls = rx.defineControls({
  maps: {
    play: {
      move: rx.vector2([rx.wasd, '<Gamepad>/leftStick']),
      jump: rx.button(['<Keyboard>/space', '<Gamepad>/buttonSouth']),
    },
    chat: {
      send: rx.button('<Keyboard>/enter'),
      save: rx.button(rx.chord(['<Keyboard>/ctrl', '<Keyboard>/s'])),
    },
  },
  schemes: { keys: ['<Keyboard>'], pad: ['<Gamepad>'] },
});

/** Records a game while `play` runs, and replays it. `start` gives the game's `log`, and whatever `play` needs. */
function recordAndReplay(start, play) {
  const live = createTestInput();
  const [keyboard, pad] = [live.plug('Keyboard'), live.plug('Gamepad')];
  const step = (device, values) => (device.set(values), live.advance());
  const type = (keys) => [...keys].forEach((key) => [1, 0].forEach((n) => step(keyboard, { [key]: n })));
  const recorder = record(live.input);
  const game = start(live.input);
  play({ ...live, ...game, keyboard, pad, step, type });
  live.advance();
  const bytes = recorder.stop();

  const playBack = (look) => {
    const { input, scheduler } = createTestInput();
    const source = replay(bytes);
    input.addSource(source);
    const seen = look(input);
    for (const time of source.tickTimes) scheduler.tick(time);
    return seen;
  };
  expect(playBack(start).log).toEqual(game.log);
  const events = playBack((input) => collect(input.events$));
  const keys = events.filter(({ device, value }) => value && device.layout === 'Keyboard');
  return { log: game.log, bytes, keys: keys.map(({ control }) => control.name) };
}

/** A game in which Enter opens and closes a chat. */
const withChat = (close) => (input) => {
  const set = rx.createActions(input, controls);
  let reopen;
  set.actions.chat.send.performed$.subscribe(() => (reopen = reopen ? void reopen() : close(set)));
  return {
    set,
    log: collect(set.events$, ({ action, phase, value, time }) => [action.name, phase, value, time]),
  };
};
const disabling = withChat((set) => (set.disable('play'), () => set.enable('play')));
const pushing = withChat((set) => {
  const layer = set.pushMap('chat', { exclusive: true });
  return () => layer.unsubscribe();
});

describe.each([
  ['disabled', disabling],
  ['under an exclusive map', pushing],
])('while the map is %s', (_, game) => {
  test('what is typed stays out, bound or not', () => {
    const { keys, bytes } = recordAndReplay(game, ({ type }) =>
      type(['w', 'enter', ...'password', 'backspace', 'enter', 'space']),
    );
    expect(keys).toEqual(['w', 'enter', 'enter', 'space']);
    expect(Buffer.from(bytes).includes('backspace')).toBe(false);
  });

  test('a key that is still held when the map comes on is kept, and an unbound one is not', () => {
    const { keys, log } = recordAndReplay(game, ({ type, step, keyboard }) => {
      type(['enter']);
      step(keyboard, { d: 1, q: 1 });
      type(['a', 'enter']);
      step(keyboard, { d: 0, q: 0 });
    });
    expect(keys).toEqual(['enter', 'd', 'enter']);
    expect(log).toContainEqual(['move', 'performed', { x: 1, y: 0 }, expect.any(Number)]);
  });
});

test('the key of a shortcut is kept only where its modifier is down too, in either order', () => {
  const { keys, log } = recordAndReplay(disabling, ({ type, step, keyboard }) => {
    type(['enter', ...'sss']);
    for (const values of [{ s: 1 }, { leftCtrl: 1 }, { s: 0 }, { s: 1 }, { s: 0, leftCtrl: 0 }])
      step(keyboard, values);
  });
  expect(keys).toEqual(['enter', 's', 'leftCtrl', 's']);
  expect(log.filter(([name, phase]) => name === 'save' && phase === 'performed')).toHaveLength(2);
});

test('an unbound key stays out, also if it is down at the end or when the focus is lost', () => {
  const { keys } = recordAndReplay(disabling, ({ step, keyboard }) => {
    step(keyboard, { x: 1, w: 1 });
    keyboard.cancel();
    step(keyboard, { y: 1 });
  });
  expect(keys).toEqual(['w']);
});

test('of the keys that are down at the start, only those that are heard are kept', () => {
  const { input, plug, advance } = createTestInput();
  rx.createActions(input, controls);
  plug('Keyboard').set({ w: 1, x: 1 });
  advance();
  const ghost = createTestInput();
  ghost.input.addSource(replay(record(input).stop()));
  const seen = collect(ghost.input.events$, ({ control }) => control.name);
  ghost.advance();
  expect([...new Set(seen)]).toEqual(['w']);
});

test('an input without any action records every key', () => {
  expect(
    recordAndReplay(
      () => ({}),
      ({ type }) => type('abc'),
    ).keys,
  ).toEqual([...'abc']);
});

test.each([
  [
    'before the first action is created',
    ({ input, type }) => (type('abc'), rx.createActions(input, controls)),
  ],
  [
    'after the last is disposed of',
    ({ input, type }) => (rx.createActions(input, controls).dispose(), type('abc')),
  ],
  [
    'beside a lone action',
    ({ input, type }) => (rx.createAction(input, rx.button('<Keyboard>/space')), type('abc')),
  ],
  [
    'in a lobby that nobody has joined',
    ({ input, type }) => (rx.createPlayers(input, controls), type('abc')),
  ],
])('what is typed %s stays out', (_, play) => {
  expect(recordAndReplay(() => ({}), play).keys).toEqual([]);
});

test.each([
  ['a stream of the key', (input) => collect(input.control('<Keyboard>/x')), ['x']],
  ['input.events$', (input) => collect(input.events$, ({ control }) => control.name), ['x', 'y']],
  [
    "the keyboard's own stream",
    (input) =>
      collect(
        input.devices$.pipe(switchMap(([keyboard = EMPTY]) => keyboard)),
        ({ control }) => control.name,
      ),
    ['x', 'y'],
  ],
  [
    'unpairedUse$',
    (input) => collect(rx.createUsers(input).unpairedUse$, ({ control }) => control.name),
    ['x', 'y'],
  ],
  [
    'code that polls the key',
    (input) => collect(input.scheduler.frames$, () => input.devices[0].control('y').value),
    ['y'],
  ],
])('%s hears a key, so it is kept', (_, listen, heard) => {
  const start = (input) => ({ ...disabling(input), log: listen(input) });
  expect(recordAndReplay(start, ({ type }) => type('xy')).keys).toEqual(heard);
});

describe('a key that counts only as a use of the keyboard replays without its name', () => {
  const withPlayers = (options) => (input) => {
    const players = rx.createPlayers(input, controls, options);
    const log = [];
    const note = (...words) => log.push([input.scheduler.now(), ...words].join(' '));
    players.users.changes$.subscribe(({ type, device }) => note(type, device?.name));
    players.refused$.subscribe(({ reason }) => note(reason));
    if (!options.join) players.add({ devices: [input.devices[1]] }).disable();
    return { log };
  };

  test('when it joins a player', () => {
    const { keys, log } = recordAndReplay(withPlayers({ join: 'button' }), ({ type }) => type('xy'));
    expect([keys, log.join()]).toEqual([[], expect.stringContaining('devicePaired Keyboard')]);
  });

  test('when the game is full, also while other keys are down', () => {
    const start = withPlayers({ join: 'button', max: 1 });
    const { keys, log } = recordAndReplay(start, ({ step, pad, keyboard, type }) => {
      step(pad, { buttonSouth: 1 });
      step(keyboard, { leftShift: 1 });
      type('sad');
    });
    expect([keys, log.filter((line) => line.endsWith('full')).length]).toEqual([[], 4]);
  });

  test('when it switches the scheme', () => {
    const { keys, log } = recordAndReplay(withPlayers({}), ({ type }) => type('sad'));
    expect([keys, log.join()]).toEqual([[], expect.stringContaining('devicePaired Keyboard')]);
  });

  test('when it changes a prompt', () => {
    const start = (input) => ({
      log: collect(rx.prompts(disabling(input).set.actions.play.jump), ({ text }) => text),
    });
    const { keys, log } = recordAndReplay(start, ({ step, pad, type }) => {
      step(pad, { buttonSouth: 1 });
      type('xy');
    });
    expect([keys, log]).toEqual([[], ['Space', 'A', 'Space']]);
  });
});

test('two recordings of one input keep the same keys', () => {
  const { input, plug, advance } = createTestInput();
  const keyboard = plug('Keyboard');
  const recorders = [record(input), record(input)];
  disabling(input);
  for (const values of [{ w: 1, x: 1 }, { w: 0, x: 0 }, { w: 1 }]) stepper({ advance })(keyboard, values);
  const [first, second] = recorders.map((recorder) => recorder.stop());
  expect([first, Buffer.from(first).includes('\x01w')]).toEqual([second, true]);
});
