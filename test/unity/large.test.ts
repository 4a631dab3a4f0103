import { fromInputActions, toInputActions } from 'rx-input/unity';
import { expect, test } from 'vitest';

const fileOf = (paths, name = 'play') => {
  const bindings = paths.map((path) => ({ path, action: 'jump' }));
  return JSON.stringify({ maps: [{ name, actions: [{ name: 'jump', type: 'Button' }], bindings }] });
};
const wrongPaths = (length) => Array.from({ length }, (_, i) => `<Mouse>/b${i}`);

test('2,000 problems are all told', () => {
  const { warnings } = fromInputActions(fileOf(wrongPaths(2000)));
  expect(warnings).toHaveLength(2000);
  expect(warnings.at(-1).message).toContain('"b1999"');
});

test('past that, checking stops and says so, and no binding is lost', () => {
  const { warnings, controls } = fromInputActions(fileOf([...wrongPaths(2100), '<Keyboard>/space']));
  expect(warnings).toHaveLength(2001);
  expect(warnings.at(-1).message).toContain('Checking stopped after 2000 problems');
  expect(controls.maps.play.jump.bindings).toHaveLength(2101);
  expect(JSON.parse(toInputActions(controls)).maps[0].bindings.at(-1).path).toBe('<Keyboard>/space');
});

test('a huge name is refused only where it would be hashed very often', () => {
  const name = 'm'.repeat(100_000);
  expect(fromInputActions(fileOf(['<Keyboard>/a'], name)).warnings).toEqual([]);
  expect(() => fromInputActions(fileOf(Array(1000).fill('<Keyboard>/a'), name))).toThrow('its longest name');
});
