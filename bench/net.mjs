// Online play, in Node: rooms on one core, bytes on the wire, and memory over an hour. Run with --expose-gc.
import { cpus } from 'node:os';
import { Subject } from 'rxjs';
import { button, defineControls, vector2 } from 'rx-input';
import { createJitterBuffer, createRollback, createSampleSender, defineWire } from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { median } from './work.mjs';

const STEP = 1000 / 60;
const ROOMS = 250;
const STEPS = 300;
const press = button('<Gamepad>/buttonSouth');
const play = { move: vector2('<Gamepad>/leftStick'), jump: press, fire: press, dash: press };
const wire = defineWire(defineControls({ maps: { play } }), 'play');
const times = (length, each) => Array.from({ length }, (_, i) => each(i));

// All seats get the packets of one client, which are addressed to one id. So ids are not random here.
crypto.getRandomValues = (array) => array;

function sampleAt(step) {
  const jump = { held: step % 20 < 5, pressed: step % 20 === 0, released: step % 20 === 5 };
  return { ...wire.rest, move: { x: Math.sin(step / 9), y: Math.cos(step / 14) }, jump };
}

/** For each of the server's steps, what arrives from a client that is 100 ms away and loses 5%. */
function arrivals() {
  const { ends, step } = createBadLink({ delay: 3, loss: 0.05 });
  const sender = createSampleSender(wire, ends[0]);
  const buffer = createJitterBuffer(wire, ends[1]);
  const packets = [];
  ends[1].packets$.subscribe((packet) => packets.push(packet));
  return times(STEPS, (i) => {
    sender.send(sampleAt(i));
    step();
    buffer.take();
    return packets.splice(0);
  });
}

const script = arrivals();
const texts = times(STEPS, (step) => Buffer.from(JSON.stringify(sampleAt(step))));

/** Each makes one seat of a server, as a function from a step to that step's sample. */
const servers = {
  'rx-input'() {
    const packets$ = new Subject();
    const buffer = createJitterBuffer(wire, { packets$, send() {} });
    return (step) => {
      for (const packet of script[step]) packets$.next(packet);
      return buffer.take();
    };
  },
  'a queue of JSON, unchecked and with nothing lost'() {
    const queue = [];
    return (step) => {
      queue.push(JSON.parse(texts[step].toString()));
      return queue.shift();
    };
  },
};

function roomsOnOneCore(createSeat) {
  const seats = times(ROOMS * 4, createSeat);
  let jumps = 0;
  const start = performance.now();
  for (let step = 0; step < STEPS; step++) for (const seat of seats) jumps += seat(step).jump.pressed;
  const elapsed = performance.now() - start;
  if (jumps !== (seats.length * STEPS) / 20) throw new Error('a press was lost');
  return (ROOMS * STEPS * STEP) / elapsed;
}

function hourOfRollback(count) {
  const links = times(count * count, (seed) => createBadLink({ seed, delay: 3, loss: 0.05 }));
  const game = { save: () => 0, load() {}, step() {}, checksum: () => 0 };
  let bytes = 0;
  const sessions = times(count, (player) => {
    const peers = {};
    for (const other of times(count, Number).filter((index) => index !== player)) {
      const end =
        links[Math.min(player, other) * count + Math.max(player, other)].ends[Number(player > other)];
      const send = (packet) => {
        bytes += packet.length;
        end.send(packet);
      };
      peers[other] = { send, packets$: end.packets$ };
    }
    return createRollback(wire, { player, peers, game });
  });
  const heaps = times(4, () => {
    for (let step = 0; step < 54000; step++) {
      for (const session of sessions) session.advance(sampleAt(step));
      for (const link of links) link.step();
    }
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  });
  const growth = heaps.slice(1).map((heap) => Math.round((heap - heaps[0]) / 1000));
  const perStep = (bytes / 216000 / count / (count - 1)).toFixed(1);
  const waited = (100 - sessions[0].frame / 2160).toFixed(2);
  console.log(
    `${count} peers for an hour: ${perStep} bytes a step to each; waited ${waited}% of steps; heap in kB against the first quarter: ${growth.join(', ')}`,
  );
}

console.log(`Node ${process.version}, ${cpus()[0].model}`);
const rounds = times(7, () => Object.values(servers).map(roomsOnOneCore));
for (const [i, name] of Object.keys(servers).entries())
  console.log(
    `Rooms of four on one core at 60 Hz, ${name}: ${Math.round(median(rounds.map((round) => round[i])))}`,
  );
hourOfRollback(2);
hourOfRollback(4);
