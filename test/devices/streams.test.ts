import { from, isObservable, map } from 'rxjs';
import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect, stepper } from '../support';

function twoPads() {
  const kit = createTestInput();
  return { ...kit, step: stepper(kit), pad: kit.plug('Gamepad'), other: kit.plug('Gamepad') };
}

test('a device emits the events of its own controls, also after it has been unplugged', () => {
  const { pad, other, step, unplug, plug, input } = twoPads();
  const seen = collect(from(pad), ({ control, value, canceled }) => [control.name, value, canceled]);
  for (const each of [pad, other]) step(each, { buttonSouth: 1 });
  unplug(pad);
  plug(pad);
  step(pad, { start: 1 });
  input.dispose();
  expect(isObservable(pad)).toBe(true);
  expect(seen).toEqual([
    ['buttonSouth', 1, false],
    ['buttonSouth', 0, true],
    ['start', 1, false],
    'complete',
  ]);
});

test('a control emits its present value and then its own changes, and rests while it is unplugged', () => {
  const { pad, other, step, unplug, plug } = twoPads();
  step(pad, { leftStick: { x: 1, y: 0 } });
  const seen = collect(pad.control('leftStick').pipe(map(({ x }) => x)));
  step(other, { leftStick: { x: -1, y: 0 } });
  unplug(pad);
  plug(pad);
  step(pad, { leftStick: { x: -1, y: 0 } });
  expect(seen).toEqual([1, 0, -1]);
});

test('following one device leaves the others unheard', () => {
  const { pad, other } = twoPads();
  const subscription = pad.subscribe();
  expect([pad.isHeard, other.isHeard]).toEqual([true, false]);
  subscription.unsubscribe();
  expect(pad.isHeard).toBe(false);
});

test('devices$ starts with the present list, and has a new one at each change', () => {
  const { input, pad, unplug, plug } = twoPads();
  const lists = collect(input.devices$);
  unplug(pad);
  plug(pad);
  pad.setUsages(['Left']);
  expect(lists.at(-1)).toBe(input.devices);
  input.dispose();
  expect(new Set(lists).size).toBe(lists.length);
  expect(JSON.parse(JSON.stringify(lists))).toEqual([
    ['Gamepad', 'Gamepad1'],
    ['Gamepad1'],
    ['Gamepad1', 'Gamepad'],
    ['Gamepad1', 'Gamepad'],
    [],
    'complete',
  ]);
});

test('a lobby that subscribes late gets both players, and then each change once', () => {
  const { input, pad, other, step, unplug } = twoPads();
  const controls = rx.defineControls({ maps: { play: { jump: rx.button('<Gamepad>/buttonSouth') } } });
  const players = rx.createPlayers(input, controls, { join: 'button' });
  for (const each of [pad, other]) step(each, { buttonSouth: 1 });
  const indices = collect(players.all$, (all) => all.map(({ index }) => index));
  const pairing = collect(players.users.all$, (all) => all.map(({ devices }) => devices.length));
  unplug(pad);
  players.all[0].leave();
  players.dispose();
  expect(indices).toEqual([[0, 1], [1], [], 'complete']);
  expect(pairing).toEqual([[1, 1], [0, 1], [1], [], 'complete']);
});

test('all$ has a player before its actions hear the press that joined it', () => {
  const { input, pad, step } = twoPads();
  const controls = rx.defineControls({ maps: { play: { jump: rx.button('<Gamepad>/buttonSouth') } } });
  let jumps;
  rx.createPlayers(input, controls, { join: 'button' }).all$.subscribe(([player]) => {
    jumps = player && collect(player.actions.play.jump.performed$);
  });
  step(pad, { buttonSouth: 1 });
  expect(jumps).toHaveLength(1);
});

test('a held control goes to rest before it completes', () => {
  const { input, pad, step } = twoPads();
  const seen = [pad.control('buttonSouth'), input.control('<Gamepad>/buttonSouth')].map((each) =>
    collect(each),
  );
  step(pad, { buttonSouth: 1 });
  input.dispose();
  expect(seen).toEqual(Array(2).fill([0, 1, 0, 'complete']));
});

test('each$ leaves out a player who has left before their turn', () => {
  const { input, pad, other } = twoPads();
  const controls = rx.defineControls({ maps: { play: { jump: rx.button('<Gamepad>/buttonSouth') } } });
  const players = rx.createPlayers(input, controls);
  const [, second] = [pad, other].map((each) => players.add({ devices: [each] }));
  const seen = collect(players.each$, ({ index }) => second.leave() ?? index);
  expect(seen).toEqual([0]);
});
