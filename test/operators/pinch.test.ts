import { of } from 'rxjs';
import { pinch } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect } from '../support';

function twoFingers() {
  const { input, plug, advance } = createTestInput({ frameTime: 10 });
  const screen = plug('Touchscreen');
  const [first$, second$] = [0, 1].map((finger) => input.control(`<Touchscreen>/touch${finger}`));
  const seen = collect(first$.pipe(pinch(second$)), ({ scale, center }) => [scale, center.x]);
  const put = (finger, x, time, press = 1) =>
    screen.set({ [`touch${finger}/press`]: press, [`touch${finger}/position/x`]: x }, time);
  put(0, 0, 1);
  put(1, 100, 2);
  return { seen, put, advance };
}

test('two fingers that move at the same time are measured together, so a pan does not zoom', () => {
  const { seen, put, advance } = twoFingers();
  for (const time of [3, 4]) {
    put(1, 100 + time * 10, time);
    put(0, time * 10, time);
  }
  advance();
  expect(seen).toEqual([
    [1, 50],
    [1, 80],
    [1, 90],
  ]);
});

test('a move counts although a finger lifts at the same time', () => {
  const { seen, put, advance } = twoFingers();
  put(1, 200, 3);
  put(0, 0, 3, 0);
  advance();
  expect(seen).toEqual([
    [1, 50],
    [2, 100],
  ]);
});

test('the center is halfway between the fingers', () => {
  const finger = (x, y) => of({ x, y, pressed: true });
  expect(collect(finger(10, 20).pipe(pinch(finger(30, 80))))[0].center).toEqual({ x: 20, y: 50 });
});
