import fc from 'fast-check';
import { BehaviorSubject, Subject, map, merge, observeOn, share, withLatestFrom } from 'rxjs';
import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect } from '../support';
import { seeded } from '../support/seeded';
import { FRAME_STAGES, TIME_STAGES, pipelines, runPipeline } from './pipelines';

describe('a random pipeline that a game clock feeds', () => {
  test('gives the same game times with pauses as without', () => {
    const stages = Object.keys({ ...TIME_STAGES, ...FRAME_STAGES });
    const property = fc.property(pipelines(stages), (pipeline) => {
      const run = (pauses) => runPipeline(pipeline, { frameTime: 10, pauses });
      expect(run(true)).toEqual(run(false));
    });
    fc.assert(property, seeded(200));
  });

  test('gives the same game times at any frame rate', () => {
    // After a reset, a held button fires on the next frame.
    const stages = Object.keys(TIME_STAGES).filter((name) => name !== 'pulseWithReset');
    const property = fc.property(pipelines(stages), fc.constantFrom(4, 7, 33, 500), (pipeline, frameTime) => {
      expect(runPipeline(pipeline, { frameTime, pauses: true })).toEqual(
        runPipeline(pipeline, { frameTime: 10, pauses: false }),
      );
    });
    fc.assert(property, seeded(100));
  });
});

function clockedGame() {
  const kit = createTestInput({ frameTime: 10 });
  const clock = rx.createClock(kit.scheduler);
  const dash = rx.createAction(kit.input, rx.button('<Keyboard>/a'), { clock });
  const tap = (path = '<Keyboard>/a') => {
    kit.press(path);
    kit.release(path);
    kit.advance();
  };
  const pause = (ms) => {
    clock.speed = 0;
    kit.advance({ ms });
    clock.speed = 1;
  };
  return { ...kit, clock, dash, tap, pause };
}

/** The same values, from a stream that cannot tell its clock on subscription. */
function relayed(stream$) {
  const shared$ = stream$.pipe(share());
  shared$.subscribe();
  return shared$;
}

function fakeTimers() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
}

test('a cooldown on an action and clicks lasts its game time after a pause', () => {
  const { dash, scheduler, tap, pause, advance } = clockedGame();
  const clicks = new Subject();
  const clicks$ = clicks.pipe(observeOn(scheduler), rx.momentary());
  const passed = collect(merge(dash, clicks$).pipe(rx.cooldown(500), rx.presses()));
  pause(10_000);
  clicks.next('click');
  advance({ ms: 490 });
  tap();
  expect(passed).toHaveLength(1);
  tap();
  expect(passed).toHaveLength(2);
});

test('a pulse after a buffered press waits out a pause, though the ground is on real time', () => {
  const { dash, scheduler, tap, pause, advance } = clockedGame();
  const grounded = new BehaviorSubject(false);
  const ready$ = grounded.pipe(observeOn(scheduler));
  const flash = collect(dash.pipe(rx.bufferedPress(ready$, { ms: 200 }), rx.momentary(), rx.pulse(100)));
  tap();
  grounded.next(true);
  advance();
  pause(1000);
  advance({ ms: 80 });
  expect(flash).toEqual([true]);
  advance();
  expect(flash).toEqual([true, false]);
});

describe('an operator is on the clock of a stream of events from the start', () => {
  const presses = (stream$) => stream$.pipe(rx.momentary());

  test.each([
    ['performed$', ({ dash }, clicks) => presses(merge(dash.performed$, clicks))],
    ['performed$, merged last', ({ dash }, clicks) => presses(merge(clicks, dash.performed$))],
    ['each through momentary', ({ dash }, clicks) => merge(presses(dash.performed$), presses(clicks))],
    ['presses()', ({ dash }, clicks) => presses(merge(dash.pipe(rx.presses()), clicks))],
    ['mergeButtons', ({ dash }, clicks) => rx.mergeButtons(presses(clicks), presses(dash.performed$))],
    [
      'clicks on the tick',
      ({ dash, scheduler }, clicks) => presses(merge(dash.performed$, clicks.pipe(observeOn(scheduler)))),
    ],
  ])('%s: the cooldown of a click waits in a pause', (_, sourceOf) => {
    fakeTimers();
    const game = clockedGame();
    const clicks = new Subject();
    const passed = collect(sourceOf(game, clicks).pipe(rx.cooldown(500), rx.presses()));
    const click = (after) => {
      game.advance({ ms: after });
      clicks.next('click');
      game.advance();
    };
    click(10);
    game.pause(1000);
    vi.advanceTimersByTime(1000);
    click(10);
    expect(passed).toHaveLength(1);
    click(500);
    expect(passed).toHaveLength(2);
  });

  test.each([
    ['observeOn', ({ dash, scheduler }) => dash.performed$.pipe(observeOn(scheduler))],
    [
      'withLatestFrom',
      ({ dash, input }) => input.control('<Keyboard>/b').pipe(rx.presses(), withLatestFrom(dash.performed$)),
    ],
  ])('unless the events reach it on real time, as through %s', (_, sourceOf) => {
    const game = clockedGame();
    const seen = collect(presses(sourceOf(game)).pipe(rx.pulse(100)));
    game.tap();
    game.tap('<Keyboard>/b');
    game.pause(100);
    expect(seen).toEqual([true, false]);
  });

  test('but not on that of its second stream, nor on that of a stream which its subscriber subscribes to', () => {
    const { dash, input, tap, pause } = clockedGame();
    const seen = [];
    input
      .control('<Keyboard>/b')
      .pipe(rx.pulse(100, { reset$: dash.performed$ }))
      .subscribe((on) => seen.push(on) && dash.performed$.subscribe());
    tap('<Keyboard>/b');
    pause(100);
    expect(seen).toEqual([false, true, false]);
  });
});

