import fc from 'fast-check';
import { BehaviorSubject, NEVER, Subject, map, of, withLatestFrom } from 'rxjs';
import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, phases, withActions } from '../support';
import { seeded } from '../support/seeded';

const RIGHT = { x: 1, y: 0 };
const REST = { x: 0, y: 0 };
const game = () =>
  withActions({
    jump: rx.button('<Gamepad>/buttonSouth'),
    shot: rx.button('<Gamepad>/buttonSouth', { interactions: [rx.quickTap()] }),
    move: rx.vector2('<Gamepad>/leftStick'),
  });

describe.each([
  ['completes', (held) => held.complete(), []],
  ['fails', (held) => held.error(new Error('broke')), ['broke']],
  ['fails with an event', (held) => held.error({ code: 1006 }), ['A stream that feeds Gamepad has failed']],
  [
    'emits a bad value',
    (held) => held.next('yes'),
    ['/Gamepad/buttonSouth takes a finite number, not "yes"'],
  ],
])('when a stream %s', (_, end, messages) => {
  test('its control alone goes to rest, and no tap performs', () => {
    const { input, pad, jump, shot, move, advance } = game();
    const held = new BehaviorSubject(true);
    const [errors, taps] = [collect(input.errors$, ({ message }) => message), phases(shot)];
    rx.feedDevice(pad, { buttonSouth: held, leftStick: new BehaviorSubject(RIGHT) });
    advance();
    expect(jump.value).toBe(true);
    end(held);
    advance();
    expect([jump.value, move.value, errors]).toEqual([false, RIGHT, messages]);
    expect(taps).toEqual(['started tap', 'canceled tap']);
  });
});

test('a loss of focus in the input that feeds it is no release', () => {
  const { input, pad, keyboard, shot, step, advance } = game();
  const taps = phases(shot);
  rx.feedDevice(pad, { buttonSouth: input.control('<Keyboard>/q') });
  step(keyboard, { q: 1 });
  keyboard.cancel();
  advance();
  expect(taps).toEqual(['started tap', 'canceled tap']);
});

test('a stream goes on after a bad value', () => {
  const { pad, move, advance } = game();
  const stick = new Subject();
  rx.feedDevice(pad, { leftStick: stick });
  for (const value of [null, { x: NaN, y: 0 }, RIGHT]) stick.next(value);
  advance();
  expect(move.value).toEqual(RIGHT);
});

test('unsubscribing puts every control to rest, and leaves the streams', () => {
  const { pad, jump, move, advance } = game();
  const [held, stick] = [new BehaviorSubject(true), new BehaviorSubject(RIGHT)];
  const feed = rx.feedDevice(pad, { buttonSouth: held, leftStick: stick });
  advance();
  feed.unsubscribe();
  advance();
  expect([jump.value, move.value, held.observed, stick.observed]).toEqual([false, REST, false, false]);
});

test('it ends with its input, and subscribes to nothing after that', () => {
  const { input, pad } = game();
  const [held, connected$] = [new BehaviorSubject(true), new Subject()];
  const feed = rx.feedDevice(pad, { buttonSouth: held }, { connected$ });
  input.dispose();
  expect([feed.closed, rx.feedDevice(pad, { buttonSouth: held }).closed]).toEqual([true, true]);
  expect([held.observed, connected$.observed]).toEqual([false, false]);
});

test('the last position and the last movement of a stream that ends are kept', () => {
  const { input, plug, advance } = createTestInput();
  const mouse = plug('Mouse');
  const moves = collect(input.control('<Mouse>/delta'));
  rx.feedDevice(mouse, { position: of({ x: 3, y: 4 }), delta: of(RIGHT, RIGHT) });
  advance();
  expect([mouse.control('position').value, moves]).toEqual([{ x: 3, y: 4 }, [REST, { x: 2, y: 0 }]]);
});

test('the press of a message finds the stick of that message', () => {
  const { pad, jump, move, advance } = game();
  const messages = new Subject();
  const seen = collect(jump.performed$.pipe(withLatestFrom(move)), ([, direction]) => direction);
  rx.feedDevice(pad, {
    buttonSouth: messages.pipe(map(({ jumps }) => jumps)),
    leftStick: messages.pipe(map(({ stick }) => stick)),
  });
  messages.next({ jumps: true, stick: RIGHT });
  advance();
  expect(seen).toEqual([RIGHT]);
});

test('a release from within a tick does not overtake a press that came between ticks', () => {
  const ticks = new Subject();
  let now = 0;
  const scheduler = new rx.FrameScheduler(undefined, { frames$: ticks, now: () => now });
  const input = rx.createInput({ scheduler, sources: [] });
  const pad = input.addDevice('Gamepad');
  const held = new Subject();
  rx.feedDevice(pad, { buttonSouth: held });
  scheduler.schedule(() => held.next(false), 5);
  now = 10;
  held.next(true);
  ticks.next(16);
  expect(pad.control('buttonSouth').value).toBe(0);
});

test.each([
  [{ buttonSouth: new Subject(), butonEast: NEVER }, '<Gamepad> has no control "butonEast"'],
  [
    { buttonSouth: new Subject(), buttonEast: true },
    'feedDevice: buttonEast must be an observable, not true.',
  ],
])('a wrong control or stream throws, and nothing is subscribed to', (streams, message) => {
  expect(() => rx.feedDevice(game().pad, streams)).toThrow(message);
  expect(streams.buttonSouth.observed).toBe(false);
});

test('a device whose connected$ fails is lost', () => {
  const { input, pad } = game();
  const connected$ = new Subject();
  const errors = collect(input.errors$, ({ message }) => message);
  rx.feedDevice(pad, {}, { connected$ });
  connected$.error(new Error('broke'));
  expect([pad.connected, errors]).toEqual([false, ['broke']]);
});

test('under any order of messages, drops and ticks, its player has each press of a live socket, and nothing stuck', () => {
  const steps = fc.array(fc.constantFrom('press', 'release', 'drop', 'open', 'tick'), {
    maxLength: 30,
    size: 'max',
  });
  const controls = rx.defineControls({ maps: { play: { jump: rx.button('<Gamepad>/buttonSouth') } } });
  const property = fc.property(steps, (script) => {
    const { input, plug, advance } = createTestInput();
    const pad = plug('Gamepad');
    const player = rx.createPlayers(input, controls).add({ devices: [pad] });
    const { jump } = player.actions.play;
    const [held, connected$] = [new Subject(), new Subject()];
    const counts = [jump.performed$, player.deviceLost$, player.deviceRegained$].map((each) => collect(each));
    const model = { isOpen: true, isHeld: false, presses: 0, losses: 0, returns: 0 };
    rx.feedDevice(pad, { buttonSouth: held }, { connected$ });
    for (const step of [...script, 'tick']) {
      if (step === 'tick') {
        advance();
        expect([jump.value, player.devices.length > 0]).toEqual([model.isHeld, model.isOpen]);
      } else if (step === 'press' || step === 'release') {
        held.next(step === 'press');
        if (step === 'press' && model.isOpen && !model.isHeld) model.presses++;
        model.isHeld = step === 'press' && model.isOpen;
      } else {
        connected$.next(step === 'open');
        if (model.isOpen !== (step === 'open')) model[model.isOpen ? 'losses' : 'returns']++;
        model.isOpen = step === 'open';
        model.isHeld &&= model.isOpen;
      }
    }
    expect(counts.map(({ length }) => length)).toEqual([model.presses, model.losses, model.returns]);
  });
  fc.assert(property, seeded(200));
});
