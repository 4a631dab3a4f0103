// How cost and memory grow, in Node. Run with --expose-gc.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { getHeapSpaceStatistics } from 'node:v8';
import * as rx from 'rx-input';
import { Subscription } from 'rxjs';
import { record, replay } from 'rx-input/replay';
import { fromInputActions } from 'rx-input/unity';
import { BUTTONS, createPads, median, padControls, stir } from './work.mjs';

const controls = padControls(rx);

function createRoom(sources = []) {
  const scheduler = new rx.FrameScheduler();
  return {
    input: rx.createInput({ scheduler, sources }),
    tick: () => scheduler.tick(scheduler.frame * 16.7),
  };
}

/** A room in which both sticks of every player move in each frame, and a button flips in every fourth. */
function busyRoom(count, resting = 0) {
  const { input, tick } = createRoom();
  const players = rx.createPlayers(input, controls);
  const pads = Array.from({ length: count }, () => input.addDevice('Gamepad'));
  repeat(resting, () => players.add({ devices: [input.addDevice('Gamepad')] }));
  const last = pads.map((pad) => players.add({ devices: [pad] })).at(-1);
  const step = () => {
    const { frame } = input.scheduler;
    const stick = { x: Math.fround(0.5 + Math.sin(frame) / 5), y: Math.fround(0.4 + Math.cos(frame) / 5) };
    const down = +!(frame & 4);
    for (const pad of pads)
      pad.set({ leftStick: stick, rightStick: stick, [BUTTONS[(frame >> 3) % 14]]: down });
    tick();
    if (last.actions.play[`b${(frame >> 3) % 14}`].pressed !== !!down)
      throw new Error('a press was not seen');
  };
  return Object.assign(step, { input });
}

function withUnrelated(count) {
  const { input, tick } = createRoom();
  const keyboard = input.addDevice('Keyboard');
  const others = Array.from({ length: count }, (_, i) => [
    `other${i}`,
    rx.button(`<Keyboard>/${'abcdefghij'[i % 10]}`),
  ]);
  const maps = { play: { ...Object.fromEntries(others), jump: rx.button('<Keyboard>/space') } };
  const { jump } = rx.createActions(input, rx.defineControls({ maps })).actions.play;
  return () => {
    const down = !jump.pressed;
    keyboard.set('space', down);
    tick();
    if (jump.pressed !== down) throw new Error('a press was not seen');
  };
}

function rooms(count) {
  const all = Array.from({ length: count }, () => busyRoom(4));
  return () => all.forEach((step) => step());
}

/** The same rooms, but each runs twenty frames in a row, and so finds its memory in the processor's caches. */
function roomsInBursts(count) {
  const all = Array.from({ length: count }, () => busyRoom(4));
  return () => all.forEach((step) => repeat(20, step));
}

/** Each time from 0 to `count` once, in no order. */
function shuffledTime(index, count) {
  return (index * 7919) % count;
}

/** This many timers are pending at once, in no order, and then ring. */
function timers(count) {
  return () => {
    const scheduler = new rx.FrameScheduler();
    let rung = 0;
    repeat(count, (i) => scheduler.schedule(() => rung++, shuffledTime(i, count)));
    scheduler.tick(count);
    if (rung !== count) throw new Error('a timer did not ring');
  };
}

/** The least that those timers need: a subscription each, and one sort. */
function sortedSubscriptions(count) {
  return () => {
    let rung = 0;
    const all = Array.from({ length: count }, (_, i) => ({
      due: shuffledTime(i, count),
      subscription: new Subscription(() => rung++),
    }));
    all.sort((a, b) => a.due - b.due);
    for (const { subscription } of all) subscription.unsubscribe();
    if (rung !== count) throw new Error('a subscription did not end');
  };
}

/** This many changes to one half of an axis wait for one tick. */
function halfAxis(count) {
  const { input, tick } = createRoom();
  const pad = input.addDevice('Gamepad');
  return () => {
    repeat(count, (i) => pad.set('leftStick/left', i % 2));
    tick();
    if (pad.control('leftStick/x').value !== -1) throw new Error('the last change was not seen');
  };
}

