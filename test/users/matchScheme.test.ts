import * as rx from 'rx-input';
import { button, createPlayers, defineControls } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';

/** The players of one scheme, and some pads. */
function withScheme(requirements, padCount) {
  const { input, plug } = createTestInput();
  const pads = Array.from({ length: padCount }, () => plug('Gamepad'));
  const maps = { play: { jump: button('<Gamepad>/buttonSouth') } };
  return { pads, players: createPlayers(input, defineControls({ maps, schemes: { only: requirements } })) };
}

test.each([
  [
    ['*/leftStick', '*/rightStick'],
    [0, 0],
  ],
  [
    ['<Gamepad>', '*/leftStick'],
    [0, 0],
  ],
  [
    ['*/leftStick', '*/leftStick'],
    [0, 1],
  ],
  [
    ['<Gamepad>', '<Gamepad>'],
    [0, 1],
  ],
  [
    ['*/leftStick', '*/rightStick', '*/rightStick'],
    [0, 0, 1],
  ],
])('the requirements %j are met by the pads %j', (requirements, indices) => {
  const { pads, players } = withScheme(requirements, 3);
  const player = players.add();
  expect(player.user.match.devices.map((device) => pads.indexOf(device))).toEqual(indices);
  expect(player.devices).toEqual([...new Set(indices)].map((index) => pads[index]));
});

test('one pad meets both sticks of a scheme, and leaves the next pad to the next player', () => {
  const { pads, players } = withScheme(['*/leftStick', '*/rightStick'], 2);
  const all = [players.add(), players.add()];
  expect(all.map(({ devices, hasMissingDevices }) => [devices, hasMissingDevices])).toEqual(
    pads.map((pad) => [[pad], false]),
  );
});

test('two pads that the game gives a player share the sticks of its scheme', () => {
  const { pads, players } = withScheme(['*/leftStick', '*/rightStick'], 2);
  const { scheme, devices } = players.add({ devices: pads });
  expect([scheme, devices]).toEqual(['only', pads]);
});

test("a pad's cursor fills only a place that names it", () => {
  const { input, plug } = createTestInput();
  const cursor = plug('VirtualMouse');
  const controls = defineControls({ maps: {}, schemes: { both: ['<Mouse>', '<VirtualMouse>'] } });
  expect(createPlayers(input, controls).add({ scheme: 'both' }).user.match.devices).toEqual([
    undefined,
    cursor,
  ]);
});

test('a required place of a scheme is filled before an optional one that comes first', () => {
  const { input, plug } = createTestInput();
  const pad = plug('Gamepad');
  const schemes = { pads: [{ path: '<Gamepad>', optional: true }, '<Gamepad>'] };
  const player = rx
    .createPlayers(input, defineControls({ maps: {}, schemes }))
    .add({ devices: [pad], scheme: 'pads' });
  expect(player.user.match).toMatchObject({ devices: [undefined, pad], missing: [] });
});

test.each([
  ['a layout beats any device', { any: ['*/leftStick'], pad: ['<Gamepad>'] }, 'pad'],
  [
    'an optional device that is missing adds nothing',
    { pad: ['<Gamepad>'], more: ['<Gamepad>', { path: '<Mouse>', optional: true }] },
    'pad',
  ],
])('in the choice of a scheme, %s', (_, schemes, scheme) => {
  const { input, plug } = createTestInput();
  const players = createPlayers(input, defineControls({ maps: {}, schemes }));
  expect(players.add({ devices: [plug('Gamepad')] }).scheme).toBe(scheme);
});

test('a scheme with a group plays the bindings of that group', () => {
  const { input, plug } = createTestInput();
  plug('Gamepad');
  const jump = button([
    { path: '<Gamepad>/buttonSouth', schemes: ['pads'] },
    { path: '<Gamepad>/buttonNorth', schemes: ['other'] },
  ]);
  const schemes = { pad: { devices: ['<Gamepad>'], group: 'pads' }, other: ['<Gamepad>'] };
  const player = createPlayers(input, defineControls({ maps: { play: { jump } }, schemes })).add({
    scheme: 'pad',
  });
  expect(player.actions.play.jump.controls.map(({ name }) => name)).toEqual(['buttonSouth']);
});
