// @vitest-environment jsdom
import {
  FrameScheduler,
  button,
  createAction,
  createInput,
  createPlayers,
  defineControls,
  fixedSteps,
  gamepads,
  hold,
  repeatWhileHeld,
  vector2,
} from 'rx-input';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect, unhandledErrors } from '../../support';
import { simulateHost, simulatePad } from '../../support/simulatedHost';

function start({ displayHz = 30, grain, scheduler, ...options } = {}) {
  const host = simulateHost({ displayHz, grain });
  const pad = simulatePad(host);
  const input = createInput({ scheduler, sources: [gamepads(options)] });
  onTestFinished(async () => {
    input.dispose();
    await host.end();
  });
  const jump = createAction(input, button('<Gamepad>/buttonSouth'));
  const tap = async (ms) => {
    pad.set({ 0: 1 });
    await host.run(ms);
    pad.set({ 0: 0 });
  };
  return { host, pad, input, jump, tap, presses: collect(jump.performed$) };
}

test.each([10, 30, 60, 144])('at %i Hz each of 30 taps of 16 ms is heard', async (displayHz) => {
  const { host, tap, presses } = start({ displayHz });
  for (let i = 0; i < 30; i++) {
    await host.run(113);
    await tap(16);
  }
  await host.run(200);
  expect(presses).toHaveLength(30);
});

test('two taps in one frame are two, though the pad has no timestamps', async () => {
  const { host, pad, tap, presses, jump } = start({ displayHz: 5 });
  Object.defineProperty(pad.list[0], 'timestamp', { get: () => 0, set() {} });
  await host.run(420);
  for (let i = 0; i < 2; i++) await tap(20).then(() => host.run(20));
  await host.run(400);
  expect([presses.length, jump.pressed]).toEqual([2, false]);
});

test.each([20, 100, 360])('under fixed steps at %i Hz no press sticks, whatever its phase', async (hz) => {
  const scheduler = new FrameScheduler();
  const { host, tap, presses, jump } = start({ scheduler });
  const steps = fixedSteps(scheduler, { hz }).subscribe();
  for (let i = 0; i < 30; i++) {
    await host.run(151.3);
    expect(jump.pressed).toBe(false);
    await tap(17);
  }
  await host.run(150);
  steps.unsubscribe();
  expect(presses).toHaveLength(30);
});

describe('the reads between ticks', () => {
  const timersInASecond = async (host) => {
    await host.run(500);
    host.timersSet = 0;
    await host.run(1000);
    return host.timersSet;
  };

  test.each([
    [30, 4],
    [60, 2],
    [144, 1],
  ])('at %i Hz make %i reads a frame, with that of the tick', async (displayHz, count) => {
    const { host, pad } = start({ displayHz });
    await host.run(501);
    pad.reads.mockClear();
    await host.run(1000);
    expect(pad.reads).toHaveBeenCalledTimes(displayHz * count);
  });

  test('need a pad that is not ignored', async () => {
    let isIgnored = true;
    const { host, pad } = start({ ignore: () => isIgnored });
    expect(await timersInASecond(host)).toBe(0);
    isIgnored = false;
    expect(await timersInASecond(host)).toBeGreaterThan(0);
    pad.list[0] = null;
    expect(await timersInASecond(host)).toBe(0);
  });

  test('stop in a hidden tab, in a long pause and on disposal', async () => {
    const scheduler = new FrameScheduler();
    const { host, input } = start({ scheduler });
    const show = (isShown) => {
      vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(isShown ? 'visible' : 'hidden');
      document.dispatchEvent(new Event('visibilitychange'));
    };
    input.update();
    show(false);
    expect(await timersInASecond(host)).toBe(0);
    show(true);
    input.update();
    expect(await timersInASecond(host)).toBeGreaterThan(0);
    await host.run(100);
    expect(await timersInASecond(host)).toBe(0);
    input.update();
    input.dispose();
    expect(await timersInASecond(host)).toBe(0);
  });

  test.each([-5000, 5000])('leave alone a test whose ticks are %i ms off the wall clock', async (offset) => {
    const scheduler = new FrameScheduler();
    const { host, pad, presses } = start({ scheduler });
    await host.run(6000);
    Object.defineProperty(pad.list[0], 'timestamp', { get: () => 0, set() {} });
    for (let i = 0; i < 3; i++) {
      pad.set({ 0: i % 2 });
      await host.run(30);
      scheduler.tick(host.time + offset);
    }
    expect([host.timersSet, presses[0].time]).toEqual([0, scheduler.now() - 30]);
  });

  test('call nothing of the game, and keep a tap before the pad is unplugged', async () => {
    const ignore = vi.fn(() => false);
    const { host, pad, tap, presses, input } = start({ displayHz: 5, ignore });
    await host.run(410);
    ignore.mockClear();
    await tap(20);
    await host.run(20);
    pad.list[0] = null;
    await host.run(20);
    expect([ignore.mock.calls.length, presses.length, input.devices.length]).toEqual([0, 0, 1]);
    await host.run(200);
    expect([presses.length, input.devices.length]).toEqual([1, 0]);
  });

  test('let a tap join a player', async () => {
    const { host, tap, input } = start({ displayHz: 5 });
    const controls = defineControls({ maps: { play: { jump: button('<Gamepad>/buttonSouth') } } });
    const players = createPlayers(input, controls, { join: 'button' });
    await host.run(410);
    await tap(20);
    await host.run(200);
    expect(players.all).toHaveLength(1);
  });

  test('count for the focus at their own time, with background: false', async () => {
    vi.spyOn(document, 'hasFocus').mockReturnValue(true);
    const { host, tap, presses } = start({ displayHz: 2, background: false });
    await host.run(1010);
    for (const type of ['blur', 'focus']) {
      await tap(20);
      await host.run(20);
      window.dispatchEvent(new Event(type));
    }
    await host.run(500);
    expect(presses).toHaveLength(1);
  });
});

