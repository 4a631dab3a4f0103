// @vitest-environment jsdom
// The finder of lost presses: random play, under every way to drive a game, against what the player really did.
import fc from 'fast-check';
import * as rx from 'rx-input';
import { xrControllers } from 'rx-input/xr';
import { expect, test } from 'vitest';
import { unhandledErrors } from '../support';
import { xrSession } from '../support/fakeXr';
import { seeded } from '../support/seeded';
import { simulateHost, simulatePad } from '../support/simulatedHost';

const KEYS = [...'abcdefghijkl'];
const BUTTONS = ['buttonSouth', 'buttonEast', 'buttonWest', 'buttonNorth', 'leftShoulder', 'rightShoulder'];
const buttonsOn = (layout, names) => names.map((name) => [name, rx.button(`<${layout}>/${name}`)]);
const controls = rx.defineControls({
  maps: {
    play: {
      ...Object.fromEntries([...buttonsOn('Keyboard', KEYS), ...buttonsOn('Gamepad', BUTTONS)]),
      look: rx.vector2('<Mouse>/delta'),
    },
  },
});

/** A pause of this many ms is short: the game's next frame has its input. After a long one, subscribers have had it. */
const SHORT_PAUSE = 350;
const LONG_PAUSE = 1500;

const between = (min, max) => fc.integer({ min, max });
const move = (kind, more) => fc.record({ kind: fc.constant(kind), wait: between(0, 60), ...more });
const moves = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: move('key', { ms: between(1, 80) }) },
    { weight: 4, arbitrary: move('pad', { ms: fc.oneof(fc.constant(16), between(16, 80)) }) },
    { weight: 3, arbitrary: move('mouse', { count: between(1, 12) }) },
    move('stall', { ms: between(20, 1200) }),
    move('pause', { ms: fc.oneof(between(20, SHORT_PAUSE), fc.constant(LONG_PAUSE)) }),
    move('restart', { isHeld: fc.boolean() }),
    move('throw'),
  ),
  { maxLength: 12, size: 'max' },
);

/** Each starts a loop that calls `game.frame()` for each of the game's frames, and returns what stops it. */
const LOOPS = {
  frames: (game) => game.scheduler.frames$.subscribe(game.frame),
  steps: (game, { hz }) => rx.fixedSteps(game.scheduler, { hz }).subscribe(game.frame),
  animationFrames(game, { every, again }) {
    let count = 0;
    const isDue = () => count % every === 0 && !game.isPaused();
    const repeat = (work) =>
      requestAnimationFrame(function onFrame() {
        if (!game.isOver) requestAnimationFrame(onFrame);
        work();
      });
    repeat(() => {
      count++;
      if (!isDue()) return;
      game.update();
      if (again === 'after some work') game.host.stall(3);
      if (again !== 'in a second callback') game.updateAndRead();
    });
    if (again === 'in a second callback') repeat(() => isDue() && game.updateAndRead());
  },
  timer(game, { hz }) {
    game.host.at(game.host.time, function onTimer() {
      if (!game.isOver) game.host.at(game.host.time + 1000 / hz, onTimer);
      if (!game.isPaused()) game.updateAndRead();
    });
  },
  xr(game, { hz, calls, windowGoesOn }) {
    let callbacks = [];
    game.session = Object.assign(xrSession(), { requestAnimationFrame: (each) => callbacks.push(each) });
    game.host.hasFrames = windowGoesOn;
    game.host.at(game.host.time, async function onSessionFrame() {
      if (!game.isOver) game.host.at(game.host.time + 1000 / hz, onSessionFrame);
      const due = callbacks;
      callbacks = [];
      for (const callback of due) await callback();
      if (calls) game.update();
      game.frame();
    });
  },
};

const hz = fc.oneof(fc.constantFrom(20, 30, 60, 144, 360), between(20, 360));
const way = (loop, more) =>
  fc.record({
    loop: fc.constant(loop),
    displayHz: fc.constantFrom(30, 60, 144, 360),
    gameFirst: fc.boolean(),
    ...more,
  });
