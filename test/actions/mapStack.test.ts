import { axis, button, createActions, createPlayers, defineControls, prompts, vector2, wasd } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, phases, stepper } from '../support';

const key = (name, options) => button(`<Keyboard>/${name}`, options);
const controls = defineControls({
  maps: {
    walk: { move: vector2([wasd, '<Gamepad>/leftStick']), jump: key('space'), use: key('e'), map: key('m') },
    car: {
      gas: axis('<Keyboard>/w'),
      brake: key('space', { initialStateCheck: true }),
      steer: axis('<Gamepad>/leftStick/x'),
    },
    dialog: { next: key('space'), skip: key('e') },
  },
});

describe.each([
  ['a set', (input) => createActions(input, controls)],
  ['a player', (input) => createPlayers(input, controls).add()],
])('on %s', (_, create) => {
  function start() {
    const kit = createTestInput();
    const [keyboard, pad] = [kit.plug('Keyboard'), kit.plug('Gamepad')];
    const set = create(kit.input);
    set.switchMap('walk');
    const step = stepper(kit);
    /** The actions that a tap of a key performs. */
    const hearers = (name) => {
      const heard = collect(set.events$);
      for (const value of [1, 0]) step(keyboard, { [name]: value });
      return heard.filter(({ phase }) => phase === 'performed').map(({ action }) => action.name);
    };
    return { ...kit, ...set.actions, set, keyboard, pad, step, hearers };
  }

  test('a pushed map takes its controls, and the rest pass through', () => {
    const { set, hearers } = start();
    const layer = set.pushMap('car');
    expect(['space', 'w', 'd', 'e'].map(hearers)).toEqual([['brake'], ['gas'], ['move'], ['use']]);
    layer.unsubscribe();
    expect(['space', 'w'].map(hearers)).toEqual([['jump'], ['move']]);
  });

  test('an exclusive map takes everything', () => {
    const { set, hearers } = start();
    set.pushMap('dialog', { exclusive: true });
    expect(['m', 'space'].map(hearers)).toEqual([[], ['next']]);
  });

  test('layers are popped in any order', () => {
    const { set, hearers, car } = start();
    const [lower, upper] = [set.pushMap('car'), set.pushMap('dialog')];
    lower.unsubscribe();
    expect([hearers('space'), hearers('w'), car.gas.enabled]).toEqual([['next'], ['move'], false]);
    upper.unsubscribe();
    expect(hearers('space')).toEqual(['jump']);
  });

  test('a map that is pushed twice stays until both are popped, and one that was on stays on', () => {
    const { set, hearers, walk } = start();
    const layers = [set.pushMap('car'), set.pushMap('car'), set.pushMap('walk')];
    expect(hearers('space')).toEqual(['jump']);
    for (const layer of [layers[0], layers[2]]) layer.unsubscribe();
    expect([hearers('space'), walk.use.enabled]).toEqual([['brake'], true]);
  });

  test('what is taken is canceled, and a held control presses no button across a push or a pop', () => {
    const { set, keyboard, step, advance } = start();
    const heard = phases(set);
    step(keyboard, { space: 1 });
    const layer = set.pushMap('car');
    advance();
    layer.unsubscribe();
    advance();
    expect(heard).toEqual(['started', 'performed', 'canceled']);
  });

  test('a push from a subscriber does not hand on the press that caused it', () => {
    const { set, walk, hearers } = start();
    walk.use.performed$.subscribe(() => set.pushMap('dialog'));
    expect([hearers('e'), hearers('e')]).toEqual([['use'], ['skip']]);
  });

  test('a held stick goes on steering above, and walking again below', () => {
    const { set, pad, step, advance, walk, car } = start();
    step(pad, { leftStick: { x: 1, y: 0 } });
    const layer = set.pushMap('car');
    advance();
    expect([walk.move.value.x, car.steer.value]).toEqual([0, 1]);
    layer.unsubscribe();
    advance();
    expect([walk.move.value.x, car.steer.value]).toEqual([1, 0]);
  });

  test('what it takes follows rebinding and disabling', () => {
    const { set, car, hearers } = start();
    set.pushMap('car');
    car.brake.setOverride(0, '<Keyboard>/m');
    expect(['space', 'm'].map(hearers)).toEqual([['jump'], ['brake']]);
    car.brake.disable();
    expect(hearers('m')).toEqual(['map']);
  });

  test('a blocked action leaves its key to the page, and keeps its prompt', () => {
    const { set, walk, keyboard } = start();
    const texts = collect(prompts(walk.map), ({ text }) => text);
    const layer = set.pushMap('dialog', { exclusive: true });
    expect(keyboard.writer('m').bound).toBe(false);
    layer.unsubscribe();
    expect([texts, keyboard.writer('m').bound]).toEqual([['M'], true]);
  });

  test('a switch of map beneath a layer holds after the pop', () => {
    const { set, hearers } = start();
    const layer = set.pushMap('dialog');
    set.switchMap('car');
    expect([hearers('space'), hearers('w')]).toEqual([['next'], ['gas']]);
    layer.unsubscribe();
    expect(hearers('space')).toEqual(['brake']);
  });
});
