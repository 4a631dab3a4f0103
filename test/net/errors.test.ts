import { EMPTY, map, of } from 'rxjs';
import * as rx from 'rx-input';
import * as net from 'rx-input/net';
import { createGame, handLink, wire } from './support';
import { withActions } from '../support';
import { refuses } from '../support/refuses';

const KEY = '<Keyboard>/a';
const define = (it, more) => rx.defineControls({ maps: { play: { it } }, ...more });
const game = (it = rx.button(KEY), options) => withActions({ it }, options);
const rollback = (options) =>
  net.createRollback(wire, { player: 0, peers: { 1: handLink() }, game: createGame(2), ...options });
const check = (options) => net.createRollbackCheck(wire, { game: createGame(1), ...options });
const travel = (values) => net.createSampleSender(wire, handLink()).send({ ...wire.rest, ...values });
const frameOf = (frame, count) => ({ frame, samples: Array(count).fill(wire.rest), absent: [] });
const recorded = (...frames) => net.recordMatch(wire, of(...frames)).stop();

refuses(
  () => net.defineWire(define(rx.button(KEY)), 'ply'),
  'Error: there is no map "ply". Did you mean "play"?',
);
refuses(
  () => net.defineWire(define(rx.axis(KEY)), 'play', { limit: { that: 1 } }),
  'Error: there is no action "that".',
);
refuses(
  () => net.defineWire(define(rx.axis(KEY)), 'play', { limit: { it: 0 } }),
  'RangeError: play/it: limit must be a finite number from 0.0078125 to 262144, not 0',
);
refuses(
  () => net.defineWire(define(rx.axis(KEY)), 'play', { precision: { it: 0 } }),
  'RangeError: play/it: precision must be a finite number from 1e-9, not 0',
);
refuses(
  () => net.defineWire(define(rx.axis(KEY).pipe(map((x) => ({ x })))), 'play'),
  'TypeError: play/it cannot travel: its piped value is no boolean, number, Vec2 or Vec3',
);
refuses(
  () => net.defineWire(define(rx.axis(KEY).pipe(map((y) => ({ y })))), 'play'),
  'TypeError: play/it cannot travel: its piped value is no boolean, number, Vec2 or Vec3',
);
refuses(() => wire.sample(game().set), 'Error: This set has no action play/fire to sample');
refuses(() => net.createSampleSender({}, handLink()), 'TypeError: A wire is made by defineWire');
refuses(() => net.createSampleSender(wire, undefined), 'TypeError: A link is { send(packet), packets$ }');
refuses(() => net.createSampleSender(wire, { send() {} }), 'TypeError: A link is { send(packet), packets$ }');
refuses(
  () => net.createSampleSender(wire, { packets$: EMPTY }),
  'TypeError: A link is { send(packet), packets$ }',
);
refuses(
  () => net.createSampleSender(wire, handLink()).send(undefined),
  'TypeError: fire cannot travel: the wire takes { held, pressed, released } for it',
);
refuses(
  () => net.createJitterBuffer(wire, handLink(), { delay: 61 }),
  'RangeError: delay must be a finite number from 0 to 60, not 61',
);
refuses(
  () => travel({ jump: true }),
  'TypeError: jump cannot travel: the wire takes { held, pressed, released } for it',
);
refuses(
  () => travel({ move: { x: 1 } }),
  'TypeError: move cannot travel: the wire takes { x, y } of finite numbers for it',
);
refuses(
  () => travel({ move: undefined }),
  'TypeError: move cannot travel: the wire takes { x, y } of finite numbers for it',
);
refuses(() => rollback({ timeout: 0 }), 'RangeError: timeout must be a finite number from 1, not 0');
refuses(() => rollback({ match: -1 }), 'RangeError: match must be a finite number from 0, not -1');
refuses(
  () => rollback({ inputDelay: 61 }),
  'RangeError: inputDelay must be a finite number from 0 to 60, not 61',
);
refuses(
  () => rollback({ maxPrediction: 121 }),
  'RangeError: maxPrediction must be a finite number from 0 to 120, not 121',
);
refuses(
  () => rollback({ player: 2 }),
  'RangeError: player and peers must be numbered from 0 up to at most 7, each once, not 1, 2',
);
refuses(
  () => rollback({ game: undefined }),
  'TypeError: A game has the methods save(), load(state) and step(samples, frame)',
);
refuses(
  () => rollback({ game: { save() {}, load() {} } }),
  'TypeError: A game has the methods save(), load(state) and step(samples, frame)',
);
refuses(() => check({ depth: 0 }), 'RangeError: depth must be a finite number from 1 to 120, not 0');
refuses(
  () => check({ game: {} }),
  'TypeError: A game has the methods save(), load(state) and step(samples, frame)',
);
refuses(
  () => check({ game: { ...createGame(1), checksum: undefined } }),
  "TypeError: A check compares states by the game's checksum(state), which is missing",
);
refuses(() => recorded(frameOf(0, 0)), 'RangeError: A match has 1 to 24 players');
refuses(() => recorded(frameOf(0, 25)), 'RangeError: A match has 1 to 24 players');
refuses(
  () => recorded(frameOf(0, 1), frameOf(2, 1), frameOf(1, 2)),
  'Error: Frame 2 does not follow frame 0 with the same number of players',
);
refuses(
  () => recorded(frameOf(0, 1), frameOf(1, 2)),
  'Error: Frame 1 does not follow frame 0 with the same number of players',
);
refuses(
  () => net.readMatch(wire, Uint8Array.of(82, 88)),
  'Error: Cannot read this match: it does not begin with "RXMA"',
);
refuses(
  () => net.readMatch(wire, Uint8Array.of(...recorded(), 0)),
  'Error: Cannot read this match: it goes on after its end',
);
refuses(
  () => net.readMatch(wire, Uint8Array.of(...Buffer.from('RXMA'), 1, ...recorded().slice(13, -5), 25)),
  'Error: Cannot read this match: it has over 24 players',
);
