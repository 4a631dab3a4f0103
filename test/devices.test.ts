import { button, createAction, createInput, gamepads, vector2 } from 'rx-input';
import { createTestInput, marbleTest } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect, phases, stepper, unhandledErrors } from './support';

const REMOTE = {
  name: 'Wheel',
  extends: 'Joystick',
  controls: { pedal: { type: 'axis', usages: ['Throttle'] } },
};

test.each([
  ['<Gamepad>/buttonSouth', 'DualShockGamepad', 'buttonSouth'],
  [' /<gamepad> / CROSS ', 'Gamepad', 'buttonSouth'],
  ['/gamepad/{primaryAction}', 'Gamepad', 'buttonSouth'],
  ['<Gamepad>/*stick', 'Gamepad', 'leftStick rightStick'],
  ['<Gamepad>/leftStick/<Button>', 'Gamepad', 'leftStick/right leftStick/left leftStick/up leftStick/down'],
  ['<XInputController>/a', 'DualShockGamepad', ''],
  ['<Gamepad>{Player1}/start', 'Gamepad', ''],
  ['*/{Cancel}', 'Keyboard', 'escape'],
  ['<Keyboard>/#(q)', 'Keyboard', 'q'],
  ['<Keyboard>/#(/)', 'Keyboard', 'slash'],
  ['<Keyboard>/#(\\)', 'Keyboard', 'backslash'],
  ['<Keyboard>/leftCommand', 'Keyboard', 'leftMeta'],
  ['<Pointer>/press', 'Pen', 'press'],
  ['*/{PrimaryAction}', 'Touchscreen', 'primaryTouch/tap'],
  ['<Touchscreen>/touch*/press', 'Touchscreen', [...'0123456789'].map((n) => `touch${n}/press`).join(' ')],
  ['<Wheel>/{Throttle}', REMOTE, 'pedal'],
  ['<Joystick>/trigger', REMOTE, 'trigger'],
  ['', 'Gamepad', ''],
])('the path "%s" finds its controls', (path, layout, names) => {
  const { input, plug } = createTestInput();
  plug(layout);
  expect(
    createAction(input, button(path))
      .controls.map(({ name }) => name)
      .join(' '),
  ).toBe(names);
});

test.each([
  ['<Keyboard>/spcae', '<Keyboard> has no control "spcae". Did you mean "space"?'],
  ['<Gamepad>/leftStick/upp', '<Gamepad>/leftStick has no control "upp". Did you mean "up"?'],
  ['<Keybaord>/a', 'Did you mean "Keyboard"?'],
  ['*/{Sumbit}', 'Did you mean "{Submit}"?'],
  ['<Gamepad>', 'names a device but no control'],
  ['<Keyboard>/#(' + '\\'.repeat(200), 'is not a path'],
  ['<Gamepad/a', 'is not a path'],
  ['<Gamepad>/' + '*a'.repeat(500), 'at most 256'],
])('the path "%.30s" is refused', (path, message) => {
  expect(() => createTestInput().input.control(path)).toThrow(message);
});

test('a usage that the game gives is found by bindings', () => {
  const { input, plug } = createTestInput();
  const pads = [plug('Gamepad'), plug('Gamepad')];
  const action = createAction(input, button('<Gamepad>{Player1}/start'));
  pads[1].setUsages(['Player1']);
  expect(String(action)).toBe('action[/Gamepad1/start]');
});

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

test('a press that is still queued when its device is unplugged is not lost', () => {
  const { input, plug, advance } = createTestInput();
  const pad = plug('Gamepad');
  const seen = phases(createAction(input, button('<Gamepad>/start')));
  const changes = collect(input.deviceChanges$, ({ type }) => type);
  pad.press('start');
  pad.disconnect();
  pad.reconnect();
  advance();
  expect([seen, changes]).toEqual([
    ['started', 'performed', 'canceled'],
    ['disconnected', 'reconnected'],
  ]);
});

test('the queue is bounded, says so, and leaves every control where it should be', () => {
  const { input, plug, advance } = createTestInput();
  const [keyboard, pad, mouse] = [plug('Keyboard'), plug('Gamepad'), plug('Mouse')];
  pad.press('start');
  advance();
  const events = collect(input.events$);
  const deltas = collect(input.control('<Mouse>/delta/x'));
  pad.release('start');
  keyboard.press('w');
  for (let i = 0; i < 50_000; i++) {
    keyboard.set('a', 1 - (i % 2));
    mouse.set('delta/x', 1);
  }
  advance();
  expect(events.length).toBeLessThan(16384);
  expect(
    [pad.control('start'), keyboard.control('w'), keyboard.control('a')].map(({ value }) => value),
  ).toEqual([0, 1, 0]);
  expect(deltas).toEqual([0, 50_000]);
  expect(collect(input.errors$)[0].message).toContain('16384');
});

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
