import { button, createActions, defineControls, vector2, wasd } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { pathsOf } from '../support';

const [R, T, J] = ['r', 't', 'j'].map((key) => `<Keyboard>/${key}`);
const start = (maps, options) => createActions(createTestInput().input, defineControls({ maps, ...options }));
const leavesOf = ({ bindings }) => bindings.flatMap((each) => (each.composite ? each.parts : each));
const { reload } = start({ play: { reload: button(R) } }).actions.play;
const [actionId, id] = [reload.id, reload.bindings[0].id];
const shared = button({ path: R, id }, { id: actionId });

const GAMES = {
  'a written id that a later binding would get': { play: { reload: button([{ path: T, id }, R]) } },
  'a written id that an earlier binding would get': { play: { reload: button([R, { path: T, id }]) } },
  "another action's binding id": { play: { reload: button(R), other: button({ path: T, id }) } },
  "another action's id": { play: { reload: button(R), refill: button(R, { id: actionId }) } },
  'names that differ in case': { play: { s: button(R), S: button(R) } },
  'maps that differ in case': { play: { s: button(R) }, Play: { s: button(R) } },
  'slashes in names': { a: { 'b/c': button(R) }, 'a/b': { c: button(R) } },
  'one definition in two maps': { play: { shared }, swim: { shared } },
  'ids that differ in case and braces': {
    play: { a: button([R, T].map((path, i) => ({ path, id: ['x', '{X}'][i] }))) },
  },
  'a composite with one id in two actions': {
    play: { move: vector2({ ...wasd, id: 'keys' }), aim: vector2({ ...wasd, id: 'keys' }) },
  },
};

test.each(Object.entries(GAMES))('%s: no two things share an id, or a change', (_, maps) => {
  const { allActions, controls } = start(maps);
  const bindings = allActions.flatMap((action) => action.bindings.flatMap((each) => [each, ...each.parts]));
  const ids = [...controls.plans, ...allActions, ...bindings].map((each) =>
    each.id.replace(/[{}]/g, '').toLowerCase(),
  );
  expect(new Set(ids).size).toBe(ids.length);

  const places = allActions.flatMap((action, a) => leavesOf(action).map((_, b) => [a, b]));
  for (const [changed, [a, b]] of places.entries()) {
    const [first, second] = [start(maps), start(maps)];
    first.allActions[a].setOverride(leavesOf(first.allActions[a])[b], J);
    second.loadOverrides(first.saveOverrides());
    expect(second.allActions.flatMap(pathsOf).map((path) => path === J)).toEqual(
      places.map((_, i) => i === changed),
    );
  }
});

test('an id that the game has written stays where it was written', () => {
  const { play } = start({
    play: { reload: button([R, { path: T, id }]), refill: button(J, { id: actionId }) },
  }).actions;
  expect([play.reload.bindings[1].id, play.refill.id]).toEqual([id, actionId]);
});

test('an id that is written in two actions finds the binding of each, also in what was saved', () => {
  const set = start({ play: { a: button({ path: R, id: 'key' }), b: button({ path: T, id: 'key' }) } });
  const { a, b } = set.actions.play;
  b.setOverride('key', J);
  expect([pathsOf(a), pathsOf(b)]).toEqual([[R], [J]]);
  set.loadOverrides(
    JSON.stringify({ bindings: [{ action: 'play/b', actionId: b.id, id: 'key', path: '' }] }),
  );
  expect([pathsOf(a), pathsOf(b)]).toEqual([[R], ['']]);
});
