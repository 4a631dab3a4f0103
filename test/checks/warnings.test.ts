import * as rx from 'rx-input';
import * as net from 'rx-input/net';
import { remoteInput } from 'rx-input/replay';
import { createBadLink } from 'rx-input/testing';
import { NEVER, map, of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { collect, warnings, withActions } from '../support';

const SPACE = '<Keyboard>/space';

function createGame() {
  const kit = withActions({ jump: rx.button(SPACE), move: rx.vector2(rx.wasd) });
  return {
    ...kit,
    controls: kit.set.controls,
    run: (definition) => rx.createAction(kit.input, definition),
    /** Subscribes, and taps Space twice. */
    play(stream$) {
      stream$?.subscribe();
      for (const space of [1, 0, 1, 0]) kit.step(kit.keyboard, { space });
    },
    rollback(options) {
      const game = { save() {}, load() {}, step() {} };
      const peers = { 1: createBadLink().ends[0] };
      return net.createRollback(net.defineWire(kit.set.controls, 'play'), {
        player: 0,
        peers,
        game,
        ...options,
      });
    },
  };
}

/** Each mistake must not throw, and gets one warning, which holds this text. */
function warnsOf(kind, mistakes) {
  describe(kind, () =>
    test.each(mistakes)('%s', (text, mistake) => {
      const game = createGame();
      const heard = warnings();
      mistake(game);
      expect(heard).toEqual([expect.stringContaining(text)]);
    }),
  );
}

warnsOf('a wrong unit', [
  ['hold: ms is in milliseconds, and 0.4 looks like seconds. Write 400.', () => rx.hold(0.4)],
  ['seconds is in seconds, and 200 looks like milliseconds. Write 0.2.', () => rx.bufferedDirection(200)],
  ['delay is in milliseconds, and 0.3 looks like seconds', () => rx.repeatWhileHeld(0.3, 100)],
  ['interval is in milliseconds, and 0.1 looks like seconds', () => rx.repeatWhileHeld(300, 0.1)],
  ['frames is a count, and 0.1 looks like seconds', () => rx.pressedInBuffer(0.1)],
  [
    'frames is a count, and 150 looks like milli',
    ({ jump }) => rx.trackButton(jump).acceptPress({ frames: 150 }),
  ],
  ['min goes from 0 to 1, and 20 looks like a percentage. Write 0.2.', () => rx.stickDeadzone(20)],
  ['Write multiTap(2, { tapDelay: 300 }).', () => rx.multiTap(300)],
  ['holdTime is in milliseconds', () => rx.createInput({ settings: { holdTime: 0.4 } }).dispose()],
  [
    'hold:duration is in milliseconds',
    ({ run }) => rx.setOption(run(rx.button(SPACE, { interactions: [rx.hold()] })), 'hold:duration', 0.4),
  ],
  ['holdTime is in milliseconds', ({ set }) => rx.setOption(set, 'holdTime', 0.4)],
  ['hitStop: ms is in milliseconds', ({ scheduler }) => rx.createClock(scheduler).hitStop(0.08)],
  ['looks like the length of one. Write 60.', () => rx.fixedSteps(new rx.FrameScheduler(), { hz: 1 / 60 })],
  ['rumble: duration is in milliseconds', ({ pad }) => rx.rumble(pad, { duration: 0.2 })],
  ['rebind: timeout is in milliseconds, and 5 looks', ({ jump }) => rx.rebind(jump, { timeout: 5 })],
  [
    'its time looks like Date.now(). Use performance.now()',
    ({ pad, advance }) => {
      advance();
      pad.press('a', Date.now());
      pad.release('a', Date.now());
    },
  ],
  ['remoteInput: timeout is in milliseconds', () => remoteInput(NEVER, { timeout: 5 })],
  ['inputDelay counts steps, and 50 looks like milli', ({ rollback }) => rollback({ inputDelay: 50 })],
  [
    'timeout counts steps, and 5000 looks like milliseconds. At 60 Hz, write 300.',
    ({ rollback }) => rollback({ timeout: 5000 }),
  ],
]);

warnsOf('an argument in the wrong place', [
  ['several bindings go in one array), not the string', () => rx.button(SPACE, '<Keyboard>/w')],
  [
    'createInput: options must be an object such as { sources: … }',
    ({ scheduler }) => rx.createInput(scheduler).dispose(),
  ],
  ['several bindings go in one array', () => rx.button(SPACE, { path: '<Keyboard>/w' })],
  ['several bindings go in one array', () => rx.vector2(rx.wasd, rx.arrows)],
  ['such as { interactions: [hold(400)] }', ({ run }) => run(rx.button(SPACE, rx.hold(400)))],
  ['options must be an object such as { duration: … }, not 200.', ({ pad }) => rx.rumble(pad, 200)],
  [
    'no option "deadzoneMin". It takes { sources, scheduler, settings }.',
    () => rx.createInput({ deadzoneMin: 0.2 }).dispose(),
  ],
  [
    'players.add: options must be an object such as { devices: … }',
    ({ input, controls, pad }) => rx.createPlayers(input, controls).add(pad),
  ],
  [
    'Give it to vector2Composite({ up, down, left, right }, { mode }).',
    ({ run }) => run(rx.vector2({ ...rx.wasd, mode: 'digital' })),
  ],
  [
    'withoutModifiers cannot go in .pipe(). Put it in interactions.',
    () => rx.defineControls({ maps: { play: { it: rx.button(SPACE).pipe(rx.withoutModifiers()) } } }),
  ],
]);

warnsOf('a misspelt option', [
  ['fixedSteps: there is no option "rate".', () => rx.fixedSteps(new rx.FrameScheduler(), { rate: 30 })],
  [
    'createPlayers: there is no option',
    ({ input, controls }) => rx.createPlayers(input, controls, { joins: 'button' }),
  ],
  ['createUsers: there is no option', ({ input }) => rx.createUsers(input, { account: 1 })],
  [
    'createActions: there is no option',
    ({ input, controls }) => rx.createActions(input, controls, { device: [] }),
  ],
  [
    'createAction: there is no option',
    ({ input }) => rx.createAction(input, rx.button(SPACE), { device: [] }),
  ],
  ['defineControls: there is no option', () => rx.defineControls({ maps: {}, scheme: {} })],
  ['rebind: there is no option', ({ jump }) => rx.rebind(jump, { conflict: 'swap' })],
  [
    'storeOverrides: there is no option',
    ({ set }) => rx.storeOverrides(set, 'game', { storage, profiles: 'a' }).subscribe(),
  ],
  ['pulse: there is no option "reset". Did you mean "reset$"?', () => rx.pulse(100, { reset: NEVER })],
  [
    'no option "maxPlayers". It takes { join, max,',
    ({ input, controls }) => rx.createPlayers(input, controls, { maxPlayers: 2 }),
  ],
  ['cancel takes paths such as', ({ jump }) => rx.rebind(jump, { cancel: ['Escape'] })],
]);

const storage = { getItem: () => null, setItem() {} };
const TAUGHT = JSON.stringify({
  version: 1,
  mappings: [{ match: 'Pad', buttons: 4, axes: 2, controls: {} }],
});

warnsOf('a store that nobody subscribes to', [
  [
    'Write storeOverrides(…).subscribe().',
    ({ set, jump }) => {
      rx.storeOverrides(set, 'game', { storage });
      for (const key of 'jk') jump.setOverride(0, `<Keyboard>/${key}`);
    },
  ],
  [
    'Write storePadMappings(…).subscribe().',
    ({ input }) => {
      rx.storePadMappings(input, 'game/pads', { storage });
      rx.loadPadMappings(input, TAUGHT);
    },
  ],
]);

test('a store that is subscribed to later, or no longer, gets no warning', () => {
  const { set, jump, input } = createGame();
  const heard = warnings();
  const stored$ = rx.storeOverrides(set, 'game', { storage });
  input.addDevice('Gamepad');
  stored$.subscribe().unsubscribe();
  jump.setOverride(0, '<Keyboard>/j');
  expect(heard).toEqual([]);
});

warnsOf('a stream of the wrong type', [
  ['emitted the string "0.5". Put map(Number) before it.', () => of('0.5').pipe(rx.invert()).subscribe()],
  ['Put momentary() before it', ({ jump, play }) => play(jump.performed$.pipe(rx.cooldown(20)))],
  ['Put map(hasDirection) before it.', ({ move, play }) => play(move.pipe(rx.pulse(100)))],
  ['Pick an axis first', ({ move, play }) => play(move.pipe(rx.toAxis()))],
  ['Use an action made by axis().', ({ jump, play }) => play(jump.pipe(rx.toAxis()))],
  ['Put it before toButton()', ({ jump, play }) => play(jump.pipe(rx.toButton(), rx.presses()))],
  [
    'Put map(directionName) before it.',
    ({ move, play }) => play(move.pipe(rx.combos({ dash: ['right', 'right'] }, 300))),
  ],
  [
    'pressedTogether takes true and false, but a stream emitted { x, y }',
    ({ jump, move, play }) => play(jump.pipe(rx.pressedTogether([move], 50))),
  ],
  [
    'trackButton takes true and false',
    ({ jump, play }) => {
      rx.trackButton(jump.performed$);
      play();
    },
  ],
]);

test.each([
  ['presses', 'true and false', () => rx.presses()],
  ['releases', 'true and false', () => rx.releases()],
  ['pulse', 'true and false', () => rx.pulse(100)],
  ['toButton', 'true and false', () => rx.toButton()],
  ['bufferedPress', 'true and false', () => rx.bufferedPress(NEVER, { frames: 2 })],
  ['resolveOpposites', 'true and false', () => rx.resolveOpposites(NEVER)],
  ['becomes', 'numbers', () => rx.becomes('positive')],
  ['smoothAxis', 'numbers', () => rx.smoothAxis()],
  ['toAxis', 'numbers', () => rx.toAxis()],
  ['toTwinAxes', 'numbers', () => rx.toTwinAxes(NEVER)],
  ['scale', 'numbers', () => rx.scale(2)],
  ['toTwinAxes', 'vectors', () => rx.toTwinAxes()],
  ['snapDirection', 'vectors', () => rx.snapDirection(4)],
  ['bufferedDirection', 'booleans, numbers or vectors', () => rx.bufferedDirection(0.1)],
  ['repeatWhileHeld', 'booleans, numbers or vectors', () => rx.repeatWhileHeld(300, 100)],
  ['perSecond', 'booleans, numbers or vectors', () => rx.perSecond(1)],
  ['swipe', 'touches', () => rx.swipe()],
  ['pinch', 'touches', () => rx.pinch(NEVER)],
  ['combos', 'the names in its sequences', () => rx.combos({ jab: ['punch'] }, 100)],
])('%s says that it takes %s', (name, wanted, operator) => {
  const heard = warnings();
  of({}).pipe(operator()).subscribe().unsubscribe();
  expect(heard).toEqual([expect.stringContaining(`: ${name} takes ${wanted}, but`)]);
});

test('combos of objects take objects', () => {
  const [punch, heard] = [{}, warnings()];
  expect(collect(of('down', punch).pipe(rx.combos({ low: ['down', punch] }, 100)))).toEqual([
    'low',
    'complete',
  ]);
  expect(heard).toEqual([]);
});

test('the cure that a warning names works', () => {
  const { jump, move, play } = createGame();
  const passed = collect(jump.performed$.pipe(rx.momentary(), rx.cooldown(20), rx.presses()));
  play(move.pipe(map(rx.directionName), rx.combos({ dash: ['right', 'right'] }, 300)));
  expect(passed).toEqual([true, true]);
});

test('a line that runs in every frame gets one warning, and another line its own', () => {
  const { pad } = createGame();
  const heard = warnings();
  for (let i = 0; i < 100; i++) rx.rumble(pad, { duration: 0.2 });
  expect(heard.length).toBe(1);
  rx.rumble(pad, { duration: 0.2 });
  expect(heard.length).toBe(2);
});

test('what is odd but right gets no warning', () => {
  const { set, jump, play, rollback } = createGame();
  const heard = warnings();
  rx.hold(0);
  rx.hold(undefined, { pressPoint: undefined });
  rx.repeatWhileHeld(167, 0);
  rx.stickDeadzone(20, 100);
  rx.rebind(jump, { cancel: ['<Mouse>', '*/{Cancel}'] });
  [100, 200].map(rx.scale);
  rx.setOption(set, 'holdTime', undefined);
  rollback({ timeout: 1e9 });
  play(jump.pipe(map(Number), rx.cooldown(20)));
  const server = rx.createInput({ scheduler: new rx.FrameScheduler(), sources: [] });
  server.addDevice('Gamepad').press('a', Date.now());
  server.scheduler.tick(Date.now());
  server.addDevice('Gamepad').press('a', Date.now());
  expect(heard).toEqual([]);
});

test("what a player has saved is no mistake of the game's", () => {
  const { set, jump } = createGame();
  const heard = warnings();
  const bindings = [{ id: jump.bindings[0].id, interactions: 'hold(duration=0.0004)' }];
  const changes = [{ id: '', option: 'tapTime', value: 0.4 }];
  expect(set.loadOverrides(JSON.stringify({ version: 2, bindings, changes }))).toEqual([]);
  expect(heard).toEqual([]);
});
