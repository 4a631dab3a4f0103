import { button, createClock, createPlayers, defineControls, toButton } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { computed, reactive, ref, shallowRef } from 'vue';

function start() {
  const kit = createTestInput();
  const pad = kit.plug('Gamepad');
  const players = createPlayers(
    kit.input,
    defineControls({ maps: { play: { jump: button('<Gamepad>/a') } } }),
  );
  return { ...kit, pad, players, player: players.add() };
}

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
