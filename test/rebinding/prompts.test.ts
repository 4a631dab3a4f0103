import fc from 'fast-check';
import { button, createActions, createClock, defineControls, prompts, vector2, wasd } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect } from '../support';
import { seeded } from '../support/seeded';

const controls = defineControls({
  maps: {
    play: {
      move: vector2(wasd),
      jump: button('<Keyboard>/space'),
      use: button(['<Keyboard>/e', '<Keyboard>/f', '<Gamepad>/buttonSouth']),
    },
    menu: { up: button('<Keyboard>/w'), next: button('<Keyboard>/e'), back: button('<Keyboard>/escape') },
  },
});

const textsOf = (action) => collect(prompts(action), ({ text }) => text);

function start() {
  const kit = createTestInput();
  kit.plug('Keyboard');
  const set = createActions(kit.input, controls);
  return { ...kit, ...set.actions.play, set };
}

test('a blocked action shows its key, and then the new one', () => {
  const { set, jump } = start();
  set.pushMap('menu', { exclusive: true });
  const texts = textsOf(jump);
  jump.setOverride(0, '<Keyboard>/j');
  expect(texts).toEqual(['Space', 'J']);
});

test('a part of a composite keeps its name while a pushed map has its key', () => {
  const { set, move } = start();
  const texts = textsOf(move);
  set.pushMap('menu');
  expect(texts).toEqual(['W/A/S/D']);
});

test('a binding that still works is preferred to one that is taken', () => {
  const { set, use } = start();
  const texts = textsOf(use);
  set.pushMap('menu').unsubscribe();
  expect(texts).toEqual(['E', 'F', 'E']);
});

test('the prompt is for the device used last, though its action is on a clock that has been paused', () => {
  const { input, scheduler, press, advance } = createTestInput();
  const clock = createClock(scheduler);
  const maps = {
    play: { use: button(['<Keyboard>/e', '<Gamepad>/buttonSouth']) },
    menu: { back: button('<Keyboard>/escape') },
  };
  const set = createActions(input, defineControls({ maps }), { clock: { play: clock } });
  clock.speed = 0;
  advance({ ms: 5000 });
  for (const path of ['<Keyboard>/escape', '<Gamepad>/buttonSouth']) {
    press(path);
    advance();
  }
  // This cancels Escape later than the pad was used.
  advance();
  set.disable('menu');
  expect(collect(prompts(set.actions.play.use), ({ text }) => text)).toEqual(['A']);
});

test('no pause changes which device a new prompt is for', () => {
  const paths = ['<Keyboard>/e', '<Gamepad>/buttonSouth', '<Keyboard>/escape', '<Gamepad>/start'];
  const maps = { play: { use: button(paths.slice(0, 2)) }, menu: { back: button(paths.slice(2)) } };
  const uses = fc.array(fc.tuple(fc.nat(100), fc.constantFrom(...paths)), { minLength: 1 });
  const property = fc.property(uses, (all) => {
    const { input, scheduler, press, release, advance } = createTestInput();
    const clock = createClock(scheduler);
    const set = createActions(input, defineControls({ maps }), { clock: { play: clock } });
    for (const [pause, path] of all) {
      clock.hitStop(pause);
      advance({ ms: pause });
      press(path);
      release(path);
      advance();
    }
    const expected = all.at(-1)[1].startsWith('<Keyboard>') ? 'E' : 'A';
    expect(collect(prompts(set.actions.play.use), ({ text }) => text)).toEqual([expected]);
  });
  fc.assert(property, seeded(40));
});
