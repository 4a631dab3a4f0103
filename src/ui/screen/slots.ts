import type { Action } from '../../actions/running/Action';
import { counterpartIn, leavesOf, type Binding } from '../../actions/defined/binding';
import { matchControls, parsePath } from '../../devices/paths';
import { shapesAt } from '../../rebinding/kinds';
import { Wording, type Prompt } from '../../rebinding/wording';
import type { Tab } from './tabs';
import type { Words } from './words';

/** One binding of an action, as a tab shows it. */
export interface Slot {
  readonly action: Action;
  readonly binding: Binding;
  readonly prompt: Prompt;
  /** Whether it has a control for each of its parts. */
  readonly isWhole: boolean;
  /** Whether the player has changed or added it. */
  readonly isChanged: boolean;
}

export function slotsOf(action: Action, tab: Tab, { translate }: Words): Slot[] {
  const wording = new Wording(action, tab.devices, { scheme: tab.scheme?.name, translate });
  return tab.filter(action).map((binding) => {
    const prompt = wording.promptOf(binding);
    const planned = counterpartIn(action.overrides.plan.bindings, binding);
    const isWhole = prompt.glyphs.length > 0 && !prompt.glyphs.includes('unbound');
    return { action, binding, prompt, isWhole, isChanged: !planned || pathsOf(planned) !== pathsOf(binding) };
  });
}

/** The other actions of its map that are on one of a slot's controls. What the game has planned so is no conflict. */
export function rivalsOf(slot: Slot, all: readonly Slot[]): Action[] {
  const own = gesturesOf(slot);
  const rivals = all.filter(
    (other) =>
      other.action !== slot.action &&
      other.action.map === slot.action.map &&
      (slot.isChanged || other.isChanged) &&
      gesturesOf(other).some((gesture) => own.includes(gesture)),
  );
  return [...new Set(rivals.map(({ action }) => action))];
}

/** Nothing that a player can press stands for the place of a pointer, or for a sensor. */
export function isFixed({ action, binding }: Slot): boolean {
  const { path, composite } = binding;
  const shapes = composite ? [] : shapesAt(path, action.set.layouts);
  const nodes = shapes.flatMap((shape) => matchControls(parsePath(path).slice(1), shape));
  return nodes.length > 0 && nodes.every(({ noisy, relative }) => noisy && !relative);
}

/** The two hands' controllers share their glyphs, and differ in their labels. */
function gesturesOf({ binding, prompt: { glyphs, labels } }: Slot): readonly string[] {
  const controls = glyphs.map((glyph, i) => `${glyph} ${labels?.[i]}`);
  return binding.composite?.chord ? [controls.join('+')] : controls.filter((_, i) => glyphs[i] !== 'unbound');
}

function pathsOf(binding: Binding): string {
  const paths = leavesOf(binding).map(({ path }) => path);
  return paths.join().toLowerCase();
}
