import { button, createAction, createInput, gamepads, vector2 } from 'rx-input';
import { createTestInput, marbleTest } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect, phases, stepper, unhandledErrors } from '../support';

test.each([
  [{ buttonSouth: 1, nope: 1 }, 'no control "nope"'],
  [{ buttonSouth: 1, leftTrigger: NaN }, '/Gamepad/leftTrigger takes a finite number, not NaN'],
  [{ buttonSouth: 1, leftStick: 1 }, 'takes { x, y }'],
  [{ buttonSouth: 1, leftStick: { x: 1 } }, 'leftStick/y takes a finite number'],
  [{ buttonSouth: 1, start: { x: 1, y: 0 } }, 'takes a finite number'],
  [{ buttonSouth: 1, start: '1' }, 'takes a finite number, not "1"'],
])('setting %j throws and changes nothing', (values, message) => {
  const { input, plug, advance } = createTestInput();
  const events = collect(input.events$);
  expect(() => plug('Gamepad').set(values)).toThrow(message);
  advance();
  expect(events).toEqual([]);
});

test('values set by hand work like hardware', () => {
  const kit = createTestInput();
  const pad = kit.plug('Gamepad');
  const step = stepper(kit);
  const [stick, dpad, south] = ['leftStick', 'dpad', 'buttonSouth'].map((name) =>
    collect(kit.input.control(`<Gamepad>/${name}`)),
  );
  pad.toggle('a');
  pad.toggle('a');
  step(pad, { 'leftStick/x': 1, dpad: { x: -1, y: 1 } });
  step(pad, { 'leftStick/left': 0, 'dpad/y': 0 });
  step(pad, { leftStick: { x: 0.05, y: 0.05 } });
  expect(south).toEqual([0, 1, 0]);
  expect(stick).toEqual([
    { x: 0, y: 0 },
    { x: 1, y: 0 },
    { x: 0, y: 0 },
  ]);
  expect(dpad.slice(1)).toEqual([
    { x: expect.closeTo(-Math.SQRT1_2), y: expect.closeTo(Math.SQRT1_2) },
    { x: -1, y: 0 },
  ]);
});

test("a relative control emits each tick's sum, even an equal one, and zero once", () => {
  const { input, plug, advance } = createTestInput();
  const mouse = plug('Mouse');
  const seen = [input.control('<Mouse>/delta'), createAction(input, vector2('<Pointer>/delta'))].map((each) =>
    collect(each, ({ x }) => x),
  );
  for (const steps of [[1, 2], [3], [], []]) {
    for (const x of steps) mouse.set('delta', { x, y: 0 });
    advance();
  }
  expect(seen).toEqual([
    [0, 3, 3, 0],
    [0, 3, 3, 0],
  ]);
});

test('among positions the latest counts, not the greatest', () => {
  const kit = createTestInput();
  const [mouse, screen] = [kit.plug('Mouse'), kit.plug('Touchscreen')];
  const seen = [
    kit.input.control('<Pointer>/position'),
    createAction(kit.input, vector2('<Pointer>/position')),
  ].map((each) => collect(each, ({ x }) => x));
  stepper(kit)(mouse, { position: { x: 500, y: 500 } });
  stepper(kit)(screen, { 'primaryTouch/position': { x: 7, y: 7 } });
  expect(seen).toEqual([
    [0, 500, 7],
    [0, 500, 7],
  ]);
});

test('a control stream follows devices that come and go', () =>
  marbleTest(({ input, plug, unplug, play, act, expectObservable }) => {
    expectObservable(input.control('<Gamepad>/start')).toBe('01-0---1');
    const pad = plug('Gamepad');
    play('<Gamepad>/start', '-1--1--1');
    act('---u-r', { u: () => unplug(pad), r: () => plug(pad) });
  }));

test('a subscriber that throws stops nothing else', async () => {
  const errors = unhandledErrors();
  const { input, scheduler, press, advance } = createTestInput();
  const jump = createAction(input, button('<Keyboard>/space'));
  for (const stream$ of [jump.performed$, input.events$, scheduler.frames$]) {
    stream$.subscribe(() => {
      throw new Error('boom');
    });
  }
  const [seen, frames] = [phases(jump), collect(scheduler.frames$)];
  press('<Keyboard>/space');
  advance();
  expect([seen, frames.length]).toEqual([['started', 'performed'], 1]);
  await expect.poll(() => errors).toHaveLength(3);
});

