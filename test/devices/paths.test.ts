import { button, createAction, defineControls } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';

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
  ['#(Gamepad)/start', 'Gamepad', 'start'],
  ['#(Joystick)/start', 'Gamepad', ''],
  ['<Gamepad>/dpad/<Key>', 'Gamepad', 'dpad/up dpad/down dpad/left dpad/right'],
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
  ['Keyboard', { esc: 'escape', return: 'enter', spacebar: 'space', control: 'ctrl', cmd: 'meta' }],
  [
    'Keyboard',
    {
      command: 'meta',
      win: 'meta',
      up: 'upArrow',
      down: 'downArrow',
      left: 'leftArrow',
      right: 'rightArrow',
    },
  ],
  [
    'Keyboard',
    { arrowup: 'upArrow', arrowdown: 'downArrow', arrowleft: 'leftArrow', arrowright: 'rightArrow' },
  ],
  [
    'Keyboard',
    {
      KeyW: 'w',
      keyw: 'w',
      digit1: '1',
      Digit1: '1',
      Equal: 'equals',
      ControlLeft: 'leftCtrl',
      OSRight: 'rightMeta',
    },
  ],
  ['Keyboard', { NumpadAdd: 'numpadPlus', NumpadSubtract: 'numpadMinus', NumpadDecimal: 'numpadPeriod' }],
  [
    'Keyboard',
    { IntlBackslash: 'OEM1', IntlRo: 'OEM2', IntlYen: 'OEM3', Convert: 'OEM4', NonConvert: 'OEM5' },
  ],
  ['Keyboard', { BracketLeft: 'leftBracket', ShiftRight: 'rightShift', NumpadEqual: 'numpadEquals' }],
  [
    'Mouse',
    {
      lmb: 'leftButton',
      left: 'leftButton',
      click: 'leftButton',
      rmb: 'rightButton',
      right: 'rightButton',
      wheel: 'scroll',
    },
  ],
  [
    'Gamepad',
    {
      back: 'select',
      create: 'select',
      dpadup: 'dpad',
      dpaddown: 'dpad',
      dpadleft: 'dpad',
      dpadright: 'dpad',
    },
  ],
])('on a %s, other names lead to ours: %j', (layout, names) => {
  const device = createTestInput().plug(layout);
  for (const [other, ours] of Object.entries(names))
    expect(() => device.control(other)).toThrow(`has no control "${other}". Did you mean "${ours}"?`);
});

test.each([
  ['<Gamepad>/RT', 'rightTrigger'],
  ['<Gamepad>/l1', 'leftShoulder'],
  ['<Gamepad>/ZL', 'leftTrigger'],
  ['<Gamepad>/options', 'start'],
  ['<Keyboard>/KeyW', 'w'],
  ['<Keyboard>/Digit1', '1'],
  ['<Keyboard>/ArrowUp', 'upArrow'],
  ['<Keyboard>/ControlLeft', 'leftCtrl'],
  ['<Keyboard>/NumpadAdd', 'numpadPlus'],
  ['<Keyboard>/esc', 'escape'],
])('for %s the suggestion is %s', (path, name) => {
  expect(() => defineControls({ maps: { play: { act: button(path) } } })).toThrow(`Did you mean "${name}"?`);
});
