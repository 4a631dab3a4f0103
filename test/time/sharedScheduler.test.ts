import { take } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { FrameScheduler, button, createAction, createClock, createInput, frameScheduler } from 'rx-input';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect } from '../support';

function sharedInput() {
  const input = createInput({ sources: [] });
  onTestFinished(() => input.dispose());
  return input;
}

function countFrames() {
  const counter = { count: 0 };
  const subscription = frameScheduler.frames$.subscribe(() => counter.count++);
  onTestFinished(() => subscription.unsubscribe());
  return counter;
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

describe('under fake timers', () => {
  beforeEach(() => void vi.useFakeTimers());

  test('it ticks every 16 ms, with an input and without, and leaves no timer when nothing needs it', () => {
    const start = performance.now();
    const before = collect(frameScheduler.frames$.pipe(take(2)), ({ time }) => time - start);
    vi.advanceTimersByTime(32);
    const input = sharedInput();
    const after = collect(frameScheduler.frames$.pipe(take(2)), ({ time }) => time - start);
    vi.advanceTimersByTime(100);
    input.dispose();
    expect([before, after, vi.getTimerCount()]).toEqual([[16, 32, 'complete'], [48, 64, 'complete'], 0]);
  });

  test('update ticks in place of the loop, which goes on half a second after the last call', () => {
    const input = sharedInput();
    const frames = countFrames();
    const counts = [8, 0, 100, 400].map((ms) => {
      vi.advanceTimersByTime(ms);
      input.update();
      return frames.count;
    });
    expect(counts).toEqual([1, 1, 2, 3]);
    vi.advanceTimersByTime(480);
    expect(frames.count).toBe(3);
    vi.advanceTimersByTime(48);
    expect(frames.count).toBe(5);
  });

  test.each([33, 400, 600, 2000])('a loop of one frame in %i ms sees each press', (ms) => {
    const input = sharedInput();
    const keyboard = input.addDevice('Keyboard');
    const jump = createAction(input, button('<Keyboard>/space'));
    const seen = Array.from({ length: 6 }, () => {
      for (const value of [1, 0]) keyboard.set('space', value);
      vi.advanceTimersByTime(ms);
      input.update();
      return jump.pressedThisFrame;
    });
    // Until a loop this slow has had three frames, nothing tells it from a pause.
    expect(seen.slice(ms > 500 ? 3 : 0)).not.toContain(false);
    vi.advanceTimersByTime(ms);
    input.update();
    expect(jump.pressedThisFrame).toBe(false);
  });

  test('the first update delivers a press that was made just after a tick of the loop', () => {
    const input = sharedInput();
    const jump = createAction(input, button('<Keyboard>/space'));
    vi.advanceTimersByTime(16);
    input.addDevice('Keyboard').press('space');
    input.update();
    expect(jump.pressedThisFrame).toBe(true);
  });

  test('the first frame after a pause has no press of that pause', () => {
    const input = sharedInput();
    const jump = createAction(input, button('<Keyboard>/space'));
    input.update();
    vi.advanceTimersByTime(600);
    input.addDevice('Keyboard').press('space');
    vi.advanceTimersByTime(40);
    input.update();
    expect([jump.pressed, jump.pressedThisFrame]).toEqual([true, false]);
  });

  test('update inside frames$ does not stop the loop', () => {
    const input = sharedInput();
    const frames = collect(frameScheduler.frames$.pipe(take(3)), () => input.update());
    vi.advanceTimersByTime(48);
    expect(frames).toHaveLength(4);
  });

  test('the next input has the loop at once, if the game that called update has ended', async () => {
    const first = sharedInput();
    first.update();
    first.dispose();
    await Promise.resolve();
    const frames = countFrames();
    vi.advanceTimersByTime(16);
    expect(frames.count).toBe(1);
  });

  test('after a restart, update ticks a scheduler that the last scene ticked in any way', () => {
    const scheduler = new FrameScheduler();
    for (const byHand of [false, true, false, false]) {
      const input = createInput({ scheduler, sources: [] });
      vi.advanceTimersByTime(16);
      if (byHand) scheduler.tick(performance.now());
      else input.update();
      input.dispose();
    }
    expect(scheduler.frame).toBe(4);
  });

  test('update ticks a scheduler without a driver, unless something else does', () => {
    const scheduler = new FrameScheduler();
    const input = createInput({ scheduler, sources: [] });
    const frames = [input.update, input.update, () => scheduler.tick(performance.now()), input.update].map(
      (step) => {
        vi.advanceTimersByTime(16);
        step.call(input);
        input.update();
        return scheduler.frame;
      },
    );
    expect(frames).toEqual([1, 2, 3, 3]);
  });

  test('frequent input does not put the tick off', () => {
    const keyboard = sharedInput().addDevice('Keyboard');
    const frames = countFrames();
    for (let i = 0; i < 16; i++) {
      keyboard.toggle('a');
      vi.advanceTimersByTime(5);
    }
    expect(frames.count).toBe(5);
  });

  test('it goes on after a test has cleared the timers, however long ago', () => {
    const input = sharedInput();
    const jump = createAction(input, button('<Keyboard>/space'));
    vi.clearAllTimers();
    vi.advanceTimersByTime(100);
    input.addDevice('Keyboard').press('space');
    vi.advanceTimersByTime(15);
    expect(jump.pressed).toBe(false);
    vi.advanceTimersByTime(1);
    expect(jump.pressed).toBe(true);
  });

  test('a date that is set back does not put the tick off', () => {
    sharedInput();
    vi.setSystemTime(Date.now() - 60_000);
    const frames = countFrames();
    vi.advanceTimersByTime(16);
    expect(frames.count).toBe(1);
  });

  test('a change of speed between ticks leaves the game time of input that is waiting', () => {
    const input = sharedInput();
    const keyboard = input.addDevice('Keyboard');
    const clock = createClock();
    const start = clock.now();
    const jump = createAction(input, button('<Keyboard>/space'), { clock });
    const times = collect(jump.events$, ({ time }) => time - start);
    const rang = [];
    for (const delay of [3, 4, 8]) clock.schedule(() => rang.push(frameScheduler.now() - start), delay);
    for (const speed of [0, 2, 1]) {
      vi.advanceTimersByTime(2);
      keyboard.toggle('space');
      vi.advanceTimersByTime(2);
      clock.speed = speed;
    }
    vi.advanceTimersByTime(4);
    expect({ times, rang }).toEqual({ times: [2, 2, 4, 8, 8], rang: [3, 4, 10] });
  });
});

test('when the timers and the clock are swapped under it, it goes on and its time does not run backwards', () => {
  const input = sharedInput();
  const jump = createAction(input, button('<Keyboard>/space'));
  const before = frameScheduler.now();
  vi.useFakeTimers();
  input.addDevice('Keyboard').press('space');
  vi.advanceTimersByTime(16);
  expect(jump.pressed).toBe(true);
  expect(frameScheduler.now()).toBeCloseTo(before + 16);
  input.dispose();
  expect(frameScheduler.now()).toBe(performance.now());
});

test('it goes on in real time when the fake timers are taken away', async () => {
  vi.useFakeTimers();
  const input = sharedInput();
  const jump = createAction(input, button('<Keyboard>/space'));
  vi.useRealTimers();
  input.addDevice('Keyboard').press('space');
  await expect.poll(() => jump.pressed, { timeout: 5000 }).toBe(true);
});

test('an idle input lets Node exit, and a timer, a subscriber or a waiting change holds it', async () => {
  const timers = vi.spyOn(globalThis, 'setInterval');
  const isHeld = () => timers.mock.results.at(-1).value.hasRef();
  const keyboard = sharedInput().addDevice('Keyboard');
  expect(isHeld()).toBe(false);
  for (const need of [
    () => frameScheduler.schedule(() => {}, 1000),
    () => frameScheduler.frames$.subscribe(),
  ]) {
    const subscription = need();
    expect(isHeld()).toBe(true);
    subscription.unsubscribe();
    expect(isHeld()).toBe(false);
  }
  keyboard.press('a');
  expect([isHeld(), timers.mock.calls.length]).toEqual([true, 1]);
  await new Promise((resolve) => frameScheduler.frames$.pipe(take(1)).subscribe(() => setImmediate(resolve)));
  expect(isHeld()).toBe(false);
});

test("without animate, an input ticks every 16 ms of a TestScheduler's time, whatever is pressed meanwhile", () => {
  const times = [];
  new TestScheduler(() => {}).run(({ cold }) => {
    const input = createInput({ sources: [] });
    input.onPoll((time) => times.push(time));
    cold('10ms x').subscribe(() => input.addDevice('Keyboard').press('a'));
    cold('40ms x').subscribe(() => input.dispose());
  });
  expect(times).toEqual([16, 32]);
});
