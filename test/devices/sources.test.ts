import * as rx from 'rx-input';
import { record, replay } from 'rx-input/replay';
import { createTestInput } from 'rx-input/testing';
import { expect, test, vi } from 'vitest';
import { LazyVector } from '../../src/browser/pointer/LazyVector';
import { collect, unhandledErrors } from '../support';

test('a source of your own adds a device, writes on each poll, reports, and stops when it is removed', () => {
  const { input, advance } = createTestInput({ frameTime: 10 });
  const source = {
    connect(host) {
      const device = host.addDevice({ name: 'Pedals', controls: { gas: 'axis', brake: 'axis' } });
      const [gas, brake] = ['gas', 'brake'].map((name) => device.writer(name));
      const polling = host.onPoll((time) => {
        gas.write(time / 100);
        brake.write(1);
        device.commit(time - 1);
      });
      host.report(new Error('no clutch'));
      polling.add(() => device.disconnect());
      return polling;
    },
  };
  const added = input.addSource(source);
  const events = collect(input.events$, ({ control, value, time }) => `${time} ${control.name} ${value}`);
  advance({ frames: 2 });
  added.unsubscribe();
  advance();
  expect(events).toEqual(['9 gas 0.1', '9 brake 1', '19 gas 0.2', '20 gas 0', '20 brake 0']);
  expect([collect(input.errors$, String), input.devices]).toEqual([['Error: no clutch'], []]);
});

test('a source queue is delivered in time order with other input, before the timers of its time', () => {
  const { input, scheduler, plug, advance } = createTestInput({ frameTime: 100 });
  const keyboard = plug('Keyboard');
  const log = collect(input.events$, ({ control, value, time }) => `${time} ${control.name} ${value}`);
  const times = [10, 30, 150];
  const handle = rx.addSourceQueue(input, {
    nextTime: () => times.at(0),
    commitNext() {
      times.shift();
      keyboard.toggle('a');
    },
  });
  scheduler.schedule(() => log.push('timer'), 30);
  keyboard.press('b', 20);
  advance();
  expect(log).toEqual(['10 a 1', '20 b 1', '30 a 0', 'timer']);
  handle.unsubscribe();
  advance();
  expect(log).toHaveLength(4);
});

test('an item that joins a source queue during a tick is delivered in that tick', () => {
  const { input, scheduler, advance } = createTestInput({ frameTime: 100 });
  const times = [];
  const delivered = [];
  const handle = rx.addSourceQueue(input, {
    nextTime: () => times.at(0),
    commitNext: () => delivered.push([times.shift(), scheduler.now()]),
  });
  scheduler.schedule(() => {
    times.push(60);
    handle.update();
  }, 50);
  advance();
  expect(delivered).toEqual([[60, 60]]);
});

test('the movement of a device that sums its own is delivered as it is written', () => {
  const { input, advance } = createTestInput({ frameTime: 100 });
  const mouse = input.addDevice('Mouse', { sumsMovement: true });
  const seen = collect(input.control('<Mouse>/delta/x'));
  for (const [i, x] of [3, 4, 0].entries()) {
    mouse.writer('delta/x').write(x);
    mouse.commit(10 * i);
  }
  advance();
  expect(seen).toEqual([0, 3, 4, 0]);
});

test('a writer refuses what has no value of its own, and what is no number', () => {
  const { plug, advance } = createTestInput();
  const pad = plug('Gamepad');
  expect(() => pad.writer('leftStick')).toThrow('write a part, such as "leftStick/x"');
  expect(() => pad.writer('leftStick/up')).toThrow('such as "leftStick/y"');
  expect(() => pad.writer('a').write(NaN)).toThrow('/Gamepad/buttonSouth takes a finite number, not NaN');
  pad.writer('a').write(1);
  advance();
  expect(pad.control('a').value).toBe(0);
  pad.commit();
  advance();
  expect(pad.control('a').value).toBe(1);
});

test('a lazy value is found only when it is wanted, and a recording starts with it', () => {
  const { input, plug, advance } = createTestInput();
  const mouse = plug('Mouse');
  const x = mouse.writer('position/x');
  const found = [];
  const position = new LazyVector(
    mouse,
    'position',
    ({ clientX }) => (found.push(clientX), { x: clientX, y: 0 }),
  );
  const move = (clientX) => {
    position.write({ clientX });
    mouse.commit();
    advance();
  };
  [1, 2].forEach(move);
  expect([found.length, x.wanted, x.bound]).toEqual([0, false, false]);
  const aim = rx.createAction(input, rx.vector2('<Mouse>/position'));
  move(3);
  expect([found, aim.value.x, x.bound]).toEqual([[2, 3], 3, true]);
  aim.dispose();
  move(4);
  const played = createTestInput();
  const recorder = record(input);
  advance();
  played.input.addSource(replay(recorder.stop()));
  played.advance();
  expect(played.input.devices[0].control('position/x').value).toBe(4);
});

test('after an error in a poll, the next is still called', async () => {
  const errors = unhandledErrors();
  const { input, advance } = createTestInput();
  const next = vi.fn();
  input.onPoll(() => input.scheduler.tick(0));
  input.onPoll(next);
  advance();
  expect(next).toHaveBeenCalledOnce();
  await expect.poll(() => errors).toEqual(['tick: already ticking']);
});

test('a writer is wanted while an action or the stream of all events reads its control', () => {
  const wantedAfter = (read) => {
    const { input, plug } = createTestInput();
    const pad = plug('Gamepad');
    read(input, pad);
    return pad.writer('start').wanted;
  };
  const readers = [
    () => {},
    (input) => input.control('<Gamepad>/start').subscribe().unsubscribe(),
    (input) => rx.createAction(input, rx.button('<Gamepad>/start')).disable(),
    (input) => rx.createAction(input, rx.button('<Gamepad>/start')),
    (input) => input.events$.subscribe(),
  ];
  expect(readers.map(wantedAfter)).toEqual([false, false, false, true, true]);
});

test('of two writes of one control before a commit, the later counts', () => {
  const { input, plug, advance } = createTestInput();
  const pad = plug('Gamepad');
  const values = collect(input.control('<Gamepad>/rightTrigger'));
  for (const value of [1, 0.5]) pad.writer('rightTrigger').write(value);
  pad.commit();
  advance();
  expect(values).toEqual([0, 0.5]);
});

test("a device's name keeps only what a path can hold", () => {
  expect(createTestInput().plug('Gamepad', { name: 'my pad/no-2' }).name).toBe('mypadno-2');
});