/** This many inputs share a scheduler, and each has a change in every tick. */
function sharedScheduler(count) {
  const scheduler = new rx.FrameScheduler();
  const pads = Array.from({ length: count }, () =>
    rx.createInput({ scheduler, sources: [] }).addDevice('Gamepad'),
  );
  return () => {
    const down = scheduler.frame % 2;
    for (const pad of pads) pad.set('start', down);
    scheduler.tick(scheduler.frame * 16);
    if (pads.at(-1).control('start').value !== down) throw new Error('a press was not seen');
  };
}

/** In a new process each time, so that nothing is compiled or cached. */
function startUp() {
  const code = `
    const start = performance.now();
    await import('rxjs');
    const withRxjs = performance.now();
    const rx = await import('rx-input');
    const scheduler = new rx.FrameScheduler();
    const input = rx.createInput({ scheduler });
    const maps = { play: { move: rx.vector2(rx.wasd), jump: rx.button('<Keyboard>/space') } };
    const { jump } = rx.createActions(input, rx.defineControls({ maps })).actions.play;
    jump.performed$.subscribe(() => console.log(JSON.stringify([withRxjs - start, performance.now() - withRxjs])));
    input.addDevice('Keyboard').press('space');
    scheduler.tick(0);`;
  const runs = Array.from({ length: 11 }, () =>
    JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' })),
  );
  const [rxjs, ours] = [0, 1].map((i) => median(runs.map((run) => run[i])));
  console.log(
    `From import to first action: ${ours.toFixed(0)} ms, which is ${(ours / rxjs).toFixed(2)} times the import of RxJS`,
  );
}

/** The sizes take turns. Prints the time for each unit of work, as a ratio to that of the smallest size. */
function compare(title, sizes, create, unitsOf, rounds = 21) {
  const runs = sizes.map((size) => ({ size, step: create(size), times: [] }));
  for (let round = -2; round < rounds; round++) {
    for (const { size, step, times } of runs) {
      const steps = Math.ceil(8000 / unitsOf(size));
      const start = performance.now();
      for (let i = 0; i < steps; i++) step();
      if (round >= 0) times.push((performance.now() - start) / steps / unitsOf(size));
    }
  }
  const costs = runs.map(({ times }) => median(times));
  const ratios = sizes.map((size, i) => `${size}: ${(costs[i] / costs[0]).toFixed(2)}`);
  console.log(`${title}: ${ratios.join(', ')} (the last is ${(costs.at(-1) * 1000).toFixed(1)} µs each)`);
}

function roomSize() {
  const before = heap();
  const step = rooms(100);
  step();
  console.log(`A room of four holds ${Math.round((heap() - before) / 100 / 1000)} kB`);
  step();
}

function heap() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function repeat(count, step) {
  for (let i = 0; i < count; i++) step(i);
}

/** Four hardware pads, on as much of a window as the gamepad source needs. */
function padRoom() {
  const pads = createPads();
  const target = Object.assign(new EventTarget(), {
    document: new EventTarget(),
    navigator: { getGamepads: () => pads },
  });
  globalThis.window = target;
  const { input } = createRoom([rx.gamepads()]);
  input.scheduler.tick(0);
  for (const device of input.devices) rx.createActions(input, controls, { devices: [device] });
  // Whole milliseconds, or passing the time would itself allocate a number.
  return { pads, tick: () => input.scheduler.tick(input.scheduler.frame * 16) };
}

function allocation() {
  const { pads, tick } = padRoom();
  const young = () =>
    getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space').space_used_size;
  const bytesOf = (count, step) => {
    repeat(2e5, step);
    globalThis.gc();
    const before = young();
    repeat(count, step);
    return ((young() - before) / count).toFixed(1);
  };
  const busy = (frame) => {
    stir(pads, frame);
    tick();
  };
  console.log(
    `Bytes allocated by a tick of four pads: busy ${bytesOf(400, busy)}, idle ${bytesOf(40000, tick)}`,
  );
  const start = heap();
  const growth = [1, 2, 3, 4].map(() => (repeat(25e4, busy), Math.round((heap() - start) / 1000)));
  console.log(`Heap growth in kB after each quarter of a million busy frames: ${growth.join(', ')}`);
}

function recordFor(minutes) {
  const step = busyRoom(4);
  const recorder = record(step.input);
  repeat(minutes * 3600, step);
  return recorder.stop();
}

