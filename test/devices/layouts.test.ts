import { motionLayouts } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { xrLayouts } from 'rx-input/xr';
import { expect, test } from 'vitest';

const PADS = ['Gamepad', 'XInputController', 'DualShockGamepad', 'SwitchProControllerHID', 'Joystick'];
const POINTERS = ['Pointer', 'Mouse', 'VirtualMouse', 'Pen', 'Touchscreen'];
const FLAGS = ['synthetic', 'noisy', 'relative', 'absolute'];

function lineOf({ name, type, displayName, node }) {
  const { aliases = [], usages = [] } = node.spec;
  const others = [...aliases, ...usages.map((usage) => `{${usage}}`), ...FLAGS.filter((flag) => node[flag])];
  return [`  ${name}: ${type} "${displayName}"`, ...others, `slots ${node.slots}`].join(' ');
}

// Paths in games, files and saved overrides depend on every name here, and recordings on the names of the slots.
test('the layouts have the controls, aliases and usages that are on file', async () => {
  const { input } = createTestInput();
  const lines = [...PADS, 'Keyboard', ...POINTERS, ...xrLayouts, ...motionLayouts].flatMap((layout) => {
    const { shape, controls } = input.addDevice(layout);
    // The other fingers are like the first.
    const listed = controls.filter(({ name }) => !/^touch[1-9]\//.test(name));
    return [shape.lineage.join(' < '), ...listed.map(lineOf)];
  });
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('../fixtures/layouts.txt');
});
