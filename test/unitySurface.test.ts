import { interval, map } from 'rxjs';
import {
  axis,
  button,
  chord,
  cooldown,
  createActions,
  createPlayers,
  createUsers,
  defineControls,
  hold,
  momentary,
  pulse,
  toggle,
  vector2,
  wasd,
} from 'rx-input';
import { createTestInput, marbleTest } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, phases, stepper, withActions } from './support';

const SPACE = '<Keyboard>/space';
const RIGHT = { x: 1, y: 0 };

describe('an action', () => {
  test('that is disabled and enabled in its own performed$ is picked up once a tick', () => {
    const { move, pad, step, advance } = withActions({ move: vector2('<Gamepad>/leftStick') });
    const performed = collect(move.performed$);
    move.performed$.subscribe(() => {
      move.disable();
      move.enable();
    });
    step(pad, { leftStick: RIGHT });
    expect(performed).toHaveLength(1);
    advance({ frames: 3 });
    expect(performed).toHaveLength(4);
  });

  test('names the control that drives it, and none at rest', () => {
    const { gas, pad, step } = withActions({
      gas: button(['<Gamepad>/leftTrigger', '<Gamepad>/rightTrigger']),
    });
    const seen = [{ leftTrigger: 1 }, { rightTrigger: 0.8 }, { leftTrigger: 0 }, { rightTrigger: 0 }].map(
      (values) => (step(pad, values), gas.activeControl?.name),
    );
    expect(seen).toEqual(['leftTrigger', 'leftTrigger', 'rightTrigger', undefined]);
  });

  test('on a composite, names a part that is held', () => {
    const { move, keyboard, step } = withActions({ move: vector2(wasd) });
    const seen = [{ w: 1 }, { d: 1 }, { d: 0 }].map(
      (keys) => (step(keyboard, keys), move.activeControl.name),
    );
    expect(seen).toEqual(['w', 'd', 'w']);
  });

  test('completes in the frame in which a performed hold is let go, and not for a short one', () => {
    const { charge, keyboard, step, advance } = withActions({
      charge: button(SPACE, { interactions: [hold(50)] }),
    });
    const completes = (ms) => {
      step(keyboard, { space: 1 });
      advance({ ms });
      step(keyboard, { space: 0 });
      return charge.completedThisFrame;
    };
    expect([completes(10), completes(60)]).toEqual([false, true]);
    advance();
    expect(charge.completedThisFrame).toBe(false);
  });

  test('that is reset cancels, stays enabled, and waits for a new press', () => {
    const { jump, keyboard, step, advance } = withActions({ jump: button(SPACE) });
    const heard = phases(jump);
    step(keyboard, { space: 1 });
    jump.reset();
    expect([jump.phase, jump.value, jump.pressedThisFrame]).toEqual(['waiting', false, false]);
    advance();
    for (const space of [0, 1]) step(keyboard, { space });
    expect(heard).toEqual(['started', 'performed', 'canceled', 'started', 'performed']);
  });

  test('that is reset leaves a held stick alone until it moves', () => {
    const { gas, pad, step, advance } = withActions({ gas: axis('<Gamepad>/leftTrigger') });
    step(pad, { leftTrigger: 1 });
    gas.reset();
    advance();
    expect(gas.value).toBe(0);
    step(pad, { leftTrigger: 0.5 });
    expect(gas.value).toBe(0.5);
  });

  test('gives its binding mask back', () => {
    const bindingMask = () => true;
    const { jump } = withActions({ jump: button(SPACE, { bindingMask }) });
    expect(jump.bindingMask).toBe(bindingMask);
    jump.setBindingMask();
    expect(jump.bindingMask).toBeUndefined();
  });

  test.each([
    ['plain', 'chord'],
    ['chord', 'plain'],
  ])('in shortcut mode, a chord that is held before enabling fires alone (%s, %s)', (...order) => {
    const bindings = { plain: SPACE, chord: chord(['<Keyboard>/shift', SPACE]) };
    const actions = order.map((name) => [name, button(bindings[name], { initialStateCheck: true })]);
    const game = withActions(Object.fromEntries(actions), { settings: { shortcuts: true }, enabled: false });
    game.step(game.keyboard, { leftShift: 1, space: 1 });
    game.set.enable();
    game.advance();
    expect([game.chord.value, game.plain.value]).toEqual([true, false]);
  });
});

test('an interval of 0 gives one value a frame', () => {
  const { scheduler, advance } = createTestInput();
  const values = collect(interval(0, scheduler));
  advance({ frames: 3 });
  expect(values).toEqual([0, 1, 2]);
});

describe('events into state', () => {
  test('three slow presses make three pulses through momentary', () =>
    marbleTest(
      ({ input, play, expectObservable }) => {
        play(SPACE, '-10--10--10--');
        const { jump } = createActions(input, defineControls({ maps: { play: { jump: button(SPACE) } } }))
          .actions.play;
        expectObservable(jump.performed$.pipe(momentary(), pulse(2))).toBe('-t-f-t-f-t-f');
      },
      { unit: 'ms' },
    ));

  test('as an interaction, a cooldown keeps quick presses from the phases and the value', () => {
    const { dash, keyboard, step, advance } = withActions({
      dash: button(SPACE, { interactions: [cooldown(1000)] }),
    });
    const [heard, values] = [phases(dash), collect(dash)];
    for (const space of [1, 0, 1, 0, 1, 0]) step(keyboard, { space });
    expect([heard, values]).toEqual([
      ['started cooldown', 'performed cooldown', 'canceled cooldown'],
      [false, true, false],
    ]);
    advance({ ms: 940 });
    step(keyboard, { space: 1 });
    expect(dash.performedThisFrame).toBe(true);
  });

  test('a cooldown runs on while its action is disabled', () => {
    const { dash, keyboard, step } = withActions({ dash: button(SPACE, { interactions: [cooldown(1000)] }) });
    for (const space of [1, 0]) step(keyboard, { space });
    dash.disable();
    dash.enable();
    step(keyboard, { space: 1 });
    expect(dash.value).toBe(false);
  });

  test('as an interaction, a toggle performs when it goes on and cancels when it goes off', () => {
    const { crouch, keyboard, step } = withActions({ crouch: button(SPACE, { interactions: [toggle()] }) });
    const seen = [1, 0, 1, 0].map((space) => (step(keyboard, { space }), `${crouch.value} ${crouch.phase}`));
    expect(seen).toEqual(['true performed', 'true performed', 'false waiting', 'false waiting']);
  });

  test('a toggle can stand before a hold', () => {
    const { aim, keyboard, step, advance } = withActions({
      aim: button(SPACE, { interactions: [toggle(), hold(100)] }),
    });
    for (const space of [1, 0]) step(keyboard, { space });
    advance({ ms: 100 });
    expect(aim.phase).toBe('performed');
  });
});

describe('players', () => {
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
    expect(player.scheme).toBe('desk');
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

test('a marble failure on action events is readable, and counts frames', () => {
  const fail = () =>
    marbleTest(({ input, play, expectObservable }) => {
      play(SPACE, '30ms 1');
      const { jump } = createActions(input, defineControls({ maps: { play: { jump: button(SPACE) } } }))
        .actions.play;
      expectObservable(jump.performed$.pipe(map((event) => event))).toBe('-');
    });
  expect(fail).toThrow(/30 frames [^]*"action":play\/jump.*"control":\/Keyboard\/space/);
  expect(fail).not.toThrow(/object Object/);
});