const yes = fc.constant(true);
const capped = { displayHz: fc.constantFrom(60, 144, 360), every: between(1, 3) };
const again = (...ways) => fc.constantFrom('at once', 'after some work', ...ways);
const WAYS = {
  frames$: way('frames'),
  'update() in animation frames': way('animationFrames', {
    ...capped,
    again: again('in a second callback'),
    isOwn: fc.boolean(),
  }),
  'update() in a timer': way('timer', { hz, isOwn: fc.boolean() }),
  'update() on a clock that is coarse against fingerprinting': way('animationFrames', {
    ...capped,
    grain: fc.constantFrom(1000 / 60, 100),
    isOwn: fc.boolean(),
  }),
  fixedSteps: way('steps', { hz, isOwn: yes }),
  'a Worker': fc.oneof(
    way('frames', { isWorker: yes }),
    way('timer', { hz, isWorker: yes, isOwn: fc.boolean() }),
    way('animationFrames', { ...capped, again: again(), isWorker: yes, isOwn: fc.boolean() }),
  ),
  'an XR session': way('xr', {
    hz: fc.constantFrom(72, 90, 120),
    calls: fc.boolean(),
    windowGoesOn: fc.boolean(),
  }),
};

function startGame(host, way) {
  const scheduler = way.isOwn ? new rx.FrameScheduler() : rx.frameScheduler;
  const seen = { frames: {}, events: {}, turned: 0 };
  let scene;
  const startScene = () => {
    // The page of a Worker's game has a loop of its own.
    const page = way.isWorker && rx.createInput({ scheduler: new rx.FrameScheduler() });
    const input = rx.createInput({
      scheduler,
      sources: page ? [rx.forwardedInput(rx.forwardInput(page))] : undefined,
    });
    const set = rx.createActions(input, controls);
    if (game.session) input.addSource(xrControllers(game.session));
    set.events$.subscribe(({ action, phase, time }) => {
      if (phase !== 'started' && action.name !== 'look') (seen.events[action.name] ??= []).push(time);
    });
    scene = { page, input, actions: set.actions.play };
  };
  const endScene = () => [scene.input, scene.page].forEach((input) => input && input.dispose());
  const game = {
    host,
    scheduler,
    seen,
    pausedUntil: 0,
    isPaused: () => game.isOver || host.time < game.pausedUntil,
    update: () => scene.input.update(),
    updateAndRead() {
      game.update();
      game.frame();
    },
    frame() {
      for (const name of [...KEYS, ...BUTTONS])
        if (scene.actions[name].pressedThisFrame) seen.frames[name] = (seen.frames[name] ?? 0) + 1;
      seen.turned += scene.actions.look.value.x;
      if (!game.afterRestart) return;
      endScene();
      startScene();
      game.afterRestart();
      game.afterRestart = undefined;
    },
    throwOnce() {
      let calls = 0;
      const nextTime = () => {
        if (++calls === 2) throw new Error('boom');
      };
      const queue = rx.addSourceQueue(scene.input, { nextTime, commitNext() {} });
      host.at(host.time + 200, () => queue.unsubscribe());
    },
    end() {
      game.isOver = true;
      loop?.unsubscribe?.();
      endScene();
    },
  };
  const startsFirst = way.gameFirst || way.loop === 'xr';
  if (!startsFirst) startScene();
  const loop = LOOPS[way.loop](game, way);
  if (startsFirst) startScene();
  requestAnimationFrame(function onPageFrame() {
    if (game.isOver || !scene.page) return;
    requestAnimationFrame(onPageFrame);
    scene.page.scheduler.tick(performance.now());
  });
  return game;
}

