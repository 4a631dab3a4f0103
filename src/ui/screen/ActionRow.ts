import type { Action } from '../../actions/running/Action';
import { counterpartIn, leavesOf, type Binding } from '../../actions/defined/binding';
import { removeBinding } from '../../actions/running/editBindings';
import { add, addButton } from '../dom';
import { askForControl } from './askForControl';
import type { ScreenContext } from './context';
import { isFixed, conflictsOf, slotsOf, type Cell, type Slot } from './slots';
import { SlotView } from './SlotView';
import type { Tab } from './tabs';
import { addText, setAccessibleName, setText } from './text';

/** A player can add bindings up to this many for one action and tab. */
const MAX_BINDINGS = 2;

/** One action in one tab. */
export class ActionRow {
  readonly action: Action;
  readonly element: HTMLElement;
  readonly #context: ScreenContext;
  readonly #tab: Tab;
  readonly #allTabs: readonly Tab[];
  readonly #views: SlotView[] = [];
  readonly #slots: HTMLElement;
  readonly #add: HTMLButtonElement;
  readonly #reset: HTMLButtonElement;
  readonly #note: HTMLElement;

  constructor(list: HTMLElement, context: ScreenContext, tab: Tab, allTabs: readonly Tab[], action: Action) {
    const { messages, shortcuts } = context;
    const name = messages.action(action);
    const row = add(list, 'li', 'rx-controls-row');
    const reset = (): void => this.#resetBindings();
    this.action = action;
    this.element = row;
    this.#context = context;
    this.#tab = tab;
    this.#allTabs = allTabs;
    row.dataset.action = action.name;
    addText(row, 'span', 'name', name);
    this.#slots = add(row, 'div', 'rx-controls-slots');
    this.#add = addButton(this.#slots, 'rx-controls-add', '+', () => askForControl(context, tab, action));
    this.#reset = addButton(row, 'rx-controls-reset', '↺', reset);
    this.#note = addText(row, 'span', 'note');
    setAccessibleName(this.#add, messages.get('add', name));
    setAccessibleName(this.#reset, messages.get('reset', name));
    shortcuts.register('reset', row, () => (this.#reset.hidden ? undefined : reset));
  }

  /** The button to select when the screen opens or the tab changes. */
  get firstButton(): HTMLElement | undefined {
    return this.element.querySelector<HTMLElement>('button:not([hidden])') ?? undefined;
  }

  /** `all` has the slots of every action of the tab. */
  update(all: readonly Slot[]): void {
    const { messages, menu, acrossMaps } = this.#context;
    const slots = all.filter(({ action }) => action === this.action);
    const cells = slots.flatMap((slot) => slot.cells);
    const allCells = all.flatMap((slot) => slot.cells);
    const conflicting = new Set(cells.filter((cell) => conflictsOf(cell, allCells, acrossMaps).length));
    const { selected } = menu;
    const hadSelection = !!selected && this.element.contains(selected);

    for (const { element } of this.#views.splice(slots.length)) element.remove();
    for (const [i, slot] of slots.entries()) {
      const view = this.#views.at(i) ?? this.#addView(slot);
      view.show(slot, this.#canRemove(slot, slots), conflicting);
    }
    const conflicts = [...conflicting].flatMap((cell) => conflictsOf(cell, allCells, acrossMaps));
    const names = new Set(conflicts.map((conflict) => messages.cell(conflict)));
    this.#add.hidden = slots.length >= MAX_BINDINGS || slots.some(isFixed) || this.#tab.isOutsideSchemes;
    this.#reset.hidden = !this.#isChanged(cells);
    setText(this.#note, names.size ? messages.get('shared', [...names].join(', ')) : '');
    if (hadSelection && (selected.hidden || !this.element.contains(selected))) menu.select(this.firstButton);
  }

  #addView(slot: Slot): SlotView {
    const view = new SlotView(this.#slots, this.#context, this.#tab, slot, (each) => this.#remove(each));
    this.#add.before(view.element);
    this.#views.push(view);
    return view;
  }

  #isChanged(cells: readonly Cell[]): boolean {
    const { action } = this;
    const planned = this.#tab.filter(action, action.overrides.plan.bindings);
    return (
      cells.some(({ isChanged }) => isChanged) ||
      planned.some((each) => !counterpartIn(action.bindings, each))
    );
  }

  /** An action's last working binding cannot be removed, in this tab or in another tab that shows it too. */
  #canRemove(slot: Slot, slots: readonly Slot[]): boolean {
    const ids = slot.cells.map(({ binding }) => binding.id);
    const isAffected = (other: Slot): boolean => other.cells.some(({ binding }) => ids.includes(binding.id));
    const keepsOne = (others: readonly Slot[]): boolean =>
      !others.some(isAffected) || others.some((other) => other.isFullyBound && !isAffected(other));
    const isEmptied = !isWholeBinding(slot) && !slot.cells.some(({ isBound }) => isBound);
    if (isEmptied || isFixed(slot) || !keepsOne(slots)) return false;
    const otherTabs = this.#allTabs.filter((tab) => tab !== this.#tab);
    return otherTabs.every((tab) => keepsOne(slotsOf(this.action, tab, this.#context.messages)));
  }

  #remove(slot: Slot): void {
    const { set, messages } = this.#context;
    const removed = isWholeBinding(slot) ? [slot.binding] : slot.cells.map(({ binding }) => binding);
    set.batch(() => {
      for (const binding of removed) removeBinding(this.action, binding);
    });
    this.#context.showStatus(messages.get('removed', messages.action(this.action)));
  }

  /** Resets only the bindings of this tab. */
  #resetBindings(): void {
    const { action } = this;
    const { set, messages } = this.#context;
    const ownOf = (binding: Binding): readonly Binding[] => {
      const leaves = this.#tab.leavesOf(action, binding);
      const isShared = leaves.length < leavesOf(binding).length && counterpartIn(action.bindings, binding);
      return isShared ? leaves : [binding];
    };
    const own = this.#tab
      .filter(action, [...action.bindings, ...action.overrides.plan.bindings])
      .flatMap(ownOf);
    set.batch(() => {
      for (const id of new Set(own.map((binding) => binding.id))) action.resetOverrides(id);
    });
    this.#context.showStatus(messages.get('wasReset'));
  }
}

/** False if the slot shows only some parts of a composite, and the rest are in another column or tab. */
function isWholeBinding({ binding, cells }: Slot): boolean {
  return !cells[0].part || cells.length === binding.parts.length;
}
