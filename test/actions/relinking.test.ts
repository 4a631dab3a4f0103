import fc from 'fast-check';
import {
  addBinding,
  axis,
  button,
  chord,
  createAction,
  createActions,
  defineControls,
  hold,
  invertVector2,
  perSecond,
  prompts,
  removeBinding,
  setOption,
  vector2,
  wasd,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, phases, stepper, withActions } from '../support';
import { seeded } from '../support/seeded';

const [SPACE, STICK] = ['<Keyboard>/space', '<Gamepad>/leftStick'];

describe('a composite that is held', () => {
  function held() {
    const game = withActions({ move: vector2(wasd) });
    const second = game.plug('Keyboard');
    game.step(game.keyboard, { w: 1 });
    return { ...game, second, seen: phases(game.move) };
  }

  test('is not disturbed by a keyboard that comes or goes', () => {
    const { plug, unplug, second, advance, seen, move, keyboard, step } = held();
    plug('Keyboard');
    unplug(second);
    advance();
    expect(seen).toEqual([]);
    step(keyboard, { w: 0, d: 1 });
    expect(move.value).toEqual({ x: 1, y: 0 });
  });

  test('starts over when a keyboard on which another part is held is taken from it', () => {
    const { set, keyboard, second, step, advance, move, seen } = held();
    step(second, { d: 1 });
    set.setDevices([keyboard]);
    advance();
    expect([seen.slice(1), move.value]).toEqual([['canceled', 'started', 'performed'], { x: 0, y: 1 }]);
  });
});

test('a control that two plain bindings match is heard once, but once for each binding that processes it', () => {
  const countOf = (second) => {
    const { it, pad, step } = withActions({
      it: vector2(['<Gamepad>/*Stick', second], { type: 'passThrough' }),
    });
    const seen = phases(it);
    step(pad, { leftStick: { x: 1, y: 0 } });
    return seen.length;
  };
  expect([countOf(STICK), countOf({ path: STICK, processors: [invertVector2()] })]).toEqual([1, 2]);
});

test('a wildcard matches only the controls that fit the action', () => {
  const { it } = withActions({ it: vector2('<Gamepad>/left*') });
  expect(it.controls.map(({ name }) => name)).toEqual(['leftStick']);
});

describe('a sum of perSecond bindings', () => {
  function turning() {
    const game = withActions({
      turn: axis([{ path: SPACE, processors: [perSecond(100)] }, '<Gamepad>/rightTrigger']),
    });
    return { ...game, seen: phases(game.turn) };
  }

  test('goes on without a break when a device is plugged in', () => {
    const { turn, keyboard, step, plug, advance, seen } = turning();
    step(keyboard, { space: 1 });
    plug('Joystick');
    advance();
    expect([turn.value, seen.includes('canceled')]).toEqual([1, false]);
  });

  test('hears a second keyboard', () => {
    const { turn, step, plug, advance } = turning();
    step(plug('Keyboard'), { space: 1 });
    advance();
    expect(turn.value).toBe(1);
  });

  test('leaves a plain binding its own value', () => {
    const { turn, pad, step, advance } = turning();
    step(pad, { rightTrigger: 0.5 });
    advance();
    expect(turn.value).toBe(0.5);
  });

  test('is silent while disabled, and counts nothing of that time afterwards', () => {
    const { turn, keyboard, step, advance, seen } = turning();
    step(keyboard, { space: 1 });
    turn.disable();
    advance({ ms: 100 });
    expect([turn.value, seen.at(-1)]).toEqual([0, 'canceled']);
    turn.enable();
    advance();
    expect(turn.value).toBe(1);
  });

  test('is at rest when its terms cancel each other', () => {
    const rate = (path, factor) => ({ path, processors: [perSecond(factor)] });
    const { turn, keyboard, step, advance } = withActions({
      turn: axis([rate(SPACE, 100), rate('<Keyboard>/a', -100)]),
    });
    const seen = phases(turn);
    step(keyboard, { space: 1, a: 1 });
    advance();
    expect([turn.magnitude, seen]).toEqual([0, []]);
  });
});

describe('bindingsChanged$', () => {
  test("emits for new labels of the set's own keyboard, and not for another's", () => {
    const { set, keyboard, plug, advance } = withActions({ it: button(SPACE) });
    const other = plug('Keyboard');
    set.setDevices([keyboard]);
    const changes = collect(set.bindingsChanged$);
    const countAfter = (device) => (device.setLabels(new Map([['q', 'A']])), advance(), changes.length);
    expect([other, keyboard].map(countAfter)).toEqual([0, 1]);
  });

  test('emits for an option, and for one unbound device in place of another', () => {
    const { set, it, pad, plug } = withActions({ it: button(SPACE, { interactions: [hold()] }) });
    const mouse = plug('Mouse');
    set.setDevices([pad]);
    const changes = collect(set.bindingsChanged$);
    setOption(it, 'hold:duration', 900);
    set.setDevices([mouse]);
    expect(changes.length).toBe(2);
  });

  test('of a lone action tells its prompt of a new path and a new interaction', () => {
    const it = createAction(createTestInput().input, button(SPACE));
    const texts = collect(prompts(it), ({ text }) => text);
    it.setOverride(0, '<Keyboard>/e');
    it.setOverride(0, { interactions: [hold()] });
    expect(texts).toEqual(['Space', 'E', 'Hold E']);
  });
});

test('a set lists only those of its devices that are plugged in', () => {
  const { set, keyboard, pad, unplug, advance } = withActions({});
  set.setDevices([keyboard, pad]);
  unplug(pad);
  advance();
  expect(set.devices).toEqual([keyboard]);
});

