import {
  button,
  chord,
  createActions,
  defineControls,
  rebind,
  vector2,
  vector2Composite,
  wasd,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect, pathsOf, stepper } from '../support';

const key = (name) => `<Keyboard>/${name}`;

/** Rebinds `play/it` by these keys, and gives its last event. */
function rebound(maps, keys, { schemes, ...options } = {}) {
  const kit = createTestInput();
  const keyboard = kit.plug('Keyboard');
  const set = createActions(kit.input, defineControls({ maps, schemes }));
  const events = collect(rebind(set.actions.play.it, options));
  for (const name of keys) stepper(kit)(keyboard, { [name]: 1 });
  const { conflicts, swap } = events.at(-2);
  return {
    ...set.actions.play,
    swap,
    names: conflicts.map(({ action, binding }) => `${action.name} ${binding.name}`.trim()),
  };
}

test('a binding of another map conflicts only with acrossMaps', () => {
  const maps = { play: { it: button(key('a')) }, menu: { back: button(key('b')) } };
  expect(rebound(maps, ['b']).names).toEqual([]);
  expect(rebound(maps, ['b'], { acrossMaps: true }).names).toEqual(['back']);
});

test('bindings conflict only if they share a scheme', () => {
  const schemes = { left: ['<Keyboard>'], right: ['<Keyboard>'], third: ['<Keyboard>'] };
  const inSchemes = (name, ...names) => button({ path: key(name), schemes: names });
  const play = {
    it: inSchemes('a', 'left', 'third'),
    near: inSchemes('b', 'left'),
    far: inSchemes('b', 'right'),
    any: button(key('b')),
  };
  expect(rebound({ play }, ['b'], { schemes }).names).toEqual(['near', 'any']);
});

test('another binding of the same action conflicts', () => {
  expect(rebound({ play: { it: button([key('a'), key('b')]) } }, ['b']).names).toEqual(['it']);
});

test('a part conflicts with the other parts of its composite, and a swap exchanges them', () => {
  const it = vector2(vector2Composite({ up: { path: key('w'), id: 'up' }, down: key('s') }));
  const game = rebound({ play: { it } }, ['s'], { binding: 'up', conflicts: 'swap' });
  expect([game.names, pathsOf(game.it)]).toEqual([['it down'], [key('s'), key('w')]]);
});

test('parts that are all chosen anew do not conflict with one another', () => {
  expect(rebound({ play: { it: vector2(wasd) } }, ['s', 'd', 'w', 'a']).names).toEqual([]);
});

test('a composite that is added reports the conflicts of each of its keys', () => {
  const play = { it: vector2(wasd), jump: button(key('j')), use: button(key('l')) };
  expect(rebound({ play }, ['i', 'j', 'k', 'l'], { add: true }).names).toEqual(['jump', 'use']);
});

test('a key that is added reports its conflicts, and none with itself', () => {
  const play = { it: button(key('a')), use: button(key('b')) };
  const { it, names } = rebound({ play }, ['b'], { add: true });
  expect([names, pathsOf(it)]).toEqual([['use'], [key('a'), key('b')]]);
});

test('a chord conflicts with no chord that has another key, or one more', () => {
  const play = {
    it: button(key('a')),
    same: button(chord([key('ctrl'), key('s')])),
    other: button(chord([key('ctrl'), key('o')])),
    longer: button(chord([key('ctrl'), key('shift'), key('s')])),
  };
  expect(rebound({ play }, ['leftCtrl', 's'], { chords: true }).names).toEqual(['same']);
  expect(rebound({ play }, ['leftCtrl', 's'], { chords: true, add: true }).names).toEqual(['same']);
});

test('the left Shift alone does not conflict with a binding of either Shift', () => {
  expect(rebound({ play: { it: button(key('a')), run: button(key('shift')) } }, ['leftShift']).names).toEqual(
    [],
  );
});

test('a swap gives a plain binding the chord that has come free', () => {
  const play = { it: button(chord([key('ctrl'), key('s')])), use: button(key('e')) };
  const { use } = rebound({ play }, ['e'], { chords: true, conflicts: 'swap' });
  expect(pathsOf(use).sort()).toEqual([key('ctrl'), key('s')]);
});

test('a swap is made once, however often it is called', () => {
  const { use, swap } = rebound({ play: { it: button(key('a')), use: button(key('b')) } }, ['b']);
  swap();
  use.setOverride(0, key('c'));
  swap();
  expect(pathsOf(use)).toEqual([key('c')]);
});

test('a swap hands on only the keyboard share of a path for any device', () => {
  const play = { it: button('*/{Cancel}'), use: button(key('b')) };
  expect(pathsOf(rebound({ play }, ['b'], { conflicts: 'swap' }).use)).toEqual(['<Keyboard>/{Cancel}']);
});

test('a path for any device is split into one for each family of the devices that it still serves', () => {
  const kit = createTestInput();
  const pad = kit.plug('Gamepad');
  const { it } = createActions(
    kit.input,
    defineControls({ maps: { play: { it: button('*/{PrimaryAction}') } } }),
  ).actions.play;
  rebind(it).subscribe();
  stepper(kit)(pad, { start: 1 });
  expect(pathsOf(it)).toEqual([
    '<Gamepad>/start',
    ...['Mouse', 'Pen', 'Touchscreen'].map((layout) => `<${layout}>/{PrimaryAction}`),
  ]);
});

test('a part of a chord conflicts with the other part of that chord, and with no other chord', () => {
  const own = chord([key('q'), { path: key('w'), id: 'last' }]);
  const play = { it: button([own, chord([key('q'), key('e')])]) };
  expect(rebound({ play }, ['q'], { binding: 'last' }).names).toEqual(['it modifier']);
});

test('two keys that change places free nothing, so a swap leaves their conflicts unbound', () => {
  const play = { it: vector2(vector2Composite({ up: key('w'), down: key('s') })), use: button(key('s')) };
  expect(pathsOf(rebound({ play }, ['s', 'w'], { conflicts: 'swap' }).use)).toEqual(['']);
});
