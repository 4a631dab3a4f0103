// What must hold of the samples that one player ends up with. Each check reports through `fail(rule, details)`.
import { BUTTONS, DIRECTIONS } from './Player';

/** A direction must show within this many frames of its press, or as many samples if an outage holds those up. */
const SHOWN_WITHIN = 20;

const buttonsOf = ([first]) => Object.entries(BUTTONS).filter(([, name]) => first && name in first);
const shows = ({ move }, key) => Math.sign(move[DIRECTIONS[key][0]]) === DIRECTIONS[key][1];

/** For every player, also one who has left. */
export function checkSamples(samples, fail) {
  for (const [, name] of buttonsOf(samples)) {
    let isDown = false;
    for (const [frame, { [name]: button }] of samples.entries()) {
      if (isDown && !button.held && !button.released)
        fail('every press is released', `${name} in frame ${frame}`);
      isDown = button.held;
    }
    if (isDown) fail('every press is released', `${name} is held at the end`);
  }
  if (samples.some(({ move }) => move && Math.hypot(move.x, move.y) > 1))
    fail('no vector is longer than its bindings give');
}

/**
 * For a player who has stayed. `frameOf` gives the earliest frame that can show an act, and `mayMerge` tells whether the
 * screen was frozen for so long that presses count as mashing.
 */
export function checkActs(player, samples, { frameOf, mayMerge }, fail) {
  for (const [key, name] of buttonsOf(samples)) {
    const made = player.presses.filter((press) => press.key === key);
    const shown = samples.filter((sample) => sample[name].pressed).length;
    const lastShows =
      !made.length || samples.slice(frameOf(made.at(-1).at)).some((sample) => sample[name].pressed);
    const counts = `${name}: ${made.length} made, ${shown} shown`;
    if (shown > made.length) fail('nothing from before the match shows', counts);
    if (!lastShows || (shown < made.length && !mayMerge)) fail('every press shows', counts);
  }
  if (!samples[0]?.move) return;

  const looked = samples.reduce((sum, { look }) => sum + look.x, 0);
  const pixels = `${player.looked} px made, ${looked} shown`;
  if (looked > player.looked) fail('nothing from before the match shows', pixels);
  if (looked < player.looked) fail('all movement shows', pixels);

  for (const { key, at } of player.presses.filter((press) => press.key in DIRECTIONS)) {
    const first = frameOf(at);
    // One frame can apply many samples, so the frame of the last of them counts too.
    const end = Math.max(first + SHOWN_WITHIN, frameOf(at + SHOWN_WITHIN - 1) + 1);
    if (!samples.slice(first, end).some((sample) => shows(sample, key)))
      fail('every direction shows', `${key} from frame ${first}`);
  }
  for (const key of Object.keys(DIRECTIONS).filter((each) => !player.heldAtStart.has(each))) {
    const press = player.presses.find((each) => each.key === key);
    if (samples.slice(0, press && frameOf(press.at)).some((sample) => shows(sample, key)))
      fail('nothing from before the match shows', key);
  }
}
