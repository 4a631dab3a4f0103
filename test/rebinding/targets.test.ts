import { axis, button, rebind, vector2, vector2Composite, wasd } from 'rx-input';
import { expect, test } from 'vitest';
import { collect, pathsOf, withActions } from '../support';

const [SPACE, SOUTH, START] = ['<Keyboard>/space', '<Gamepad>/buttonSouth', '<Gamepad>/start'];
const schemes = { desk: ['<Keyboard>', '<Mouse>'], pad: ['<Gamepad>'] };
const questions = (events$) =>
  collect(events$, ({ type, binding }) => `${type} ${binding.name || binding.path}`.trim());

test('a scheme that the action has no binding for gets a new one, which names it', () => {
  const { it, pad, step } = withActions({ it: button(SPACE) }, { schemes });
  const asked = questions(rebind(it, { scheme: 'pad' }));
  step(pad, { start: 1 });
  expect(asked).toEqual(['listening', `bound ${START}`, 'complete']);
  expect(it.bindings.map(({ path, schemes }) => [path, schemes])).toEqual([
    [SPACE, []],
    [START, ['pad']],
  ]);
});

test.each([
  ['a direction', vector2('<Gamepad>/leftStick'), 'up'],
  ['an axis', axis('<Gamepad>/leftStick/x'), 'negative'],
])(
  '%s that has no keys is asked for key by key at the desk, and as a whole on a pad',
  (_, definition, part) => {
    const { it } = withActions({ it: definition }, { schemes });
    expect(questions(rebind(it, { scheme: 'desk' }))).toEqual([`listening ${part}`]);
    expect(questions(rebind(it, { scheme: 'pad', add: true }))).toEqual(['listening']);
  },
);

test('only the devices of the scheme can answer', () => {
  const { it, keyboard, plug, step } = withActions({ it: button([SPACE, SOUTH]) }, { schemes });
  rebind(it, { scheme: 'pad' }).subscribe();
  step(keyboard, { k: 1 });
  step(plug('Joystick'), { trigger: 1 });
  expect(pathsOf(it)).toEqual([SPACE, SOUTH]);
});

test('a binding and a scheme that are both asked for take only devices of the scheme', () => {
  const { it, keyboard, plug, step } = withActions(
    { it: button(SPACE) },
    { schemes: { keys: ['<Keyboard>'] } },
  );
  rebind(it, { binding: 0, scheme: 'keys' }).subscribe();
  step(plug('Mouse'), { leftButton: 1 });
  step(keyboard, { k: 1 });
  expect(pathsOf(it)).toEqual(['<Keyboard>/k']);
});

test('a binding that names a scheme takes only the devices of that scheme', () => {
  const { it, keyboard, plug, step } = withActions(
    { it: button({ path: SPACE, schemes: ['keys'] }) },
    { schemes: { keys: ['<Keyboard>'], mouse: ['<Mouse>'] } },
  );
  rebind(it).subscribe();
  step(plug('Mouse'), { leftButton: 1 });
  step(keyboard, { k: 1 });
  expect(pathsOf(it)).toEqual(['<Keyboard>/k']);
});

test('of a composite whose parts name schemes, only the parts of the scheme are asked for', () => {
  const part = (name, scheme) => ({ path: `<Keyboard>/${name}`, schemes: [scheme] });
  const { it, keyboard, step } = withActions(
    { it: vector2(vector2Composite({ up: [part('w', 'left'), part('i', 'right')] })) },
    { schemes: { left: ['<Keyboard>'], right: ['<Keyboard>'] } },
  );
  const asked = questions(rebind(it, { scheme: 'right' }));
  step(keyboard, { u: 1 });
  expect([asked.length, pathsOf(it)]).toEqual([3, ['<Keyboard>/w', '<Keyboard>/u']]);
});

test('a binding of the kind that answers is preferred to an empty one', () => {
  const { it, pad, step } = withActions({ it: button(['', SPACE, SOUTH]) });
  rebind(it).subscribe();
  step(pad, { start: 1 });
  expect(pathsOf(it)).toEqual(['', SPACE, START]);
});

test('an empty binding is filled by a kind that has no other', () => {
  const { it, pad, step } = withActions({ it: button([SPACE, '']) }, { schemes });
  rebind(it).subscribe();
  step(pad, { start: 1 });
  expect(pathsOf(it)).toEqual([SPACE, START]);
});

test('where there are schemes, a pad adds a binding and leaves the key', () => {
  const { it, pad, step } = withActions({ it: button(SPACE) }, { schemes });
  rebind(it).subscribe();
  step(pad, { start: 1 });
  expect(pathsOf(it)).toEqual([SPACE, START]);
});

test('the first question passes over each device that is excluded, but not over one with an excluded key', () => {
  const { it } = withActions({ it: button([SPACE, SOUTH]) });
  expect(questions(rebind(it, { exclude: ['<Mouse>', '<Keyboard>'] }))).toEqual([`listening ${SOUTH}`]);
  expect(questions(rebind(it, { exclude: ['<Keyboard>/f1'] }))).toEqual([`listening ${SPACE}`]);
});

test('a rebind hears a pad that is plugged in meanwhile', () => {
  const { it, plug, step } = withActions({ it: vector2([wasd, '<Gamepad>/leftStick']) });
  rebind(it).subscribe();
  step(plug('DualShockGamepad'), { rightStick: { x: 1, y: 0 } });
  expect(pathsOf(it).at(-1)).toBe('<Gamepad>/rightStick');
});

test('a player who has no device of the kind of an action gets a binding beside it', () => {
  const { it, set, pad, step } = withActions({ it: button(SPACE) });
  set.setDevices([pad]);
  rebind(it).subscribe();
  step(pad, { start: 1 });
  expect(pathsOf(it)).toEqual([SPACE, START]);
});

test('a player who has a keyboard too may move its one key to the pad', () => {
  const { it, set, pad, keyboard, step } = withActions({ it: button(SPACE) });
  set.setDevices([keyboard, pad]);
  rebind(it).subscribe();
  step(pad, { start: 1 });
  expect(pathsOf(it)).toEqual([START]);
});

test('a binding by letter belongs to the keyboard, though no US key types it', () => {
  const { it, keyboard, step } = withActions({ it: button([SOUTH, '<Keyboard>/#(é)']) });
  rebind(it).subscribe();
  step(keyboard, { k: 1 });
  expect(pathsOf(it)).toEqual([SOUTH, '<Keyboard>/k']);
});

test('a direction that has no binding at the desk takes the wheel as a whole', () => {
  const { it, plug, step } = withActions({ it: vector2('<Gamepad>/leftStick') }, { schemes });
  rebind(it, { scheme: 'desk' }).subscribe();
  step(plug('Mouse'), { scroll: { x: 0, y: 1 } });
  expect(pathsOf(it).at(-1)).toBe('<Mouse>/scroll');
});
