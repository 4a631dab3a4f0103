import { Subject } from 'rxjs';
import { button, createActions, createUsers, defineControls } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect, stepper } from '../support';

const controls = defineControls({
  maps: { play: { jump: button(['<Keyboard>/space', '<Gamepad>/a']) } },
  schemes: {
    desk: ['<Keyboard>', { path: ['<Mouse>', '<Pen>'] }, { path: '<Joystick>', optional: true }],
    pad: ['<Gamepad>'],
    duo: ['<Gamepad>', '<DualShockGamepad>'],
  },
});

function setUp(options) {
  const kit = createTestInput();
  const users = createUsers(kit.input, options);
  return {
    ...kit,
    users,
    step: stepper(kit),
    pad: kit.plug('Gamepad'),
    types: collect(users.changes$, ({ type }) => type),
  };
}

test('pairing, losing, regaining and removing come in order, for each user of a device', () => {
  const { users, pad, types, plug, unplug } = setUp();
  const [first, second] = [users.add([pad]), users.add([pad])];
  first.pair(pad);
  expect(types.splice(0)).toEqual(['added', 'devicePaired', 'added', 'devicePaired']);
  unplug(pad);
  expect([first.devices, first.lostDevices]).toEqual([[], [pad]]);
  plug(pad);
  expect(types.splice(0).join(' ')).toBe(
    'deviceLost deviceUnpaired deviceLost deviceUnpaired deviceRegained devicePaired deviceRegained devicePaired',
  );
  first.remove();
  expect(types).toEqual(['deviceUnpaired', 'removed']);
  expect([first.valid, second.index, second.id, users.add().id, users.byDevice(pad)]).toEqual([
    false,
    0,
    2,
    3,
    [second],
  ]);
  expect(() => first.pair(pad)).toThrow('User 1 has been removed');
});

test('a subscriber that changes things does not reorder the record for the others', () => {
  const { users, pad } = setUp();
  users.changes$.subscribe(({ type, user }) => type === 'added' && user.remove());
  const later = collect(users.changes$, ({ type }) => type);
  users.add([pad]);
  expect(later).toEqual(['added', 'devicePaired', 'deviceUnpaired', 'removed']);
});

test("another input's device is refused, and nothing is half done", () => {
  const { users, pad, types } = setUp();
  expect(() => users.add([pad, createTestInput().plug('Gamepad')])).toThrow('not a device of this input');
  expect([users.all, types]).toEqual([[], []]);
});

test('attached actions follow the devices of their user', () => {
  const { users, input, pad, plug, step } = setUp();
  const [other, user, set] = [plug('Gamepad'), users.add([pad]), createActions(input, controls)];
  user.attach(set);
  step(other, { a: 1 });
  step(pad, { a: 1 });
  expect(set.actions.play.jump.lastEvent.control.device).toBe(pad);
  user.pair(other, { replace: true });
  expect([set.actions.play.jump.value, users.unpairedDevices]).toEqual([false, [pad]]);
});

test('a scheme takes the free devices that it needs, and says what is missing', () => {
  const { users, input, plug, types } = setUp();
  const user = users.add([plug('Keyboard')]);
  user.attach(createActions(input, controls));
  user.activateScheme('desk', { pairMissing: true });
  expect(user.match.missing).toEqual([{ paths: ['<Mouse>', '<Pen>'], optional: false }]);
  const pen = plug('Pen');
  user.activateScheme('desk', { pairMissing: true });
  expect([
    user.hasMissingDevices,
    user.match.devices[1],
    types.filter((type) => type === 'schemeChanged').length,
  ]).toEqual([false, pen, 1]);
});

test('one device fills one requirement, in whichever order they come', () => {
  const { users, input, plug, pad } = setUp();
  const shock = plug('DualShockGamepad');
  const user = users.add([shock, pad]);
  user.attach(createActions(input, controls, { scheme: 'duo' }));
  expect(user.match.devices).toEqual([pad, shock]);
});

