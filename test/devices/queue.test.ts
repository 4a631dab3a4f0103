import { FrameScheduler, button, createAction, createInput, quickTap } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, phases } from '../support';

test('the queue is bounded, says so, and leaves every control where it should be', () => {
  const { input, plug, advance } = createTestInput();
  const [keyboard, pad, mouse] = [plug('Keyboard'), plug('Gamepad'), plug('Mouse')];
  pad.press('start');
  advance();
  const events = collect(input.events$);
  const deltas = collect(input.control('<Mouse>/delta/x'));
  pad.release('start');
  keyboard.press('w');
  for (let i = 0; i < 50_000; i++) {
    keyboard.set('a', 1 - (i % 2));
    mouse.set('delta/x', 1);
  }
  advance();
  expect(events.length).toBeLessThan(16384);
  expect(
    [pad.control('start'), keyboard.control('w'), keyboard.control('a')].map(({ value }) => value),
  ).toEqual([0, 1, 0]);
  expect(deltas).toEqual([0, 50_000]);
  expect(collect(input.errors$)[0].message).toContain('16384');
});

test('a press that is still queued when its device is unplugged is not lost', () => {
  const { input, plug, advance } = createTestInput();
  const pad = plug('Gamepad');
  const seen = phases(createAction(input, button('<Gamepad>/start')));
  const changes = collect(input.deviceChanges$, ({ type }) => type);
  pad.press('start');
  pad.disconnect();
  pad.reconnect();
  advance();
  expect([seen, changes]).toEqual([
    ['started', 'performed', 'canceled'],
    ['disconnected', 'reconnected'],
  ]);
});

describe('looking ahead in the queue', () => {
  test('follows the order of time, not that of the calls', () => {
    const { plug, advance } = createTestInput({ frameTime: 10 });
    const pad = plug('Gamepad');
    pad.toggle('start', 8);
    pad.release('start', 2);
    pad.toggle('start', 9);
    advance({ ms: 20 });
    expect(pad.control('start').value).toBe(0);
  });

  test('forgets a change once it has been delivered, while others still wait', () => {
    const { plug, advance } = createTestInput({ frameTime: 10 });
    const [pad, other] = [plug('Gamepad'), plug('Gamepad')];
    other.press('start', 1000);
    pad.toggle('start');
    advance();
    pad.disconnect();
    pad.reconnect();
    pad.toggle('start');
    advance();
    expect(pad.control('start').value).toBe(1);
  });
});

test('inputs that share a scheduler are heard in the order of time, and at equal times in that of their making', () => {
  const scheduler = new FrameScheduler();
  const heard = [];
  const [a, b, c] = ['a', 'b', 'c'].map((name) => {
    const input = createInput({ scheduler, sources: [] });
    const pad = input.addDevice('Gamepad');
    input.events$.subscribe(({ time }) => heard.push(name + time));
    // The first has it queued while it is still alone.
    pad.press('start', 5);
    return Object.assign(pad, { end: () => input.dispose() });
  });
  c.press('select', 1);
  b.press('select', 7);
  a.press('select', 12);
  scheduler.tick(10);
  b.end();
  c.end();
  scheduler.tick(20);
  expect(heard).toEqual(['c1', 'a5', 'b5', 'c5', 'b7', 'a12']);
});

test('the release of one half of an axis goes by what is held at its own time, in whatever order it is queued', () => {
  const { input, plug, advance } = createTestInput({ frameTime: 100 });
  const pad = plug('Gamepad');
  const seen = collect(input.control('<Gamepad>/leftStick/x'), (x) => [input.scheduler.now(), x]);
  pad.set('leftStick/left', 1, 10);
  pad.set('leftStick/x', 0, 50);
  pad.set('leftStick/right', 0, 20);
  pad.set('leftStick/left', 0, 30);
  advance();
  expect(seen).toEqual([
    [0, 0],
    [10, -1],
    [30, 0],
  ]);
});

describe('when the queue overflows', () => {
  /** Runs `before`, and then pushes its changes into the half of the queue that is merged. */
  function overflow(before) {
    const kit = createTestInput();
    const [keyboard, pad, mouse, filler] = ['Keyboard', 'Gamepad', 'Mouse', 'Joystick'].map((name) =>
      kit.plug(name),
    );
    const result = before({ ...kit, keyboard, pad, mouse });
    const writer = filler.writer('trigger');
    for (let i = 0; i < 16384; i++) {
      writer.write(i % 2);
      filler.commit();
    }
    kit.advance();
    expect(collect(kit.input.errors$)[0].message).toContain('the older ones were merged');
    return result;
  }

  test('the last value of each control is kept, and movements add up', () => {
    const [keyboard, moves] = overflow(({ input, keyboard, mouse }) => {
      for (const values of [{ a: 1 }, { b: 1 }, { c: 1 }, { b: 0 }]) keyboard.set(values);
      for (const x of [1, 2, 4]) mouse.set({ 'delta/x': x, 'position/x': x });
      return [keyboard, collect(input.control('<Mouse>/delta/x'))];
    });
    expect([...'abc'].map((key) => keyboard.control(key).value)).toEqual([1, 0, 1]);
    expect(moves).toEqual([0, 7]);
  });

  test('a device that was unplugged and plugged in again has only what came after', () => {
    const pad = overflow(({ pad }) => {
      pad.press('start');
      pad.disconnect();
      pad.reconnect();
      pad.press('select');
      return pad;
    });
    expect([pad.connected, pad.control('start').value, pad.control('select').value]).toEqual([true, 0, 1]);
  });

  test('a loss of focus still cancels, and completes no tap', () => {
    const seen = overflow(({ input, keyboard, advance }) => {
      const seen = phases(createAction(input, button('<Keyboard>/a', { interactions: [quickTap()] })));
      keyboard.press('a');
      advance();
      keyboard.cancel();
      keyboard.press('b');
      return seen;
    });
    expect(seen).toEqual(['started tap', 'canceled tap']);
  });
});

test("a cancel with dropQueued drops that device's waiting input, but not another's or its unplugging", () => {
  const { input, plug, advance } = createTestInput();
  const [keyboard, pad] = [plug('Keyboard'), plug('Gamepad')];
  const heard = collect(input.events$, ({ control }) => control.name);
  keyboard.press('a');
  pad.press('start');
  keyboard.disconnect();
  keyboard.cancel(undefined, { dropQueued: true });
  advance();
  expect([heard, keyboard.connected]).toEqual([['start'], false]);
});

test('a cancel keeps the position of a pointer, and unplugging does not', () => {
  const { plug, advance } = createTestInput();
  const mouse = plug('Mouse');
  const positionAfter = (act) => (act(), advance(), mouse.control('position/x').value);
  mouse.set('position/x', 5);
  expect([() => mouse.cancel(), () => mouse.disconnect()].map(positionAfter)).toEqual([5, 0]);
});
