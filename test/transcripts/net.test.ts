import * as rx from 'rx-input';
import * as net from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { from } from 'rxjs';
import {
  busySample,
  count,
  createGame,
  createMatch,
  handLink,
  packetOf,
  restingRows,
  rollbackPacket,
  times,
  wire,
} from '../net/support';
import { createRig, randomControls } from './games';
import { mover, pinTranscripts } from './support';

const sessionState = ({ frame, confirmedFrame, rollbackDepth, roundTrips }) => [
  frame,
  confirmedFrame,
  rollbackDepth,
  roundTrips,
];

pinTranscripts('rollback', 40, (dice, log) => {
  const { pick, chance, maybe, below } = dice;
  const players = pick(2, 2, 3, 3, 4);
  const shared = { timeout: maybe(0.7, 10, 30), maxPrediction: maybe(0.5, 0, 3) };
  const match = createMatch(players, {
    seed: below(100),
    delay: pick(0, 2, 5),
    jitter: pick(0, 3),
    loss: pick(0, 0.2),
    options: () => ({ ...shared, inputDelay: maybe(0.5, 0, 4) }),
  });
  const anyPeer = () => pick(...match.peers);
  let slow = { player: -1, every: 1 };
  const move = mover(dice, log, {
    cut() {
      const player = below(players);
      match.linkOf(player, (player + 1) % players).set({ loss: pick(0, 1) });
    },
    mend: () => match.set({ loss: 0 }),
    slow: () => (slow = { player: below(players), every: pick(1, 2, 5) }),
    leave: () => chance(0.5) && anyPeer().session.dispose(),
    desync: () => anyPeer().game.state.sum++,
  });
  for (let step = 0; step < 90; step++) {
    if (chance(0.04)) move();
    match.play(1, (player) =>
      player === slow.player && step % slow.every === 0 ? undefined : busySample(player, step),
    );
    log(match.peers.map(({ session, events }) => [sessionState(session), events.length]));
  }
  for (const { events, sent, game, confirmed } of match.peers) {
    log(
      events,
      game.state,
      confirmed.length,
      confirmed.at(-2),
      sent.length,
      sent.filter((_, i) => i % 3 === 0),
    );
    log(game.runs.map(({ frame, repeat, absent }) => `${frame} ${repeat} ${absent}`).join());
  }
});

/** A peer whose packets are nearly right. */
pinTranscripts('wayward peer', 100, (dice, log) => {
  const { pick, chance, maybe, below } = dice;
  const players = pick(2, 3, 4);
  const links = times(players - 1, handLink);
  const peers = Object.fromEntries(links.map((link, i) => [i + 1, link]));
  const session = net.createRollback(wire, {
    player: 0,
    peers,
    game: createGame(players),
    timeout: maybe(0.4, 2),
    inputDelay: 0,
  });
  const sent = times(players, () => 0);
  const off = () => maybe(0.03, -1, -1, 1, -3, 255, 256, 257) ?? 0;
  const withholds = maybe(0.3, 0, 1);
  log.follow('event', session.events$);
  for (let step = 0; step < 24; step++) {
    log(session.advance(wire.rest), sessionState(session), links[0].sent.at(-1));
    for (let from = 1; from < players; from++) {
      if (chance(0.1)) continue;
      const length = withholds === from ? 0 : below(3);
      const start = Math.max(0, sent[from] + off());
      sent[from] += length;
      const have = sent.map((frames, player) =>
        player === withholds ? 0 : (player ? frames : session.frame) + off(),
      );
      const fields = {
        from,
        have,
        start,
        frame: Math.max(0, step + off()),
        serial: step + off(),
        echo: pick(-1, 0, step),
        lead: pick(-9, 0, 2),
      };
      const gone = maybe(0.03, 1, 2, 4, 8, 6);
      const silent = maybe(0.1, 1, 4, 8);
      const checksum = maybe(0.05, { frame: pick(0, 16, 32), sum: 1 });
      peers[from].packets$.next(
        rollbackPacket({
          ...fields,
          gone,
          silent,
          checksum,
          rows: restingRows(length),
          match: maybe(0.02, 1),
        }),
      );
      if (chance(0.01)) peers[from].packets$[pick('complete', 'error')]('lost');
    }
  }
  session.dispose();
  log(
    session.advance(wire.rest),
    links.map((link) => link.sent.length),
    links.map((link) => link.packets$.observed),
  );
});

pinTranscripts('server', 40, (dice, log) => {
  const { pick, chance, maybe, below } = dice;
  const bad = createBadLink({ seed: below(100), delay: pick(0, 3), jitter: pick(0, 4), loss: pick(0, 0.2) });
  const timeout = maybe(0.4, 5, 20);
  const buffer = net.createJitterBuffer(wire, bad.ends[0], { delay: maybe(0.6, 0, 5), timeout });
  const sender = net.createSampleSender(wire, bad.ends[1], { timeout });
  let sent = 0;
  const send = () => sender.send(busySample(0, sent++));
  const move = mover(
    dice,
    log,
    {
      burst: () => times(pick(2, 8, 9, 15), send),
      cut: () => bad.set({ loss: pick(0, 0, 1) }),
      leave: () => chance(0.4) && pick(buffer, sender).dispose(),
      forge: () =>
        chance(0.4) &&
        bad.ends[0].send(
          packetOf(
            3,
            [pick(0, 999), pick(0, buffer.applied, sent), below(2), ...(maybe(0.2, [0]) ?? [])].flatMap(
              count,
            ),
          ),
        ),
    },
    { burst: 3, cut: 2 },
  );
  log.follow('buffer', buffer.ended$);
  log.follow('sender', sender.ended$);
  for (let step = 0; step < 70; step++) {
    if (chance(0.06)) move();
    if (chance(0.95)) send();
    bad.step();
    const pending = sender.unacknowledged(maybe(0.3, buffer.applied, -1, 999));
    log(buffer.take(), buffer.applied, pending.length, pending[0]?.move);
  }
});

pinTranscripts('wires', 100, (dice, log) => {
  const { pick, chance, maybe, several, below } = dice;
  const rig = createRig(dice);
  const { controls } = randomControls(dice, log, 0);
  const some = (...values) => maybe(0.4, { [pick('act0', 'act1')]: pick(...values) });
  log.attempt('play', () => {
    const own = net.defineWire(controls, 'play', {
      precision: some(0.1, 1),
      limit: some(1, 30),
      relative: some(true, false),
    });
    const set = rx.createActions(rig.input, controls);
    const first = below(3);
    const frames = times(20, (i) => {
      several(1, 4, rig.moves.use);
      several(1, chance(0.1) ? 6 : 1, () => [rig.moves.use(), rig.tick()]);
      return { frame: first + i, samples: [own.sample(set), own.rest], absent: pick([], [1], [0, 1]) };
    });
    const bytes = net.recordMatch(own, from(frames)).stop();
    log(
      frames.map(({ samples }) => samples[0]),
      bytes,
    );
    const cut = bytes.slice(0, maybe(0.3, below(bytes.length)));
    if (chance(0.5)) cut[cut.length - 1 - below(40)] ^= 1 << below(8);
    const match = net.readMatch(own, cut);
    log(match.length, match.truncated, [...match].slice(-3));
  });
});
