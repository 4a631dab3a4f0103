import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { refuses } from '../support/refuses';

const KEY = '<Keyboard>/a';
const define = (it, more) => rx.defineControls({ maps: { play: { it } }, ...more });
const newInput = () => createTestInput().input;
const pad = () => newInput().addDevice('Gamepad');
const layout = (controls, name = 'Own') => newInput().addDevice({ name, controls });
const hasBeenDisposed = () => {
  const input = newInput();
  input.dispose();
  return input;
};

refuses(
  () => createTestInput({ settings: { holdTme: 1 } }),
  'Error: There is no setting "holdTme". Did you mean "holdTime"?',
);
refuses(
  () => createTestInput({ settings: { holdTime: -1 } }),
  'RangeError: holdTime must be a finite number from 0, not -1',
);
refuses(
  () => createTestInput({ settings: { pressPoint: 0 } }),
  'RangeError: pressPoint must be a finite number from 0.001, not 0',
);
refuses(
  () => createTestInput({ settings: { deadzoneMax: 0.1 } }),
  'RangeError: deadzoneMax must be a finite number from 0.125, not 0.1',
);
refuses(() => createTestInput({ settings: { releaseRatio: 1 } }), 'RangeError: releaseRatio must be under 1');
refuses(
  () => newInput().addDevice('Gampad'),
  'Error: there is no device layout "Gampad". Did you mean "Gamepad"?',
);
refuses(
  () => newInput().addDevice('XRController'),
  'Error: there is no device layout "XRController". Give xrLayouts, from rx-input/xr, as the layouts of the controls.',
);
refuses(() => newInput().addDevice('MyXRController'), 'Error: there is no device layout "MyXRController".');
refuses(() => newInput().addDevice('XRControllers'), 'Error: there is no device layout "XRControllers".');
refuses(
  () => newInput().addDevice('GravitySensor'),
  'Error: there is no device layout "GravitySensor". Give motionLayouts as the layouts of the controls.',
);
refuses(() => newInput().addDevice('Tilted'), 'Error: there is no device layout "Tilted".');
refuses(() => newInput().addDevice('NoTilt'), 'Error: there is no device layout "NoTilt".');
refuses(() => hasBeenDisposed().addDevice('Gamepad'), 'Error: This input has been disposed');
refuses(() => hasBeenDisposed().addSource({ connect() {} }), 'Error: This input has been disposed');
refuses(() => rx.createUsers(hasBeenDisposed()), 'Error: This input has been disposed');
refuses(
  () => rx.createActions(hasBeenDisposed(), define(rx.button(KEY))),
  'Error: This input has been disposed',
);
refuses(
  () => layout({}, 'My pad'),
  'Error: "My pad" is no name for a layout or control: use letters, digits, "_" and "-"',
);
refuses(
  () => newInput().addDevice({}),
  'Error: "undefined" is no name for a layout or control: use letters, digits, "_" and "-"',
);
refuses(
  () => layout({ 'a/b': 'button' }),
  'Error: "a/b" is no name for a layout or control: use letters, digits, "_" and "-"',
);
refuses(
  () => layout({ horn: 'knob' }),
  'RangeError: Own/horn: type must be one of button, axis, integer, stick, dpad, vector2, vector3, delta, touch, not knob',
);
refuses(
  () => layout({ horn: { type: 'button', from: ['bell'] } }),
  'Error: Own/horn: there is no button "bell" to mirror',
);
refuses(
  () => layout({ aim: 'stick', horn: { type: 'button', from: ['aim'] } }),
  'Error: Own/horn: there is no button "aim" to mirror',
);
refuses(() => pad().set('start', 1, NaN), 'RangeError: Gamepad: time must be a finite number, not NaN');
refuses(() => pad().set('leftStick', 1), 'RangeError: /Gamepad/leftStick takes { x, y }, not 1');
refuses(
  () => pad().writer('leftStick'),
  'TypeError: /Gamepad/leftStick has no value of its own: write a part, such as "leftStick/x"',
);
refuses(
  () => pad().writer('leftStick/up'),
  'TypeError: /Gamepad/leftStick/up has no value of its own: write a part, such as "leftStick/y"',
);
refuses(() => pad().writer('start').write(NaN), 'RangeError: /Gamepad/start takes a finite number, not NaN');
refuses(() => pad().control('constructor'), 'Error: <Gamepad> has no control "constructor".');
refuses(() => {
  const device = pad();
  device.writer('start').write(1);
  device.commit(NaN);
}, 'RangeError: Gamepad: time must be a finite number, not NaN');
refuses(
  () => newInput().addDevice('Touchscreen').set('touch0', { x: 1, y: 1 }),
  'TypeError: /Touchscreen/touch0 takes values for its children, such as press and position, not {"x":1,"y":1}',
);
refuses(
  () => layout({ tilt: { type: 'vector3' } }).set('tilt', 1),
  'RangeError: /Own/tilt takes { x, y, z }, not 1',
);
