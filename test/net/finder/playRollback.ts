import * as net from 'rx-input/net';
import { checkActs, checkSamples } from './rules';
import { World } from './World';

/** The ticks that a match needs to level out, and those over which it is then measured. */
const LEVELLING = 130;
const MEASURING = 70;
/** docs/online.md gives 90. */
const FROZEN_AFTER = 88;
const SPECTATOR = 7;

function createGame() {
  const game = {
    sum: 0,
    save: () => game.sum,
    load: (sum) => (game.sum = sum),
    checksum: (sum) => sum,
    step(samples, frame, { absent }) {
      for (const { jump, move, look } of samples)
        game.sum =
          (game.sum * 31 + jump.held + jump.released * 2 + (move ? move.x * 128 + look.x : 0)) % 1000003;
      game.sum += absent.length;
    },
  };
  return game;
}

function listOf(source$) {
  const list = [];
  source$.subscribe((value) => list.push(value));
  return list;
}

/** Plays a scenario of peers, and reports each rule that it breaks. */
export function playRollback(scenario, fail) {
  const world = new World(scenario, ({ players }) => (scenario.wire.numbers > 58 ? 1 : players));
  const { machines } = world;
  const seats = machines.flatMap((machine) => machine.players.map(() => machine));
  for (const machine of machines)
    machine.indices = [...seats.keys()].filter((player) => seats[player] === machine);

  let match = 0;
  let began = 0;
  let actsUntil = Infinity;
  let watcher;

  function join(machine) {
    const { index, indices, wire } = machine;
    const links = machines.map((other) => other !== machine && world.link(index, other.index));
    const peers = Object.fromEntries(
      seats.map((other, player) => [player, links[other.index]]).filter(([, link]) => link),
    );
    const { timeout, inputDelay } = scenario;
    const player = indices.length > 1 ? indices : indices[0];
    const session = net.createRollback(wire, {
      player,
      peers,
      game: createGame(),
      timeout,
      inputDelay,
    });
    Object.assign(machine, {
      session,
      confirmed: listOf(session.confirmed$),
      events: listOf(session.events$),
    });
    Object.assign(machine, { waited: 0, longestWait: 0 });
    for (const each of machine.players) each.beginMatch();
  }

  function step(machine) {
    if (world.now < began + machine.start * (match === Number(!!scenario.menu))) {
      if (scenario.menu) world.idle(machine, scenario.menu.ticks);
      return;
    }
    const isFirst = !machine.session;
    if (isFirst) join(machine);
    const { session, players, wire } = machine;
    for (const player of players) {
      if (world.now >= actsUntil) player.letGo();
      else if (!isFirst) player.act(session.frame);
    }
    world.tickInput(machine);
    const samples = players.map(({ set }) => wire.sample(set));
    machine.waited = session.advance(samples.length > 1 ? samples : samples[0]) ? 0 : machine.waited + 1;
    machine.longestWait = Math.max(machine.longestWait, machine.waited);
    machine.steps++;
  }

  function watch() {
    const [host] = machines;
    watcher?.spectator.advance();
    if (watcher || !host.session || host.gone || !(world.now >= began + scenario.spectator)) return;
    const options = { timeout: scenario.timeout * 2 };
    net.addSpectator(host.session, world.link(0, SPECTATOR), options);
    const spectator = net.createSpectator(host.wire, {
      link: world.link(SPECTATOR, 0),
      game: createGame(),
      ...options,
    });
    watcher = { spectator, seen: listOf(spectator.confirmed$), ended: listOf(spectator.ended$) };
  }

  if (scenario.menu) {
    world.run(15, step);
    for (const machine of machines) {
      machine.session.dispose();
      machine.session = undefined;
    }
    world.showMenu();
    match++;
    began = world.now;
  }
  const hooks = { onLeave: ({ session }) => session.dispose(), afterTick: watch };
  world.run(world.planIncidents() - world.now, step, hooks);
  if (!scenario.incidents.length) {
    world.run(LEVELLING, step, hooks);
    checkPace(
      world,
      (afterTick) => world.run(MEASURING, step, { afterTick: () => (watch(), afterTick()) }),
      fail,
    );
  } else world.run(30, step, hooks);

  // Each lasting incident may take a timeout and a half to settle, on the slowest machine's clock.
  actsUntil = world.now;
  const stayers = machines.filter(({ gone }) => !gone);
  const settled = stayers.map(() => undefined);
  const isSettled = ({ session, events }, i) => {
    settled[i] ??= session.frame + 25;
    return (
      session.confirmedFrame > settled[i] &&
      events.every(
        ({ type, player }) => type !== 'disconnected' || stayers[i].confirmed.at(-1).absent.includes(player),
      )
    );
  };
  const deadline = world.now + scenario.timeout * 8;
  do world.run(10, step, hooks);
  while (!stayers.map(isSettled).every(Boolean) && world.now < deadline);
  if (world.now >= deadline) return fail('the match goes on');

  checkGroups(world, stayers, fail);
  for (const { confirmed, players, indices, longestWait } of stayers) {
    const samplesOf = (player) => confirmed.map(({ samples }) => samples[player]);
    for (const player of seats.keys()) checkSamples(samplesOf(player), fail);
    const timing = { frameOf: (frame) => frame, mayMerge: longestWait > FROZEN_AFTER };
    for (const [i, player] of players.entries()) checkActs(player, samplesOf(indices[i]), timing, fail);
  }
  if (watcher) checkSpectator(world, watcher, fail);
}

