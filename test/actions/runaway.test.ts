import fc from 'fast-check';
import { button, createPlayers, defineControls, hold, pulse, rebind, vector2, wasd } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, unhandledErrors, withActions } from '../support';
import { SEEDED } from '../support/randomPlay';

const [SPACE, SOUTH] = ['<Keyboard>/space', '<Gamepad>/buttonSouth'];
const controlsWith = ([move, jump, charge, steer, back]) =>
  defineControls({
    maps: {
      play: {
        move: vector2([wasd, '<Gamepad>/leftStick'], { priority: move }),
        jump: button([SPACE, SOUTH], { initialStateCheck: true, priority: jump }).pipe(pulse(30)),
        charge: button([SPACE, SOUTH], { interactions: [hold(20)], priority: charge }),
      },
      menu: {
        steer: vector2([wasd, '<Gamepad>/leftStick'], { priority: steer }),
        back: button([SPACE, SOUTH], { priority: back }),
      },
    },
    schemes: { desk: ['<Keyboard>'], pad: ['<Gamepad>'] },
  });
const LAYOUT_OF = { desk: 'Keyboard', pad: 'Gamepad' };

/** What a subscriber may do, given the player that it heard and the game. */
const DEEDS = {
  nothing() {},
  enable: (player) => player.enable(),
  disable: (player) => player.disable(),
  restart(player) {
    player.disable();
    player.enable();
  },
  switchMap: (player) => player.switchMap(player.map === 'play' ? 'menu' : 'play'),
  pushMap: (player, { leftovers }) => leftovers.push(player.pushMap('menu')),
  tidy: (_, { leftovers }) => leftovers.pop()?.unsubscribe(),
  switchScheme: (player) => player.active && player.setScheme(player.scheme === 'pad' ? 'desk' : 'pad'),
  override({ actions: { play } }) {
    play.move.setOverride(
      1,
      play.move.bindings[1].path.includes('left') ? '<Gamepad>/dpad' : '<Gamepad>/leftStick',
    );
  },
  rebind: (player, { leftovers }) =>
    leftovers.push(rebind(player.actions.play.charge, { timeout: 40 }).subscribe()),
  join: (_, { players, isFull }) => isFull() || players.add(),
  leave: (player) => player.leave(),
  unplug: (player) => player.devices[0]?.disconnect(),
  plug: (_, { devices }) => devices.forEach((device) => device.reconnect()),
};

/** Subscribers can answer each other for 64 rounds at once, and a round can hold an event of each kind for everyone. */
const MOST_EVENTS = 5000;

const deeds = fc.array(fc.constantFrom(...Object.keys(DEEDS)), { minLength: 1, maxLength: 6 });
const moves = fc.array(fc.tuple(fc.nat(2), fc.boolean(), fc.constantFrom(0, 1, 1)), {
  maxLength: 25,
  size: 'max',
});

test.each([
  ['without', fc.constant([])],
  ['with', fc.array(fc.nat(2), { minLength: 5, maxLength: 5 })],
])(
  'whatever subscribers do, %s priorities, ticks are bounded, starts and ends pair up, players are whole, and all comes to rest',
  (_, anyPriorities) => {
    const errors = unhandledErrors();
    fc.assert(
      fc.property(deeds, deeds, moves, anyPriorities, (onEvent, onChange, steps, priorities) => {
        const { input, plug, advance } = createTestInput();
        const devices = [plug('Keyboard'), plug('Gamepad'), plug('Gamepad')];
        const players = createPlayers(input, controlsWith(priorities), { join: 'button', max: 3 });
        const game = { players, devices, leftovers: [], isFull: () => players.users.all.length >= 3 };
        const open = new Set();
        const faults = [];
        let [events, turn, restless] = [0, 0, true];

        const answer = (player, choices) => {
          events++;
          const { scheme, devices: own, allActions } = player;
          const heard = allActions.flatMap((action) => action.controls);
          if (scheme && own.some(({ layout }) => layout !== LAYOUT_OF[scheme]))
            faults.push(`${scheme} on the wrong device`);
          if (player.active && heard.some(({ device }) => !own.includes(device)))
            faults.push('hears a stranger');
          if (restless && events < MOST_EVENTS * 2) DEEDS[choices[turn++ % choices.length]](player, game);
        };
        players.each$.subscribe((player) => {
          player.events$.subscribe(({ action, phase }) => {
            if (phase !== 'started' && !open.has(action))
              faults.push(`${action.name} ${phase} without a start`);
            if (phase === 'canceled') open.delete(action);
            else open.add(action);
            answer(player, onEvent);
          });
          player.bindingsChanged$.subscribe(() => answer(player, onChange));
        });

        const tick = () => {
          events = 0;
          advance();
          expect(events).toBeLessThan(MOST_EVENTS);
        };
        const move = (index, isButton, value) => {
          if (index === 0) devices[0].set(isButton ? 'space' : 'w', value);
          else devices[index].set(isButton ? 'buttonSouth' : 'leftStick/y', value);
        };
        for (const step of steps) {
          move(...step);
          tick();
        }

        restless = false;
        for (const leftover of game.leftovers) leftover.unsubscribe();
        for (const index of [0, 1, 2]) for (const isButton of [true, false]) move(index, isButton, 0);
        for (let frame = 0; frame < 10; frame++) tick();
        expect([faults, events, open.size]).toEqual([[], 0, 0]);
        expect(
          players.all.flatMap(({ allActions }) => allActions.filter(({ magnitude }) => magnitude)),
        ).toEqual([]);
      }),
      SEEDED,
    );
    return new Promise((resolve) => setTimeout(resolve)).then(() => expect(errors).toEqual([]));
  },
);

describe('a loop through', () => {
  const LOOPS = {
    'a virtual device': ({ jump, keyboard }, count) =>
      jump.subscribe((down) => {
        count();
        keyboard.set('space', !down);
      }),
    'a timer of 0 ms': ({ scheduler }, count) => {
      const again = () => scheduler.schedule(() => (count(), again()));
      again();
    },
    overrides: ({ set, jump }, count) => {
      set.bindingsChanged$.subscribe(() => jump.setOverride(0, count() % 2 ? SPACE : '<Keyboard>/j'));
      jump.setOverride(0, '<Keyboard>/k');
    },
    plugging: ({ input, pad }, count) => {
      input.deviceChanges$.subscribe(() => (count(), pad.connected ? pad.disconnect() : pad.reconnect()));
      pad.disconnect();
    },
  };

  test.each(Object.keys(LOOPS))('%s slows to a step a tick, and real input still arrives', (name) => {
    const game = withActions({ jump: button(SPACE), use: button('<Keyboard>/e') });
    let steps = 0;
    LOOPS[name](game, () => ++steps);
    const used = collect(game.use.performed$);
    game.step(game.keyboard, { e: 1 });
    game.advance({ frames: 2 });
    const before = steps;
    game.advance({ frames: 10 });
    expect([before < 200, steps - before <= 20, steps > before, used.length]).toEqual([true, true, true, 1]);
  });
});
