import { Subject } from 'rxjs';
import { button, createActions, defineControls, vector2 } from 'rx-input';
import { createRollback, defineWire } from 'rx-input/net';
import { createBadLink, createTestInput } from 'rx-input/testing';
import { vi } from 'vitest';
import { collect } from '../support';

export const controls = defineControls({
  maps: {
    play: {
      move: vector2('<Gamepad>/leftStick'),
      look: vector2('<Mouse>/delta'),
      jump: button('<Gamepad>/buttonSouth'),
      fire: button('<Gamepad>/buttonWest'),
    },
  },
});
export const wire = defineWire(controls, 'play', { limit: { move: 1 }, precision: { look: 1 } });

export const UP = { held: false, pressed: false, released: false };
export const HELD = { held: true, pressed: false, released: false };
export const PRESS = { held: true, pressed: true, released: false };
export const RELEASE = { held: false, pressed: false, released: true };
export const TAP = { held: false, pressed: true, released: true };

export const sample = (values = {}) => ({ ...wire.rest, ...values });
export const times = (count, each) => Array.from({ length: count }, (_, i) => each(i));

/** A set of these actions on a test input. `next` ticks once and takes a sample. */
export function sampling(play, options) {
  const kit = createTestInput({ frameTime: 10 });
  const own = defineControls({ maps: { menu: { go: button('<Keyboard>/enter') }, play } });
  const wire = defineWire(own, 'play', options);
  const set = createActions(kit.input, own);
  const tap = (path = '<Keyboard>/space') => [kit.press, kit.release].forEach((act) => act(path));
  const next = () => (kit.advance(), wire.sample(set));
  return { ...kit, wire, set, tap, next };
}

/** A stick that never rests, a mouse that moves now and then, taps, and a button that is held for a while. */
export function busySample(player, step) {
  const fire = { 0: PRESS, 1: HELD, 2: HELD, 3: RELEASE }[(step + player) % 23] ?? UP;
  return sample({
    move: { x: Math.sin(step / 9 + player), y: Math.cos(step / 14) },
    look: { x: step % 10 ? 0 : 1, y: 0 },
    jump: step % (7 + player) ? UP : TAP,
    fire,
  });
}

/** A game whose state depends on every sample of every frame. */
export function createGame(players) {
  const game = {
    state: { sum: 0, jumps: times(players, () => 0), looked: times(players, () => 0) },
    runs: [],
    save: () => structuredClone(game.state),
    load: (state) => (game.state = structuredClone(state)),
    checksum: ({ sum }) => sum,
    step(samples, frame, info) {
      game.runs.push({ frame, samples, ...info });
      for (const [player, { move, look, jump, fire }] of samples.entries()) {
        game.state.sum = (game.state.sum * 31 + move.x * 128 + look.x + fire.held * 5 + frame) % 1000003;
        game.state.jumps[player] += jump.pressed;
        game.state.looked[player] += look.x;
      }
    },
  };
  return game;
}

/** Peers with a bad link between each two. `options`, `filter` and `incoming` can make one of them differ or lie. */
export function createMatch(count, { seed = 1, options = () => ({}), filter, incoming, ...conditions } = {}) {
  const links = new Map();
  const linkOf = (a, b) => {
    const key = Math.min(a, b) * 4 + Math.max(a, b);
    if (!links.has(key)) links.set(key, createBadLink({ seed: seed * 16 + key, ...conditions }));
    return links.get(key);
  };
  const peers = times(count, (player) => {
    const sent = [];
    const endTo = (other) => {
      const end = linkOf(player, other).ends[Number(player > other)];
      const send = (packet) => {
        sent.push(packet);
        const passed = filter ? filter(packet, player, other) : packet;
        for (const each of [passed ?? []].flat()) end.send(each);
      };
      return [other, { send, packets$: incoming?.(end.packets$, other, player) ?? end.packets$ }];
    };
    const others = times(count, (other) => other).filter((other) => other !== player);
    const game = createGame(count);
    const { wire: own = wire, ...more } = options(player) ?? {};
    const session = createRollback(own, {
      player,
      peers: Object.fromEntries(others.map(endTo)),
      game,
      ...more,
    });
    return { session, game, sent, events: collect(session.events$), confirmed: collect(session.confirmed$) };
  });
  const match = {
    peers,
    linkOf,
    steps: 0,
    set: (change) => links.forEach((link) => link.set(change)),
    /** A player for whom `sampleOf` gives nothing does not step. */
    play(steps, sampleOf = () => wire.rest) {
      for (const end = match.steps + steps; match.steps < end; match.steps++) {
        for (const [player, { session }] of peers.entries()) {
          const next = sampleOf(player, match.steps);
          if (next) session.advance(next);
        }
        for (const link of links.values()) link.step();
      }
    },
  };
  return match;
}

