import fc from 'fast-check';
import { Subject, merge, takeUntil, timer } from 'rxjs';
import {
  FrameScheduler,
  button,
  createAction,
  createInput,
  momentary,
  pressedInBuffer,
  pulse,
  quickTap,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, withActions } from '../support';
import { seeded } from '../support/seeded';

describe('timers', () => {
  test('run in the order of their deadlines and then of their scheduling, unless they are canceled', () => {
    const timers = fc.array(fc.record({ delay: fc.nat(20), isCanceled: fc.boolean() }), {
      maxLength: 40,
      size: 'max',
    });
    const property = fc.property(timers, (all) => {
      const scheduler = new FrameScheduler();
      const ran = [];
      const subscriptions = all.map((timer) =>
        scheduler.schedule(() => ran.push(all.indexOf(timer)), timer.delay),
      );
      subscriptions.forEach((subscription, i) => all[i].isCanceled && subscription.unsubscribe());
      scheduler.tick(10);
      // Canceling one that has run takes no other with it.
      for (const index of ran) subscriptions[index].unsubscribe();
      scheduler.tick(20);
      const expected = all.filter(({ isCanceled }) => !isCanceled).sort((a, b) => a.delay - b.delay);
      expect(ran).toEqual(expected.map((timer) => all.indexOf(timer)));
    });
    fc.assert(property, seeded(60));
  });

  test('are replaced when their action is scheduled again, and a closed action schedules nothing', () => {
    const scheduler = new FrameScheduler();
    const ran = [];
    const action = scheduler.schedule((state) => ran.push(`${state}@${scheduler.now()}`), 10, 'first');
    action.schedule('second', 20);
    scheduler.tick(30);
    action.schedule('at once', 0);
    scheduler.tick(40);
    action.unsubscribe();
    action.schedule('never', 5);
    scheduler.tick(50);
    expect(ran).toEqual(['second@20', 'at once@30']);
  });

  test('that repeat themselves at once run once a tick', () => {
    const scheduler = new FrameScheduler();
    const times = [];
    scheduler.schedule(function () {
      times.push(scheduler.now());
      this.schedule();
    });
    for (const time of [10, 20, 30]) scheduler.tick(time);
    expect(times).toEqual([0, 20, 30]);
  });

  test.each([0, 1e9])('that cause each other for one instant go on at one step a tick, at %d ms', (start) => {
    const scheduler = new FrameScheduler();
    let count = 0;
    const again = () => {
      count++;
      scheduler.schedule(again);
    };
    scheduler.tick(start);
    scheduler.schedule(again);
    scheduler.tick(start);
    expect(count).toBe(65);
    scheduler.tick(start);
    expect(count).toBe(65);
    scheduler.tick(start + 0.001);
    expect(count).toBeGreaterThan(65);
  });

  test('that cause each other for later instants all run in one tick', () => {
    const scheduler = new FrameScheduler();
    let count = 0;
    const again = () => {
      count++;
      scheduler.schedule(again, 1 / 16);
    };
    scheduler.schedule(again, 1 / 16);
    scheduler.tick(100_010 / 16);
    expect(count).toBe(100_010);
  });

  test('that double at one instant cannot hang a tick', () => {
    const scheduler = new FrameScheduler();
    let count = 0;
    const twice = () => {
      count++;
      if (count < 125_000) for (let i = 0; i < 2; i++) scheduler.schedule(twice);
    };
    scheduler.schedule(twice);
    scheduler.tick(0);
    // 100,000 before frames$, and as many after it.
    expect(count).toBe(200_000);
  });
});

test('a tick inside a tick is refused, and a bad time is named', () => {
  const scheduler = new FrameScheduler();
  const errors = collect(scheduler.frames$, () => {
    try {
      return scheduler.tick(5);
    } catch ({ message }) {
      return message;
    }
  });
  scheduler.tick(-1);
  expect(errors).toEqual(['tick: already ticking']);
  expect(() => scheduler.tick(Infinity)).toThrow('tick: time');
});

describe('a driver', () => {
  test('that has slept starts with a frame without a delta, and one that runs is not subscribed to again', () => {
    const driver = new Subject();
    const scheduler = new FrameScheduler(driver);
    const deltas = [];
    for (const times of [
      [10, 20],
      [500, 530],
    ]) {
      const subscription = scheduler.frames$.subscribe(({ delta }) => deltas.push(delta));
      const [observer] = driver.observers;
      for (const time of times) {
        driver.next(time);
        scheduler.schedule(() => {}, 5).unsubscribe();
      }
      expect(driver.observers[0]).toBe(observer);
      subscription.unsubscribe();
    }
    expect(deltas).toEqual([0, 10, 0, 30]);
  });

  test('runs for a timer that counts frames', () => {
    const driver = new Subject();
    const presses = new Subject();
    const seen = collect(presses.pipe(pressedInBuffer(1, { scheduler: new FrameScheduler(driver) })));
    presses.next(true);
    for (const time of [10, 20]) driver.next(time);
    expect([seen, driver.observed]).toEqual([[true, false], false]);
  });
});

