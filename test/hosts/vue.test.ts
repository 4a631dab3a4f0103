import { button, createClock, createPlayers, defineControls, toButton } from 'rx-input';
import { createRollback } from 'rx-input/net';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { computed, isReactive, reactive, ref, shallowRef } from 'vue';
import { createGame, wire } from '../net/support';
import { collect, withActions } from '../support';

function start() {
  const kit = createTestInput();
  const pad = kit.plug('Gamepad');
  const players = createPlayers(
    kit.input,
    defineControls({ maps: { play: { jump: button('<Gamepad>/a') } } }),
  );
  return { ...kit, pad, players, player: players.add() };
}

const KEY = '<Keyboard>/a';

test('what is put into reactive or ref goes on working', () => {
  const { input, players, player, pad, advance } = start();
  const state = reactive({ input, players, player, pad, clock: createClock(input.scheduler) });
  const jump = ref(player.actions.play.jump);
  state.pad.press('a');
  state.clock.speed = 0.5;
  advance();
  expect([state.player.devices, state.players.all, state.input.devices]).toEqual([[pad], [player], [pad]]);
  expect([jump.value.value, state.player.user.devices.length, state.clock.now()]).toEqual([true, 1, 8]);
});

test('so do the values that streams emit', () => {
  const { player, pad, advance } = start();
  const [state, event] = [ref(), ref()];
  player.actions.play.jump.pipe(toButton()).subscribe((value) => (state.value = value));
  player.events$.subscribe((value) => (event.value = value));
  pad.press('a');
  advance();
  expect([state.value.pressedThisFrame, state.value.since.frames, event.value.control.value]).toEqual([
    true,
    0,
    1,
  ]);
});

test('a ref that an action feeds drives what is computed from it', () => {
  const { player, pad, advance } = start();
  const jumping = shallowRef(false);
  const label = computed(() => (jumping.value ? 'up' : 'down'));
  player.actions.play.jump.subscribe((value) => (jumping.value = value));
  expect(label.value).toBe('down');
  pad.press('a');
  advance();
  expect(label.value).toBe('up');
});

test('Vue leaves alone all that has private fields', () => {
  const { set, pad, input, jump, scheduler } = withActions({ jump: button(KEY) });
  const session = createRollback(wire, { player: 0, peers: {}, game: createGame(1) });
  const players = createPlayers(input, set.controls);
  const player = players.add();
  const [{ since }] = collect(jump.pipe(toButton()));
  const all = {
    ActionSet: set,
    ControlWriter: pad.writer('start'),
    RollbackSession: session,
    Users: players.users,
  };
  Object.assign(all, { Players: players, Player: player, User: player.user, Input: input, Since: since });
  Object.assign(all, { FrameScheduler: scheduler, Device: pad, Control: pad.control('start'), Action: jump });
  const proxied = Object.keys(all).filter((name) => isReactive(reactive(all)[name]));
  expect(proxied).toEqual([]);
});