test('a lost device is forgotten once the scheme is satisfied in another way', () => {
  const { users, input, plug, unplug, pad } = setUp();
  const user = users.add([pad]);
  user.attach(createActions(input, controls, { scheme: 'pad' }));
  unplug(pad);
  user.pair(plug('Gamepad'));
  plug(pad);
  expect([user.lostDevices, users.unpairedDevices]).toEqual([[], [pad]]);
});

test('unpaired use is each real control, and neither noise nor a release', () => {
  const { users, pad, plug, step } = setUp();
  const [mouse, keyboard] = [plug('Mouse'), plug('Keyboard')];
  const uses = collect(users.unpairedUse$, ({ control }) => control.name);
  step(pad, { leftStick: { x: 0.05, y: 0 } });
  step(mouse, { position: { x: 9, y: 9 }, delta: { x: 9, y: 9 } });
  step(keyboard, { leftShift: 1 });
  step(keyboard, { leftShift: 0 });
  step(pad, { leftStick: { x: 1, y: 0 }, 'dpad/up': 1 });
  users.add([pad]);
  step(pad, { a: 1 });
  expect(uses).toEqual(['leftShift', 'leftStick', 'dpad/up']);
});

test('accounts can be shared, picked, and left unpicked', async () => {
  const account = { id: 'a1', name: 'Guest' };
  const answers = [Promise.resolve(account), Promise.resolve(undefined), new Subject()];
  const { users, types } = setUp({ pickAccount: () => answers.shift() });
  const [first, second] = [users.add(), users.add()];
  second.setAccount(account);
  types.length = 0;
  first.selectAccount();
  await expect
    .poll(() => types)
    .toEqual(['accountSelectionInProgress', 'accountChanged', 'accountSelectionCompleted']);
  first.selectAccount();
  await expect.poll(() => types.slice(3)).toEqual(['accountSelectionInProgress', 'accountSelectionCanceled']);
  expect([first.account, second.account]).toEqual([account, account]);
  first.selectAccount();
  first.remove();
  expect(types.slice(5)).toEqual(['accountSelectionInProgress', 'accountSelectionCanceled', 'removed']);
});

test('attaching the same actions or setting an equal account again changes nothing', () => {
  const { users, input, pad, types, step } = setUp();
  const [user, set] = [users.add([pad]), createActions(input, controls)];
  user.attach(set);
  user.setAccount({ id: 'a1', name: 'Guest' });
  step(pad, { a: 1 });
  types.length = 0;
  user.attach(set);
  user.setAccount({ id: 'a1', name: 'Guest' });
  expect([types, set.actions.play.jump.value]).toEqual([[], true]);
  user.setAccount({ id: 'a1', name: 'Host' });
  user.setAccount({ id: 'a2', name: 'Host' });
  user.setAccount(undefined);
  expect(types).toEqual(['accountChanged', 'accountChanged', 'accountChanged']);
});

test('disposing removes each user once, though a subscriber removes another meanwhile', () => {
  const { users, types } = setUp();
  const [, second] = [users.add(), users.add()];
  users.changes$.subscribe(() => second.valid && second.remove());
  users.dispose();
  expect(types).toEqual(['added', 'added', 'removed', 'removed', 'complete']);
});

test('a pad of the same model that only changes does not replace a lost one', () => {
  const { users, input, unplug, advance } = setUp();
  const [own, spare] = [0, 1].map(() => input.addDevice('Gamepad', { product: 'Pad' }));
  advance();
  const user = users.add([own]);
  unplug(own);
  spare.setUsages(['Player2']);
  advance();
  expect([user.devices, user.lostDevices]).toEqual([[], [own]]);
});

