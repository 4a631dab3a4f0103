import { map } from 'rxjs';
import { bufferedPress, button, createAction, createActions, defineControls, pulse } from 'rx-input';
import { createTestInput, marbleTest } from 'rx-input/testing';
import { expect, test } from 'vitest';

const SPACE = '<Keyboard>/space';

test('a jump pressed three frames early still fires', () =>
  marbleTest(({ input, play, hot, expectObservable }) => {
    play('<Keyboard>/space', '-10--');
    const jump = createAction(input, button('<Keyboard>/space'));
    expectObservable(jump.pipe(bufferedPress(hot('f---t'), { frames: 3 }))).toBe('----t');
  }));

test('a failure shows both marbles, aligned, and where they part', () => {
  const failing = () =>
    marbleTest(({ hot, expectObservable }) => expectObservable(hot('f-tf').pipe(pulse(3))).toBe('f-t---f'), {
      unit: 'ms',
    });
  expect(failing).toThrow('expected  f-t---f\nactual    f-t--f-\n               ^ frame 5');
});

test('a stray emission long after the marbles fails the test', () => {
  expect(() =>
    marbleTest(({ hot, expectObservable }) => expectObservable(hot('t').pipe(pulse(900))).toBe('t'), {
      unit: 'ms',
    }),
  ).toThrow('actual    t 899ms f');
});

test('a value with no letter gets one, and a bad value fails the test', () => {
  expect(() =>
    marbleTest(({ hot, expectObservable }) => expectObservable(hot('a', { a: { x: 1 } })).toBe('-')),
  ).toThrow('A = {"x":1}');
  expect(() => marbleTest(({ play }) => play('<Gamepad>/leftStick', '-1'))).toThrow('In frame 1');
});

test('unsubscription, errors and time progression work as in TestScheduler', () =>
  marbleTest(
    ({ hot, expectObservable }) => {
      expectObservable(hot('t 2s f').pipe(pulse(1500))).toBe('t 1499ms f');
      expectObservable(hot('t-#')).toBe('t-#');
      expectObservable(hot('t-f-t'), '^--!').toBe('t-f');
    },
    { unit: 'ms' },
  ));

test('the imperative form plugs what a path needs, and advances by frames or ms', () => {
  const { input, scheduler, move, press, advance } = createTestInput();
  move('<Gamepad>/leftStick', { x: 1, y: 0 });
  advance({ ms: 40 });
  expect([input.devices[0].control('leftStick/x').value, scheduler.frame, scheduler.now()]).toEqual([
    1, 3, 40,
  ]);
  expect(() => press('<Keyboard>/a', input.devices[0])).toThrow('Gamepad has no <Keyboard>/a');
});

test('a marble failure on action events is readable, and counts frames', () => {
  const fail = () =>
    marbleTest(({ input, play, expectObservable }) => {
      play(SPACE, '30ms 1');
      const { jump } = createActions(input, defineControls({ maps: { play: { jump: button(SPACE) } } }))
        .actions.play;
      expectObservable(jump.performed$.pipe(map((event) => event))).toBe('-');
    });
  expect(fail).toThrow(/30 frames [^]*"action":play\/jump.*"control":\/Keyboard\/space/);
  expect(fail).not.toThrow(/object Object/);
});