test.each([1, 100])('a second change within a stamp of %i ms is read', async (grain) => {
  const { host, pad, input } = start({ displayHz: 360, grain });
  const heard = collect(input.events$, ({ control }) => control.name);
  await host.run(300);
  const { time } = host;
  pad.set({ 0: 1 }, {}, time);
  await host.run(grain === 1 ? 3 : 90);
  pad.set({ 1: 1 }, {}, time);
  await host.run(10);
  expect(heard).toEqual(['buttonSouth', 'buttonEast']);
});

describe('in a frame that is busy for 400 ms', () => {
  async function stallWhile(path, [down, up], isTrembling) {
    const { host, pad, input } = start({ displayHz: 60 });
    const steps = collect(createAction(input, vector2(path)).pipe(repeatWhileHeld(170, 33)));
    await host.run(95);
    pad.set(...down);
    await host.run(6);
    pad.set(...up, host.time + 44);
    host.stall(400);
    if (isTrembling) pad.set({}, { 3: 0.02 }, host.time - 2);
    await host.run(100);
    return steps;
  }
  const DPAD = [
    [{ 14: 1 }, {}],
    [{ 14: 0 }, {}],
  ];
  const FLICK = [
    [{}, { 0: -1 }],
    [{}, { 0: 0.01 }],
  ];

  test.each([
    ['<Gamepad>/dpad', DPAD, true],
    ['<Gamepad>/dpad', DPAD, false],
    ['<Gamepad>/leftStick', FLICK, true],
  ])('a tap of 50 ms on %s is one step', async (path, moves, isTrembling) => {
    expect(await stallWhile(path, moves, isTrembling)).toHaveLength(1);
  });

  test('a hold whose release has its own stamp is performed', async () => {
    const { host, pad, input } = start({ displayHz: 60 });
    const charges = collect(
      createAction(input, button('<Gamepad>/buttonSouth', { interactions: [hold(300)] })).performed$,
    );
    pad.set({ 0: 1 });
    await host.run(101);
    host.stall(400);
    pad.set({ 0: 0 }, {}, host.time - 50);
    await host.run(100);
    expect(charges).toHaveLength(1);
  });
});

test('a throw in ignore is reported, and loses no tap', async () => {
  const errors = unhandledErrors();
  const ignore = vi.fn(() => false);
  const { host, tap, presses } = start({ displayHz: 5, ignore });
  await host.run(410);
  await tap(20);
  ignore.mockImplementationOnce(() => {
    throw new Error('boom');
  });
  await host.run(200);
  expect([presses.length, errors]).toEqual([1, ['boom']]);
});

test.each([true, false])(
  'a button that is held into a new input is held, and no press; disposed first: %s',
  async (first) => {
    const { host, pad, input } = start();
    pad.set({ 0: 1, 14: 1 });
    await host.run(100);
    if (first) input.dispose();
    const next = createInput({ sources: [gamepads()] });
    onTestFinished(() => next.dispose());
    const presses = collect(createAction(next, button('<Gamepad>/buttonSouth')).performed$);
    const move = createAction(next, vector2('<Gamepad>/dpad'));
    await host.run(100);
    expect([presses.length, move.value.x]).toEqual([0, -1]);
    for (const value of [0, 1]) {
      pad.set({ 0: value });
      await host.run(100);
    }
    expect(presses).toHaveLength(1);
  },
);
