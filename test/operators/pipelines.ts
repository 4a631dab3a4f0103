import fc from 'fast-check';
import { NEVER, Subject, map, merge, tap } from 'rxjs';
import * as rx from 'rx-input';
import { charges, chordOrSingle, keepDiagonal } from './ownOperators';

// Random pipelines of the operators, and a game to run them in.

const phases = (interaction) => (source$) =>
  source$.pipe(
    interaction,
    map(({ phase }) => phase === 'performed'),
  );
const toNumber = map(Number);

/** Each takes a button and gives a button. `other$` is its second stream. */
export const TIME_STAGES = {
  pulse: (ms) => [rx.pulse(ms)],
  pulseWithReset: (ms, other$) => [rx.pulse(ms, { reset$: other$.pipe(rx.presses()) })],
  cooldown: (ms) => [rx.cooldown(ms)],
  toggle: () => [rx.toggle()],
  pressedInTimeBuffer: (ms, other$) => [rx.pressedInTimeBuffer(ms, { accept$: other$.pipe(rx.presses()) })],
  releasedInTimeBuffer: (ms) => [rx.releasedInTimeBuffer(ms)],
  bufferedPress: (ms, other$) => [rx.bufferedPress(other$, { ms }), rx.momentary()],
  pressedTogether: (ms, other$) => [rx.pressedTogether([other$], ms)],
  resolveOpposites: (_, other$) => [rx.resolveOpposites(other$, 'last'), map((side) => side < 0)],
  mergeButtons: () => [(source$) => rx.mergeButtons(source$, NEVER)],
  keepDiagonal: (ms) => [map((down) => ({ x: 1, y: Number(down) })), keepDiagonal(ms), map(({ y }) => y > 0)],
  charges: (ms, other$) => [charges(2, ms, other$.pipe(rx.presses())), map((left) => left === 1)],
  repeatWhileHeld: (ms) => [rx.repeatWhileHeld(ms, ms), rx.momentary()],
  bufferedDirection: (ms) => [toNumber, rx.bufferedDirection(ms / 1000), map(Boolean)],
  combos: (ms) => [rx.combos({ tap: [true, false] }, ms), rx.momentary()],
  hold: (ms) => [phases(rx.hold(ms))],
  quickTap: (ms) => [phases(rx.quickTap(ms))],
  slowTap: (ms) => [phases(rx.slowTap(ms))],
  multiTap: (ms) => [phases(rx.multiTap(2, { tapTime: ms, tapDelay: ms }))],
  toButton: (ms) => [rx.toButton(), map(({ lastPress }) => !!lastPress?.within({ ms }))],
  toTwinAxes: (ms, other$) => [
    toNumber,
    rx.toTwinAxes(other$.pipe(toNumber)),
    map(({ x }) => x.since.ms >= ms),
  ],
  swipe: (ms) => [
    map((pressed) => ({ pressed, x: pressed ? 0 : 100, y: 0 })),
    rx.swipe({ maxDuration: ms }),
    rx.momentary(),
  ],
};

/** These count frames, so the frame rate may change what they give. A pause may not. */
export const FRAME_STAGES = {
  pressedInBuffer: (ms) => [rx.pressedInBuffer(ms / 10)],
  releasedInBuffer: (ms) => [rx.releasedInBuffer(ms / 10)],
  smoothAxis: (ms) => [toNumber, rx.smoothAxis({ rise: 1000 / ms }), map((value) => value > 0.55)],
  perSecond: () => [toNumber, rx.perSecond(100), map((value) => value > 0.55)],
  chordOrSingle: (ms, other$) => [chordOrSingle(other$, ms / 10), rx.momentary()],
  framesSince: (ms) => [rx.toButton(), map(({ lastPress }) => !!lastPress?.within({ frames: ms / 10 }))],
};

/** A clocked action, one on real time, a raw control, and a Subject that emits between ticks. */
const STREAMS = ['clocked', 'menu', 'raw', 'subject'];
const KEYS = { clocked: 'a', menu: 'b', raw: 'c' };
const anyStream = fc.constantFrom(...STREAMS);
const tens = (min, max) => fc.integer({ min, max }).map((count) => count * 10);

export function pipelines(stages) {
  const stage = fc.record({ name: fc.constantFrom(...stages), ms: tens(1, 12), other: anyStream });
  return fc.record({
    merged: fc.shuffledSubarray(STREAMS).filter((names) => names.includes('clocked')),
    stages: fc.array(stage, { minLength: 1, maxLength: 3 }),
    /** Game time has fallen behind real time by this much before the pipeline is subscribed to. */
    earlierPause: tens(0, 50),
    steps: fc.array(fc.record({ wait: tens(1, 6), flips: anyStream, pause: tens(0, 30) }), { maxLength: 16 }),
  });
}

/**
 * What comes out of a pipeline, with its game times. Each step waits, flips one stream, and with `pauses` pauses the
 * clock 10 ms later. There is a tick every `frameTime` ms, and at each step.
 */
export function runPipeline({ merged, stages, earlierPause, steps }, { frameTime, pauses }) {
  const scheduler = new rx.FrameScheduler();
  const input = rx.createInput({ scheduler, sources: [] });
  const keyboard = input.addDevice('Keyboard');
  const clock = rx.createClock(scheduler);
  const subject = new Subject();
  const streams = {
    clocked: rx.createAction(input, rx.button('<Keyboard>/a'), { clock }),
    menu: rx.createAction(input, rx.button('<Keyboard>/b')),
    raw: input.control('<Keyboard>/c').pipe(map(Boolean)),
    subject,
  };
  const advance = (ms) => {
    const end = scheduler.now() + ms;
    while (scheduler.now() < end) scheduler.tick(Math.min(end, scheduler.now() + frameTime));
  };
  const pause = (ms) => {
    if (!pauses) return;
    clock.speed = 0;
    advance(ms);
    clock.speed = 1;
  };
  pause(earlierPause);

  const log = [];
  // Until the clock has fed it, an operator is on real time. A stage that has been fed feeds the next with what it emits.
  let fedStages = merged[0] === 'clocked' ? 1 : 0;
  const operators = stages.flatMap(({ name, ms, other }, index) => [
    ...(TIME_STAGES[name] ?? FRAME_STAGES[name])(ms, streams[other]),
    tap(() => fedStages === index + 1 && fedStages++),
  ]);
  merge(...merged.map((name) => streams[name]))
    .pipe(...operators)
    .subscribe({ next: (value) => log.push(`${clock.now()} ${value}`), error: (error) => log.push(error) });

  fedStages ||= 1;
  const held = {};
  for (const step of steps) {
    const { wait, flips } = step;
    held[flips] = !held[flips];
    if (flips !== 'subject') keyboard.set(KEYS[flips], Number(held[flips]), scheduler.now() + wait);
    advance(wait);
    if (flips === 'subject') subject.next(held[flips]);
    advance(10);
    if (fedStages >= stages.length) pause(step.pause);
  }
  advance(400);
  input.dispose();
  return log;
}
