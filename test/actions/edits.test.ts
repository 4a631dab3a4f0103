import {
  addBinding,
  axis,
  button,
  getOption,
  hold,
  removeBinding,
  scale,
  setOption,
  stickDeadzone,
  toggle,
  vector2,
  vector2Composite,
  wasd,
} from 'rx-input';
import { describe, expect, test } from 'vitest';
import { pathsOf, withActions } from '../support';

const key = (name) => `<Keyboard>/${name}`;
const load = (set, changes, bindings = []) =>
  set.loadOverrides(JSON.stringify({ version: 2, bindings, changes }));

describe('bindings', () => {
  test('removing a part leaves it without a control', () => {
    const { it } = withActions({ it: vector2(wasd) });
    removeBinding(it, it.bindings[0].parts[0]);
    expect(pathsOf(it)).toEqual(['', ...[...'asd'].map(key)]);
  });

  test("a part's override is loaded while its composite is switched off", () => {
    const { it, set } = withActions({ it: vector2(wasd) });
    const [keys] = it.bindings;
    it.setOverride(keys, '');
    it.setOverride(keys.parts[0], key('i'));
    expect(set.loadOverrides(set.saveOverrides())).toEqual([]);
  });

  test('the same path can be added twice, and each is reset alone', () => {
    const { it } = withActions({ it: button(key('a')) });
    const [first, second] = [1, 2].map(() => addBinding(it, key('b')));
    it.resetOverrides(first);
    expect(it.bindings.slice(1).map(({ id }) => id)).toEqual([second.id]);
  });

  test('an added binding keeps the id that it is given', () => {
    const { it } = withActions({ it: button(key('a')) });
    expect(addBinding(it, { path: key('b'), id: 'second' }).id).toBe('second');
  });

  test('a binding that is removed takes its override with it', () => {
    const { it, set } = withActions({ it: button(key('a')) });
    it.setOverride(0, key('j'));
    removeBinding(it, 0);
    expect(set.saveOverrides()).not.toContain(key('j'));
  });

  test('an added binding is loaded with its name, schemes and interactions', () => {
    const open = () => withActions({ it: button(key('a')) }, { schemes: { desk: ['<Keyboard>'] } });
    const [first, second] = [open(), open()];
    addBinding(first.it, { path: key('b'), name: 'second', schemes: ['desk'], interactions: [hold()] });
    addBinding(first.it, key('c'));
    second.set.loadOverrides(first.set.saveOverrides());
    const [, { name, schemes, interactions }, plain] = second.it.bindings;
    expect([name, schemes, interactions[0].name, plain.name]).toEqual(['second', ['desk'], 'hold', '']);
  });
});

describe('an override finds its action', () => {
  const game = () =>
    withActions({
      jump: button({ path: key('a'), id: 'main' }, { id: 'first' }),
      fire: button({ path: key('b'), id: 'main' }),
    });
  const override = (more) => [{ id: 'main', path: key('j'), ...more }];

  test.each([
    ['by its id, though its name has changed', { actionId: 'first', action: 'play/leap' }],
    ['by its name, though its id has changed', { actionId: 'other', action: 'Play/Jump' }],
  ])('%s', (_, owner) => {
    const { set, jump, fire } = game();
    load(set, [], override(owner));
    expect([jump, fire].flatMap(pathsOf)).toEqual([key('j'), key('b')]);
  });

  test('or is reported, if two actions have its binding id and it names neither', () => {
    expect(load(game().set, [], override())).toEqual([
      { action: '', id: 'main', path: key('j'), reason: 'no binding has this id' },
    ]);
  });

  test('or is reported, if it is an option of an action that is gone', () => {
    const change = { action: 'play/gone', actionId: 'gone', id: '', option: 'toggle', value: true };
    expect(load(game().set, [change])[0].reason).toBe('there is no such action');
  });

  test.each([
    ['interactions', 'interaction'],
    ['processors', 'processor'],
  ])('and is reported if it names unknown %s', (field, kind) => {
    expect(load(game().set, [], override({ actionId: 'first', [field]: 'nope' }))[0].reason).toContain(
      `${kind} "nope"`,
    );
  });
});

