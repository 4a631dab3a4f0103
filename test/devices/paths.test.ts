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
  ['<Keyboard>/#(\\;)', 'Keyboard', 'semicolon'],
  ['*pad/start', 'DualShockGamepad', 'start'],
  ['dual*/start', 'Gamepad', ''],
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
  ['Keyboard', { option: 'alt', super: 'meta', del: 'delete', plus: 'equals', forwardslash: 'slash' }],
  ['Keyboard', { LeftControl: 'leftCtrl', LCtrl: 'leftCtrl', RightControl: 'rightCtrl', RCtrl: 'rightCtrl' }],
  ['Keyboard', { LShift: 'leftShift', RShift: 'rightShift', QUOTES: 'quote', apostrophe: 'quote' }],
  ['Keyboard', { backtick: 'backquote', tilde: 'backquote', grave: 'backquote', KEY_QUOTELEFT: 'backquote' }],
  ['Keyboard', { OPEN_BRACKET: 'leftBracket', KEY_BRACKETLEFT: 'leftBracket', KEY_EQUAL: 'equals' }],
  ['Keyboard', { CLOSED_BRACKET: 'rightBracket', KEY_BRACKETRIGHT: 'rightBracket' }],
  ['Keyboard', { '`': 'backquote', '-': 'minus', '=': 'equals', '[': 'leftBracket', ']': 'rightBracket' }],
  ['Keyboard', { '\\': 'backslash', ';': 'semicolon', "'": 'quote', ',': 'comma', '.': 'period' }],
  ['Keyboard', { ZERO: '0', ONE: '1', TWO: '2', THREE: '3', FOUR: '4' }],
  ['Keyboard', { FIVE: '5', SIX: '6', SEVEN: '7', EIGHT: '8', NINE: '9' }],
  [
    'Keyboard',
    {
      'KeyCode.W': 'w',
      'Phaser.Input.Keyboard.KeyCodes.W': 'w',
      'keydown-W': 'w',
      'keyup-W': 'w',
      KEY_W: 'w',
    },
  ],
  [
    'Keyboard',
    {
      Alpha1: '1',
      Keypad1: 'numpad1',
      KEY_KP_1: 'numpad1',
      NUMPAD_ONE: 'numpad1',
      wKey: 'w',
      'Page Up': 'pageUp',
    },
  ],
  [
    'Mouse',
    {
      leftClick: 'leftButton',
      'KeyCode.Mouse0': 'leftButton',
      MouseLeft: 'leftButton',
      mousedown: 'leftButton',
      pointerdown: 'leftButton',
    },
  ],
  [
    'Mouse',
    {
      rightClick: 'rightButton',
      Mouse1: 'rightButton',
      MouseRight: 'rightButton',
      MOUSE_BUTTON_RIGHT: 'rightButton',
    },
  ],
  [
    'Mouse',
    {
      MMB: 'middleButton',
      middle: 'middleButton',
      middleClick: 'middleButton',
      Mouse2: 'middleButton',
      MouseMiddle: 'middleButton',
    },
  ],
  ['Mouse', { mousewheel: 'scroll', 'Mouse ScrollWheel': 'scroll', movement: 'delta', mousemove: 'delta' }],
  [
    'Mouse',
    { 0: 'leftButton', 1: 'middleButton', 2: 'rightButton', button3: 'backButton', button4: 'forwardButton' },
  ],
  [
    'Gamepad',
    {
      0: 'buttonSouth',
      1: 'buttonEast',
      2: 'buttonWest',
      3: 'buttonNorth',
      4: 'leftShoulder',
      5: 'rightShoulder',
    },
  ],
  [
    'Gamepad',
    {
      6: 'leftTrigger',
      7: 'rightTrigger',
      8: 'select',
      9: 'start',
      10: 'leftStickPress',
      11: 'rightStickPress',
    },
  ],
  [
    'Gamepad',
    {
      JOY_BUTTON_A: 'buttonSouth',
      buttonB: 'buttonEast',
      button_x: 'buttonWest',
      JOY_AXIS_LEFT_TRIGGER: 'leftTrigger',
    },
  ],
  ['Joystick', { button0: 'trigger' }],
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

test.each([
  ['KeyW', '"<Keyboard>/w"'],
  ['ArrowUp', '"<Keyboard>/upArrow"'],
  ['left', '"<Keyboard>/leftArrow"'],
  ['MOUSE_BUTTON_LEFT', '"<Mouse>/leftButton"'],
  ['JOY_BUTTON_A', '"<Gamepad>/buttonSouth"'],
  ['Ctrl + S', 'chord(["<Keyboard>/ctrl","<Keyboard>/s"])'],
])('for the bare name %s the suggestion is %s', (name, path) => {
  expect(() => createTestInput().input.control(name)).toThrow(`Did you mean ${path}?`);
});

test('a bare name that fits nothing gets an example of a path', () => {
  expect(() => createTestInput().input.control('whatever')).toThrow('A path is like "<Keyboard>/space"');
});
