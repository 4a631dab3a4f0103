import * as rx from 'rx-input';
import { createJitterBuffer, createRollback, createSampleSender } from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import {
  HELD,
  PRESS,
  RELEASE,
  TAP,
  UP,
  createMatch,
  handLink,
  sample,
  sampling,
  times,
  wire,
} from './support';

const REST = { x: 0, y: 0 };
const [RIGHT, LEFT, AHEAD] = [
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
];

describe('between two samples', () => {
  function moves(...keys) {
    const kit = sampling({ move: rx.vector2(rx.wasd) });
    kit.next();
    for (const key of keys) kit[key[0] === '+' ? 'press' : 'release'](`<Keyboard>/${key[1]}`);
    return times(4, () => kit.next().move).map(({ x, y }) => `${Math.sign(x)},${Math.sign(y)}`);
  }

  test.each([
    ['a tap on a direction gets a step', ['+d', '-d'], ['1,0', '0,0', '0,0', '0,0']],
    ['a double tap stays one', ['+d', '-d', '+d'], ['1,0', '0,0', '1,0', '1,0']],
    ['taps on two directions keep their order', ['+d', '-d', '+a', '-a'], ['1,0', '-1,0', '0,0', '0,0']],
    ['two keys of a diagonal are not put off', ['+w', '+d'], ['1,1', '1,1', '1,1', '1,1']],
    ['a tap beside a held key gets a step', ['+w', '+d', '-d'], ['1,1', '0,1', '0,1', '0,1']],
  ])('%s', (_, keys, expected) => expect(moves(...keys)).toEqual(expected));

  test('a flick of a trigger shows at its strongest, and a smooth pull at its latest', () => {
    const { move, next } = sampling({ pull: rx.axis('<Gamepad>/rightTrigger') });
    const after = (...values) => {
      for (const value of values) move('<Gamepad>/rightTrigger', value);
      return times(2, () => next().pull);
    };
    next();
    expect([after(0.25, 0.75, 1, 0.75, 0.25), after(0.375, 0.5, 1, 0.75)]).toEqual([
      [1, 0.25],
      [0.75, 0.75],
    ]);
  });
});

describe('while a rollback session waits out an outage', () => {
  /** What the other peer confirms of player 0, who acts by the steps since the screen froze. */
  function confirmedAfter(steps, act) {
    const match = createMatch(2, { delay: 2 });
    match.play(20);
    match.set({ loss: 1 });
    match.play(12);
    match.play(steps, (player, step) => sample(player ? {} : act(step - 32)));
    match.set({ loss: 0 });
    match.play(80);
    return match.peers[1].confirmed.map(({ samples }) => samples[0]);
  }
  const movesIn = (samples) => samples.map(({ move }) => move).filter(({ x, y }) => x || y);

  test('a direction that is held for four steps shows in a frame', () => {
    expect(movesIn(confirmedAfter(12, (step) => (step < 4 ? { move: RIGHT } : {})))).toEqual([RIGHT]);
  });

  test('of up to a second and a half, every press counts', () => {
    const samples = confirmedAfter(70, (step) => (step % 5 ? {} : { jump: TAP }));
    expect(samples.filter(({ jump }) => jump.pressed)).toHaveLength(14);
  });

  test('that is longer, what is mashed counts once, and movement counts whole', () => {
    const samples = confirmedAfter(240, (step) => ({
      jump: step % 5 ? UP : TAP,
      fire: [PRESS, HELD, RELEASE][step % 3],
      move: [RIGHT, REST, step < 9 ? AHEAD : LEFT, REST][step % 4],
      look: { x: 2, y: 0 },
    }));
    const sum = (pick) => samples.reduce((total, each) => total + pick(each), 0);
    const edges = ['jump', 'fire'].flatMap((name) =>
      ['pressed', 'released'].map((edge) => sum((each) => each[name][edge])),
    );
    expect([edges, movesIn(samples), sum(({ look }) => look.x)]).toEqual([
      [1, 1, 1, 1],
      [AHEAD, RIGHT, LEFT],
      480,
    ]);
  });
});

test('a server that merges samples loses no direction', () => {
  const { ends, step } = createBadLink();
  const [sender, buffer] = [
    createSampleSender(wire, ends[0]),
    createJitterBuffer(wire, ends[1], { delay: 0 }),
  ];
  times(30, (i) => sender.send(sample({ move: { 2: RIGHT, 5: LEFT, 8: AHEAD }[i] ?? REST })));
  step();
  const moves = times(30, () => buffer.take().move);
  expect(moves.filter(({ x, y }) => x || y)).toEqual([RIGHT, LEFT, AHEAD]);
});

describe('after a pause in which the game takes no samples', () => {
  const game = { save() {}, load() {}, step() {} };
  const beginnings = {
    'a rollback session': (own) => createRollback(own, { player: 0, peers: { 1: handLink() }, game }),
    'a sender': (own) => createSampleSender(own, handLink()),
  };
  const AT_REST = { jump: UP, fire: HELD, move: REST, look: REST };

  /** The player fidgets for all of the pause, and ends up with fire held. */
  function paused(ticks, tickTime = 10) {
    const kit = sampling({
      jump: rx.button('<Keyboard>/space'),
      fire: rx.button('<Keyboard>/f'),
      move: rx.vector2(rx.wasd),
      look: rx.vector2('<Mouse>/delta'),
    });
    const fidget = () => {
      kit.tap();
      kit.tap('<Keyboard>/d');
      kit.move('<Mouse>/delta', { x: 3, y: 0 });
    };
    kit.next();
    kit.press('<Keyboard>/f');
    times(ticks, () => (fidget(), kit.scheduler.tick(kit.scheduler.now() + tickTime)));
    return { ...kit, fidget };
  }

  describe.each(Object.entries(beginnings))('%s', (_, begin) => {
    test.each([10, 500])('begins at rest, but for what is held (%i ticks)', (ticks) => {
      const { wire: own, set, next } = paused(ticks);
      begin(own);
      expect([own.sample(set), next()]).toEqual([AT_REST, AT_REST]);
    });

    test('has what was done in its own first tick', () => {
      const { wire: own, fidget, next } = paused(20);
      begin(own);
      fidget();
      expect([next(), next()]).toEqual([
        { jump: TAP, fire: HELD, move: RIGHT, look: { x: 3, y: 0 } },
        AT_REST,
      ]);
    });

    test('has nothing of a pause in which the scheduler stood still too', () => {
      const { wire: own, set, fidget, scheduler } = paused(0);
      fidget();
      begin(own);
      scheduler.tick(5000);
      expect(own.sample(set)).toEqual(AT_REST);
    });

    test('takes nothing from a set that is in another match', () => {
      const { wire: own, set } = paused(1);
      begin(own);
      expect(own.sample(set)).toMatchObject({ jump: TAP, fire: PRESS });
    });
  });

  test('of over two seconds, nothing is saved up even without a new session', () => {
    expect(paused(201).next()).toEqual(AT_REST);
  });

  test.each([
    ['a game that samples once a second', 100, 10],
    ['a hitch of five seconds', 2, 2500],
  ])('%s loses nothing', (_, ticks, tickTime) => {
    expect(paused(ticks, tickTime).next()).toMatchObject({ jump: TAP, fire: PRESS, look: { x: 3 * ticks } });
  });
});
