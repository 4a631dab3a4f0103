import { BUTTONS, CHORD_KEYS, DEAD_KEYS, MODIFIERS, PLAIN_KEYS } from './controls';
import { createDice } from './dice';
import { DISTURBANCES } from './disturbances';

const MOST_HELD = 4;

/**
 * The steps of one round, such as `['hold', 'KeyW']` or `['begin', 'an alert']`. A step that makes no sense when
 * its turn comes is skipped, so any of them can be taken out to shrink a failure.
 */
export function randomSteps(seed, count) {
  const { pick, chance, below, several } = createDice(seed);
  const modifiers = several(1, 3, () => pick(...Object.keys(MODIFIERS)));
  const keys = several(2, 4, () => pick('KeyW', ...Object.keys({ ...PLAIN_KEYS, ...CHORD_KEYS })));
  const isGerman = chance(0.4);
  const names = [
    ...modifiers,
    ...keys,
    pick(...Object.keys(CHORD_KEYS)),
    'left',
    pick(...Object.keys(BUTTONS)),
  ];
  if (isGerman) names.push(pick(...DEAD_KEYS), 'AltRight');

  const down = new Set();
  const press = (name) => (down.add(name), ['hold', name]);
  const release = (name) => (down.delete(name), ['release', name]);
  const move = () => {
    const name = down.size >= MOST_HELD || (down.size && chance(0.25)) ? pick(...down) : pick(...names);
    if (down.has(name)) return release(name);
    return chance(0.25) ? ['tap', name] : press(name);
  };
  const others = [
    () => ['move', 150 + below(500), 100 + below(300)],
    () => ['wheel', pick('up', 'down', 'left', 'right')],
    () => ['wait'],
    () => ['stalled', ...move()],
  ];

  const steps = isGerman ? [['begin', 'a German layout'], ['end']] : [];
  if (chance(0.3)) steps.push(['begin', pick('the pointer lock begins', 'fullscreen begins')], ['end']);
  while (steps.length < count) {
    if (chance(0.1)) {
      const name = chance(0.2) ? 'Escape ends the lock or fullscreen' : pick(...Object.keys(DISTURBANCES));
      steps.push(['begin', name], ...several(0, 3, move), ['end']);
    } else steps.push(chance(0.75) ? move() : pick(...others)());
  }
  return steps;
}

/** Takes out runs of steps, ever shorter ones, for as long as `play` still gives a failure. */
export async function shrink(steps, failure, play) {
  let least = { steps: steps.slice(0, failure.step + 1), failure };
  for (let size = least.steps.length >> 1; size > 0; size >>= 1) {
    for (let start = least.steps.length - size; start >= 0; start -= size) {
      const fewer = least.steps.toSpliced(start, size);
      const failure = await play(fewer);
      if (failure) least = { steps: fewer, failure };
    }
  }
  return least;
}
