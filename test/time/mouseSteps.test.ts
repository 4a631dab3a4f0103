import { Subject } from 'rxjs';
import { FrameScheduler, button, createAction, createInput, fixedSteps, mouse, vector2 } from 'rx-input';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { collect } from '../support';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

// Each loop calls `onStep` after a step, and gives the function that runs a frame.
const fixed = (hz) => (input, onStep) => {
  const driver$ = new Subject();
  fixedSteps(input.scheduler, { hz, driver$ }).subscribe(onStep);
  return () => driver$.next();
};
const accumulator = (hz) => (input, onStep) => {
  let time = performance.now();
  return () => {
    while (time + 1000 / hz <= performance.now()) {
      time += 1000 / hz;
      input.scheduler.tick(time);
      onStep();
    }
  };
};
const eachFrame = (input, onStep) => {
  input.scheduler.frames$.subscribe(onStep);
  return () => input.scheduler.tick(performance.now());
};
const updateEvery = (frames) => (input, onStep) => {
  let frame = 0;
  return () => {
    if (frame++ % frames) return;
    input.update();
    onStep();
  };
};

/**
 * A mouse that moves right by a pixel a ms, and a browser that merges its reports into one event before each frame.
 * `partsOf` gives the coalesced events for these reports.
 */
function game(
  loop,
  { fps = 60, reportMs = 1, path = 'delta', partsOf = (reports) => reports, ...options } = {},
) {
  const window = Object.assign(new EventTarget(), { document: new EventTarget(), navigator: {} });
  vi.stubGlobal('window', window);
  const input = createInput({ scheduler: new FrameScheduler(), sources: [mouse(options)] });
  const look = createAction(input, vector2(`<Mouse>/${path}`));
  const steps = [];
  const runFrame = loop(input, () => steps.push(look.value));
  const getCoalescedEvents = vi.fn();
  const origin = performance.now();
  let frames = 0;
  let reported = 0;
  let moved = 0;

  const send = (type, fields) => {
    const event = new Event(type);
    for (const [name, value] of Object.entries({ pointerType: 'mouse', buttons: 0, button: -1, ...fields }))
      Object.defineProperty(event, name, { value });
    window.dispatchEvent(event);
  };
  /** `stepOf` gives the movement of a frame's nth report. */
  const frame = ({ stepOf = () => reportMs, ...fields } = {}) => {
    frames++;
    const now = Math.floor((frames * 1000) / fps);
    vi.advanceTimersByTime(origin + now - performance.now());
    const reports = [];
    for (; reported + reportMs <= now; reported += reportMs) {
      const step = stepOf(reports.length);
      reports.push({ timeStamp: origin + reported + reportMs, movementX: step, movementY: -2 * step });
    }
    const movementX = sum(reports.map((report) => report.movementX));
    moved += movementX;
    getCoalescedEvents.mockImplementation(() => partsOf(reports));
    const merged = { timeStamp: origin + reported, movementX, movementY: -2 * movementX, clientX: moved };
    send('pointermove', { ...merged, getCoalescedEvents, ...fields });
    runFrame();
  };
  const play = (count, fields) => {
    for (let i = 0; i < count; i++) frame(fields);
  };
  /** Lets the rest of the movement arrive, and gives all that the steps have got. */
  const total = () => {
    vi.advanceTimersByTime(100);
    runFrame();
    return { x: sum(steps.map(({ x }) => x)), y: sum(steps.map(({ y }) => y)) };
  };
  /** The least and the most that a step turns in a second of steady play. */
  const turns = () => {
    play(10);
    const before = steps.length;
    getCoalescedEvents.mockClear();
    play(fps);
    const xs = steps.slice(before).map(({ x }) => x);
    return [Math.min(...xs), Math.max(...xs)];
  };
  const sent = () => ({ x: moved, y: 2 * moved });
  return { input, window, steps, send, frame, play, turns, total, sent, getCoalescedEvents };
}

