import { delay, filter, interval, last, map, of, take, throwError, timer, windowCount } from 'rxjs';
import { button, createAction, createPlayers, defineControls, pressedInBuffer, pulse } from 'rx-input';
import { marbleTest } from 'rx-input/testing';
import { Vector2 } from 'three';
import { describe, expect, test } from 'vitest';

const SPACE = '<Keyboard>/space';
const controls = defineControls({ maps: { play: { jump: button([SPACE, '<Gamepad>/buttonSouth']) } } });

/** The message of a test that fails, without its heading. */
function failureOf(body, options) {
  try {
    marbleTest(body, options);
  } catch (error) {
    return error.message.replace('The marbles differ:\n\n', '').trimEnd();
  }
  return 'it passed';
}

const compare =
  (actual, expected) =>
  ({ hot, expectObservable }) =>
    expectObservable(hot('a', { a: actual })).toBe('b', { b: expected });
const bytes = (...values) => Uint8Array.from(values).buffer;
const nested = (depth, value) => (depth ? [nested(depth - 1, value)] : value);
const cycle = (n) => {
  const node = { n };
  return Object.assign(node, { self: node });
};
const coded = (status) => Object.assign(new Error('closed'), { status });

describe('values', () => {
  test.each([
    [() => '1', () => 1, 'expected 1, got "1"'],
    [() => 0.3001, () => 0.3, 'expected 0.3, got 0.3001'],
    [() => NaN, () => Infinity, 'expected Infinity, got NaN'],
    [() => null, () => undefined, 'expected undefined, got null'],
    [() => 1n, () => 1, 'expected 1, got 1n'],
    [() => bytes(1, 2), () => bytes(1, 3), 'expected 3 at [1], got 2'],
    [() => Uint8Array.of(1), () => Int8Array.of(1), 'expected an Int8Array [1], got a Uint8Array [1]'],
    [() => /a/, () => /a/g, 'expected /a/g, got /a/'],
    [() => new Date(0), () => new Date(NaN), 'got 1970-01-01T00:00:00.000Z'],
    [() => new URL('file:///a'), () => new URL('file:///b'), 'expected file:///b, got file:///a'],
    [() => new Set([1]), () => [1], 'expected [1], got a Set [1]'],
    [() => new Map([['a', 1]]), () => new Map([['a', 2]]), 'expected 2 at [0][1], got 1'],
    [() => new Map(), () => ({}), 'expected an object, got a Map []'],
    [() => ({ at: { x: 1, y: 2 } }), () => ({ at: { x: 1, y: 3 } }), 'expected 3 at .at.y, got 2'],
    [() => ({ x: 1, z: undefined }), () => ({ x: 1 }), 'expected nothing at .z, got undefined'],
    [() => [1], () => [1, 2], 'expected 2 at [1], got nothing'],
    [() => nested(15, 1), () => nested(15, 2), `expected 2 at ${'[0]'.repeat(15)}, got 1`],
    [() => cycle(1), () => cycle(2), 'expected 2 at .n, got 1'],
    [() => `${'a'.repeat(999)}b`, () => `${'a'.repeat(999)}c`, `ac", got …"${'a'.repeat(20)}b"`],
    [() => new TypeError('no'), () => new Error('no'), 'expected Error: no, got TypeError: no'],
    [() => coded(404), () => coded(500), 'expected 500 at .status, got 404'],
    [() => new Error('a', { cause: 1 }), () => new Error('a', { cause: 2 }), 'expected 2 at .cause, got 1'],
  ])('%s is not %s, but is itself', (actual, expected, words) => {
    const failure = failureOf(compare(actual(), expected()));
    expect(failure).toContain(words);
    expect(failure).toMatch(/^expected {2}b\nactual {4}[^b]\n[^]{0,250}$/);
    for (const make of [actual, expected]) expect(failureOf(compare(make(), make()))).toBe('it passed');
  });

  test('what cannot be looked into is equal only to itself', () => {
    for (const make of [() => () => 1, () => Promise.resolve(), () => Symbol('a'), () => new WeakMap()])
      expect(failureOf(compare(make(), make()))).toContain('got another that looks the same');
  });

  test("numbers may differ by rounding, and an engine's vector by its class", () => {
    expect(failureOf(compare([new Vector2(0.1 + 0.2, -0)], [{ x: 0.3, y: 0 }]))).toBe('it passed');
    expect(failureOf(compare(new Vector2(1, 2), { x: 1, y: 3 }))).toContain('expected 3 at .y, got 2');
  });

  test("the runner's matchers work at any depth", () => {
    expect(failureOf(compare(0.501, expect.closeTo(0.5)))).toBe('it passed');
    expect(failureOf(compare({ x: 0.501, y: 1 }, { x: expect.closeTo(0.5), y: expect.any(Number) }))).toBe(
      'it passed',
    );
    expect(failureOf(compare({ x: 0.6 }, { x: expect.closeTo(0.5) }))).toMatch(
      /expected NumberCloseTo 0.5.* at .x, got 0.6/,
    );
  });

  test('players, devices and events are named, and equal only to themselves', () => {
    const failure = failureOf(({ input, plug, play, hot, expectObservable }) => {
      const [first, second] = [plug('Gamepad'), plug('Gamepad')];
      play('<Gamepad>/buttonSouth', '-1', { device: second });
      const { joined$ } = createPlayers(input, controls, { join: 'button' });
      expectObservable(joined$).toBe('--');
      expectObservable(joined$.pipe(map(({ devices }) => devices[0]))).toBe('-a', { a: first });
      expectObservable(hot('a', { a: { pad: second } })).toBe('a', { a: { pad: first } });
      expectObservable(createAction(input, button('<Gamepad>/buttonSouth')).performed$).toBe('');
    });
    expect(failure.match(/(?<=\^ ).*/g)).toEqual([
      'frame 1: expected nothing, got player 0',
      'frame 1: expected Gamepad, got Gamepad1',
      'frame 0: expected Gamepad at .pad, got Gamepad1',
      'frame 1: expected nothing, got { action: action, phase: "performed", value: true, magnitude: 1, … }',
    ]);
  });

  test('an error is named, whether or not one was expected', () => {
    const failing$ = throwError(() => new RangeError('too far'));
    expect(failureOf(({ expectObservable }) => expectObservable(failing$).toBe('|'))).toContain(
      'expected the end, got the error RangeError: too far',
    );
    expect(failureOf(({ expectObservable }) => expectObservable(failing$).toBe('#'))).toContain(
      'expected "error", got RangeError: too far',
    );
  });
});

