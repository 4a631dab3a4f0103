import * as rx from 'rx-input';
import { BehaviorSubject } from 'rxjs';
import { memoryStorage } from '../support/fakePage';
import { createRig, overrideMoves, randomControls } from './games';
import { mover, pinTranscripts } from './support';

pinTranscripts('rebinding', 120, (dice, log) => {
  const { pick, chance, maybe, several, below } = dice;
  const rig = createRig(dice, [
    'Keyboard',
    ...several(1, 3, (i) => [pick('Gamepad', 'DualShockGamepad'), 'Mouse', 'Touchscreen'][i]),
  ]);
  const { controls, groups, schemeNames } = randomControls(dice, log);
  const set = rx.createActions(rig.input, controls, {
    scheme: maybe(0.3, ...schemeNames),
    devices: maybe(0.15, rig.devices.slice(0, 1), rig.devices.slice(1)),
  });
  const anyAction = () => pick(...set.allActions);
  const anyBinding = ({ bindings }) => pick(below(2), ...bindings.flatMap((each) => [each, ...each.parts]));
  const display = () => ({
    scheme: maybe(0.25, ...schemeNames),
    translate: maybe(0.2, (key, text) => (key.length % 2 ? `${key} ${text}` : undefined)),
  });
  let listening;
  let swap;
  const pushed = [];

  const startRebind = () => {
    const action = anyAction();
    const events$ = rx.rebind(action, {
      binding: maybe(0.35, anyBinding(action)),
      add: maybe(0.2, true),
      chords: maybe(0.4, true),
      scheme: maybe(0.3, ...schemeNames),
      cancel: maybe(0.15, ['<Gamepad>/buttonEast'], ['<Mouse>', '<Gamepad>/dpad']),
      timeout: maybe(0.7, 40, 150),
      exclude: maybe(0.25, ['<Keyboard>'], ['<Gamepad>/leftStick', '<Keyboard>/a']),
      expectedControlType: maybe(0.08, 'Button', 'Axis', 'Stick'),
      conflicts: maybe(0.5, 'swap', 'keep'),
      acrossMaps: maybe(0.5, true),
    });
    listening = log.follow(action.name, events$, (event) => {
      swap = event.swap ?? swap;
      return event.type === 'bound' ? [event, set.saveOverrides()] : event;
    });
  };
  const { setOverride, removeBinding, resetAction, addBinding } = overrideMoves(dice, log, () => set, groups);
  const moves = {
    ...rig.moves,
    ...{ setOverride, removeBinding, resetAction, addBinding },
    abort: () => listening?.unsubscribe(),
    swap: () => log(swap?.(), set.saveOverrides()),
    letGo: () => rig.devices.forEach((device) => device.cancel()),
    prompt() {
      const action = anyAction();
      log.follow(
        `prompt ${action.name}`,
        rx.prompts(action, { ...display(), binding: maybe(0.2, anyBinding(action)) }),
      );
    },
    displayText: () => log(rx.displayText(anyAction(), display())),
    setScheme: () => set.setScheme(maybe(0.5, ...schemeNames)),
    pushMap: () =>
      pushed.length
        ? pushed.pop().unsubscribe()
        : pushed.push(set.pushMap('car', { exclusive: chance(0.3) })),
  };
  const move = mover(dice, log, moves, { use: 60, letGo: 4, prompt: 2, displayText: 2, swap: 2 });
  log.follow('event', set.events$, ({ action, phase, control }) => [action, phase, control]);
  log.attempt('prompt', moves.prompt);
  for (let step = 0; step < 30; step++) {
    several(1, 2, move);
    if ((listening?.closed ?? true) && chance(0.6)) log.attempt('rebind', startRebind);
    rig.tick();
  }
  set.dispose();
  log.attempt('after the end', startRebind);
});

pinTranscripts('storing', 40, (dice, log) => {
  const { pick, maybe } = dice;
  const { input } = createRig(dice);
  const { controls, groups, schemeNames } = randomControls(dice, log, 0.8);
  const storage = memoryStorage();
  const profile$ = new BehaviorSubject('Ada');
  let set;
  const reload = () => {
    set?.dispose();
    const scheme = maybe(0.7, ...schemeNames);
    set = maybe(0.3, true)
      ? rx.createPlayers(input, controls).add({ scheme })
      : rx.createActions(input, controls, { scheme });
    if (dice.chance(0.2)) log.attempt('a default of the game', overrides.setOverride);
    const options = { storage, by: maybe(0.6, 'scheme'), profile: maybe(0.3, 'B/b', profile$) };
    log.follow('store', rx.storeOverrides(set, 'game', options));
  };
  const overrides = overrideMoves(dice, log, () => set, groups);
  const moves = {
    ...overrides,
    reload,
    setScheme: () => set.setScheme(maybe(0.8, ...schemeNames)),
    profile: () => profile$.next(pick('Ada', 'Bo')),
    damage: () => dice.chance(0.2) && storage.setItem(pick('game', ...storage.items.keys()), '{'),
  };
  const move = mover(dice, log, moves, { reload: 5, setOverride: 6, addBinding: 3, setScheme: 3 });
  log.attempt('start', reload);
  for (let step = 0; step < 20; step++) {
    move();
    log([...storage.items], set.saveOverrides());
  }
});
