import fc from 'fast-check';
import * as rx from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { pressedInTimeBuffer, pulse } from 'rx-input';
import { marbleTest } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { seeded } from '../support/seeded';

// The finder: a random pipeline gives the same in `marbleTest` as under `TestScheduler.run`, and so does a test of it.

const VALUES = { a: 1, b: 2, c: 3, d: 0 };
/** A new one, since a `TestScheduler` that throws leaves the shared one stuck. */
const newAsap = () => new rx.asapScheduler.constructor(rx.asapScheduler.schedulerActionCtor);
const isOdd = rx.map((value) => value % 2 === 1);
const toNumber = rx.map(Number);
const sum = rx.map((values) => values.reduce((total, value) => total + value, 0));

/** Each takes a duration, a count and a second stream. */
const OPERATORS = {
  delay: (ms) => rx.delay(ms),
  debounceTime: (ms) => rx.debounceTime(ms),
  throttleTime: (ms) => rx.throttleTime(ms, undefined, { trailing: true }),
  auditTime: (ms) => rx.auditTime(ms),
  sampleTime: (ms) => rx.sampleTime(ms),
  bufferTime: (ms) => rx.pipe(rx.bufferTime(ms), sum),
  windowTime: (ms) => rx.pipe(rx.windowTime(ms), rx.mergeMap(rx.count())),
  timeout: (ms, _, other$) => rx.timeout({ each: ms, with: () => other$ }),
  retry: (ms, count) => rx.retry({ count, delay: ms }),
  repeat: (_, count) => rx.repeat(count),
  take: (_, count) => rx.take(count),
  startWith: (_, count) => rx.startWith(count),
  share: () => rx.share(),
  asap: () => rx.observeOn(newAsap()),
  async: () => rx.observeOn(rx.asyncScheduler),
  subscribeOn: (ms) => rx.subscribeOn(rx.asyncScheduler, ms),
  longChain: () => rx.concatMap((value) => rx.range(value, 70, newAsap()).pipe(rx.last())),
  switchMap: (_, __, other$) => rx.switchMap(() => other$),
  mergeMap: (_, __, other$) => rx.mergeMap(() => other$, 2),
  exhaustMap: (_, __, other$) => rx.exhaustMap(() => other$),
  mergeWith: (_, __, other$) => rx.mergeWith(other$),
  raceWith: (_, __, other$) => rx.raceWith(other$),
  takeUntil: (_, __, other$) => rx.takeUntil(other$),
  catchError: (_, __, other$) => rx.catchError(() => other$),
  combineLatestWith: (_, __, other$) => rx.pipe(rx.combineLatestWith(other$), sum),
  withLatestFrom: (_, __, other$) => rx.pipe(rx.withLatestFrom(other$), sum),
  interval: (ms, count) => rx.mergeWith(rx.interval(ms).pipe(rx.take(count))),
};
/** Under a plain `TestScheduler` these use RxJS's timers, and here the ticks'. */
const OURS = {
  pulse: (ms) => rx.pipe(isOdd, pulse(ms), toNumber),
  pressedInTimeBuffer: (ms) => rx.pipe(isOdd, pressedInTimeBuffer(ms), toNumber),
};

/** In one ms, `TestScheduler` runs these repeating and immediate timers before timers that were set earlier. It cannot do that to the ticks' timers. */
const GO_FIRST = ['debounceTime', 'sampleTime', 'bufferTime', 'windowTime', 'interval', 'asap', 'longChain'];

const marbles = fc
  .tuple(
    fc.array(fc.constantFrom(...'----abcd', '(ab)', ' 3ms '), { maxLength: 12 }),
    fc.constantFrom('', '|', '|', '#', '(c|)'),
  )
  .map(([parts, end]) => parts.join('') + end);
const source = fc.record({ kind: fc.constantFrom('hot', 'cold'), marbles });
const stepsOf = (names) =>
  fc.array(
    fc.record({
      name: fc.constantFrom(...names),
      length: fc.integer({ min: 1, max: 5 }),
      count: fc.integer({ min: 1, max: 3 }),
      other: source,
    }),
    { minLength: 1, maxLength: 5 },
  );
