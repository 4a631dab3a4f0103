import { NEVER, Subject, asyncScheduler, of, share } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, withActions } from '../support';

const marbles = (body) => new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(body);
const delayed = (ms, options) =>
  rx.defineOperator(
    ({ after, emit }) =>
      (value) =>
        void after(ms, () => emit(value)),
    options,
  );

function errorOf(stream$) {
  let error;
  stream$.subscribe({ error: (thrown) => (error = thrown) });
  return String(error);
}

test('several timers run at once, and completion waits for the last', () =>
  marbles(({ cold, expectObservable }) => {
    expectObservable(cold('a-b|').pipe(delayed(4))).toBe('----a-(b|)');
    expectObservable(cold('a-b|').pipe(delayed(4, asyncScheduler))).toBe('----a-(b|)');
  }));

test('an operator completes when the last timer is canceled from outside', () => {
  let timer;
  const waiting = rx.defineOperator((context) => () => (timer = context.after(1e6, () => context.emit(1))));
  const seen = collect(of(1).pipe(waiting));
  expect(seen).toEqual([]);
  timer.unsubscribe();
  expect(seen).toEqual(['complete']);
});

test('now() is the time of the input or of the deadline, in game time', () => {
  const { input, scheduler, plug, advance } = createTestInput({ frameTime: 100 });
  const clock = rx.createClock(scheduler);
  const keyboard = plug('Keyboard');
  const jump = rx.createAction(input, rx.button('<Keyboard>/space'), { clock });
  const times = rx.defineOperator(({ now, after, emit }) => () => {
    emit(now());
    after(30, () => emit(now()));
  });
  const seen = collect(jump.performed$.pipe(times));
  clock.speed = 0.5;
  keyboard.press('space', 20);
  advance();
  expect(seen).toEqual([10, 40]);
});

test('the waits for frames come before or after the input of their frame', () => {
  const { jump, keyboard, step, scheduler } = withActions({ jump: rx.button('<Keyboard>/space') });
  const log = [];
  const note = (name) => () => log.push(`${scheduler.frame} ${name}`);
  const waiting = rx.defineOperator((context) => () => {
    context.afterFrames(2, note('afterFrames'));
    context.nextFrame(note('nextFrame'));
    context.endOfFrame(note('endOfFrame'));
  });
  jump.performed$.pipe(waiting).subscribe();
  keyboard.subscribe(note('input'));
  scheduler.frames$.subscribe(note('frames$'));
  for (const values of [{ space: 1 }, { a: 1 }, { b: 1 }]) step(keyboard, values);
  expect(log).toEqual([
    ...['1 input', '1 endOfFrame', '1 frames$'],
    ...['2 input', '2 nextFrame', '2 frames$'],
    ...['3 afterFrames', '3 input', '3 frames$'],
  ]);
});

test('afterChange gathers the events of one change, and keeps two changes of one time apart', () => {
  const { pad, advance } = withActions({});
  const byChange = rx.defineOperator((context) => {
    const names = [];
    const flush = () => context.emit(names.splice(0));
    return ({ control }) => {
      names.push(control.name);
      context.afterChange(flush);
    };
  });
  const seen = collect(pad.pipe(byChange));
  pad.set({ buttonSouth: 1, leftStick: { x: 1, y: 0 } });
  pad.set({ buttonEast: 1 });
  advance();
  expect(seen).toEqual([['leftStick', 'buttonSouth'], ['buttonEast']]);
});

test('a second stream is heard only once the state is set up, and until it is unsubscribed', () => {
  const other = new Subject();
  const summing = rx.defineOperator((context) => {
    context.listen(of(1, 2), (value) => (sum += value));
    const listening = context.listen(other, (value) => (sum += value));
    let sum = 0;
    return () => {
      listening.unsubscribe();
      context.emit(sum);
    };
  });
  const source = new Subject();
  const seen = collect(source.pipe(summing));
  for (const subject of [other, source, other, source]) subject.next(10);
  expect([seen, other.observed]).toEqual([[13, 13], false]);
});

test('a loss of focus is told from a release, also after the change', () => {
  const { jump, keyboard, step, advance } = withActions({ jump: rx.button('<Keyboard>/space') });
  const telling = rx.defineOperator(
    (context) => () => context.afterChange(() => context.emit(context.isCanceled())),
  );
  const seen = collect(jump.pipe(rx.releases(), telling));
  for (const space of [1, 0, 1]) step(keyboard, { space });
  keyboard.cancel();
  advance();
  expect(seen).toEqual([false, true]);
});

describe('the stream fails', () => {
  test.each([
    [(context) => context.after(-1, () => {}), 'after: ms must be a finite number from 0, not -1'],
    [
      (context) => context.afterFrames(0, () => {}),
      'afterFrames: frames must be a finite number from 1, not 0',
    ],
  ])('for a wait that cannot be', (wait, message) => {
    expect(errorOf(of(1).pipe(rx.defineOperator((context) => () => wait(context))))).toBe(
      `RangeError: ${message}`,
    );
  });

  test('at once, if it is given no handler', () => {
    expect(errorOf(NEVER.pipe(rx.defineOperator(() => undefined)))).toBe(
      'TypeError: defineOperator: its function must return the handler for each value, not undefined',
    );
  });

  test('if its subscriber answers every value with another', () => {
    const source = new Subject();
    const output$ = source.pipe(rx.momentary(), share());
    let error;
    output$.subscribe({ next: (down) => down && source.next(), error: (thrown) => (error = thrown) });
    source.next();
    expect(String(error)).toBe(
      'RangeError: An operator was fed 100000 times in a row by what it emitted itself',
    );
  });
});

test('all subscribers of a shared buffer end on false, if the first accepts at once', () => {
  const { jump, keyboard, step } = withActions({ jump: rx.button('<Keyboard>/space') });
  const accept$ = new Subject();
  const buffered$ = jump.pipe(rx.pressedInBuffer(3, { accept$ }), share());
  buffered$.subscribe((wanted) => wanted && accept$.next());
  const seen = collect(buffered$);
  step(keyboard, { space: 1 });
  expect(seen).toEqual([true, false]);
});

describe('NaN, as from normalizing zero, counts as zero', () => {
  const [bad, zero] = [
    { x: NaN, y: NaN },
    { x: 0, y: 0 },
  ];

  test.each([
    ['bufferedDirection', rx.bufferedDirection(0.1), [bad, zero], [zero]],
    ['toTwinAxes', rx.toTwinAxes(), [bad, zero], [{ value: zero, angle: 0, neutral: true }]],
    ['toAxis', rx.toAxis(), [NaN, 0], [{ value: 0, neutral: true }]],
    ['becomes', rx.becomes('neutral'), [NaN, 0], [0]],
    ['smoothAxis', rx.smoothAxis(), [NaN, 0], [0]],
    ['perSecond', rx.perSecond(1), [bad], [zero]],
    ['repeatWhileHeld', rx.repeatWhileHeld(10, 10), [bad], []],
  ])('%s', (_, operator, values, expected) => {
    expect(collect(of(...values).pipe(operator))).toMatchObject([...expected, 'complete']);
  });
});

test("an interaction's event of a finger says whether it is down", () => {
  const finger = { x: 5, y: 5, pressed: true };
  const seen = collect(of(finger, { ...finger, pressed: false }).pipe(rx.press()));
  expect(seen.slice(0, -1).map(({ phase, value }) => [phase, value.pressed])).toEqual([
    ['started', true],
    ['performed', true],
    ['canceled', false],
  ]);
});