test.each([-3_600_000, 3_600_000])('a cooldown lasts as long when the date is set by %d ms', (jump) => {
  fakeTimers();
  const clicks = new Subject();
  const passed = collect(clicks.pipe(rx.momentary(), rx.cooldown(500), rx.presses()));
  clicks.next('click');
  vi.setSystemTime(Date.now() + jump);
  vi.advanceTimersByTime(499);
  clicks.next('click');
  expect(passed).toHaveLength(1);
  vi.advanceTimersByTime(1);
  clicks.next('click');
  expect(passed).toHaveLength(2);
});

describe('an operator that meets its game clock late', () => {
  function clickFirst(operator) {
    fakeTimers();
    const game = clockedGame();
    const clicks = new Subject();
    game.pause(5000);
    const seen = collect(merge(relayed(game.dash.performed$), clicks).pipe(rx.momentary(), operator));
    clicks.next('click');
    vi.advanceTimersByTime(30);
    game.tap();
    return { ...game, seen };
  }

  test('takes what is left of its timer along', () => {
    const { seen, pause, advance } = clickFirst(rx.pulse(100));
    vi.advanceTimersByTime(1000);
    pause(1000);
    advance({ ms: 59 });
    expect(seen).toEqual([true]);
    advance({ ms: 1 });
    expect(seen).toEqual([true, false]);
  });

  test('takes what is left of its cooldown along', () => {
    const { seen, tap, advance } = clickFirst(rx.cooldown(100));
    advance({ ms: 50 });
    tap();
    expect(seen).toEqual([true, false]);
    tap();
    expect(seen).toEqual([true, false, true, false]);
  });

  test('tells the times of that clock', () => {
    const { seen } = clickFirst(rx.multiTap(2));
    expect(seen.at(-1)).toMatchObject({ phase: 'performed', time: 0, startTime: -30, duration: 30 });
  });

  test('takes what is left of its frames along', () => {
    const { input, clock, tap, pause, advance } = clockedGame();
    const quit = rx.createAction(input, rx.button('<Keyboard>/q'), { clock });
    pause(100);
    const source$ = merge(input.control('<Keyboard>/b'), relayed(quit.started$.pipe(map(() => false))));
    const seen = collect(source$.pipe(rx.pressedInBuffer(3)));
    tap('<Keyboard>/b');
    tap('<Keyboard>/q');
    pause(100);
    advance({ frames: 2 });
    expect(seen).toEqual([false, true]);
    advance();
    expect(seen).toEqual([false, true, false]);
  });
});

test('a state that began on real time counts game time and frames from when the clock came', () => {
  const { input, dash, pause, tap, advance } = clockedGame();
  pause(100);
  const source$ = merge(input.control('<Keyboard>/b'), relayed(dash.performed$.pipe(map(() => false))));
  const [{ since }] = collect(source$.pipe(rx.toButton()));
  advance({ frames: 2 });
  tap();
  pause(100);
  advance();
  expect(since).toMatchObject({ time: 100, frame: 10, ms: 40, frames: 4 });
});

test('a second stream on a game clock leaves an operator on real time', () => {
  const { input, dash, tap, pause } = clockedGame();
  const seen = collect(input.control('<Keyboard>/b').pipe(rx.pressedTogether([dash], 50), rx.pulse(100)));
  const keyboard = input.addDevice('Keyboard');
  keyboard.set('b', 1);
  tap();
  pause(100);
  expect(seen).toEqual([false, true, false]);
});

test('a second stream that emits before the source is timed by its own ticks', () => {
  const { input, dash, press, tap, advance } = clockedGame();
  const together = rx.pressedTogether([input.control('<Keyboard>/b')], 50);
  const seen = collect(dash.performed$.pipe(rx.momentary(), together));
  press('<Keyboard>/b');
  advance({ ms: 60 });
  tap();
  expect(seen).toEqual([false]);
});

test('a menu that a paused action opens is on real time', () => {
  const { dash, clock, tap, advance } = clockedGame();
  const clicks = new Subject();
  let seen;
  dash.performed$.subscribe(() => (seen = collect(clicks.pipe(rx.momentary(), rx.pulse(100)))));
  clock.speed = 0;
  tap();
  clicks.next('click');
  advance({ ms: 100 });
  expect(seen).toEqual([true, false]);
});

test.each([
  ['its scheduler option', (scheduler) => [rx.pulse(100, { scheduler })]],
  ['a scheduler as the last argument', (scheduler) => [rx.pulse(100, scheduler)]],
  ['a scheduler after the options', (scheduler) => [rx.pulse(100, {}, scheduler)]],
  ['observeOn', (scheduler) => [observeOn(scheduler), rx.pulse(100)]],
])('%s brings a toast back onto real time', (_, operators) => {
  const { dash, scheduler, tap, pause } = clockedGame();
  const seen = collect(dash.pipe(...operators(scheduler)));
  tap();
  pause(100);
  expect(seen).toEqual([false, true, false]);
});
