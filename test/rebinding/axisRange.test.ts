import fc from 'fast-check';
import { axis, axisComposite, chord, displayText, invert, rebind, scale } from 'rx-input';
import { expect, test } from 'vitest';
import { collect, pathsOf, withActions } from '../support';
import { seeded } from '../support/seeded';

const KEYS = axisComposite({ negative: '<Keyboard>/a', positive: '<Keyboard>/d' });
const STICK = '<Gamepad>/leftStick/x';

function racer() {
  const game = withActions({
    steer: axis([KEYS, { path: STICK, processors: [scale(0.5)] }]),
    gas: axis(['<Keyboard>/w', '<Gamepad>/rightTrigger']),
    brake: axis('<Gamepad>/leftTrigger'),
    zoom: axis([{ path: '<Gamepad>/leftShoulder', processors: [invert()] }, '<Mouse>/scroll/y']),
  });
  /** Pushes a control of the gamepad and lets it go. Gives what `action` read meanwhile. */
  const push = (control, action) => {
    game.step(game.pad, { [control]: 1 });
    const value = action?.value;
    game.step(game.pad, { [control]: 0 });
    return value;
  };
  return { ...game, push };
}

test('the two sides of a stick replace two triggers, without a conflict', () => {
  const { gas, brake, push } = racer();
  rebind(gas).subscribe();
  push('rightStick/up');
  const events = collect(rebind(brake));
  push('rightStick/down');
  expect(events[1].conflicts).toEqual([]);
  expect([push('rightStick/up', gas), push('rightStick/up', brake)]).toEqual([1, 0]);
  expect([push('rightStick/down', gas), push('rightStick/down', brake)]).toEqual([0, 1]);
});

test("a direction of the d-pad replaces a stick's axis by the d-pad's", () => {
  const { steer, push } = racer();
  rebind(steer).subscribe();
  push('dpad/left');
  expect([push('dpad/left', steer), push('dpad/right', steer)]).toEqual([-0.5, 0.5]);
  expect(displayText(steer)).toBe('A/D | D-Pad X');
});

test("a button in place of a stick's axis asks for both sides, which are saved and reset as one", () => {
  const { set, steer, push } = racer();
  const events = collect(rebind(steer, { binding: 1 }), ({ type, binding }) =>
    `${type} ${binding.name}`.trim(),
  );
  for (const control of ['rightShoulder', 'buttonWest', 'rightShoulder']) push(control);
  expect(events).toEqual(['listening', 'listening negative', 'listening positive', 'bound', 'complete']);
  expect(['buttonWest', 'rightShoulder', 'leftStick/x'].map((each) => push(each, steer))).toEqual([
    -0.5, 0.5, 0,
  ]);

  const next = racer();
  expect(next.set.loadOverrides(set.saveOverrides())).toEqual([]);
  expect(pathsOf(next.steer).slice(2)).toEqual(['<Gamepad>/buttonWest', '<Gamepad>/rightShoulder']);
  steer.resetOverrides(1);
  expect(pathsOf(steer).slice(2)).toEqual([STICK]);
});

test('nothing changes if the player gives up before the second side', () => {
  const { steer, push, keyboard, step } = racer();
  rebind(steer).subscribe();
  for (const control of ['buttonWest', 'buttonWest']) push(control);
  step(keyboard, { escape: 1 });
  expect(pathsOf(steer).slice(2)).toEqual([STICK]);
});

test('where the bindings of an action differ, each keeps its own range', () => {
  const { zoom, push } = racer();
  rebind(zoom, { binding: 0 }).subscribe();
  push('rightStick/down');
  expect([push('rightStick/down', zoom), push('rightStick/up', zoom)]).toEqual([-1, 0]);
});

test('with expectedControlType, the caller decides', () => {
  const { steer, push } = racer();
  rebind(steer, { binding: 1, expectedControlType: 'Button' }).subscribe();
  push('buttonWest');
  expect(pathsOf(steer).slice(2)).toEqual(['<Gamepad>/buttonWest']);
});

test('whatever the player presses, steering still goes both ways and gas never goes backwards', () => {
  const directions = ['leftStick', 'rightStick', 'dpad'].flatMap((name) =>
    ['up', 'down', 'left', 'right'].map((side) => `${name}/${side}`),
  );
  const all = [...directions, 'buttonSouth', 'buttonWest', 'leftTrigger', 'rightTrigger'];
  const attempt = fc.tuple(
    fc.constantFrom('steer', 'gas'),
    fc.boolean(),
    fc.array(fc.constantFrom(...all), { maxLength: 4 }),
  );
  const property = fc.property(fc.array(attempt, { maxLength: 3 }), (attempts) => {
    const game = racer();
    for (const [name, add, presses] of attempts) {
      const listening = rebind(game[name], { add }).subscribe();
      for (const control of presses) game.push(control);
      listening.unsubscribe();
    }
    const signsOf = (action) => [...new Set(all.map((each) => Math.sign(game.push(each, action))))].sort();
    expect([signsOf(game.steer), signsOf(game.gas)]).toEqual([
      [-1, 0, 1],
      [0, 1],
    ]);
  });
  fc.assert(property, seeded(100));
});

test("a chord has the range of its last part, so a stick's side is a whole axis for it", () => {
  const { lean, pad, step } = withActions({ lean: axis(chord(['<Gamepad>/leftShoulder', STICK])) });
  rebind(lean, { chords: true }).subscribe();
  step(pad, { 'dpad/left': 1 });
  step(pad, { 'dpad/left': 0 });
  expect(pathsOf(lean)).toEqual(['<Gamepad>/dpad/x']);
});