test('choosing the scheme that is active leaves a held button alone', () => {
  const { it, set, keyboard, step } = withActions(
    { it: button(SPACE) },
    { schemes: { desk: ['<Keyboard>'] }, scheme: 'desk' },
  );
  step(keyboard, { space: 1 });
  set.setScheme('desk');
  expect(it.pressed).toBe(true);
});

test('a binding that is added and removed again is no longer heard', () => {
  const { it, keyboard, step } = withActions({ it: button(SPACE) });
  removeBinding(it, addBinding(it, '<Keyboard>/a'));
  step(keyboard, { a: 1 });
  expect(it.pressed).toBe(false);
});

describe('with several maps', () => {
  function start(maps) {
    const kit = createTestInput();
    const [keyboard, pad] = [kit.plug('Keyboard'), kit.plug('Gamepad')];
    return {
      ...kit,
      keyboard,
      pad,
      step: stepper(kit),
      set: createActions(kit.input, defineControls({ maps })),
    };
  }

  test('find prefers the name as it is written', () => {
    const { set } = start({ play: { use: button(SPACE) }, menu: { Use: button(SPACE) } });
    expect([set.find('Use').map, set.find('PLAY/USE').map]).toEqual(['menu', 'play']);
  });

  test('a required action whose key a pushed map has taken is not missing', () => {
    const play = {
      move: vector2(wasd, { required: true }),
      fly: button('<Joystick>/trigger', { required: true }),
    };
    const { set } = start({ play, menu: { move: vector2(wasd) } });
    set.pushMap('menu');
    expect(set.missingActions.map(({ name }) => name)).toEqual(['fly']);
  });

  test('a pushed side of a stick takes the stick, but not the opposite side', () => {
    const play = { move: vector2(STICK), duck: button(`${STICK}/down`) };
    const { set } = start({ play, menu: { up: button(`${STICK}/up`) } });
    set.pushMap('menu');
    expect(Object.values(set.actions.play).map(({ controls }) => controls.length)).toEqual([0, 1]);
  });

  test('an exclusive map takes nothing while all its actions are disabled', () => {
    const { set, keyboard, step } = start({
      play: { jump: button(SPACE) },
      menu: { back: button('<Keyboard>/escape') },
    });
    set.pushMap('menu', { exclusive: true });
    set.disable('menu');
    step(keyboard, { space: 1 });
    expect(set.actions.play.jump.pressed).toBe(true);
  });

  test('a map that is switched to while it is pushed stays on after the pop', () => {
    const { set } = start({ play: { jump: button(SPACE) }, menu: { back: button('<Keyboard>/escape') } });
    set.switchMap('play');
    const pushed = set.pushMap('menu');
    set.switchMap('menu');
    pushed.unsubscribe();
    expect([set.actions.play.jump.enabled, set.actions.menu.back.enabled]).toEqual([false, true]);
  });
});

describe('a press goes on', () => {
  const [E, F] = ['<Keyboard>/e', '<Keyboard>/f'];

  test('whatever is done to the other bindings', () => {
    const path = fc.constantFrom('', E, F, SPACE, '<Keyboard>/sp*');
    const edit = fc.oneof(
      fc.tuple(fc.constantFrom('override', 'add'), fc.nat(3), path),
      fc.tuple(fc.constantFrom('remove', 'reset'), fc.nat(3)),
    );
    const property = fc.property(fc.array(edit, { maxLength: 6 }), (edits) => {
      const { it, keyboard, step, advance } = withActions({
        it: button([E, { path: SPACE, id: 'held' }, F], { interactions: [hold(100)] }),
      });
      const seen = collect(it.events$, ({ phase, time }) => `${phase} ${time}`);
      step(keyboard, { space: 1 });
      for (const [name, place, path] of edits) {
        const others = it.bindings.filter(({ id }) => id !== 'held');
        const other = others[place % others.length];
        if (name === 'add' || !other) addBinding(it, path ?? E);
        else if (name === 'override') it.setOverride(other, path);
        else if (name === 'remove') removeBinding(it, other);
        else it.resetOverrides(other);
        advance();
      }
      advance({ ms: 100 });
      expect(seen).toEqual(['started 0', 'performed 100']);
    });
    fc.assert(property, seeded(100));
  });

  test('when another part of its composite is overridden or removed', () => {
    const { move, keyboard, step, advance } = withActions({ move: vector2(wasd) });
    step(keyboard, { w: 1 });
    const seen = phases(move);
    const [, left, down] = move.bindings[0].parts;
    move.setOverride(left, E);
    removeBinding(move, down);
    advance();
    expect([seen, move.value]).toEqual([[], { x: 0, y: 1 }]);
    for (const values of [
      { a: 1, s: 1 },
      { w: 0, e: 1 },
    ])
      step(keyboard, values);
    expect([seen, move.value, move.lastEvent.binding]).toEqual([
      ['performed'],
      { x: -1, y: 0 },
      move.bindings[0],
    ]);
  });

  test("when its chord's other modifier is overridden", () => {
    const { it, keyboard, step } = withActions({ it: button(chord([[E, F], SPACE])) });
    step(keyboard, { e: 1, space: 1 });
    it.setOverride(it.bindings[0].parts[1], '<Keyboard>/g');
    expect(it.phase).toBe('performed');
  });
});

test('a press is canceled when its own part is overridden', () => {
  const { move, keyboard, step, advance } = withActions({ move: vector2(wasd) });
  step(keyboard, { w: 1 });
  const seen = phases(move);
  move.setOverride(move.bindings[0].parts[0], '<Keyboard>/e');
  advance();
  expect([seen, move.value]).toEqual([['canceled'], { x: 0, y: 0 }]);
});