describe('several inputs on one scheduler', () => {
  test('are delivered in the order of time and then of their creation, however they come and go', () => {
    const steps = fc.array(
      fc.tuple(
        fc.constantFrom('create', 'create', 'dispose', 'press', 'press', 'press', 'tick'),
        fc.nat(9),
        fc.nat(12),
      ),
      { maxLength: 30, size: 'max' },
    );
    const property = fc.property(steps, (all) => {
      const scheduler = new FrameScheduler();
      const [inputs, heard, expected] = [[], [], []];
      let waiting = [];
      const tick = (time) => {
        scheduler.tick(time);
        expected.push(
          ...waiting.filter((each) => each.time <= time).sort((a, b) => a.time - b.time || a.id - b.id),
        );
        waiting = waiting.filter((each) => each.time > time);
        expect(heard).toEqual(expected);
      };
      all.forEach(([name, which, delay], id) => {
        const chosen = inputs[which % inputs.length];
        const time = scheduler.now() + delay;
        if (name === 'tick') tick(time);
        else if (name === 'create' || !chosen) {
          const input = createInput({ scheduler, sources: [] });
          input.events$.subscribe((event) => heard.push({ id, time: event.time }));
          inputs.push({ id, input, mouse: input.addDevice('Mouse') });
        } else if (name === 'press') {
          chosen.mouse.set('position', { x: id, y: 1 }, time);
          waiting.push({ id: chosen.id, time });
        } else {
          inputs.splice(inputs.indexOf(chosen), 1)[0].input.dispose();
          waiting = waiting.filter((each) => each.id !== chosen.id);
        }
      });
      tick(scheduler.now() + 20);
    });
    fc.assert(property, seeded(60));
  });

  test('are each polled until they are disposed', () => {
    const scheduler = new FrameScheduler();
    const polled = [];
    const inputs = [0, 1, 2].map((id) => {
      const input = createInput({ scheduler, sources: [] });
      input.onPoll(() => polled.push(id));
      return input;
    });
    for (const input of inputs) {
      scheduler.tick(10);
      input.dispose();
    }
    scheduler.tick(10);
    expect(polled).toEqual([0, 1, 2, 1, 2, 2]);
  });

  test('lose no change if one is disposed and another created inside a tick', () => {
    const { input, scheduler, plug, advance } = createTestInput();
    const keyboard = plug('Keyboard');
    const other = createInput({ scheduler, sources: [] });
    const seen = collect(input.events$, ({ time }) => [time, scheduler.frame]);
    scheduler.schedule(() => {
      other.dispose();
      keyboard.press('a', 8);
      createInput({ scheduler, sources: [] });
    }, 5);
    scheduler.schedule(() => seen.push('timer'), 9);
    advance();
    expect(seen).toEqual([[8, 1], 'timer']);
  });

  test('hear in the same tick what one of them presses on another', () => {
    const { input, scheduler, press, advance } = createTestInput();
    const other = createInput({ scheduler, sources: [] });
    const keyboard = other.addDevice('Keyboard');
    const follower = createAction(other, button('<Keyboard>/b'));
    input.events$.subscribe(() => keyboard.press('b'));
    const seen = collect(scheduler.frames$, () => follower.pressed);
    press('<Keyboard>/a');
    advance();
    expect(seen).toEqual([true]);
  });
});

describe('what a subscriber causes', () => {
  test('waits until all have heard the present emission', () => {
    const { jump, keyboard, step } = withActions({ jump: button('<Keyboard>/space') });
    jump.subscribe((value) => value && jump.disable());
    const values = collect(jump);
    step(keyboard, { space: 1 });
    expect(values).toEqual([false, true, false]);
  });

  test('between ticks counts as delivered by the scheduler, and what comes after it does not', () => {
    const { jump, input, keyboard, step, advance } = withActions({ jump: button('<Keyboard>/space') });
    const clicks = new Subject();
    const flashes = [jump.canceled$, input.deviceChanges$, clicks].map((source$) =>
      collect(source$.pipe(momentary(), pulse(5000), takeUntil(timer(6000, input.scheduler)))),
    );
    step(keyboard, { space: 1 });
    jump.disable();
    keyboard.setUsages([]);
    clicks.next('click');
    advance({ ms: 6000 });
    expect(flashes).toEqual([
      [true, false, 'complete'],
      [true, false, 'complete'],
      [true, 'complete'],
    ]);
  });

  test('in a cancel is a cancel, and a release after that is none', () => {
    const { jump, keyboard, step } = withActions({ jump: button('<Keyboard>/space') });
    const clicks = new Subject();
    const seen = collect(merge(jump, clicks).pipe(quickTap()), ({ phase }) => phase);
    step(keyboard, { space: 1 });
    jump.disable();
    for (const value of [true, false]) clicks.next(value);
    expect(seen).toEqual(['started', 'canceled', 'started', 'performed']);
  });

  test('goes on at one round a tick after 64, if it never ends', () => {
    const { input, plug, advance } = createTestInput();
    const pad = plug('Gamepad');
    let count = 0;
    input.deviceChanges$.subscribe(() => ++count < 68 && pad.setUsages([]));
    pad.setUsages([]);
    const counts = [count];
    for (let frame = 0; frame < 4; frame++) {
      advance();
      counts.push(count);
    }
    pad.setUsages([]);
    expect([...counts, count]).toEqual([65, 66, 67, 68, 68, 69]);
  });

  test('keeps its place in the order while it is slowed', () => {
    const { input, plug, advance } = createTestInput();
    const pad = plug('Gamepad');
    const types = collect(input.deviceChanges$, ({ type }) => type);
    input.deviceChanges$.subscribe(() => types.length < 66 && pad.setUsages([]));
    pad.setUsages([]);
    plug('Mouse');
    expect(types).toHaveLength(65);
    advance();
    expect(types.slice(65)).toEqual(['changed', 'added']);
  });
});