/** A lead of two frames gives one peer four frames more to roll back than the other. */
function checkPace({ machines, scenario }, run, fail) {
  const before = machines.map(({ session, steps }) => ({ frame: session.frame, steps }));
  const meanFrames = machines.map(() => 0);
  run(() => machines.forEach(({ session }, i) => (meanFrames[i] += session.frame / MEASURING)));
  const lead = Math.max(...meanFrames) - Math.min(...meanFrames);
  if (lead > 2) fail('the rollbacks are shared', `a lead of ${lead.toFixed(1)} frames`);

  const { delay, jitter, loss } = scenario.link;
  const lag = (delay + jitter + loss * 10) * (machines.length > 2 ? 2 : 1) - scenario.inputDelay;
  const fitsPrediction = lag < (machines.length > 2 ? 14 : 8);
  const possible = Math.min(...machines.map(({ steps }, i) => steps - before[i].steps));
  const speed = (machines[0].session.frame - before[0].frame) / possible;
  if (fitsPrediction && speed < 0.85)
    fail('lag stays bounded', `the match runs at ${speed.toFixed(2)} of its speed`);
}

function checkGroups(world, stayers, fail) {
  const groupOf = ({ confirmed }) =>
    world.machines.filter(({ indices }) => !confirmed.at(-1).absent.includes(indices[0]));
  const nameOf = (group) => group.map(({ index }) => index).join();
  for (const machine of stayers) {
    const group = groupOf(machine);
    for (const other of group.filter((each) => each !== machine)) {
      if (other.gone || nameOf(groupOf(other)) !== nameOf(group))
        fail('all who stay agree', `${machine.index} plays with ${nameOf(group)}, unlike ${other.index}`);
      else if (other.index > machine.index && !isPrefix(machine.confirmed, other.confirmed))
        fail('all who stay agree', `${machine.index} and ${other.index} confirm other frames`);
      if (machine.events.some(({ type, player }) => type === 'outOfSync' && other.indices.includes(player)))
        fail('all who stay agree', 'out of sync');
    }
  }
  const faults = world.lastingIncidents.filter(({ kind }) => kind !== 'leave' && kind !== 'vanish').length;
  const largest = Math.max(0, ...stayers.map((machine) => groupOf(machine).length));
  if (largest < stayers.length - faults)
    fail(
      'no more peers are dropped than must be',
      stayers.map((machine) => nameOf(groupOf(machine))).join(' | '),
    );
}

function checkSpectator({ machines: [host], lastingIncidents }, { seen, ended, spectator }, fail) {
  if (seen.length && !isPrefix(seen, host.confirmed.slice(seen[0].frame)))
    fail('a spectator sees the confirmed frames');
  if (lastingIncidents.some(({ a }) => a === 0)) return;
  const behind = host.session.confirmedFrame - spectator.frame;
  if (ended.length || !(behind < 90))
    fail('a spectator keeps up', ended[0]?.message ?? `${behind} frames behind`);
}

/** Whether two lists of frames are the same as far as both go. */
function isPrefix(a, b) {
  return a.every((frame, i) => i >= b.length || isSame(frame, b[i]));
}

/** Several times quicker than a general comparison, as most parts of two samples are the same object. */
function isSame(a, b) {
  if (a === b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  if (Array.isArray(a)) return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  for (const key in a) if (!isSame(a[key], b[key])) return false;
  return true;
}
