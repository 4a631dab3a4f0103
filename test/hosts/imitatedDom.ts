import { button, createAction, createInput, hold, vector2 } from 'rx-input';
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect } from '../support';

const SPACE = '<Keyboard>/space';
const key = (type) => document.body.dispatchEvent(new KeyboardEvent(type, { code: 'Space', bubbles: true }));

function start() {
  const input = createInput();
  onTestFinished(() => input.dispose());
  return input;
}

/** What a user's own tests do, under whichever imitation of the DOM the file has asked for. */
export function describeImitatedDom() {
  const moduleLevel = createInput();
  const jump = createAction(moduleLevel, button(SPACE));
  afterAll(() => moduleLevel.dispose());
  afterEach(() => {
    key('keyup');
    vi.useRealTimers();
  });

  describe('with real timers', () => {
    test('a key arrives', async () => {
      const action = createAction(start(), button(SPACE));
      key('keydown');
      await expect.poll(() => action.value).toBe(true);
    });

    test('the mouse arrives, with its position', async () => {
      const input = start();
      const click = createAction(input, button('<Mouse>/leftButton'));
      const aim = createAction(input, vector2('<Mouse>/position'));
      const init = { pointerType: 'mouse', buttons: 1, clientX: 30, clientY: 40, bubbles: true };
      document.body.dispatchEvent(new PointerEvent('pointerdown', init));
      await expect.poll(() => [click.value, aim.value]).toEqual([true, { x: 30, y: 40 }]);
    });
  });

  describe('with fake timers', () => {
    test('a key arrives on the next frame, and a hold takes its time', () => {
      vi.useFakeTimers();
      const charge = createAction(start(), button(SPACE, { interactions: [hold(400)] }));
      key('keydown');
      vi.advanceTimersByTime(20);
      expect(charge.phase).toBe('started');
      vi.advanceTimersByTime(360);
      expect(charge.phase).toBe('started');
      vi.advanceTimersByTime(40);
      expect(charge.phase).toBe('performed');
    });

    test.each([1, 2, 3])('an input hears, though the test before has left one running (%i)', () => {
      vi.useFakeTimers();
      const action = createAction(createInput(), button(SPACE));
      key('keydown');
      vi.advanceTimersByTime(20);
      expect(action.value).toBe(true);
      vi.clearAllTimers();
    });
  });

  test.each(['fake', 'real', 'fake', 'real'])(
    'a module-level input hears under %s timers',
    async (timers) => {
      if (timers === 'fake') vi.useFakeTimers();
      const presses = collect(jump.performed$);
      key('keydown');
      if (timers === 'fake') vi.advanceTimersByTime(20);
      else await expect.poll(() => presses.length).toBe(1);
      expect(presses).toHaveLength(1);
    },
  );

  test.each([0, 16, 33])(
    'a loop on update sees each tap of a module-level input, %i ms after it',
    async (ms) => {
      vi.useFakeTimers();
      moduleLevel.update();
      await Promise.resolve();
      const seen = [];
      for (let frame = 0; frame < 4; frame++) {
        if (frame % 2) ['keydown', 'keyup'].forEach(key);
        vi.advanceTimersByTime(ms);
        moduleLevel.update();
        moduleLevel.update();
        seen.push(jump.pressedThisFrame);
        await Promise.resolve();
      }
      expect(seen).toEqual([false, true, false, true]);
    },
  );

  test('a key arrives under fake timers, though the last real event came long after the last frame', async () => {
    const presses = collect(jump.performed$);
    key('keydown');
    await expect.poll(() => presses.length).toBe(1);
    const slowCodeEnds = performance.now() + 100;
    while (performance.now() < slowCodeEnds);
    key('keyup');
    vi.useFakeTimers();
    key('keydown');
    vi.advanceTimersByTime(20);
    expect(presses).toHaveLength(2);
  });
}
