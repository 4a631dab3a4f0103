import fc from 'fast-check';
import * as rx from 'rx-input';

export const SEEDED = { seed: 20261221, numRuns: 60 };

const keys = ['<Keyboard>/space', '<Gamepad>/rightTrigger'];

/** Every kind of time-based behaviour. */
export const timedControls = rx.defineControls({
  maps: {
    play: {
      move: rx.vector2([rx.wasd, '<Gamepad>/leftStick']).pipe(rx.bufferedDirection(0.08)),
      flash: rx.button(keys).pipe(rx.pulse(70)),
      early: rx.button(keys).pipe(rx.pressedInTimeBuffer(48)),
      late: rx.button(keys).pipe(rx.releasedInTimeBuffer(48)),
      slow: rx.button(keys).pipe(rx.cooldown(90)),
      charge: rx.button(keys, { interactions: [rx.quickTap(32), rx.hold(96)] }),
      roll: rx.button('<Keyboard>/w', {
        interactions: [rx.multiTap(2, { tapTime: 64, tapDelay: 80 }), rx.slowTap(100)],
      }),
    },
  },
});

const analog = fc.oneof(fc.constantFrom(0, 0, 1), fc.double({ min: 0, max: 1, noNaN: true }));
const signed = fc.oneof(fc.constant(0), fc.double({ min: -1, max: 1, noNaN: true }));

/** Steps as `[ms to wait, device, values or a method's name]`. Multiples of 16 make ties with frames and deadlines. */
export const randomSteps = fc.array(
  fc
    .tuple(
      fc.oneof(fc.constantFrom(0, 16, 32, 48, 96), fc.double({ min: 0, max: 120, noNaN: true })),
      fc.oneof(
        {
          weight: 5,
          arbitrary: fc.tuple(
            fc.constant(0),
            fc.dictionary(fc.constantFrom('w', 'a', 's', 'space'), fc.constantFrom(0, 1), { minKeys: 1 }),
          ),
        },
        {
          weight: 3,
          arbitrary: fc.tuple(
            fc.constant(1),
            fc.record({ rightTrigger: analog, leftStick: fc.record({ x: signed, y: signed }) }),
          ),
        },
        {
          weight: 1,
          arbitrary: fc.tuple(
            fc.constantFrom(0, 1),
            fc.constantFrom('cancel', 'disconnect', 'reconnect', 'reconnect'),
          ),
        },
      ),
    )
    .map(([wait, step]) => [wait, ...step]),
  { maxLength: 40, size: 'max' },
);

export const LET_GO = [
  [5, 0, { w: 0, a: 0, s: 0, space: 0 }],
  [0, 1, { rightTrigger: 0, leftStick: { x: 0, y: 0 } }],
];

export function perform(device, what, time) {
  if (typeof what === 'string') device[what](time);
  else device.set(what, time);
}

/** All values, events and device changes of an input, with their times. */
export function observe(input, controls = timedControls, stamp = () => input.scheduler.now()) {
  const set = rx.createActions(input, controls);
  const log = [];
  for (const action of set.allActions) action.subscribe((value) => log.push([stamp(), action.name, value]));
  set.events$.subscribe(({ action, phase, interaction, value, control }) =>
    log.push([stamp(), action.name, phase, interaction, value, control.path]),
  );
  input.deviceChanges$.subscribe(({ type, device }) => log.push([stamp(), type, device.name]));
  return { set, log };
}

export function createRoom(sources = []) {
  const scheduler = new rx.FrameScheduler();
  return { scheduler, input: rx.createInput({ scheduler, sources }) };
}

export function tickUntil(scheduler, end, hz) {
  for (let frame = 1; scheduler.now() < end; frame++) scheduler.tick(Math.min(end, (frame * 1000) / hz));
}