test("a joystick's axis is in use only beyond the dead zone", () => {
  const { users, plug, step } = setUp();
  const wheel = plug({ name: 'Wheel', extends: 'Joystick', controls: { pedal: { type: 'axis' } } });
  const uses = collect(users.unpairedUse$, ({ value }) => value);
  for (const pedal of [0.125, 0.5]) step(wheel, { pedal });
  expect(uses).toEqual([0.5]);
});

test('a user without actions misses no device', () => {
  expect(setUp().users.add().hasMissingDevices).toBe(false);
});

test('unpairing or losing one device leaves the others, and the other lost ones', () => {
  const { users, plug, unplug, advance } = setUp();
  const [first, second, third, fourth] = ['Keyboard', 'Mouse', 'Pen', 'Joystick'].map((layout) =>
    plug(layout),
  );
  const user = users.add([first, second, third, fourth]);
  for (const device of [first, second]) unplug(device);
  advance();
  user.unpair(third);
  expect([user.devices, user.lostDevices]).toEqual([[fourth], [first, second]]);
  user.unpair(first);
  expect(user.lostDevices).toEqual([second]);
});

test('a device that comes back goes to the user who lost it, who still waits for another', () => {
  const { users, pad, plug, unplug, advance } = setUp();
  const mouse = plug('Mouse');
  const [user, other] = [users.add([pad, mouse]), users.add()];
  for (const device of [pad, mouse]) unplug(device);
  advance();
  pad.reconnect();
  advance();
  expect([user.devices, user.lostDevices, other.devices]).toEqual([[pad], [mouse], []]);
});

test('pairing keeps the lost devices, and replacing forgets them', () => {
  const { users, pad, plug, unplug, advance } = setUp();
  const user = users.add(pad);
  unplug(pad);
  advance();
  user.pair(plug('Mouse'));
  expect(user.lostDevices).toEqual([pad]);
  user.pair(plug('Pen'), { replace: true });
  expect(user.lostDevices).toEqual([]);
});

test('attaching actions tells of the controls and of a new scheme, and detaching leaves them no device', () => {
  const { users, input, types } = setUp();
  const user = users.add();
  const changesOf = (actions) => {
    types.length = 0;
    user.attach(actions);
    return types;
  };
  expect(changesOf(createActions(input, controls, { devices: [] }))).toEqual(['controlsChanged']);
  const onPad = createActions(input, controls, { scheme: 'pad' });
  expect(changesOf(onPad)).toEqual(['schemeChanged', 'controlsChanged']);
  expect(changesOf(undefined)).toEqual(['schemeChanged', 'controlsChanged']);
  expect(onPad.devices).toEqual([]);
});

test('a scheme takes no free device unless asked to', () => {
  const { users, input } = setUp();
  const user = users.add();
  user.attach(createActions(input, controls));
  user.activateScheme('pad');
  expect([user.devices, user.hasMissingDevices]).toEqual([[], true]);
});

test('an account can be taken away', () => {
  const { users, types } = setUp();
  const user = users.add();
  for (const account of [undefined, { id: '1', name: 'First' }, undefined]) user.setAccount(account);
  expect(types).toEqual(['added', 'accountChanged', 'accountChanged']);
});

test('a virtual pad of the same product does not replace a lost one', () => {
  const { users, plug, unplug, advance } = setUp();
  const user = users.add(plug('Gamepad', { product: 'Pad' }));
  unplug(user.devices[0]);
  advance();
  plug('Gamepad', { product: 'Pad' });
  advance();
  expect(user.devices).toEqual([]);
});

test.each([
  ['the same origin and product', {}, 1],
  ['another product', { product: 'Other' }, 0],
  ['another origin', { origin: {} }, 0],
])('a lost pad is replaced only by one of its own model: %s', (_, other, count) => {
  const { users, plug, unplug, advance } = setUp();
  const model = { origin: {}, product: 'Pad' };
  const user = users.add(plug('Gamepad', model));
  unplug(user.devices[0]);
  advance();
  plug('Gamepad', { ...model, ...other });
  advance();
  expect(user.devices.length).toBe(count);
});