const names = Object.keys(OPERATORS);
const pipeline = fc.record({
  source,
  steps: fc.oneof(
    { arbitrary: stepsOf(names), weight: 3 },
    {
      arbitrary: stepsOf([...Object.keys(OURS), ...names.filter((name) => !GO_FIRST.includes(name))]),
      weight: 1,
    },
  ),
  start: fc.nat(3),
});

/** Builds the pipeline with a character of `ms`, and gives the stream, its subscription marble and what has happened. */
function build(helpers, { source, steps, start }, ms) {
  const sources = [];
  const make = ({ kind, marbles }) => {
    sources.push(helpers[kind](marbles.replaceAll('3ms', `${3 * ms}ms`), VALUES));
    return sources.at(-1);
  };
  const inFrames = (time) => Math.round((time / ms) * 1e6) / 1e6;
  const emissions = [];
  const note = (sign) => (value) => emissions.push([inFrames(rx.asyncScheduler.now()), sign ?? value]);
  const operators = steps.map(({ name, length, count, other }) =>
    (OPERATORS[name] ?? OURS[name])(length * ms, count, make(other)),
  );
  const stream$ = make(source).pipe(
    ...operators,
    rx.tap({ next: note(), error: note('#'), complete: note('|') }),
  );
  const subscriptions = () =>
    sources.map((each) =>
      each.subscriptions.map((log) => [log.subscribedFrame, log.unsubscribedFrame].map(inFrames)),
    );
  return { stream$, subscription: `${'-'.repeat(start)}^${'-'.repeat(50)}!`, emissions, subscriptions };
}

const plain = (body) => new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(body);
const KITS = [
  [1, (body) => marbleTest(body, { unit: 'ms' })],
  [16, (body) => marbleTest(body)],
  [12.5, (body) => marbleTest(body, { frameTime: 12.5 })],
];

function observe(run, each, ms) {
  let seen;
  run((helpers) => {
    const { stream$, subscription, emissions, subscriptions } = build(helpers, each, ms);
    helpers.expectObservable(stream$, subscription);
    helpers.flush();
    seen = { emissions, subscriptions: subscriptions() };
  });
  return seen;
}

/** `TestScheduler` itself throws for some mixes of immediates and timers. Those have no ground truth. */
function truthOf(each) {
  try {
    return observe(plain, each, 1);
  } catch (error) {
    fc.pre(error.message !== 'Expected a due immediate or interval');
    throw error;
  }
}

function passes(run, each, ms, expected) {
  try {
    run((helpers) => {
      const { stream$, subscription } = build(helpers, each, ms);
      helpers.expectObservable(stream$, subscription).toBe(expected.marbles, expected.values);
    });
    return true;
  } catch {
    return false;
  }
}

/** The marble of some emissions. It is wrong where a group is too wide for the next. */
function draw(emissions) {
  const values = {};
  let marbles = '';
  for (const frame of new Set(emissions.map(([at]) => at))) {
    const cell = emissions
      .filter(([at]) => at === frame)
      .map(([, value]) => {
        if (typeof value === 'string') return value;
        const letter = String.fromCodePoint(0x4e00 + value);
        values[letter] = value;
        return letter;
      });
    marbles = marbles.padEnd(frame, '-') + (cell.length > 1 ? `(${cell.join('')})` : cell[0]);
  }
  return { marbles, values };
}

test('a pipeline emits and subscribes as under TestScheduler.run', () =>
  fc.assert(
    fc.property(pipeline, (each) => {
      const truth = truthOf(each);
      for (const [ms, run] of KITS) expect(observe(run, each, ms), `${ms} ms`).toEqual(truth);
    }),
    seeded(300),
  ));

test('a test passes here if and only if it passes there', () => {
  const verdicts = new Set();
  const slip = fc.option(fc.record({ at: fc.nat(20), by: fc.constantFrom('', '--', 'a') }), { freq: 2 });
  fc.assert(
    fc.property(pipeline, slip, (each, slip) => {
      const { marbles, values } = draw(truthOf(each).emissions);
      const written = slip ? marbles.slice(0, slip.at) + slip.by + marbles.slice(slip.at + 1) : marbles;
      const expected = { marbles: written, values: { ...values, a: 1 } };
      const truth = passes(plain, each, 1, expected);
      verdicts.add(truth);
      for (const [ms, run] of KITS) expect(passes(run, each, ms, expected), `${ms} ms`).toBe(truth);
    }),
    seeded(200),
  );
  expect(verdicts.size).toBe(2);
});
