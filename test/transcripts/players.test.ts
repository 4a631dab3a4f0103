import * as rx from 'rx-input';
import { EMPTY, NEVER, of, timer, map } from 'rxjs';
import { createRig, randomControls } from './games';
import { mover, pinTranscripts } from './support';

const ACCOUNTS = [
  { id: 'a', name: 'A' },
  { id: 'a', name: 'A' },
  { id: 'a', name: 'B' },
  { id: 'b', name: 'A' },
];

const userState = (user) => [
  ...[user, user.index, user.valid, user.devices, user.lostDevices, user.scheme, user.account],
  ...[user.match?.devices, user.hasMissingDevices, user.actions?.devices],
];

function userMoves({ pick, maybe, several }, log, { devices }, users, schemeNames, known) {
  const anyUser = () => pick(...users.all, ...users.all, ...known);
  return {
    pair: () =>
      anyUser()?.pair(
        pick(
          pick(...devices),
          several(0, 2, () => pick(...devices)),
        ),
        maybe(0.3, { replace: true }),
      ),
    unpair: () => anyUser()?.unpair(maybe(0.8, ...devices)),
    activateScheme: () =>
      anyUser()?.activateScheme(maybe(0.8, ...schemeNames), maybe(0.6, { pairMissing: true })),
    setAccount: () => anyUser()?.setAccount(maybe(0.8, ...ACCOUNTS)),
    selectAccount: () => anyUser()?.selectAccount(),
    remove: () => anyUser()?.remove(),
    look: () => log(users.byDevice(pick(...devices)), users.unpairedDevices),
  };
}

function picker({ pick, maybe }, { scheduler }) {
  const later$ = timer(25, scheduler).pipe(map(() => ACCOUNTS[3]));
  return maybe(0.9, () => pick(EMPTY, NEVER, later$, of(undefined), of(...ACCOUNTS)));
}

pinTranscripts('users', 60, (dice, log) => {
  const { pick, chance, maybe, several } = dice;
  const rig = createRig(dice, ['Keyboard', 'Mouse', 'Gamepad', 'Gamepad', 'DualShockGamepad']);
  const { controls, schemeNames } = randomControls(dice, log, 0.9);
  const users = rx.createUsers(rig.input, { pickAccount: picker(dice, rig) });
  const sets = several(3, 3, () =>
    rx.createActions(rig.input, controls, { scheme: maybe(0.5, ...schemeNames) }),
  );
  const known = [];
  const moves = {
    ...rig.moves,
    ...userMoves(dice, log, rig, users, schemeNames, known),
    add: () => known.push(users.add(maybe(0.8, ...rig.devices))),
    attach: () => pick(...users.all)?.attach(maybe(0.85, ...sets)),
    setScheme: () => pick(...sets).setScheme(maybe(0.8, ...schemeNames)),
  };
  const move = mover(dice, log, moves, {
    use: 4,
    replug: 6,
    plug: 2,
    add: 2,
    attach: 4,
    pair: 3,
    activateScheme: 3,
  });
  log.follow('change', users.changes$);
  if (chance(0.7)) log.follow('unpaired', users.unpairedUse$);
  for (let step = 0; step < 30; step++) {
    several(1, 3, move);
    rig.tick();
    log(users.all.map(userState));
  }
  pick(users, rig.input).dispose();
  log(
    known.map(userState),
    sets.map(({ devices, scheme }) => [devices, scheme]),
  );
  log.attempt('after the end', moves.add);
});

