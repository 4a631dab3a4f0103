import fc from 'fast-check';
import { Subject, defer, finalize } from 'rxjs';
import {
  FrameScheduler,
  button,
  createInput,
  createPlayers,
  defineControls,
  hold,
  pulse,
  vector2,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test, vi } from 'vitest';
import { collect } from '../support';
import { SEEDED } from '../support/randomPlay';

let livePipes = 0;
const counted = (source$) => defer(() => (livePipes++, source$.pipe(finalize(() => livePipes--))));
const controls = defineControls({
  maps: {
    play: {
      jump: button('<Gamepad>/a').pipe(pulse(50), counted),
      charge: button('<Gamepad>/a', { interactions: [hold(40)] }),
      move: vector2('<Gamepad>/dpad'),
    },
    menu: { back: button('<Gamepad>/a') },
  },
  schemes: { pad: ['<Gamepad>'] },
});

const commands = fc.array(
  fc.tuple(
    fc.constantFrom(
      'press',
      'press',
      'release',
      'steer',
      'plug',
      'unplug',
      'leave',
      'switch',
      'leaveOnPress',
    ),
    fc.nat(3),
  ),
  { maxLength: 80, size: 'max' },
);

test('under random joins, leaves, plugs, presses and switches, the players match a model and hear only their own pad', () =>
  fc.assert(
    fc.property(commands, (steps) => {
      const { input, plug, advance } = createTestInput();
      const players = createPlayers(input, controls, { join: 'button', max: 3 });
      const pads = [0, 1, 2, 3].map(() => ({
        device: plug('Gamepad'),
        plugged: true,
        held: new Set(),
        index: undefined,
        doomed: false,
      }));
      const strangers = [];
      const folded = new Map();
      players.users.changes$.subscribe(({ type, user, device }) => {
        if (type === 'added') folded.set(user, []);
        if (type === 'removed') folded.delete(user);
        if (type === 'devicePaired') folded.get(user).push(device);
        if (type === 'deviceUnpaired')
          folded.set(
            user,
            folded.get(user).filter((other) => other !== device),
          );
      });
      // Each list as it read when it was emitted.
      const lists = [players.all$, players.users.all$, input.devices$].map((list$) =>
        collect(list$, JSON.stringify),
      );
      players.joined$.subscribe((player) => {
        const pad = pads.find(({ device }) => device === player.devices[0]);
        player.events$.subscribe(({ control, phase }) => {
          if (control.device !== pad.device) strangers.push(control.path);
          if (pad.doomed && phase === 'started') {
            Object.assign(pad, { doomed: false, index: undefined });
            player.leave();
          }
        });
      });

      for (const [command, which] of steps) {
        const pad = pads[which];
        const player = players.byIndex(pad.index);
        const control = { press: 'a', steer: 'dpad/up' }[command];
        if (control) {
          const free = [0, 1, 2].find((index) => !pads.some((other) => other.index === index));
          if (pad.plugged && !pad.held.has(control)) pad.index ??= free;
          if (pad.plugged) pad.held.add(control);
          pad.device.press(control);
        }
        if (command === 'release') pad.device.set({ a: 0, 'dpad/up': 0 });
        if (command === 'release' || command === 'unplug') pad.held.clear();
        if (command.endsWith('plug')) {
          pad.plugged = command === 'plug';
          pad.device[pad.plugged ? 'reconnect' : 'disconnect']();
        }
        if (command === 'switch') player?.switchMap(player.map === 'play' ? 'menu' : 'play');
        if (command === 'leaveOnPress') pad.doomed = true;
        if (command === 'leave') [pad.index] = [player?.leave()];
        advance();

        const expected = pads.filter(({ index }) => index !== undefined).sort((a, b) => a.index - b.index);
        expect(players.all.map(({ index, devices }) => [index, devices.map(({ name }) => name)])).toEqual(
          expected.map(({ index, device, plugged }) => [index, plugged ? [device.name] : []]),
        );
        expect([...folded].map(([{ id }, devices]) => [id, devices.length])).toEqual(
          players.users.all.map(({ id, devices }) => [id, devices.length]),
        );
        const [ofPlayers, ...others] = lists.map((list) => list.at(-1));
        expect(JSON.parse(ofPlayers).map(({ index }) => index)).toEqual(expected.map(({ index }) => index));
        expect(others).toEqual([players.users.all, input.devices].map((list) => JSON.stringify(list)));
      }

      for (const { device } of pads) device.set({ a: 0, 'dpad/up': 0 });
      advance({ ms: 100 });
      expect(strangers).toEqual([]);
      expect(
        players.all
          .flatMap(({ allActions }) => allActions)
          .filter(
            ({ magnitude, value, phase }) => magnitude || value === true || /started|performed/.test(phase),
          ),
      ).toEqual([]);
      input.dispose();
    }),
    SEEDED,
  ));

function subjectBehind(stream$) {
  const subscribe = vi.spyOn(Subject.prototype, 'subscribe');
  stream$.subscribe().unsubscribe();
  const [subject] = subscribe.mock.contexts;
  subscribe.mockRestore();
  return subject;
}

test('10,000 joins and leaves leave no subscription, listener or timer behind', () => {
  const driver = new Subject();
  const scheduler = new FrameScheduler(driver);
  const input = createInput({ scheduler });
  const pad = input.addDevice('Gamepad');
  const players = createPlayers(input, controls, { join: 'button' });
  const timers = vi.spyOn(scheduler.timeline, 'at');
  const leftovers = () => [
    livePipes,
    subjectBehind(input.deviceChanges$).observers.length,
    subjectBehind(players.users.changes$).observers.length,
    pad.watches.flat().length,
    input.dispatcher.filters.all.length,
  ];
  const before = leftovers();
  for (let i = 0; i < 10_000; i++) {
    pad.release('a');
    pad.press('a');
    driver.next(i);
    players.all[0].leave();
  }
  expect(leftovers()).toEqual(before);
  expect(timers.mock.results.map(({ value }) => value.closed)).toEqual(Array(20_000).fill(true));
  input.dispose();
  expect(driver.observed).toBe(false);
});
