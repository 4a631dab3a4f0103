import * as rx from 'rx-input';
import { createRig, overrideMoves, randomControls, stateOf } from './games';
import { mover, pinTranscripts } from './support';

function play(dice, log, { steps, weights, withOverrides }) {
  const { pick, chance, maybe, several } = dice;
  const { input, scheduler, devices, tick, moves } = createRig(dice);
  const { controls, groups, schemeNames } = randomControls(dice, log);
  const clock = rx.createClock(scheduler);
  const set = rx.createActions(input, controls, {
    clock: maybe(0.3, clock, { play: clock }),
    scheme: maybe(0.2, ...schemeNames),
    enabled: maybe(0.1, false),
  });
  const anyAction = () => pick(...set.allActions);
  const anyMap = () => pick('play', 'car', 'menu');
  const pushed = [];
  const setMoves = {
    enable: () => pick(set, set, anyAction()).enable(maybe(0.5, anyMap())),
    disable: () => pick(set, anyAction()).disable(anyMap()),
    reset: () => anyAction().reset(),
    switchMap: () => set.switchMap(anyMap()),
    pushMap: () => pushed.push(set.pushMap(anyMap(), maybe(0.4, { exclusive: true }))),
    popMap: () => pick(...pushed)?.unsubscribe(),
    setScheme: () => set.setScheme(maybe(0.6, ...schemeNames)),
    setDevices: () =>
      set.setDevices(
        maybe(
          0.5,
          several(1, 4, () => pick(...devices)),
        ),
      ),
    mask: () => anyAction().setBindingMask(maybe(0.5, ({ path }) => !path.includes('Keyboard'))),
    speed: () => (clock.speed = pick(0, 0.5, 1, 2)),
    subscribe: () => log.follow('late', anyAction()),
    list: () =>
      log(
        set.missingActions,
        set.devices,
        set.scheme,
        set.allActions.map(({ controls }) => controls),
      ),
  };
  const overrides = withOverrides ? overrideMoves(dice, log, () => set, groups) : {};
  const move = mover(dice, log, { ...moves, ...setMoves, ...overrides }, weights);
  const answer = mover(dice, log, setMoves, { enable: 4, disable: 3, reset: 2 });
  const answers = pick(0, 0, 0.1);
  const answering = (value) => {
    if (chance(answers)) answer();
    return value;
  };

  log(set.allActions.map(({ id, type, bindings }) => [id, type, bindings]));
  log.follow('bindings', set.bindingsChanged$);
  if (chance(0.5)) log.follow('event', set.events$, answering);
  for (const action of set.allActions) {
    if (chance(0.5)) log.follow(action.name, action, answering);
    if (chance(0.2)) log.follow('own', action[pick('events$', 'started$', 'performed$', 'canceled$')]);
  }
  for (let step = 0; step < steps; step++) {
    several(0, 3, move);
    tick();
    log(
      stateOf(anyAction()),
      set.allActions.map(({ value, phase }) => [value, phase]),
    );
  }
  pick(set, input).dispose();
  log.attempt('after the end', () => set.enable());
  log(set.allActions.map(stateOf));
  log.follow('after the end', anyAction());
}

pinTranscripts('play', 120, (dice, log) => play(dice, log, { steps: 40, weights: { use: 90, enable: 4 } }));
pinTranscripts('maps', 60, (dice, log) =>
  play(dice, log, { steps: 30, weights: { use: 24, enable: 3, pushMap: 3, popMap: 3, list: 3 } }),
);
pinTranscripts('overrides', 80, (dice, log) =>
  play(dice, log, {
    steps: 25,
    withOverrides: true,
    weights: {
      use: 30,
      setOverride: 4,
      setOption: 8,
      addBinding: 3,
      removeBinding: 2,
      resetAction: 2,
      load: 4,
      save: 3,
    },
  }),
);