async function recording(minutes) {
  const bytes = recordFor(minutes);
  const before = await settledHeap();
  const source = replay(bytes);
  const { input } = createRoom([source]);
  rx.createActions(input, controls);
  for (const time of source.tickTimes) input.scheduler.tick(time);
  const memory = ((await settledHeap()) - before) / bytes.length;
  const rate = Math.round(bytes.length / minutes / 1000);
  console.log(
    `${(source.duration / 60000) | 0} min of four busy players: ${rate} kB a minute; replaying holds ${memory.toFixed(2)} times its size`,
  );
  input.dispose();
}

/** Buffers are freed a moment after the collection. */
async function settledHeap() {
  for (let i = 0; i < 3; i++) await setTimeout(50, heap());
  return heap();
}

/** A file of this many actions, with ten bindings each. */
function unityFile(count) {
  const actions = Array.from({ length: count }, (_, i) => ({
    name: `action${i}`,
    type: 'Button',
    interactions: 'Hold',
  }));
  const bindings = actions.flatMap(({ name }) =>
    [...BUTTONS.slice(0, 9).map((button) => `<Gamepad>/${button}`), '<XRController>/grip'].map((path) => ({
      path,
      action: name,
    })),
  );
  const text = JSON.stringify({ maps: [{ name: 'play', actions, bindings }] }, undefined, 4);
  return () => fromInputActions(text);
}

/** A file of one action, whose bindings each take much checking. */
function faultyUnityFile(count) {
  const bindings = Array.from({ length: count }, (_, i) => ({
    path: i % 2 ? `<Keyboard>/spcae${i}` : '<Gamepad>/start',
    interactions: 'Hold(pressPoint=2)',
    action: 'jump',
  }));
  const text = JSON.stringify({
    maps: [{ name: 'play', actions: [{ name: 'jump', type: 'Button' }], bindings }],
  });
  return () => fromInputActions(text);
}

function largestUnityFile() {
  const read = unityFile(5600);
  const start = performance.now();
  read();
  console.log(
    `A Unity file of 56,000 bindings, just under the limit: ${((performance.now() - start) / 1000).toFixed(1)} s`,
  );
}

/** Loads saved overrides of this many added bindings. 15,000 are just under the size limit. */
function addedBindings(count) {
  const { input } = createRoom();
  input.addDevice('Keyboard');
  const set = rx.createActions(
    input,
    rx.defineControls({ maps: { play: { jump: rx.button('<Keyboard>/space') } } }),
  );
  const add = { path: '<Keyboard>/j' };
  const changes = Array.from({ length: count }, (_, i) => ({ action: 'play/jump', id: `${i}`, add }));
  const text = JSON.stringify({ version: 2, bindings: [], changes });
  return () => {
    set.loadOverrides(text);
    if (set.allActions[0].bindings.length !== count + 1) throw new Error('a binding was not loaded');
  };
}

console.log(`Node ${process.version}, ${cpus()[0].model}`);
startUp();
allocation();
compare('Cost of a change, by unrelated actions', [10, 1000], withUnrelated, () => 1);
compare('Cost of a player, by players', [4, 40, 400], busyRoom, (size) => size);
compare(
  'Cost of four busy players, by resting players beside them',
  [0, 396],
  (size) => busyRoom(4, size),
  () => 4,
);
compare('Cost of a room, by rooms', [10, 100, 1000], rooms, (size) => size * 4);
roomSize();
compare('The same, in bursts of 20 frames', [10, 100, 1000], roomsInBursts, (size) => size * 80, 7);
compare('Cost of a timer, by pending timers', [10_000, 100_000], timers, (size) => size, 7);
compare('The same, for a sorted array', [10_000, 100_000], sortedSubscriptions, (size) => size, 7);
compare('Cost of a change to half an axis, by queued changes', [1000, 10_000], halfAxis, (size) => size);
compare('Cost of an input, by inputs on one scheduler', [100, 1000], sharedScheduler, (size) => size);
compare(
  'Cost of a binding in a faulty Unity file, by bindings',
  [5000, 50_000],
  faultyUnityFile,
  (size) => size,
  3,
);
largestUnityFile();
compare('Cost of an action in a Unity file, by actions', [80, 800], unityFile, (size) => size * 10);
compare('Cost of loading a saved binding, by bindings', [1500, 15_000], addedBindings, (size) => size, 7);
for (const minutes of [6, 60]) await recording(minutes);