pinTranscripts('players', 140, (dice, log) => {
  const { pick, chance, maybe, several, below } = dice;
  const rig = createRig(dice, ['Keyboard', 'Mouse', 'Gamepad', 'DualShockGamepad']);
  const { input, devices } = rig;
  const { controls, schemeNames } = randomControls(dice, log, 0.65);
  const players = rx.createPlayers(input, controls, {
    join: maybe(0.7, 'manual', 'button', 'button', { action: 'act0' }, { action: 'car/act0' }),
    max: maybe(0.6, 1, 2, 3),
    map: maybe(0.2, 'car'),
    scheme: maybe(0.2, ...schemeNames),
    autoSwitch: maybe(0.2, false, true),
    switchOnMouseMove: chance(0.4),
    splitScreen: maybe(0.5, { count: 4 }, { keepAspect: true }, { count: 2, keepAspect: true }),
    camera: maybe(0.5, (index) => `camera ${index}`),
    pickAccount: picker(dice, rig),
  });
  const known = [];
  const pushed = [];
  const anyPlayer = () => pick(...players.all, ...players.all, ...known);
  const anyMap = () => pick('play', 'car', 'menu');
  const someDevices = () =>
    maybe(
      0.5,
      several(0, 2, () => pick(...devices)),
    );
  const playerMoves = {
    add: () =>
      players.add({
        devices: someDevices(),
        scheme: maybe(0.3, ...schemeNames),
        index: maybe(0.2, 0, 2, -1, 0.5),
        screenIndex: maybe(0.2, 0, 1, 3, -1, 0.5),
      }),
    leave: () => anyPlayer()?.[pick('leave', 'dispose')](),
    open: () => players[pick('openJoining', 'closeJoining', 'closeJoining')](),
    autoSwitch: () => (players.autoSwitch = chance(0.7)),
    activate: () => anyPlayer()?.[pick('activate', 'deactivate')](),
    switchMap: () => anyPlayer()?.switchMap(anyMap()),
    enable: () => anyPlayer()?.[pick('enable', 'disable')](anyMap()),
    pushMap: () => pushed.push(anyPlayer()?.pushMap(anyMap(), maybe(0.3, { exclusive: true }))),
    popMap: () => pick(...pushed)?.unsubscribe(),
    setScheme: () => anyPlayer()?.setScheme(maybe(0.8, ...schemeNames)),
    setDevices: () => anyPlayer()?.setDevices(someDevices()),
    find: () =>
      log(players.byIndex(below(3)), players.byDevice(pick(...devices)), anyPlayer()?.find('CAR/act0')),
  };
  const { pair, unpair, remove } = userMoves(dice, log, rig, players.users, schemeNames, []);
  const weights = pick(
    { use: 40, add: 2 },
    { use: 12, add: 3, replug: 3, pushMap: 4, popMap: 4, switchMap: 3, activate: 3 },
  );
  const move = mover(dice, log, { ...rig.moves, ...playerMoves, pair, unpair, remove }, weights);
  const answer = mover(dice, log, playerMoves, { leave: 3, add: 2 });
  const answers = pick(0, 0, 0.08);
  const answering = (value) => {
    if (chance(answers)) answer();
    return value;
  };

  log.follow('change', players.users.changes$, answering);
  for (const name of ['left$', 'refused$', 'each$']) log.follow(name, players[name]);
  log.follow('joined', players.joined$, (player) => {
    known.push(player);
    for (const name of ['deviceLost$', 'deviceRegained$', 'schemeChanged$', 'viewport$'])
      log.follow(name, player[name], answering);
    player.connect(new Proxy({}, { get: (_, name) => (value) => log(player, name, value) }));
    return answering([player, player.camera]);
  });
  if (chance(0.4)) log.attempt('first', () => players.add());
  for (let step = 0; step < 25; step++) {
    several(1, 3, move);
    rig.tick();
    log(players.joiningOpen, players.autoSwitch);
    for (const player of players.all) {
      const { devices, scheme, map, active, hasMissingDevices, screenIndex, allActions } = player;
      log(
        player,
        devices,
        scheme,
        map,
        active,
        hasMissingDevices,
        screenIndex,
        allActions.map(({ enabled }) => Number(enabled)),
      );
    }
  }
  log.follow('late', players.each$);
  pick(players, input).dispose();
  log(known.map(({ active, missingActions }) => [active, missingActions]));
});
