import fc from 'fast-check';
import { button, createAction, repeatWhileHeld, smoothAxis, vector2, wasd } from 'rx-input';
import { expect, test } from 'vitest';
import { LET_GO, SEEDED, createRoom, observe, perform, randomSteps, tickUntil } from '../support/randomPlay';

function play(steps, hz) {
  const { input, scheduler } = createRoom();
  const devices = [input.addDevice('Keyboard'), input.addDevice('Gamepad')];
  const { set, log } = observe(input);
  createAction(input, button('<Keyboard>/a'))
    .pipe(repeatWhileHeld(40, 16))
    .subscribe(() => log.push([scheduler.now(), 'repeat']));
  const smooth = new Map();
  let value = 0;
  input
    .control('<Gamepad>/leftStick/x')
    .pipe(smoothAxis())
    .subscribe((next) => (value = next));
  scheduler.frames$.subscribe(({ time }) => time % 100 || smooth.set(time, value));
  let time = 0;
  for (const [wait, device, what] of [...steps, ...LET_GO]) perform(devices[device], what, (time += wait));
  tickUntil(scheduler, time + 1000, hz);
  return { set, log, smooth, value };
}

test('random input gives the same events, values and times at 30, 60 and 240 Hz', () =>
  fc.assert(
    fc.property(randomSteps, (steps) => {
      const [slow, ...others] = [30, 60, 240].map((hz) => play(steps, hz));
      for (const { log, smooth } of others) {
        expect(log).toEqual(slow.log);
        for (const [time, value] of smooth) expect(value).toBeCloseTo(slow.smooth.get(time), 9);
      }
    }),
    SEEDED,
  ));

test('everything comes to rest once it is let go', () =>
  fc.assert(
    fc.property(randomSteps, (steps) => {
      const { set, value } = play(steps, 60);
      expect(value).toBe(0);
      for (const action of set.allActions) {
        expect(action).toMatchObject({
          phase: 'waiting',
          pressed: false,
          magnitude: 0,
          value: action.name === 'move' ? { x: 0, y: 0 } : false,
        });
      }
    }),
    SEEDED,
  ));

test('a stick action reads the same whether or not anyone subscribes to it', () =>
  fc.assert(
    fc.property(randomSteps, (steps) => {
      const { input, scheduler } = createRoom();
      const devices = [input.addDevice('Keyboard'), input.addDevice('Gamepad')];
      const [polled, observed] = [0, 1].map(() =>
        createAction(input, vector2([wasd, '<Gamepad>/leftStick'])),
      );
      observed.events$.subscribe();
      const read = ({
        value,
        magnitude,
        phase,
        pressed,
        pressedThisFrame,
        releasedThisFrame,
        performedThisFrame,
        lastEvent,
      }) => [
        [value, magnitude, phase, pressed, pressedThisFrame, releasedThisFrame, performedThisFrame],
        { ...lastEvent, action: undefined, control: lastEvent?.control.path, binding: lastEvent?.binding.id },
      ];
      for (const [wait, device, what] of steps) {
        perform(devices[device], what);
        scheduler.tick(scheduler.now() + wait);
        expect(read(polled)).toEqual(read(observed));
      }
    }),
    SEEDED,
  ));
