import fc from 'fast-check';
import { Subject, asyncScheduler, interval, observeOn, takeUntil } from 'rxjs';
import {
  FrameScheduler,
  addSourceQueue,
  button,
  createAction,
  createClock,
  createInput,
  frameScheduler,
  pulse,
  repeatWhileHeld,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect, unhandledErrors, withActions } from '../support';
import { seeded } from '../support/seeded';

afterEach(() => void vi.useRealTimers());

function sharedGame() {
  vi.useFakeTimers();
  const input = createInput({ sources: [] });
  onTestFinished(() => input.dispose());
  return { keyboard: input.addDevice('Keyboard'), jump: createAction(input, button('<Keyboard>/space')) };
}

const OURS = [
  ['frameScheduler', () => frameScheduler],
  ['a clock', () => createClock()],
];

describe.each([['asyncScheduler', () => asyncScheduler], ...OURS])('%s', (_, schedulerOf) => {
  test.each([0, 100])(
    'lets a message through that came just after the press that ends it, %i ms later',
    (ms) => {
      const { keyboard, jump } = sharedGame();
      const net = new Subject();
      const seen = collect(net.pipe(takeUntil(jump.performed$), observeOn(schedulerOf(), ms)));
      keyboard.press('space');
      vi.advanceTimersByTime(5);
      net.next('hello');
      vi.advanceTimersByTime(200);
      expect(seen).toEqual(['hello', 'complete']);
    },
  );
});

describe.each(OURS)('%s', (_, schedulerOf) => {
  test('runs work of one delay in the order of scheduling, never early, and not if it is canceled', () => {
    const step = fc.record({ wait: fc.nat(12), delay: fc.constantFrom(0, 5, 40), kind: fc.nat(2) });
    const property = fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
      const { keyboard, jump } = sharedGame();
      const scheduler = schedulerOf();
      const [expected, ran, onKey] = [[], [], []];
      const schedule = ({ delay, kind }) => {
        const entry = { delay, id: expected.length, due: scheduler.now() + delay };
        const action = scheduler.schedule(() => ran.push(scheduler.now() >= entry.due && entry), delay);
        if (kind === 2) action.unsubscribe();
        else expected.push(entry);
      };
      jump.subscribe(() => onKey.length && schedule(onKey.shift()));
      for (const each of steps) {
        vi.advanceTimersByTime(each.wait);
        if (each.kind) schedule(each);
        else {
          onKey.push(each);
          keyboard.toggle('space');
        }
      }
      vi.advanceTimersByTime(100);
      jump.dispose();
      const byDelay = (a, b) => a.delay - b.delay;
      expect(ran.sort(byDelay)).toEqual(expected.sort(byDelay));
    });
    fc.assert(property, seeded(40));
  });
});

test("other work of the same delay does not move one of our operators' deadlines", () => {
  const { keyboard, jump } = sharedGame();
  const start = frameScheduler.now();
  const times = collect(jump.pipe(pulse(100)), () => frameScheduler.now() - start);
  keyboard.press('space');
  vi.advanceTimersByTime(5);
  frameScheduler.schedule(() => {}, 100);
  vi.advanceTimersByTime(200);
  expect(times).toEqual([0, 0, 100]);
});

test('work that throws is reported and unsubscribed, though it has scheduled itself again', async () => {
  const errors = unhandledErrors();
  const scheduler = new FrameScheduler();
  const teardown = vi.fn();
  const action = scheduler.schedule(function () {
    this.schedule(undefined, 10);
    throw new Error('boom');
  });
  action.add(teardown);
  scheduler.tick(100);
  expect([action.closed, teardown.mock.calls.length]).toEqual([true, 1]);
  await expect.poll(() => errors).toEqual(['boom']);
});

test('a negative delay is none, and overtakes nothing', () => {
  const scheduler = new FrameScheduler();
  const ran = [];
  for (const delay of [0, -5]) scheduler.schedule(() => ran.push(delay), delay);
  scheduler.tick(0);
  expect(ran).toEqual([0, -5]);
});

describe('after eight hours of sleep', () => {
  const HOURS = 8 * 3600 * 1000;

  test('a held key repeats 100 times, and then at its own rate', () => {
    const { jump, keyboard, scheduler, step } = withActions({ jump: button('<Keyboard>/space') });
    const repeats = collect(jump.pipe(repeatWhileHeld(100, 100)));
    step(keyboard, { space: 1 });
    repeats.length = 0;
    scheduler.tick(HOURS);
    expect(repeats.splice(0)).toHaveLength(101);
    scheduler.tick(HOURS + 1050);
    expect(repeats).toHaveLength(11);
  });

  test("RxJS's interval does the same, also on a clock", () => {
    const scheduler = new FrameScheduler();
    const beats = [scheduler, createClock(scheduler)].map((each) => collect(interval(100, each)));
    scheduler.tick(HOURS);
    scheduler.tick(HOURS + 1050);
    expect(beats.map(({ length }) => length)).toEqual([112, 112]);
  });

  test('but a frame of ten seconds skips nothing', () => {
    const scheduler = new FrameScheduler();
    const beats = collect(interval(1, scheduler));
    scheduler.tick(10_000);
    expect(beats).toHaveLength(10_000);
  });
});

describe("a source's queue", () => {
  const fail = () => {
    throw new Error('boom');
  };

  test.each([
    ['nextTime', fail, 'boom'],
    ['nextTime', () => NaN, 'addSourceQueue: nextTime must be a finite number, not NaN'],
    ['commitNext', fail, 'boom'],
  ])('whose %s fails at any call is reported once, and all input goes on', async (method, fault, message) => {
    const errors = unhandledErrors();
    for (let failing = 1; failing <= 3; failing++) {
      const { input, plug, press, advance } = createTestInput();
      const pad = plug('Gamepad');
      const heard = collect(input.events$, ({ control }) => control.name);
      const times = [5, 20, 40];
      const queue = { nextTime: () => times[0], commitNext: () => pad.toggle('start', times.shift()) };
      const working = queue[method];
      let calls = 0;
      queue[method] = () => (++calls === failing ? fault() : working());
      addSourceQueue(input, queue);
      advance({ frames: 4 });
      press('<Keyboard>/a');
      advance();
      expect(heard).toEqual(['start', 'start', 'start', 'a']);
    }
    await expect.poll(() => errors).toEqual([message, message, message]);
  });

  test('that always throws is asked twice a tick, and not for ever', async () => {
    const errors = unhandledErrors();
    const { input, advance } = createTestInput();
    addSourceQueue(input, { nextTime: () => 0, commitNext: fail });
    advance({ frames: 2 });
    await expect.poll(() => errors).toHaveLength(4);
  });
});
