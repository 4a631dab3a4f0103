import { BehaviorSubject, NEVER, Observable, Subject, config, of, share, take, tap, throwError } from 'rxjs';
import * as rx from 'rx-input';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { readdirSync } from 'node:fs';
import { charges, chordOrSingle, keepDiagonal } from './ownOperators';

// What RxJS holds its own operators to, for each of ours.

const BUTTON = [true, false];
const AXIS = [1, 0];
const VECTOR = [
  { x: 1, y: 0, z: 0 },
  { x: 0, y: 0, z: 0 },
];
const TOUCH = [
  { x: 10, y: 0, pressed: true },
  { x: 200, y: 0, pressed: false },
];
const FINGER = { x: 0, y: 0, pressed: true };

/** By name: how to make it from a second stream, the values that make it emit at once, and a value for the second stream. */
const OPERATORS = {
  axisDeadzone: [() => rx.axisDeadzone(), AXIS],
  becomes: [() => rx.becomes('positive'), AXIS],
  bufferedDirection: [() => rx.bufferedDirection(0.1), VECTOR],
  bufferedPress: [(other$) => rx.bufferedPress(other$, { ms: 50 }), BUTTON, true],
  clamp: [() => rx.clamp(0, 1), AXIS],
  combos: [() => rx.combos({ tap: BUTTON }, 1000), BUTTON],
  cooldown: [() => rx.cooldown(100), BUTTON],
  hold: [() => rx.hold(100), BUTTON],
  invert: [() => rx.invert(), AXIS],
  invertVector2: [() => rx.invertVector2(), VECTOR],
  invertVector3: [() => rx.invertVector3(), VECTOR],
  mergeButtons: [(other$) => (source$) => rx.mergeButtons(source$, other$), BUTTON, false],
  momentary: [() => rx.momentary(), BUTTON],
  multiTap: [() => rx.multiTap(), BUTTON],
  normalize: [() => rx.normalize(0, 1), AXIS],
  normalizeVector2: [() => rx.normalizeVector2(), VECTOR],
  normalizeVector3: [() => rx.normalizeVector3(), VECTOR],
  perSecond: [() => rx.perSecond(1), AXIS],
  pinch: [(other$) => rx.pinch(other$), TOUCH, FINGER],
  press: [() => rx.press(), BUTTON],
  pressedInBuffer: [(accept$) => rx.pressedInBuffer(2, { accept$ }), BUTTON, 0],
  pressedInTimeBuffer: [(accept$) => rx.pressedInTimeBuffer(50, { accept$ }), BUTTON, 0],
  pressedTogether: [(other$) => rx.pressedTogether([other$], 50), BUTTON, true],
  presses: [() => rx.presses(), BUTTON],
  pulse: [(reset$) => rx.pulse(100, { reset$ }), BUTTON, 0],
  quickTap: [() => rx.quickTap(), BUTTON],
  releasedInBuffer: [(accept$) => rx.releasedInBuffer(2, { accept$ }), BUTTON, 0],
  releasedInTimeBuffer: [(accept$) => rx.releasedInTimeBuffer(50, { accept$ }), BUTTON, 0],
  releases: [() => rx.releases(), BUTTON],
  repeatWhileHeld: [() => rx.repeatWhileHeld(100, 50), BUTTON],
  resolveOpposites: [(other$) => rx.resolveOpposites(other$), BUTTON, false],
  scale: [() => rx.scale(2), AXIS],
  scaleVector2: [() => rx.scaleVector2(2, 2), VECTOR],
  scaleVector3: [() => rx.scaleVector3(2, 2, 2), VECTOR],
  slowTap: [() => rx.slowTap(), BUTTON],
  smoothAxis: [() => rx.smoothAxis(), AXIS],
  snapDirection: [() => rx.snapDirection(4), VECTOR],
  sensitivity: [() => rx.sensitivity(2), VECTOR],
  stickCurve: [() => rx.stickCurve(2), VECTOR],
  stickDeadzone: [() => rx.stickDeadzone(), VECTOR],
  swipe: [() => rx.swipe(), TOUCH],
  toAxis: [() => rx.toAxis(), AXIS],
  toButton: [() => rx.toButton(), BUTTON],
  toggle: [() => rx.toggle(), BUTTON],
  toTwinAxes: [(y$) => rx.toTwinAxes(y$), AXIS, 1],
};
/** Written with the manual alone. */
const OWN_OPERATORS = {
  charges: [(refill$) => charges(2, 100, refill$), BUTTON, 0],
  chordOrSingle: [(other$) => chordOrSingle(other$, 2), BUTTON, true],
  keepDiagonal: [() => keepDiagonal(50), [{ x: 1, y: 1 }, ...VECTOR]],
};
const CASES = Object.entries({ ...OPERATORS, ...OWN_OPERATORS }).map(([name, [make, values, second]]) => ({
  name,
  make,
  values,
  second,
}));

