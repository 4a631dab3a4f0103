import { map, take } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { button, createAction, createInput, frameScheduler, pressedInBuffer } from 'rx-input';
import { marbleTest } from 'rx-input/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const VALUES = { t: true, f: false };
const plain = (body) => new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(body);
/** A runner awaits each test. */
const nextTest = () => Promise.resolve();

/** Tests that end while something waits for the shared scheduler. */
const EARLIER = {
  'a buffer': (frames) =>
    plain(({ hot, animate }) => {
      animate('x'.repeat(frames));
      hot('t', VALUES).pipe(pressedInBuffer(20)).subscribe();
    }),
  'an input': (frames) =>
    plain(({ animate }) => {
      animate('x'.repeat(frames));
      const input = createInput();
      onTestFinished(() => input.dispose());
    }),
  'a game loop': (frames) =>
    plain(({ animate }) => {
      animate('x'.repeat(frames));
      frameScheduler.frames$.subscribe();
    }),
  'a game loop in marbleTest': (frames) =>
    marbleTest(({ animate }) => {
      animate('x'.repeat(frames));
      frameScheduler.frames$.subscribe();
    }),
};

describe.each(Object.entries(EARLIER))('after a test that leaves %s', (_, earlier) => {
  test('a later run counts its own frames, whenever it starts', () => {
    for (let frames = 1; frames < 12; frames++) {
      for (const rest of ['', '-----', '-'.repeat(30), '-'.repeat(100)]) {
        earlier(frames);
        plain(({ hot, animate, expectObservable }) => {
          animate(rest + 'x'.repeat(15));
          const buffered$ = hot(`${rest}-t`, VALUES).pipe(pressedInBuffer(10));
          expectObservable(buffered$).toBe(`${rest}-t----------f`, VALUES);
        });
      }
    }
  });

  test('a test without animate has frames of 16 ms, and ends', async () => {
    earlier(5);
    await nextTest();
    plain(({ hot, expectObservable }) =>
      expectObservable(hot('t', VALUES).pipe(pressedInBuffer(1))).toBe('t 31ms f', VALUES),
    );
  });

  test('a test with fake timers has its frames', async () => {
    earlier(5);
    await nextTest();
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const input = createInput();
    onTestFinished(() => input.dispose());
    const jump = createAction(input, button('<Keyboard>/space'));
    input.addDevice('Keyboard').press('space');
    vi.advanceTimersByTime(16);
    expect(jump.pressed).toBe(true);
  });
});

test("what a test has left never runs again, and the next test's time starts at 0", async () => {
  const step = vi.fn();
  plain(({ animate }) => {
    animate('-----x');
    frameScheduler.frames$.subscribe(step);
  });
  await nextTest();
  plain(({ animate, expectObservable }) => {
    animate('--x');
    const times$ = frameScheduler.frames$.pipe(
      map(({ time }) => time),
      take(1),
    );
    expectObservable(times$).toBe('--(a|)', { a: 2 });
  });
  expect(step).toHaveBeenCalledTimes(1);
});