describe('the drawing', () => {
  test('has both rows, aligned, and says where they part', () =>
    expect(
      failureOf(({ hot, expectObservable }) => expectObservable(hot('f-tf').pipe(pulse(48))).toBe('f-t---f')),
    ).toBe('expected  f-t---f\nactual    f-t--f-\n               ^ frame 5: expected nothing, got false'));

  test('writes a long rest as a time, so that a row can be pasted', () => {
    const body =
      (marbles) =>
      ({ hot, expectObservable }) =>
        expectObservable(hot('t').pipe(pulse(900))).toBe(marbles);
    const [, actual] = failureOf(body('t')).match(/actual +(.*)/);
    expect([actual, failureOf(body(actual))]).toEqual(['t 896ms f', 'it passed']);
  });

  test('gives a value without a letter a capital', () =>
    expect(
      failureOf(({ hot, expectObservable }) => expectObservable(hot('xa', { a: { x: 1 } })).toBe('x')),
    ).toBe('expected  x-\nactual    xA\n           ^ frame 1: expected nothing, got { x: 1 }\nA = { x: 1 }'));

  test('uses the letters of its own expectation, in whatever order they are completed', () => {
    const failure = failureOf(({ hot, expectObservable }) => {
      const first = expectObservable(hot('-1'));
      expectObservable(hot('2'));
      expectObservable(hot('3')).toBe('c', { c: 3 });
      first.toBe('a', { a: 1 });
    });
    expect(failure).toContain('Expectation 1 of 3:\nexpected  a-\nactual    -a');
  });

  test('shows a subscription, and what differs in an inner stream', () => {
    const failure = failureOf(({ hot, cold, expectObservable, expectSubscriptions }) => {
      const source$ = hot('-1-2|');
      expectObservable(source$.pipe(windowCount(9))).toBe('a---|', { a: cold('-1-3|') });
      expectSubscriptions(source$.subscriptions).toBe('^--!');
    });
    expect(failure).toContain('^ frame 0: in frame 3 of this inner stream, expected 3, got 2');
    expect(failure).toContain('Subscription 1 (1 expected, 1 made):\nexpected  ^--!-\nactual    ^---!');
  });
});