/** Plays the moves, each press on a control of its own, and returns what was done. */
async function play(host, pad, game, way, all) {
  const done = { taps: [], turned: 0, errors: [] };
  const [keys, buttons] = [[...KEYS], [...BUTTONS]];
  const send = (event, time) => {
    Object.defineProperty(event, 'timeStamp', { value: host.coarse(time) });
    host.at(time, () => document.body.dispatchEvent(event), true);
  };
  const tapKey = (wait, ms, isInLongPause) => {
    const name = keys.pop();
    const init = { code: `Key${name.toUpperCase()}`, bubbles: true };
    send(new KeyboardEvent('keydown', init), host.time + wait);
    send(new KeyboardEvent('keyup', init), host.time + wait + ms);
    done.taps.push({ name, ms, isInLongPause });
  };
  const canPause = way.loop === 'timer' || way.loop === 'animationFrames';
  for (const { kind, wait, ms, count, isHeld } of all) {
    await host.run(wait + 0.123);
    if (kind === 'key') tapKey(0, ms);
    else if (kind === 'pad' && buttons.length) {
      const index = buttons.length - 1;
      done.taps.push({ name: buttons.pop(), ms });
      pad.set({ [index]: 1 });
      await host.run(ms);
      pad.set({ [index]: 0 });
    } else if (kind === 'mouse') {
      for (let i = 0; i < count; i++) {
        const event = new PointerEvent('pointermove', { pointerType: 'mouse', bubbles: true });
        send(Object.defineProperty(event, 'movementX', { value: 3 }), host.time + i * 8);
        done.turned += 3;
      }
    } else if (kind === 'stall') {
      // No page can read a pad while it is busy, but a key's events wait.
      await host.run(20);
      tapKey(ms / 3, 5);
      host.stall(ms);
      await host.run(60);
    } else if (kind === 'pause' && canPause) {
      const isLong = ms === LONG_PAUSE;
      await host.run(200);
      game.pausedUntil = host.time + ms;
      tapKey(ms / 2, 5, isLong && !way.isOwn);
      await host.run(ms + 60);
    } else if (kind === 'throw') {
      done.errors.push('boom');
      game.throwOnce();
      await host.run(60);
    } else if (kind === 'restart') {
      // A Worker that takes over is told of what is held, as a press.
      const index = isHeld && !way.isWorker ? buttons.length - 1 : -1;
      if (index >= 0) {
        done.taps.push({ name: buttons.pop() });
        pad.set({ [index]: 1 });
      }
      await host.run(400);
      game.afterRestart = () => tapKey(1, 5);
      await host.run(200);
      if (index >= 0) pad.set({ [index]: 0 });
    }
  }
  await host.run(500);
  return done;
}

test.each(Object.entries(WAYS))(
  'under %s each press is in one frame, and all movement arrives',
  async (_, ways) => {
    const errors = unhandledErrors();
    const property = fc.asyncProperty(ways, moves, async (way, all) => {
      const host = simulateHost(way);
      const pad = simulatePad(host);
      const game = startGame(host, way);
      let done;
      try {
        await host.run(200);
        done = await play(host, pad, game, way, all);
      } finally {
        game.end();
        await host.end();
      }
      const { frames, events, turned } = game.seen;
      const heardErrors = errors.splice(0);
      const inFrames = done.taps.filter(({ isInLongPause }) => !isInLongPause);
      expect(frames).toEqual(Object.fromEntries(inFrames.map(({ name }) => [name, 1])));
      expect([turned, heardErrors]).toEqual([done.turned, done.errors]);
      for (const { name, ms } of done.taps) {
        expect(events[name], name).toHaveLength(2);
        const [down, up] = events[name];
        // A pad has one timestamp for all that changes between two reads. A Worker may get a message after its frame.
        const slack = BUTTONS.includes(name) ? 12 : 0.5;
        if (ms && !way.grain && !way.isWorker)
          expect(Math.abs(up - down - ms), `the length of ${name}`).toBeLessThan(slack);
      }
    });
    await fc.assert(property, seeded(25));
  },
);
