import type { Action } from '../../actions/running/Action';
import { counterpartIn, leavesOf, schemesOf, type Binding } from '../../actions/defined/binding';
import { matchControls, parsePath } from '../../devices/paths/paths';
import { shapesAt } from '../../devices/paths/deviceKinds';
import { inWasdOrder } from '../../rebinding/targets';
import { PromptFormatter, type Prompt } from '../../rebinding/PromptFormatter';
import { onScreenLabel } from './onScreenButtons';
import type { Tab } from './tabs';
import type { Messages } from './messages';

/** What one button of the screen changes: a plain binding, a chord, or one part of a composite such as WASD. */
export interface Cell {
  readonly action: Action;
  readonly binding: Binding;
  /** The name of the part, if it is one. */
  readonly part: string | undefined;
  readonly prompt: Prompt;
  readonly isBound: boolean;
  /** Whether the player has changed or added it. */
  readonly isChanged: boolean;
}

/** One column of an action's row: usually one binding. A composite with two keys for each direction makes two slots. */
export interface Slot {
  readonly action: Action;
  readonly binding: Binding;
  readonly cells: readonly Cell[];
  /** For a composite, the words around its cells, as in `Hold {0}`. */
  readonly phrase: string;
  /** Whether each cell has a control. */
  readonly isFullyBound: boolean;
}

export function slotsOf(action: Action, tab: Tab, messages: Messages): Slot[] {
  const { devices } = tab;
  const translate = (key: string, text: string): string =>
    onScreenLabel(devices.at(0), key) ?? messages.lookUp(key, text);
  const formatter = new PromptFormatter(action, devices, { scheme: tab.scheme?.name, translate });
  const cellOf = (binding: Binding, parent?: Binding): Cell => {
    const prompt = formatter.promptOf({ ...binding, schemes: schemesOf(binding, parent) });
    const planned = counterpartIn(action.overrides.plan.bindings, binding);
    return {
      action,
      binding,
      part: parent && binding.name,
      prompt: parent ? { ...prompt, text: prompt.labels[0] ?? '', phrase: '{0}' } : prompt,
      isBound: prompt.glyphs.length > 0 && !prompt.glyphs.includes('unbound'),
      isChanged: !planned || pathsOf(planned) !== pathsOf(binding),
    };
  };
  const slotOf = (binding: Binding, cells: readonly Cell[], phrase = '{0}'): Slot => ({
    action,
    binding,
    cells,
    phrase,
    isFullyBound: cells.every(({ isBound }) => isBound),
  });

  return tab.filter(action).flatMap((binding) => {
    const sets = alternativesOf(binding, tab.leavesOf(action, binding));
    if (!binding.composite || (binding.composite.chord && sets.length < 2))
      return slotOf(binding, [cellOf(binding)]);
    const cellsOf = (parts: readonly Binding[]): Cell[] => parts.map((part) => cellOf(part, binding));
    return sets.map((parts) => slotOf(binding, cellsOf(parts), formatter.phraseOf(binding)));
  });
}

/** The first part of each name, then the second of each, and so on. */
function alternativesOf({ composite }: Binding, parts: readonly Binding[]): Binding[][] {
  const byName = (composite ? inWasdOrder(composite) : []).map((name) =>
    parts.filter((part) => part.name === name),
  );
  const count = Math.max(0, ...byName.map(({ length }) => length));
  return Array.from({ length: count }, (_, i) => byName.flatMap((named) => named.at(i) ?? []));
}

/** The other cells that use a cell's control. Sharing that is in the game's defaults is no conflict. */
export function conflictsOf(cell: Cell, all: readonly Cell[], acrossMaps: boolean): Cell[] {
  const hasOtherPurpose = (other: Cell): boolean => other.action !== cell.action || other.part !== cell.part;
  return all.filter(
    (other) =>
      (cell.isChanged || other.isChanged) &&
      (acrossMaps || other.action.map === cell.action.map) &&
      hasOtherPurpose(other) &&
      sharesControls(cell.prompt, other.prompt),
  );
}

/** Whether it cannot be rebound: no button can replace a pointer's position or a sensor. */
export function isFixed({ action, binding }: Slot | Cell): boolean {
  const { path, composite } = binding;
  const shapes = composite ? [] : shapesAt(path, action.set.layouts);
  const nodes = shapes.flatMap((shape) => matchControls(parsePath(path).slice(1), shape));
  return nodes.length > 0 && nodes.every(({ noisy, relative }) => noisy && !relative);
}

function sharesControls(a: Prompt, b: Prompt): boolean {
  const isShared = (glyph: string, i: number): boolean => {
    const other = b.glyphs[i];
    if (glyph === 'unbound') return false;
    // The two hands' controllers share their glyphs, and differ in their labels.
    if (glyph === other) return a.labels[i] === b.labels[i];
    return covers(glyph, other) || covers(other, glyph);
  };
  return a.glyphs.length > 0 && a.glyphs.length === b.glyphs.length && a.glyphs.every(isShared);
}

/** Whether one glyph includes another, as a stick includes its directions and Shift both Shift keys. */
function covers(whole: string, part: string): boolean {
  const eitherSide = part.replace(/\/(?:left|right)(Shift|Ctrl|Alt|Meta)$/, '/$1').toLowerCase();
  return part.startsWith(`${whole}/`) || eitherSide === whole;
}

function pathsOf(binding: Binding): string {
  const paths = leavesOf(binding).map(({ path }) => path);
  return paths.join().toLowerCase();
}