/** Emits at once for as long as it is listened to, up to a limit, and counts. */
function synchronous(values) {
  const source = { count: 0 };
  source.values$ = new Observable((subscriber) => {
    while (!subscriber.closed && source.count < 100) subscriber.next(values[source.count++ % values.length]);
  });
  return source;
}

function observe(stream$) {
  const log = [];
  const subscription = stream$.subscribe({
    next: (value) => log.push(JSON.stringify(value)),
    error: (error) => log.push(error),
    complete: () => log.push('complete'),
  });
  return { log, subscription };
}

let unhandled;
beforeEach(() => {
  vi.useFakeTimers();
  unhandled = [];
  config.onUnhandledError = (error) => unhandled.push(error);
});
afterEach(() => {
  vi.runOnlyPendingTimers();
  vi.useRealTimers();
  config.onUnhandledError = null;
  expect(unhandled).toEqual([]);
});

test('every operator that has a marble spec is held to the contract', () => {
  const specs = readdirSync('marbles').flatMap((file) => file.match(/^(\w+)\.spec\.ts$/)?.[1] ?? []);
  expect(Object.keys(OPERATORS).sort()).toEqual(specs.sort());
});

describe.each(CASES)('$name', ({ make, values, second }) => {
  const failure = new Error('failed');

  test('stops a synchronous source at take(1)', () => {
    const source = synchronous(values);
    const { log } = observe(source.values$.pipe(make(of(second)), take(1)));
    expect(log).toHaveLength(2);
    expect(source.count).toBeLessThanOrEqual(2);
  });

  test('passes an error on at once, and leaves no timer', () => {
    const source = new Subject();
    const { log } = observe(source.pipe(make(of(second))));
    source.next(values[0]);
    source.error(failure);
    expect(log.at(-1)).toBe(failure);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('completes after its source', () => {
    const { log } = observe(of(...values).pipe(make(of(second))));
    vi.advanceTimersByTime(2000);
    expect(log.at(-1)).toBe('complete');
  });

  test('leaves nothing subscribed or scheduled after unsubscription', () => {
    const [source, other] = [new Subject(), new Subject()];
    const { subscription } = observe(source.pipe(make(other)));
    for (const value of values) source.next(value);
    subscription.unsubscribe();
    expect([source.observed, other.observed, vi.getTimerCount()]).toEqual([false, false, 0]);
  });

  test('keeps its state for each subscription', () => {
    const output$ = new Observable((subscriber) => values.forEach((value) => subscriber.next(value))).pipe(
      make(of(second)),
    );
    const runs = [observe(output$), observe(output$)];
    for (const { subscription } of runs) subscription.unsubscribe();
    expect(runs[1].log).toEqual(runs[0].log);
  });

  test('gives all subscribers one order, if the first answers at once', () => {
    const source = new Subject();
    const output$ = source.pipe(make(new BehaviorSubject(second)), share());
    const answers = [...values.slice(1), ...values];
    const first = observe(output$.pipe(tap(() => answers.length && source.next(answers.shift()))));
    const other = observe(output$);
    const heardBefore = first.log.length;
    for (const value of values) source.next(value);
    vi.advanceTimersByTime(300);
    for (const { subscription } of [first, other]) subscription.unsubscribe();
    expect(other.log.length).toBeGreaterThan(0);
    expect(other.log).toEqual(first.log.slice(heardBefore));
  });

  if (second === undefined) return;

  test('passes on an error of its second stream', () => {
    expect(observe(NEVER.pipe(make(throwError(() => failure)))).log).toEqual([failure]);
  });
});

describe.each([
  ['bufferedDirection', [0.1], AXIS],
  ['bufferedPress', [NEVER, { ms: 50 }], BUTTON],
  ['combos', [{ tap: BUTTON }, 100], BUTTON],
  ['cooldown', [100], BUTTON],
  ['perSecond', [1], AXIS],
  ['pressedTogether', [[NEVER], 50], BUTTON],
  ['toAxis', [], AXIS],
  ['toButton', [], BUTTON],
  ['toTwinAxes', [], VECTOR],
  ['toTwinAxes', [of(1)], AXIS],
  ...[
    ['hold', [100], BUTTON],
    ['multiTap', [2], BUTTON],
    ['press', ['both'], BUTTON],
    ['pressedInTimeBuffer', [50], BUTTON],
    ['pulse', [100], BUTTON],
    ['quickTap', [100], BUTTON],
    ['releasedInTimeBuffer', [50], BUTTON],
    ['repeatWhileHeld', [100, 50], BUTTON],
    ['slowTap', [100], BUTTON],
    ['smoothAxis', [], AXIS],
    ['swipe', [], TOUCH],
  ].flatMap(([name, args, values]) => [
    [name, args, values],
    [name, [...args, {}], values],
  ]),
])('%s with %j', (name, args, values) => {
  test('reads the time of a scheduler that is its last argument', () => {
    const scheduler = new rx.FrameScheduler();
    const now = vi.spyOn(scheduler, 'now');
    observe(of(...values).pipe(rx[name](...args, scheduler))).subscription.unsubscribe();
    expect(now).toHaveBeenCalled();
  });
});

test.each(['pressedInBuffer', 'releasedInBuffer'])('%s counts the frames of its last argument', (name) => {
  const scheduler = new rx.FrameScheduler();
  const { log } = observe(of(...BUTTON).pipe(rx[name](0, scheduler)));
  scheduler.tick(16);
  expect(log.slice(-3)).toEqual(['true', 'false', 'complete']);
});

test('a synchronous second stream is stopped too', () => {
  const other = synchronous(BUTTON);
  observe(NEVER.pipe(rx.resolveOpposites(other.values$), take(1)));
  expect(other.count).toBeLessThanOrEqual(2);
});

test('momentary lets go before it completes, if a subscriber ends the source', () => {
  const source = new Subject();
  const log = [];
  source.pipe(rx.momentary()).subscribe({
    next(value) {
      log.push(value);
      source.complete();
    },
    complete: () => log.push('complete'),
  });
  source.next('click');
  expect(log).toEqual([true, false, 'complete']);
});

describe('what a callback throws goes to the error channel', () => {
  const failure = new Error('thrown');
  const fail = () => {
    throw failure;
  };
  const interaction = (create) => rx.defineInteraction({ name: 'failing', create });

  test.each([
    ['create of an interaction', interaction(fail)],
    ['change of an interaction', interaction(() => ({ change: fail }))],
    ['timeout of an interaction', interaction((it) => ({ change: () => it.setTimeout(10), timeout: fail }))],
    ['a processor', rx.defineProcessor({ name: 'failing', valueType: 'axis', process: fail })],
  ])('%s', (_, operator) => {
    const source = new Subject();
    const { log } = observe(source.pipe(operator));
    source.next(1);
    vi.advanceTimersByTime(10);
    expect(log).toEqual([failure]);
    expect(source.observed).toBe(false);
  });
});
