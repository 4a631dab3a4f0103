import fc from 'fast-check';
import { button, createPlayers, defineControls, rumble } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect, warnings } from '../support';
import { seeded } from '../support/seeded';

const controls = defineControls({ maps: { play: { jump: button('<Gamepad>/buttonSouth') } } });

/** Two players with a pad each, and a third pad. A motor's `playing` is its effect, if it has one. */
function withPads(effects) {
  const kit = createTestInput({ frameTime: 10 });
  const motors = [0, 1, 2].map(() => ({
    effects,
    playEffect(type, parameters) {
      this.playing = { type, ...parameters };
    },
    reset() {
      this.playing = undefined;
    },
  }));
  const pads = motors.map((motor) => kit.plug('Gamepad', { haptics: () => motor }));
  const players = createPlayers(kit.input, controls);
  return { ...kit, motors, pads, players: [0, 1].map((i) => players.add({ devices: [pads[i]] })) };
}

test('a pad that goes to another player stops', () => {
  const { players, pads, motors } = withPads();
  const seen = collect(rumble(players[0], { duration: 1000 }));
  players[0].user.unpair(pads[0]);
  players[1].user.pair(pads[0]);
  expect([motors[0].playing, seen]).toEqual([undefined, ['complete']]);
});

test('the pad that a player takes instead plays what is left', () => {
  const { players, pads, motors, advance } = withPads();
  rumble(players[0], { duration: 1000 }).subscribe();
  advance({ ms: 300 });
  players[0].setDevices([pads[2]]);
  expect(motors.map(({ playing }) => playing?.duration)).toEqual([undefined, undefined, 700]);
});

test('an endless rumble is renewed until it is unsubscribed from', () => {
  const { players, motors, advance } = withPads();
  const shaking = rumble(players[0], { duration: Infinity }).subscribe();
  motors[0].reset();
  advance({ ms: 4000 });
  expect(motors[0].playing.duration).toBe(4000);
  shaking.unsubscribe();
  expect(motors[0].playing).toBeUndefined();
});

test('the rumble of one device ends when that is unplugged', () => {
  const { pads, advance } = withPads();
  const seen = collect(rumble(pads[0], { duration: 1000 }));
  pads[0].disconnect();
  advance();
  expect(seen).toEqual(['complete']);
});

test('it ends when the input is disposed', () => {
  const { input, pads, motors } = withPads();
  const seen = collect(rumble(pads[2], { duration: 1000 }));
  input.dispose();
  expect([motors[2].playing, seen]).toEqual([undefined, ['complete']]);
});

test('however pads are handed round, just those shake whose player is rumbling', () => {
  const names = fc.constantFrom('rumble', 'rumble', 'pair', 'unpair', 'replace', 'unplug', 'plug');
  const property = fc.property(fc.array(fc.tuple(names, fc.nat(1), fc.nat(2))), (steps) => {
    const { players, pads, motors, advance } = withPads();
    const rumbling = new Set();
    for (const [name, who, which] of steps) {
      const [player, pad] = [players[who], pads[which]];
      if (name === 'rumble') {
        rumble(player, { duration: 60_000 }).subscribe();
        rumbling.add(player);
      } else if (name === 'unplug') pad.disconnect();
      else if (name === 'plug') pad.reconnect();
      else if (name === 'unpair') player.user.unpair(pad);
      else if (pad.connected) player.user.pair(pad, { replace: name === 'replace' });
      advance();
      for (const each of rumbling) if (!each.devices.length) rumbling.delete(each);
      const isOwned = (each) => [...rumbling].some(({ devices }) => devices.includes(each));
      expect(motors.map(({ playing }) => !!playing)).toEqual(pads.map(isOwned));
    }
  });
  fc.assert(property, seeded(50));
});

const dual = { type: 'dual-rumble', duration: 200, strongMagnitude: 0.5, weakMagnitude: 1 };

test.each([
  [
    'has them',
    ['dual-rumble', 'trigger-rumble'],
    { ...dual, type: 'trigger-rumble', leftTrigger: 0, rightTrigger: 1 },
  ],
  ['lacks them', ['dual-rumble'], dual],
  ['lists no effects', undefined, dual],
])('rumble for the triggers, on a pad that %s', (_, effects, expected) => {
  const { pads, motors } = withPads(effects);
  rumble(pads[0], { strong: 0.5, rightTrigger: 1 }).subscribe();
  expect(motors[0].playing).toEqual(expected);
});

test('a strength over 1 is the strongest, with a warning', () => {
  const { pads, motors } = withPads(['dual-rumble', 'trigger-rumble']);
  const heard = warnings();
  rumble(pads[0], { strong: 0.5, rightTrigger: 2 }).subscribe();
  expect(motors[0].playing.rightTrigger).toBe(1);
  expect(heard).toEqual(['rx-input: rumble: rightTrigger goes from 0 to 1, and 2 is more than that.']);
});

test('without a strength for a trigger it is plain rumble on any pad, and a bad strength is refused', () => {
  const { pads, motors } = withPads(['dual-rumble', 'trigger-rumble']);
  rumble(pads[0], { strong: 0.5 }).subscribe();
  expect(motors[0].playing).toEqual(dual);
  expect(() => rumble(pads[0], { leftTrigger: -1 })).toThrow('rumble: leftTrigger');
});