test('disposing cancels what is held and completes every stream', () => {
  const { input, press, advance } = createTestInput();
  const jump = createAction(input, button('<Keyboard>/space'));
  press('<Keyboard>/space');
  advance();
  const seen = [jump, input.events$, input.deviceChanges$, input.control('<Mouse>/press')].map((each) =>
    collect(each),
  );
  input.dispose();
  expect(seen).toEqual([[true, false, 'complete'], ['complete'], ['complete'], [0, 'complete']]);
  expect(() => input.addDevice('Gamepad')).toThrow('disposed');
});

test("a misspelt control in a pad's mapping is refused at once", () => {
  expect(() => gamepads({ mappings: [{ match: /./, controls: { butonSouth: { button: 0 } } }] })).toThrow(
    'Did you mean "buttonSouth"?',
  );
});

test('in Node there are no devices, and bad settings are refused', () => {
  const input = createInput();
  expect(input.devices).toEqual([]);
  input.dispose();
  expect(() => createInput({ settings: { holdtime: 1 } })).toThrow('Did you mean "holdTime"?');
  expect(() => createInput({ settings: { deadzoneMin: 0.95 } })).toThrow('deadzoneMax');
});

test('of two pads, a control stream follows the one that is pushed further', () => {
  const kit = createTestInput();
  const [first, second] = [kit.plug('Gamepad'), kit.plug('Gamepad')];
  const seen = collect(kit.input.control('<Gamepad>/leftTrigger'));
  const step = stepper(kit);
  step(first, { leftTrigger: 0.5 });
  step(second, { leftTrigger: 0.25 });
  step(second, { leftTrigger: 0.75 });
  step(second, { leftTrigger: 0 });
  expect(seen).toEqual([0, 0.5, 0.75, 0.5]);
});

test('a letter that no keyboard has yet rests at 0', () => {
  expect(collect(createTestInput().input.control('<Keyboard>/#(ü)'))).toEqual([0]);
});

test('a new device never gets a name that another has', () => {
  const { plug } = createTestInput();
  const names = [{ name: 'Gamepad1', extends: 'Gamepad' }, 'Gamepad', 'Gamepad'].map(
    (each) => plug(each).name,
  );
  expect(names).toEqual(['Gamepad1', 'Gamepad', 'Gamepad2']);
});

test('of two pads that are pushed equally far, input.control() stays with the first, also when a third is plugged in', () => {
  const kit = createTestInput();
  const [first, second] = [kit.plug('Gamepad'), kit.plug('Gamepad')];
  const values = collect(kit.input.control('<Gamepad>/leftStick/x'));
  stepper(kit)(second, { 'leftStick/x': 1 });
  stepper(kit)(first, { 'leftStick/x': -1 });
  kit.plug('Gamepad');
  expect(values).toEqual([0, 1]);
});

test.each([
  ['x', -1, 'left'],
  ['y', 1, 'up'],
])("setting the d-pad's %s to %i presses %s", (leaf, value, side) => {
  const kit = createTestInput();
  const pad = kit.plug('Gamepad');
  stepper(kit)(pad, { [`dpad/${leaf}`]: value });
  expect([pad.control(`dpad/${side}`).value, pad.control(`dpad/${leaf}`).value]).toEqual([1, value]);
});

test('a setting that is undefined keeps its default', () => {
  expect(createTestInput({ settings: { holdTime: undefined } }).input.settings.holdTime).toBe(400);
});

test('down on the d-pad is negative y, and a finger that has lifted is not pressed', () => {
  const kit = createTestInput();
  const [pad, screen] = [kit.plug('Gamepad'), kit.plug('Touchscreen')];
  stepper(kit)(pad, { 'dpad/down': 1 });
  expect([pad.control('dpad').value, screen.control('touch0').value.pressed]).toEqual([
    { x: 0, y: -1 },
    false,
  ]);
});

test('a movement that is waiting when the focus is lost is dropped', () => {
  const { input, plug, advance } = createTestInput();
  const mouse = plug('Mouse');
  const moves = collect(input.control('<Mouse>/delta/x'));
  mouse.set('delta/x', 5);
  mouse.cancel();
  advance();
  expect(moves).toEqual([0]);
});

test('an axis takes no boolean', () => {
  expect(() => createTestInput().plug('Joystick').set('axis3', true)).toThrow('takes a finite number');
});
