import { createInput } from 'rx-input';
import { record, replay } from 'rx-input/replay';
import { expect, onTestFinished, test, vi } from 'vitest';
import { collect } from '../support';
import { createRoom } from '../support/randomPlay';

function recordBetweenTicks(play) {
  vi.useFakeTimers();
  const input = createInput();
  onTestFinished(() => {
    input.dispose();
    vi.useRealTimers();
  });
  const pad = input.addDevice('Gamepad');
  vi.advanceTimersByTime(42);
  const recorder = record(input);
  play(pad);
  const { input: ghost, scheduler } = createRoom([replay(recorder.stop())]);
  const times = collect(ghost.events$, ({ time }) => time);
  scheduler.tick(1000);
  return times;
}

test('a recording that starts between two ticks counts from that moment', () => {
  const times = recordBetweenTicks((pad) => {
    vi.advanceTimersByTime(25);
    pad.press('a');
    pad.release('a');
    vi.advanceTimersByTime(50);
  });
  expect(times).toEqual([25, 25]);
});

test('a recording that stops before its first tick is empty, and opens', () => {
  expect(recordBetweenTicks(() => {})).toEqual([]);
});
