import { expect, test } from 'vitest';
import { withHardwarePad } from '../../support/fakePage';
import { LOOKALIKES, MAINSTREAM, sharedPadFile, verdictOn } from '../../support/padReports';

const reported = JSON.parse(sharedPadFile('cases.json') ?? '[]');

/** A report that gives one axis to a trigger and to a stick cannot be right. */
function contradictsItself({ controls }) {
  const axesOf = (pattern) =>
    Object.keys(controls).flatMap((name) => (pattern.test(name) ? (controls[name].axis ?? []) : []));
  return axesOf(/Trigger/).some((axis) => axesOf(/Stick\//).includes(axis));
}

test.each(MAINSTREAM)(
  '$id is a gamepad in $browser on $system, with $buttons buttons and $axes axes',
  (pad) => {
    expect(verdictOn(pad)).toBe('right');
  },
);

test.each(LOOKALIKES)(
  '$id stays unknown in $browser on $system, with $buttons buttons and $axes axes',
  (pad) => {
    expect(verdictOn(pad)).toBe('unknown');
  },
);

test.each(reported)('$id is read as its owner reported it in $browser on $system, if that can be', (pad) => {
  expect(verdictOn(pad)).toBe(contradictsItself(pad) ? 'unknown' : 'right');
});

/** The id, the mapping, the counts, the axes at rest; then for buttons (b) and pushed axes (a), what they are. */
const FACE = 'b0 buttonSouth, b1 buttonEast';
const LINUX = 'a0+ leftStick/right, a1+ leftStick/down, a6- dpad/left, a7- dpad/up';
test.each([
  [
    '054c-09cc-Wireless Controller',
    '',
    13,
    [0, 0, -1, 0, 0, -1, 0, 0],
    'DualShockGamepad',
    `${FACE}, b2 buttonNorth, b3 buttonWest, b10 home, b12 rightStickPress, a2+ leftTrigger, a4- rightStick/up, ${LINUX}`,
  ],
  [
    '54c-ce6-DualSense',
    '',
    14,
    [0, 0, 0, -1, -1, 0, 0, 0],
    'DualShockGamepad',
    `b0 buttonWest, b1 buttonSouth, b13 touchpadButton, a4+ rightTrigger, a5+ rightStick/down, ${LINUX}`,
  ],
  [
    '054c-0268-Sony PLAYSTATION(R)3',
    '',
    17,
    [0, 0, -1, 0, 0, -1],
    'DualShockGamepad',
    `${FACE}, b13 dpad/up, b16 dpad/right, a5+ rightTrigger, a3- rightStick/left`,
  ],
  [
    '045e-028e-Microsoft X-Box 360 pad',
    '',
    11,
    [0, 0, -1, 0, 0, -1, 0, 0],
    'XInputController',
    `${FACE}, b2 buttonWest, b7 start, b8 home, b9 leftStickPress, a5+ rightTrigger, ${LINUX}`,
  ],
  [
    '045e-0b13-Xbox Wireless Controller',
    '',
    16,
    [0, 0, 0, 0, -1, -1, 0, 0],
    'XInputController',
    `${FACE}, b3 buttonWest, b11 start, b15 share, a4+ rightTrigger, a2+ rightStick/right, ${LINUX}`,
  ],
  [
    '057e-2009-Pro Controller',
    '',
    14,
    [0, 0, 0, 0, 0, 0],
    'SwitchProControllerHID',
    `${FACE}, b2 buttonNorth, b4 capture, b7 leftTrigger, b10 start, a5+ dpad/down, a3- rightStick/up`,
  ],
  [
    '054c-0ce6-DualSense',
    'standard',
    17,
    [0, 0, 0, 0, -1, -1],
    'DualShockGamepad',
    `${FACE}, b2 buttonWest, b12 dpad/up, a4+ leftTrigger, a5+ rightTrigger, a2+ rightStick/right`,
  ],
  [
    '045e-02ea-Xbox One S pad',
    'standard',
    17,
    [0, 0, 0, 0, 0, 0],
    'XInputController',
    `${FACE}, b2 buttonNorth, b3 buttonWest, a4+ leftTrigger`,
  ],
  [
    '045e-0b13-Xbox Wireless Controller',
    'standard',
    20,
    [0, 0, 0, 0, 0, 0, -1, -1],
    'XInputController',
    `${FACE}, b17 share, a4+ rightStick/right, a7+ leftTrigger`,
  ],
  [
    'Pad (STANDARD GAMEPAD Vendor: 045e Product: 0b13)',
    'standard',
    18,
    [0, 0, 0, 0],
    'XInputController',
    'b2 buttonWest, b17 share',
  ],
  [
    'Pad (STANDARD GAMEPAD Vendor: 057e Product: 2009)',
    'standard',
    18,
    [0, 0, 0, 0],
    'SwitchProControllerHID',
    'b17 capture',
  ],
  ['054c-09cc-Wireless Controller', '', 18, [0, 0, 0, 0, 0, 0], 'Joystick', 'b0 trigger'],
  ['1234-09cc-Other', '', 13, [0, 0, -1, 0, 0, -1, 0, 0], 'Joystick', 'b0 trigger'],
])('%s, with the mapping "%s" and %i buttons', (id, mapping, count, rest, layout, expected) => {
  const { input, move } = withHardwarePad({ id, mapping, buttons: count, axes: rest });
  const [device] = input.devices;
  const pushed = () => device.controls.filter(({ type, magnitude }) => type === 'button' && magnitude);
  const found = expected.split(', ').map((each) => {
    const [from] = each.split(' ');
    const index = parseInt(from.slice(1));
    const isButton = from[0] === 'b';
    move(isButton ? { buttons: { [index]: 1 } } : { axes: { [index]: from.endsWith('+') ? 1 : -1 } });
    const names = pushed().map(({ name }) => name);
    const axisAtRest = names[0]?.endsWith('Trigger') ? -1 : rest[index];
    move(isButton ? { buttons: { [index]: 0 } } : { axes: { [index]: axisAtRest } });
    return `${from} ${names}`;
  });
  expect([device.layout, found.join(', '), pushed().length]).toEqual([layout, expected, 0]);
});
