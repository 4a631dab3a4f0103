import * as net from 'rx-input/net';
import { checkActs, checkSamples } from './rules';
import { World } from './World';

/** The ticks that a client gets to recover in, after the last incident. */
const RECOVERY = 130;
/** The samples that may wait beyond those on the way. */
const SLACK = 19;

/** Lets about `rate` bytes a tick through, and loses the rest. */
function narrowed(link, world, rate) {
  let sent = 0;
  const send = (packet) => {
    sent = Math.max(sent, world.now * rate - 4000);
    if (sent + packet.length > world.now * rate) return;
    sent += packet.length;
    link.send(packet);
  };
  return { ...link, send };
}

/** Plays a scenario of a server and its clients, and reports each rule that it breaks. */
export function playServer(scenario, fail) {
  const world = new World(scenario, (_, index) => (index ? 1 : 0));
  const [server, ...clients] = world.machines;
  const { timeout, wire: shape } = scenario;
  const capacity = shape.numbers > 10 ? scenario.capacity : undefined;
  const sampleSize = shape.numbers * (shape.precision < 1e-4 ? 4 : 1.5);
  let match = 0;
  let began = 0;
  let actsUntil = Infinity;
  const hasStarted = ({ start }) => world.now >= began + start * (match === Number(!!scenario.menu));

  function stepServer() {
    for (const client of clients) {
      if (!client.buffer) {
        client.buffer = net.createJitterBuffer(server.wire, world.link(0, client.index), { timeout });
        Object.assign(client, { taken: [], appliedBy: [] });
      }
      client.taken.push(client.buffer.take());
      client.appliedBy.push(client.buffer.applied);
    }
  }

  function stepClient(client) {
    const [player] = client.players;
    const isFirst = !client.sender;
    if (isFirst) {
      const link = world.link(client.index, 0);
      const uplink = capacity ? narrowed(link, world, capacity * sampleSize) : link;
      Object.assign(client, {
        sender: net.createSampleSender(client.wire, uplink, { timeout }),
        sent: 0,
      });
      player.beginMatch();
    }
    if (world.now >= actsUntil) player.letGo();
    else if (!isFirst) player.act(client.sent);
    world.tickInput(client);
    const sample = client.wire.sample(player.set);
    const { move } = sample;
    client.sender.send(
      move && scenario.cheats ? { ...sample, move: { x: move.x * 1000, y: move.y * 1000 } } : sample,
    );
    client.sent++;
  }

  function step(machine) {
    if (!hasStarted(machine)) return scenario.menu && world.idle(machine, scenario.menu.ticks);
    if (machine === server) stepServer();
    else stepClient(machine);
  }

  function leave(machine) {
    if (machine === server) for (const { buffer } of clients) buffer.dispose();
    else machine.sender.dispose();
  }

  if (scenario.menu) {
    world.run(15, step);
    for (const machine of world.machines) leave(machine);
    for (const client of clients) Object.assign(client, { sender: undefined, buffer: undefined });
    world.showMenu();
    match++;
    began = world.now;
  }
  const hooks = { onLeave: leave };
  world.run(world.planIncidents() - world.now + (capacity < 1 ? 900 : RECOVERY), step, hooks);
  const lags = clients.map(({ sent, buffer }) => sent - buffer.applied);
  actsUntil = world.now;
  world.run(world.lastingIncidents.length ? timeout * 3 : 70, step, hooks);
  if (server.gone) return;

  for (const [i, client] of clients.entries()) {
    const { taken, appliedBy, index, sender, buffer } = client;
    const ends = [sender, buffer].map(endOf);
    const isCutOff = world.lastingIncidents.some((incident) => cutsOff(incident, index));
    if (capacity < 1) {
      if (!isCutOff && !ends[0]?.error)
        fail('the game is told that the link is too narrow', `${lags[i]} behind`);
      continue;
    }
    checkSamples(taken, fail);
    if (isCutOff) {
      if (!ends[1]) fail('a client that has gone is noticed');
      continue;
    }
    if (ends.some(Boolean)) {
      fail('no more peers are dropped than must be', ends.map((end) => end?.error?.message).join(' | '));
      continue;
    }
    const { delay, jitter } = scenario.link;
    if (lags[i] > delay + jitter + SLACK) fail('lag stays bounded', `${lags[i]} samples behind`);
    const frameOf = (sample) => appliedBy.findIndex((applied) => applied > sample);
    checkActs(client.players[0], taken, { frameOf, mayMerge: false }, fail);
  }
}

function endOf({ ended$ }) {
  let end;
  ended$.subscribe((error) => (end = { error })).unsubscribe();
  return end;
}

/** Clients have no links to each other. */
function cutsOff({ kind, a, b }, client) {
  if (['break', 'oneWayBreak', 'close'].includes(kind)) return a + b === client && a * b === 0;
  return a === client || a === 0;
}