describe('a wrong test fails', () => {
  test.each([
    [
      'our timer',
      ({ hot }) =>
        hot('t').pipe(
          pulse(3_600_000),
          filter((value) => !value),
        ),
    ],
    ["RxJS's timer", () => timer(86_400_000)],
    [
      'a count of frames',
      ({ hot }) =>
        hot('t').pipe(
          pressedInBuffer(20),
          filter((value) => !value),
        ),
    ],
    ['a chain of timers', () => interval(16).pipe(take(20_000), last())],
    ['a timer on the scheduler', ({ scheduler }) => of(1).pipe(delay(600_000, scheduler))],
  ])('when %s emits long after the tail, beside a game loop or not', (_, make) => {
    for (const hasLoop of [false, true]) {
      const body = (helpers) => {
        if (hasLoop) helpers.scheduler.frames$.subscribe();
        helpers.expectObservable(make(helpers)).toBe('');
      };
      expect(failureOf(body, { tail: 5 })).toContain('expected nothing, got');
    }
  });

  test('when a time between frames is wrong', () => {
    const body =
      (ms, marbles) =>
      ({ expectObservable }) =>
        expectObservable(timer(ms)).toBe(marbles);
    expect(failureOf(body(100, '101ms (0|)'))).toContain('expected 0 at 101 ms, got it at 100 ms');
    expect(failureOf(body(2.5, '---(0|)'), { unit: 'ms' })).toContain('expected 0 at 3 ms, got it at 2.5 ms');
  });

  test('when its body is async, and nothing is rejected later', async () => {
    const gate = Promise.resolve();
    const failure = failureOf(async ({ hot, expectObservable }) => {
      await gate;
      expectObservable(hot('t')).toBe('f');
    });
    expect(failure).toContain('cannot be async');
    await new Promise((resolve) => setImmediate(resolve));
  });

  test('when a helper is called after its end', () => {
    let kept;
    marbleTest((helpers) => void (kept = helpers));
    expect(() => kept.expectObservable(of(1))).toThrow('This marble test has ended');
  });

  test('when a step or a subscriber throws', () => {
    const fail = () => expect('this').toBe('that');
    expect(failureOf(({ act }) => act('--x', { x: fail }))).toMatch(/^In frame 2: .*'this' to be 'that'/);
    expect(failureOf(({ hot }) => hot('--x').subscribe(fail))).toContain("'this' to be 'that'");
    const inGame = ({ input, play }) => {
      play(SPACE, '-1');
      createAction(input, button(SPACE)).performed$.subscribe(fail);
    };
    expect(failureOf(inGame)).toContain("'this' to be 'that'");
  });

  test('when an expectation is wrong after a flush whose error it has caught', () =>
    expect(
      failureOf(({ act, cold, flush, expectObservable }) => {
        act('x', { x: () => expect(1).toBe(2) });
        expect(flush).toThrow('In frame 0');
        expectObservable(cold('t')).toBe('f');
      }),
    ).toContain('expected false, got true'));

  test('when there is one subscription too many', () =>
    expect(
      failureOf(({ cold, expectSubscriptions }) => {
        const source$ = cold('-|');
        for (let i = 0; i < 2; i++) source$.subscribe();
        expectSubscriptions(source$.subscriptions).toBe('^!');
      }),
    ).toContain('Subscription 2 (1 expected, 2 made)'));
});
