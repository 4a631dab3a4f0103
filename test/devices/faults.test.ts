import * as rx from 'rx-input';
import { createJitterBuffer, defineWire } from 'rx-input/net';
import { remoteInput } from 'rx-input/replay';
import { createTestInput } from 'rx-input/testing';
import { NEVER, Subject, finalize } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { collect, unhandledErrors } from '../support';

const PEDALS = { name: 'Pedals', controls: { gas: 'button' } };
const fail = () => {
  throw new Error('broken');
};

/** A source that gets as far as a device, a press, a poll and a queue, and then does `last`. */
const pedals = (poll, last) => ({
  layouts: [PEDALS],
  connect(host) {
    host.addDevice(PEDALS).press('gas');
    host.onPoll(poll);
    rx.addSourceQueue(host, { nextTime: () => 20, commitNext: poll });
    return last();
  },
});

test('a source that throws as it connects leaves no device, press, poll or layout', () => {
  const { input, plug, advance } = createTestInput();
  const keyboard = plug('Keyboard');
  const events = collect(input.events$);
  const [poll, earlierPoll] = [vi.fn(), vi.fn()];
  input.onPoll(earlierPoll);
  expect(() => input.addSource(pedals(poll, fail))).toThrow('broken');
  expect(input.devices).toEqual([keyboard]);
  advance({ frames: 2 });
  expect([events, poll.mock.calls.length, earlierPoll.mock.calls.length]).toEqual([[], 0, 2]);
  expect(() => input.control('<Pedals>/gas')).toThrow('no device layout');
});

test("a source's queue ends with its input", () => {
  const driver$ = new Subject();
  const input = rx.createInput({ scheduler: new rx.FrameScheduler(driver$), sources: [] });
  rx.addSourceQueue(input, { nextTime() {}, commitNext() {} });
  input.dispose();
  expect(driver$.observed).toBe(false);
});

test('what a subscriber adds on hearing of that source’s device stays', () => {
  const { input } = createTestInput();
  input.deviceChanges$.subscribe(({ type, device }) => {
    if (type === 'added' && device.layout === 'Pedals') input.addDevice('Mouse');
  });
  expect(() => input.addSource(pedals(() => {}, fail))).toThrow('broken');
  expect(input.devices.map(({ name }) => name)).toEqual(['Mouse']);
});

test('a source whose teardown throws is reported, and removed all the same', async () => {
  const errors = unhandledErrors();
  const { input, advance } = createTestInput();
  const poll = vi.fn();
  const added = input.addSource(pedals(poll, () => fail));
  const gas = rx.createAction(input, rx.button('<Pedals>/gas'));
  advance();
  added.unsubscribe();
  advance();
  expect([input.devices, gas.pressed, poll.mock.calls.length]).toEqual([[], false, 1]);
  await expect.poll(() => errors).toEqual(['broken']);
});

test('a peer whose packets throw as they are unsubscribed from still ends', async () => {
  const errors = unhandledErrors();
  const { input } = createTestInput();
  const peer = remoteInput(NEVER.pipe(finalize(fail)));
  const ended = collect(peer.ended$);
  input.addSource(peer).unsubscribe();
  expect(ended).toEqual([undefined, 'complete']);
  await expect.poll(() => errors).toEqual(['broken']);
});

test('a connection whose link throws as it is unsubscribed from still ends', async () => {
  const errors = unhandledErrors();
  const controls = rx.defineControls({ maps: { play: { jump: rx.button('<Keyboard>/space') } } });
  const link = { send() {}, packets$: NEVER.pipe(finalize(fail)) };
  const buffer = createJitterBuffer(defineWire(controls, 'play'), link);
  const ended = collect(buffer.ended$);
  buffer.dispose();
  expect(ended.at(-1)).toBe('complete');
  await expect.poll(() => errors).toEqual(['broken']);
});

