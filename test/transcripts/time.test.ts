import * as rx from 'rx-input';
import { Subject, map } from 'rxjs';
import { mover, pinTranscripts } from './support';

pinTranscripts('clocks', 100, (dice, log) => {
  const { pick, chance, maybe, several } = dice;
  const driver$ = new Subject();
  const scheduler = new rx.FrameScheduler(maybe(0.5, driver$));
  const clocks = [];
  const subscriptions = [];
  const anyScheduler = () => pick(scheduler, ...clocks, ...clocks);
  const answering = (label, on) => (value) => {
    log(label, value, on.now(), on.frame);
    if (chance(0.25)) move();
  };
  const moves = {
    createClock: () => clocks.length < 3 && clocks.push(rx.createClock(anyScheduler())),
    speed: () => (pick(...clocks).speed = pick(0, 0, 0.3, 1, 1, 2)),
    hitStop: () => pick(...clocks).hitStop(pick(0, 5, 20, 35)),
    timer() {
      const on = anyScheduler();
      const again = pick(undefined, 0, 10);
      const work = function (left) {
        answering('ring', on)(left);
        if (left) this.schedule(left - 1, again);
      };
      subscriptions.push(on.schedule(work, pick(undefined, 0, 3, 10, 30), pick(0, 0, 2)));
    },
    frames() {
      const on = anyScheduler();
      if (chance(0.5)) subscriptions.push(on.frames$.subscribe(answering('frame', on)));
    },
    buffer() {
      const [on, button$] = [anyScheduler(), new Subject()];
      subscriptions.push(
        button$.pipe(rx.pressedInBuffer(pick(0, 1, 3), { scheduler: on })).subscribe(answering('buffer', on)),
      );
      button$.next(true);
    },
    unsubscribe: () => pick(...subscriptions)?.unsubscribe(),
  };
  const move = mover(dice, log, moves, { speed: 3, timer: 3, buffer: 2, unsubscribe: 3 });
  moves.createClock();
  let time = 0;
  for (let step = 0; step < 25; step++) {
    several(0, 2, move);
    time += pick(10, 10, 10, 0, -5, 40);
    if (driver$.observed) driver$.next(time);
    else scheduler.tick(time);
    log(
      driver$.observed,
      [scheduler, ...clocks].map((each) => [each.now(), each.frame, each.speed]),
    );
  }
});

const sinceOf = (since) =>
  since && [
    since.frame,
    since.time,
    since.frames,
    since.ms,
    since.thisFrame,
    since.within({ ms: 20 }),
    since.within({ frames: 2 }),
  ];

/** For each kind of value, the operators that take it. `other` gives a second stream of a kind. */
function operatorsFor({ pick, maybe }, other) {
  const ms = () => pick(0, 10, 20, 35);
  const accept = () => ({ accept$: maybe(0.5, other('button')) });
  const button = ({ value, since, lastPress, lastRelease, pressedThisFrame, releasedThisFrame }) => [
    value,
    [since, lastPress, lastRelease].map(sinceOf),
    pressedThisFrame,
    releasedThisFrame,
  ];
  return {
    button: [
      () => [rx.pulse(ms(), { reset$: maybe(0.6, other('button')) })],
      () => [
        rx.bufferedPress(
          other('button').pipe(map((value) => value >= 0.5)),
          pick({ ms: ms() }, { frames: pick(0, 1.5, 2) }),
        ),
      ],
      () => [pick(rx.pressedInBuffer, rx.releasedInBuffer)(pick(0, 1, 2), accept())],
      () => [pick(rx.pressedInTimeBuffer, rx.releasedInTimeBuffer)(ms(), accept())],
      () => [pick(rx.presses, rx.releases, rx.momentary)()],
      () => [rx.pressedTogether([other('button'), ...(maybe(0.3, [other('button')]) ?? [])], ms())],
      () => [rx.resolveOpposites(other('button'), maybe(0.8, 'neutral', 'last', 'first'))],
      () => [rx.repeatWhileHeld(ms(), pick(0, 10, 15))],
      () => [rx.toButton(), map(button)],
      () => [pick(rx.toggle(maybe(0.5, true)), rx.cooldown(ms()))],
      () => [pick(rx.hold, rx.quickTap, rx.slowTap)(ms())],
      () => [pick(rx.multiTap(2, { tapTime: 30, tapDelay: 30 }), rx.press(maybe(0.7, 'release', 'both')))],
    ],
    axis: [
      () => [rx.smoothAxis({ rise: maybe(0.8, 20, 50), fall: maybe(0.8, 10, 100), snap: maybe(0.5, false) })],
      () => [rx.becomes(pick('positive', 'neutral', 'negative'))],
      () => [rx.toAxis(), map((state) => ({ ...state, since: sinceOf(state.since) }))],
      () => [rx.toTwinAxes(other('axis')), map(({ value, angle, neutral }) => [value, angle, neutral])],
      () => [pick(rx.bufferedDirection(ms() / 1000), rx.perSecond(100), rx.repeatWhileHeld(20, 10))],
      () => [rx.combos({ short: [1], back: [1, -1], twice: [1, 1], long: [0, 1, -1] }, ms())],
    ],
    vector: [
      () => [rx.snapDirection(pick(4, 8), { hysteresis: maybe(0.5, 0, 20), threshold: maybe(0.5, 0, 1) })],
      () => [pick(rx.bufferedDirection(ms() / 1000), rx.perSecond(100), rx.repeatWhileHeld(20, 10))],
    ],
    touch: [
      () => [rx.pinch(other('touch'))],
      () => [rx.swipe({ minDistance: maybe(0.5, 50), maxDuration: maybe(0.7, 20, 30) })],
    ],
  };
}

pinTranscripts('operators', 300, (dice, log) => {
  const { pick, chance, several } = dice;
  const scheduler = new rx.FrameScheduler();
  const number = () => pick(0, 0, 1, 1, -1, 0.5, -0.3, 0.4);
  const values = {
    button: () => pick(true, true, false, false, 0.5, 0.4),
    axis: number,
    vector: () => ({ x: number(), y: number() }),
    touch: () => ({ x: pick(0, 40, 50), y: pick(0, 0, 40, -50), pressed: chance(0.65) }),
  };
  const feeds = [];
  const streamOf = (kind) => {
    const subject = new Subject();
    feeds.push({ subject, kind });
    return subject;
  };
  const choices = Object.entries(operatorsFor(dice, streamOf)).flatMap(([kind, makers]) =>
    makers.map((make) => ({ kind, make })),
  );
  const { kind, make } = pick(...choices);
  const source = streamOf(kind);
  log.attempt(kind, () =>
    log.follow('out', source.pipe(...make()), (value) => [value, scheduler.now(), scheduler.frame]),
  );
  for (let time = 10; time <= 400; time += 10) {
    for (const { subject, kind } of time < 320 ? several(0, 2, () => pick(feeds[0], ...feeds)) : []) {
      const value = values[kind]();
      scheduler.schedule(() => subject.next(value), pick(5, 10, 10));
    }
    if (time === 320) scheduler.schedule(() => source.complete(), 0);
    scheduler.tick(time);
  }
});
