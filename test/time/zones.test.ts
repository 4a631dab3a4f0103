import { Observable, Subject, take } from 'rxjs';
import { FrameScheduler, button, createAction, createClock, createInput, frameScheduler } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { collect } from '../support';

// As much of zone.js as is used. test/hosts/angular.test.ts has the real one.

const zoneNamed = (name) => ({
  name,
  run(work) {
    const outer = Zone.current;
    Zone.current = this;
    try {
      return work();
    } finally {
      Zone.current = outer;
    }
  },
});
const [root, angular] = [zoneNamed('root'), zoneNamed('angular')];
const Zone = { root, current: root };

beforeEach(() => void vi.stubGlobal('Zone', Zone));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test('subscribers and timers are called in the zone in which they were set up', () => {
  const { input, scheduler, press, advance } = createTestInput();
  const jump = createAction(input, button('<Keyboard>/space'));
  const failing = createAction(
    input,
    button('<Keyboard>/space').pipe(
      (source$) =>
        new Observable((subscriber) => source$.subscribe((on) => on && subscriber.error('failed'))),
    ),
  );
  const log = [];
  const note = (what) => () => log.push(`${what} in ${Zone.current.name}`);
  angular.run(() => {
    jump.performed$.subscribe({ next: note('next'), complete: note('complete') });
    failing.subscribe({ error: note('error') });
    scheduler.schedule(note('timer'), 5);
    createClock(scheduler).schedule(note('clock'), 6);
    scheduler.frames$.subscribe(note('frame'));
  });
  press('<Keyboard>/space');
  advance();
  input.dispose();
  expect(log).toEqual(
    ['next', 'error', 'timer', 'clock', 'frame', 'complete'].map((what) => `${what} in angular`),
  );
});

test('a subscriber in a zone that leaves lets the driver sleep', () => {
  const driver = new Subject();
  const clock = createClock(new FrameScheduler(driver));
  angular.run(() => clock.frames$.pipe(take(1)).subscribe());
  expect(driver.observed).toBe(true);
  driver.next(10);
  expect(driver.observed).toBe(false);
});

test("the loop of an input runs outside Angular's zone", () => {
  const zones = [];
  const { setInterval } = globalThis;
  vi.spyOn(globalThis, 'setInterval').mockImplementation((...args) => {
    zones.push(Zone.current.name);
    return setInterval(...args);
  });
  angular.run(() => createInput({ scheduler: frameScheduler, sources: [] })).dispose();
  expect(zones).toEqual(['root']);
});

test("a change enters its input's zone only if the program could notice it", () => {
  const { input, plug, advance } = angular.run(() => createTestInput());
  const mouse = plug('Mouse');
  const run = vi.spyOn(angular, 'run');
  const enters = (work) => {
    run.mockClear();
    work();
    advance();
    return run.mock.calls.length > 0;
  };
  expect(enters(() => mouse.set({ position: { x: 1, y: 1 }, leftButton: 1 }))).toBe(true);
  expect(enters(() => mouse.set('position', { x: 2, y: 2 }))).toBe(false);
  const positions = collect(input.control('<Mouse>/position/x'));
  expect(enters(() => mouse.set('position', { x: 3, y: 3 }))).toBe(true);
  expect(enters(() => mouse.disconnect())).toBe(true);
  expect(positions).toEqual([2, 3, 0]);
});