/** A player with a pushed map and a held button. Each teardown of the game's own calls `tearDown` with its name. */
function playing(tearDown) {
  const kit = createTestInput();
  const { input } = kit;
  const last = (name) => finalize(() => tearDown(name));
  input.addSource({ connect: () => () => tearDown('a source') });
  const controls = rx.defineControls({
    maps: {
      play: {
        jump: rx.button('<Gamepad>/a').pipe(last('the first pipe')),
        fire: rx.button('<Gamepad>/b').pipe(rx.pulse(9000), last('the second pipe')),
      },
      car: { horn: rx.button('<Gamepad>/x') },
    },
  });
  const pad = kit.plug('Gamepad');
  const players = rx.createPlayers(input, controls, { pickAccount: () => NEVER.pipe(last('pickAccount')) });
  const player = players.add({ devices: [pad] });
  const { jump, fire } = player.actions.play;
  const { horn } = player.actions.car;
  player.user.selectAccount();
  player.pushMap('car');
  const ofSet = {
    jump,
    fire,
    horn,
    'jump.performed$': jump.performed$,
    'horn.events$': horn.events$,
    events$: player.events$,
    bindingsChanged$: player.bindingsChanged$,
    prompts: rx.prompts(jump),
  };
  const ofPlayer = { ...ofSet, deviceLost$: player.deviceLost$, viewport$: player.viewport$ };
  const { joined$, left$, refused$, users } = players;
  const ofPlayers = {
    ...ofPlayer,
    joined$,
    left$,
    refused$,
    changes$: users.changes$,
    unpairedUse$: users.unpairedUse$,
  };
  const ofInput = {
    ...ofPlayers,
    control: input.control('<Gamepad>/a'),
    deviceChanges$: input.deviceChanges$,
    errors$: input.errors$,
    'the events$ of the input': input.events$,
  };
  const completed = [];
  for (const [name, stream$] of Object.entries(ofInput)) {
    stream$.pipe(last(`a subscriber to ${name}`)).subscribe();
    stream$.subscribe({ complete: () => completed.push(name) });
  }
  pad.set({ b: 1, x: 1 });
  kit.advance();
  const state = () => ({
    completed,
    values: [fire.value, horn.value],
    players: players.all.length,
    devices: input.devices.length,
  });
  return { input, players, player, state };
}

test.each([
  ['input.dispose()', ({ input }) => input.dispose(), 19],
  ['players.dispose()', ({ players }) => players.dispose(), 15],
  ['player.leave()', ({ player }) => player.leave(), 10],
  ['user.remove()', ({ player }) => player.user.remove(), 10],
  ['set.dispose()', ({ player }) => player.live.dispose(), 8],
])('whichever teardown throws, %s reports it and ends the same', async (_, end, streams) => {
  const errors = unhandledErrors();
  const names = [];
  const sound = playing((name) => names.push(name));
  end(sound);
  expect(sound.state().completed).toHaveLength(streams);
  for (const broken of names) {
    const game = playing((name) => name === broken && fail());
    end(game);
    expect(game.state(), broken).toEqual(sound.state());
    await expect
      .poll(() => errors.splice(0), { message: broken })
      .toEqual([expect.stringContaining('broken')]);
  }
});

test('a pushed map is popped, though a teardown that was added to it throws', () => {
  const { player } = playing(() => {});
  player.disable('play');
  const layer = player.pushMap('play');
  layer.add(fail);
  expect(() => layer.unsubscribe()).toThrow('broken');
  expect(player.actions.play.jump.enabled).toBe(false);
});

test('an operator that throws as a player is made leaves no user and no running pipe', () => {
  const { input, plug } = createTestInput();
  const ended = vi.fn();
  const play = {
    jump: rx.button('<Gamepad>/a').pipe(finalize(ended)),
    fire: rx.button('<Gamepad>/b').pipe(fail),
  };
  const players = rx.createPlayers(input, rx.defineControls({ maps: { play } }));
  const pad = plug('Gamepad');
  expect(() => players.add({ devices: [pad] })).toThrow('broken');
  expect([players.users.all, players.users.unpairedDevices, ended.mock.calls.length]).toEqual([[], [pad], 1]);
});

test('remoteInput refuses what is no observable, before it has a queue to leave behind', () => {
  expect(() => remoteInput([])).toThrow('remoteInput: packets$');
});