describe('steps that are shorter than a frame', () => {
  test.each([
    ['fixedSteps at 100 Hz and 60 fps', fixed(100), {}, [10, 10]],
    ['an accumulator at 100 Hz and 60 fps', accumulator(100), {}, [10, 10]],
    ['fixedSteps at 60 Hz and 30 fps', fixed(60), { fps: 30 }, [16, 17]],
    ['fixedSteps at 250 Hz and 60 fps', fixed(250), {}, [4, 4]],
    ['fixedSteps at 125 Hz, with a mouse of 125 Hz', fixed(125), { reportMs: 8 }, [8, 8]],
  ])('share a steady mouse evenly: %s', (_, loop, options, range) => {
    const { turns, total, sent } = game(loop, options);
    expect(turns()).toEqual(range);
    expect(total()).toEqual(sent());
  });

  test('get the movement that was made in their own time', () => {
    const { play, frame, steps } = game(fixed(100));
    play(6, { stepOf: () => 0 });
    steps.length = 0;
    frame({ stepOf: (index) => (index < 10 ? 3 : 1) });
    frame({ stepOf: () => 0 });
    expect(steps.map(({ x }) => x)).toEqual([30, 6, 0]);
  });

  test('share it evenly where the coalesced events have no movement', () => {
    const partsOf = (reports) => reports.map(({ timeStamp }) => ({ timeStamp, movementX: 0, movementY: 0 }));
    expect(game(fixed(100), { partsOf }).turns()).toEqual([10, 10]);
  });

  const round = (part) => ({ ...part, movementX: Math.round(part.movementX) });
  test.each([
    ['the method is missing', undefined, { getCoalescedEvents: undefined }],
    ['the list is empty', () => []],
    ['their movement is rounded', (reports) => reports.map(round)],
    ['they have no fields', (reports) => reports.map(() => ({}))],
    ['their stamps run backwards', (reports) => [...reports].reverse()],
    [
      'they are stamped after their parent',
      (reports) => reports.map((each) => ({ ...each, timeStamp: 1e9 })),
    ],
  ])("get exactly the events' own movement in all, if %s", (_, partsOf, fields) => {
    const { play, total, sent } = game(fixed(100), { partsOf });
    play(30, { stepOf: () => 0.75, ...fields });
    expect(total()).toEqual(sent());
  });

  test('get no movement before a press that came before it, whatever its stamps say', () => {
    const { input, play, send, frame, steps } = game(fixed(100));
    play(6, { stepOf: () => 0 });
    steps.length = 0;
    const target = { localName: 'canvas' };
    send('pointerdown', {
      timeStamp: performance.now() + 12,
      button: 0,
      buttons: 1,
      target,
      composedPath: () => [],
    });
    frame({ buttons: 1 });
    frame({ buttons: 1, stepOf: () => 0 });
    expect(steps.map(({ x }) => x)).toEqual([0, 16, 0]);
    expect(input.devices[0].control('leftButton').value).toBe(1);
  });

  test("hear a move's button and position at the time of the event itself", () => {
    const { input, play, frame, total, getCoalescedEvents } = game(fixed(100));
    const presses = collect(createAction(input, button('<Mouse>/rightButton')).performed$);
    const aims = collect(createAction(input, vector2('<Mouse>/position')).performed$);
    play(6);
    getCoalescedEvents.mockClear();
    frame({ button: 2, buttons: 3, composedPath: () => [] });
    const time = performance.now();
    total();
    expect(getCoalescedEvents).toHaveBeenCalledOnce();
    expect(presses).toMatchObject([{ time }]);
    expect(aims.slice(-2)).toMatchObject([
      { time: time - 16, value: { x: 100 } },
      { time, value: { x: 116 } },
    ]);
  });

  test('with dropSpikes get nothing of a spike, and all of a flick', () => {
    const { window, play, frame, steps, total } = game(fixed(100), { dropSpikes: true });
    window.document.pointerLockElement = {};
    play(6);
    frame({ stepOf: (index) => (index === 3 ? -900 : 0) });
    play(5);
    expect(Math.min(...steps.map(({ x }) => x))).toBe(0);
    play(3, { stepOf: () => 40 });
    expect(total().x).toBe(184 + 50 * 40);
  });
});

describe('the coalesced events are not asked for', () => {
  describe.each([1, 8])('with a report every %i ms', (reportMs) => {
    test.each([
      ['a tick in each frame', eachFrame],
      ['update() in each frame', updateEvery(1)],
      ['update() in every second frame', updateEvery(2)],
      ['60 steps a second', fixed(60)],
      ['50 steps a second', accumulator(50)],
      ['30 steps a second', fixed(30)],
    ])('by a game at 60 fps with %s', (_, loop) => {
      const { turns, getCoalescedEvents } = game(loop, { reportMs });
      expect(turns()[1]).toBeGreaterThan(0);
      expect(getCoalescedEvents).not.toHaveBeenCalled();
    });
  });

  test('if nothing reads the delta', () => {
    const { turns, getCoalescedEvents } = game(fixed(100), { path: 'position' });
    turns();
    expect(getCoalescedEvents).not.toHaveBeenCalled();
  });

  test('once the steps have stopped', () => {
    let isPaused = false;
    const pausing = (input, onStep) => {
      const runFrame = fixed(100)(input, onStep);
      return () => isPaused || runFrame();
    };
    const { play, getCoalescedEvents } = game(pausing);
    play(10);
    isPaused = true;
    play(20);
    getCoalescedEvents.mockClear();
    play(10);
    expect(getCoalescedEvents).not.toHaveBeenCalled();
  });
});