describe('options', () => {
  test.each([
    ['releaseRatio', 1.1],
    ['deadzoneMin', -0.1],
    ['deadzoneMax', 1.1],
    ['holdScale', 11],
    ['tapScale', 0.05],
  ])('%s cannot be %d', (name, value) => {
    expect(() => setOption(withActions({}).set, name, value)).toThrow(`${name} must be`);
  });

  test('a setting that is set to its default is saved, since the default may change', () => {
    const { set } = withActions({});
    setOption(set, 'holdTime', getOption(set, 'holdTime'));
    expect(set.saveOverrides()).toContain('holdTime');
  });

  test('a setting outlasts the reset of one action', () => {
    const { set, it } = withActions({ it: button(key('a')) });
    setOption(set, 'holdTime', 900);
    it.resetOverrides();
    expect(getOption(set, 'holdTime')).toBe(900);
  });

  test('toggle reads as the definition has it, and a binding that is added toggles too', () => {
    const { plain, latch, keyboard, step } = withActions({
      plain: button(key('a')),
      latch: button(key('b'), { interactions: [toggle()] }),
    });
    expect([plain, latch].map((action) => getOption(action, 'toggle'))).toEqual([false, true]);
    addBinding(latch, key('c'));
    for (const c of [1, 0]) step(keyboard, { c });
    expect(latch.value).toBe(true);
  });

  test('one binding can toggle while the other does not', () => {
    const { it, keyboard, step } = withActions({ it: button([key('a'), key('b')]) });
    setOption(it, 'toggle', true, 1);
    const valueAfterTap = (name) => ([1, 0].forEach((value) => step(keyboard, { [name]: value })), it.value);
    expect(['a', 'b'].map(valueAfterTap)).toEqual([false, true]);
  });

  test('each binding has its own time, and loses it alone in a reset', () => {
    const held = (name, ms) => ({ path: key(name), interactions: [hold(ms)] });
    const { it } = withActions({ it: button([held('a', 300), held('b', 500)]) });
    const times = () => [0, 1].map((index) => getOption(it, 'hold:duration', index));
    expect(times()).toEqual([300, 500]);
    for (const index of [0, 1]) setOption(it, 'hold:duration', 700 + index, index);
    expect(times()).toEqual([700, 701]);
    it.resetOverrides(0);
    expect(times()).toEqual([300, 701]);
  });

  test("a composite's option reaches the processors of its parts, and a part's own wins", () => {
    const part = (name) => ({ path: key(name), processors: [scale(1)] });
    const { it, keyboard, step } = withActions({
      it: vector2(vector2Composite({ up: part('w'), right: part('d') }, { mode: 'analog' })),
    });
    setOption(it, 'scale:factor', 0.5, 0);
    setOption(it, 'scale:factor', 0.25, it.bindings[0].parts[1]);
    step(keyboard, { w: 1, d: 1 });
    expect(it.value).toEqual({ x: 0.25, y: 0.5 });
  });

  test('an option goes when an override takes its processor away', () => {
    const { it, set } = withActions({ it: axis({ path: key('a'), processors: [scale(1)] }) });
    setOption(it, 'scale:factor', 2);
    it.setOverride(0, { processors: [] });
    expect(set.saveOverrides()).not.toContain('scale:factor');
  });

  test('a dead zone of 0 is none, and not the default', () => {
    const { it, pad, step } = withActions(
      { it: vector2('<Gamepad>/leftStick', { processors: [stickDeadzone(0.5, 1)] }) },
      { settings: { deadzoneMin: 0.1, deadzoneMax: 1 } },
    );
    setOption(it, 'stickDeadzone:min', 0);
    step(pad, { leftStick: { x: 0.145, y: 0 } });
    expect(it.value.x).toBeCloseTo(0.05);
  });

  test('a minimum above the maximum is refused, unless a saved maximum makes room for it', () => {
    const open = () =>
      withActions({ it: vector2('<Gamepad>/leftStick', { processors: [stickDeadzone(0.1, 0.5)] }) });
    const [first, second] = [open(), open()];
    expect(() => setOption(first.it, 'stickDeadzone:min', 0.6)).toThrow('max');
    setOption(first.it, 'stickDeadzone:min', 0.2);
    setOption(first.it, 'stickDeadzone:max', 0.9);
    setOption(first.it, 'stickDeadzone:min', 0.6);
    expect(second.set.loadOverrides(first.set.saveOverrides())).toEqual([]);
    expect(getOption(second.it, 'stickDeadzone:min')).toBe(0.6);
  });
});

test('a reset of an action takes its options with it', () => {
  const { it } = withActions({ it: button(key('a'), { interactions: [hold(300)] }) });
  setOption(it, 'hold:duration', 700);
  it.resetOverrides();
  expect(getOption(it, 'hold:duration')).toBe(300);
});
