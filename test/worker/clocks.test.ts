import { afterEach, expect, test, vi } from 'vitest';

const HOUR = 3_600_000;

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/**
 * A page and a worker, each with its own copy of the library and its own clock. Time passes only by `wait`, and messages
 * arrive only by `read`. The worker has started 1000 ms after the page, and its `timeOrigin` is wrong by `error`.
 */
async function connect(error = 0) {
  const world = { date: 1.8e12 };
  const page = { time: 5000, timeOrigin: world.date - 5000, inbox: [] };
  const worker = { time: 4000, timeOrigin: world.date - 4000 + error, inbox: [] };
  for (const [thread, other] of [
    [page, worker],
    [worker, page],
  ]) {
    vi.resetModules();
    thread.rx = await import('rx-input');
    thread.port = { start() {}, close() {}, postMessage: (data) => other.inbox.push(data) };
  }
  vi.spyOn(Date, 'now').mockImplementation(() => world.date);
  vi.stubGlobal(
    'MessageChannel',
    class {
      port1 = page.port;
      port2 = worker.port;
    },
  );
  const on = (thread, work) => {
    vi.stubGlobal('performance', { now: () => thread.time, timeOrigin: thread.timeOrigin });
    const result = work(thread.rx);
    vi.unstubAllGlobals();
    return result;
  };
  const read = (thread) =>
    on(thread, () => thread.inbox.splice(0).forEach((data) => thread.port.onmessage({ data })));
  const start = (rx, sources) => rx.createBareInput({ scheduler: new rx.FrameScheduler(), sources });

  const pageInput = start(page.rx, []);
  const keyboard = pageInput.addDevice('Keyboard');
  const port = page.rx.forwardInput(pageInput);
  const input = on(worker, (rx) => start(rx, [rx.forwardedInput(port)]));
  const events = [];
  const tick = () => on(worker, () => input.scheduler.tick(worker.time));
  read(page);
  read(worker);
  tick();
  input.events$.subscribe(
    ({ control, value, time }) =>
      control.name === 'space' && events.push([value, Math.round(time - worker.time)]),
  );
  return {
    world,
    page,
    worker,
    wait(ms) {
      world.date += ms;
      page.time += ms;
      worker.time += ms;
    },
    set: (value) => on(page, () => keyboard.set('space', value, page.time)),
    read: () => read(worker),
    /** Gives the values of Space, each with its time from now. */
    tick: () => (read(worker), tick(), events.splice(0)),
  };
}

/** A press of 30 ms, which a busy worker reads 200 ms after its end. */
function tap({ wait, set, tick }) {
  wait(10);
  set(1);
  wait(30);
  set(0);
  wait(200);
  return tick();
}

/** `Date.now()` is whole, so an offset that comes from it may be half a ms out. */
const TAP = [
  [1, expect.toBeOneOf([-230, -229])],
  [0, expect.toBeOneOf([-200, -199])],
];

test.each([0, HOUR, 50, -50, -HOUR])(
  'a press keeps its times in a worker whose time origin is out by %d ms',
  async (error) => {
    expect(tap(await connect(error))).toEqual(TAP);
  },
);

test.each([
  ['neither clock', []],
  ["the page's clock", ['page']],
  ["the worker's clock", ['worker']],
  ['both clocks', ['page', 'worker']],
])('a press keeps its times after a sleep through which %s ran', async (_, running) => {
  const game = await connect();
  tap(game);
  game.world.date += HOUR;
  for (const name of running) game[name].time += HOUR;
  expect(tap(game)).toEqual(TAP);
});

test.each([HOUR, -HOUR])(
  'if the date moves by %d ms while a release waits, the key still comes up in that tick',
  async (ms) => {
    const game = await connect();
    game.wait(10);
    game.set(1);
    game.read();
    game.wait(30);
    game.set(0);
    game.world.date += ms;
    expect(game.tick().map(([value]) => value)).toEqual([1, 0]);
    expect(tap(game)).toEqual(TAP);
  },
);