/** The confirmed frames that all these peers have, as text, for each of them. */
export function commonFrames(peers) {
  const lists = peers.map(({ confirmed }) => confirmed.filter((frame) => frame !== 'complete'));
  const length = Math.min(...lists.map((list) => list.length));
  return lists.map((list) => JSON.stringify(list.slice(0, length)));
}

export const told = ({ events }) =>
  events.map(({ type, player, error }) =>
    [type, player, error?.message].filter((part) => part !== undefined).join(' '),
  );

/** A link that the test feeds and reads by hand. */
export function handLink() {
  const sent = [];
  return { sent, packets$: new Subject(), send: (packet) => sent.push(packet) };
}

// What follows writes packets from docs/formats.md alone.

export const count = (value) =>
  value < 128 ? [value] : [(value % 128) + 128, ...count(Math.floor(value / 128))];
export const signed = (value) => count(value < 0 ? -2 * value - 1 : 2 * value);
export const uint32 = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
const fnv = (bytes) => bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
export const sealed = (bytes) => Uint8Array.from([...bytes, ...uint32(fnv(bytes))]);

const DESCRIPTION =
  '[["fire","button",1,7,false],["jump","button",1,7,false],["look","vector2",1,33554432,true],["move","vector2",0.0078125,128,false]]';

const uint24 = (value) => uint32(value).slice(1);

/** The ids of the two ends in packets that are written by hand. */
export const [THEIR_ID, OUR_ID] = [1, 2];

/** Makes a session, a sender or a buffer whose id is not random. */
export function withId(create, id = OUR_ID) {
  const random = vi.spyOn(crypto, 'getRandomValues').mockImplementation((array) => array.fill(id - 1));
  try {
    return create();
  } finally {
    random.mockRestore();
  }
}

/** By default it has a fingerprint, and is addressed to an end that `withId` has made. */
export function packetOf(kind, body, envelope = {}) {
  const {
    version = 3,
    match = 0,
    sender = THEIR_ID,
    receiver = OUR_ID,
    description = DESCRIPTION,
  } = envelope;
  const fingerprint = description ? uint32(fnv([...Buffer.from(description)])) : [];
  const ids = [...uint24(sender * 2 + (description ? 1 : 0)), ...uint24(receiver)];
  return sealed([version * 16 + kind, match, ...ids, ...fingerprint, ...body]);
}

/** By default from player 1 to player 0, with one player at each machine. `rows` are the bytes of its samples. */
export function rollbackPacket(fields = {}) {
  const { from = 1, to = 0, gone = 0, frame = 0, serial = 1, echo = -1, have = [0, 0], lead = 0 } = fields;
  const { start = 0, rows = [], checksum, silent = 0, broken = silent, kind = 1 } = fields;
  const { machines = [...have.keys()] } = fields;
  const playerMap = machines.reduce((code, machine) => code * 4 + machine, 1);
  const body = [
    count(playerMap * 2 + (checksum ? 1 : 0)),
    [from + to * 4 + gone * 16, silent + broken * 16],
    count(frame),
    [serial, echo, ...have].flatMap((near) => signed(near - frame)),
    signed(lead),
    checksum ? [...signed(checksum.frame - frame), ...uint32(checksum.sum)] : [],
    count(start),
    rows,
  ];
  return packetOf(kind, body.flat(), fields);
}

/** By default it is addressed to nobody, as a client's first packets are. */
export const samplesPacket = (steps, start, rows, envelope) =>
  packetOf(2, [...count(steps), ...count(start), ...rows], { receiver: 0, ...envelope });

export const droppedPacket = (reason) => packetOf(7, [...count(reason.length), ...Buffer.from(reason)]);

export const restingRows = (length) => Array(length).fill(0);
