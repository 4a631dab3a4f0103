import fc from 'fast-check';
import { debounceTime } from 'rxjs';
import {
  FrameScheduler,
  button,
  cooldown,
  createAction,
  createActions,
  createClock,
  createInput,
  createPlayers,
  defineControls,
  hold,
  pressedInBuffer,
  pulse,
} from 'rx-input';
import { createTestInput, marbleTest } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, stepper } from '../support';
import {
  LET_GO,
  SEEDED,
  createRoom,
  perform,
  randomSteps,
  tickUntil,
  timedControls,
} from '../support/randomPlay';

const SPACE = '<Keyboard>/space';
const charge = button(SPACE, { interactions: [hold(100)] });

function start(definition = charge) {
  const kit = createTestInput({ frameTime: 10 });
  const keyboard = kit.plug('Keyboard');
  const clock = createClock(kit.scheduler);
  const setSpace = (space) => stepper(kit)(keyboard, { space });
  return { ...kit, clock, setSpace, action: createAction(kit.input, definition, { clock }) };
}

describe('a clock', () => {
  test('at a quarter of the speed makes a hold four times as long, and stamps it with game time', () => {
    const { clock, action, setSpace, advance } = start();
    clock.speed = 0.25;
    setSpace(1);
    advance({ ms: 380 });
    expect([action.phase, action.progress]).toEqual(['started', 0.975]);
    advance();
    expect(action.lastEvent).toMatchObject({ phase: 'performed', time: 100, duration: 100 });
  });

  test.each([0, 0.1, 1, 4])('at a speed of %d never delays input', (speed) => {
    const { clock, action, setSpace, advance } = start(button(SPACE));
    clock.speed = speed;
    advance({ ms: 2000 });
    setSpace(1);
    expect([action.value, action.pressedThisFrame]).toEqual([true, true]);
    advance();
    expect(action.pressedThisFrame).toBe(false);
  });

  test.each([
    ['an interaction', button(SPACE, { interactions: [cooldown(100)] })],
    ['an operator', button(SPACE).pipe(cooldown(100))],
  ])('that is paused keeps a cooldown as %s from running out', (_, definition) => {
    const { clock, action, setSpace, advance } = start(definition);
    [1, 0].forEach(setSpace);
    clock.speed = 0;
    advance({ ms: 1000 });
    clock.speed = 1;
    setSpace(1);
    expect(action.value).toBe(false);
    setSpace(0);
    advance({ ms: 60 });
    setSpace(1);
    expect(action.value).toBe(true);
  });

  test('that is paused counts no frames', () => {
    const { clock, action, setSpace, advance } = start(button(SPACE).pipe(pressedInBuffer(2)));
    const frames = collect(clock.frames$, ({ frame, delta }) => [frame, delta]);
    setSpace(1);
    clock.speed = 0;
    advance({ frames: 20 });
    clock.speed = 0.5;
    advance({ frames: 2 });
    expect([action.value, frames.slice(1)]).toEqual([
      true,
      [
        [2, 5],
        [3, 5],
      ],
    ]);
    advance();
    expect(action.value).toBe(false);
  });

  test('shows its own loop a press that was made in a hit-stop, once', () => {
    const { clock, action, setSpace, advance } = start(button(SPACE));
    const seen = collect(clock.frames$, () => action.pressedThisFrame);
    advance();
    clock.hitStop(50);
    [1, 0].forEach(setSpace);
    advance({ ms: 100 });
    expect(seen.filter(Boolean)).toHaveLength(1);
  });

  test('stands still for the longest of its hit-stops, and then has the speed that was set meanwhile', () => {
    const { clock, advance } = start();
    clock.hitStop(45);
    clock.hitStop(20);
    clock.speed = 2;
    advance({ ms: 100 });
    expect(clock.now()).toBe(110);
  });

  test('can follow another, and serves the operators of RxJS', () => {
    const { clock, action, setSpace, advance } = start(button(SPACE));
    const inner = createClock(clock);
    [clock.speed, inner.speed] = [0.5, 0.5];
    const settled = collect(action.pipe(debounceTime(10, inner)));
    setSpace(1);
    advance({ ms: 20 });
    expect(settled).toEqual([]);
    advance();
    expect(settled).toEqual([true]);
  });

  test('by map leaves menus on real time, also for players', () => {
    const { input, clock, setSpace, advance } = start();
    const controls = defineControls({ maps: { play: { charge }, menu: { charge } } });
    const player = createPlayers(input, controls, { clock: { play: clock } }).add();
    player.enable('menu');
    clock.speed = 0;
    setSpace(1);
    advance({ ms: 100 });
    expect(player.allActions.map(({ phase }) => phase)).toEqual(['started', 'performed']);
  });

  test('is driven by a marble test', () =>
    marbleTest(
      ({ input, scheduler, play, act, expectObservable }) => {
        const clock = createClock(scheduler);
        play(SPACE, '-1');
        act('--p---r', { p: () => (clock.speed = 0), r: () => (clock.speed = 1) });
        expectObservable(createAction(input, button(SPACE), { clock }).pipe(pulse(3))).toBe('ft------f');
      },
      { unit: 'ms' },
    ));

  test('refuses what cannot work', () => {
    const { input, clock } = start();
    const controls = defineControls({ maps: { play: { charge } } });
    for (const speed of [-1, NaN, Infinity]) expect(() => (clock.speed = speed)).toThrow(RangeError);
    expect(clock.speed).toBe(1);
    expect(() => clock.tick(1)).toThrow('tick the scheduler that it follows');
    expect(() => createInput({ scheduler: clock })).toThrow('give the clock to its actions');
    expect(() => createActions(input, controls, { clock: { paly: clock } })).toThrow('"play"');
    expect(() => createActions(input, controls, { clock: createClock(new FrameScheduler()) })).toThrow(
      'input.scheduler',
    );
  });
});

test('the same input and changes of speed give the same events at any frame rate', () => {
  const speeds = fc.array(fc.tuple(fc.nat(2000), fc.constantFrom(0, 0.25, 0.3, 1, 2)), { maxLength: 6 });
  const eventsAt = (hz, steps, changes) => {
    const { scheduler, input } = createRoom();
    const devices = [input.addDevice('Keyboard'), input.addDevice('Gamepad')];
    const clock = createClock(scheduler);
    const set = createActions(input, timedControls, { clock });
    const log = collect(set.events$, ({ action, phase, time }) => [action.name, phase, time]);
    for (const action of set.allActions)
      action.subscribe((value) => log.push([action.name, value, clock.now()]));
    for (const [time, speed] of [...changes, [2001, 1]])
      scheduler.schedule(() => (clock.speed = speed), time);
    let time = 0;
    for (const [wait, device, what] of [...steps, ...LET_GO]) perform(devices[device], what, (time += wait));
    tickUntil(scheduler, Math.max(time, 2001) + 500, hz);
    return log;
  };
  fc.assert(
    fc.property(randomSteps, speeds, (steps, changes) => {
      expect(eventsAt(144, steps, changes)).toEqual(eventsAt(30, steps, changes));
    }),
    SEEDED,
  );
});
